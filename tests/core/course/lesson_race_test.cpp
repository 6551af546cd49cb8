#include "core/course/lessons/facts.h"
#include "core/course/lessons/lesson_file.h"
#include "core/course/lessons/lesson_race.h"
#include "core/io/file_error.h"
#include "core/planners/planner_table.h"

#include <QTest>

using namespace relaylab;

namespace {

/// The direct leg is not the optimum.
Lesson lessonOf(const QByteArray& entrants, const QByteArray& text = {}) {
    return readLesson(R"({"format":"relaylab-lesson","version":2,"title":"T","scenario":{
        "format":"relaylab-scenario","version":1,"ga":{"evaluations":40},
        "points":[{"id":"A","x":0,"y":0},{"id":"B","x":7,"y":1},{"id":"Z","x":14,"y":0}],
        "parcels":[{"id":"P1","from":"A","to":"Z","release":"08:00","deadline":"14:00"}]},
        "steps":[{"text":")" +
                      text + R"(","show":{"entrants":[)" + entrants + "]}}]}");
}

QString errorIn(const QByteArray& entrants) {
    try {
        lessonOf(entrants);
    } catch (const FileError& error) {
        return error.message();
    }
    return {};
}

QString textOf(const Lesson& lesson) {
    const LessonStep& step = lesson.steps.front();
    return filledText(step.text, evaluateFacts(lesson, 0, step.scenario, step.seed));
}

} // namespace

class LessonRaceTest : public QObject {
    Q_OBJECT

private slots:
    void entrantsSurviveSaving() {
        const LessonStep step =
            readLesson(writeLesson(lessonOf(R"("paper:tournament=1","ants")"))).steps.front();
        QCOMPARE(step.view.exhibits, std::vector{Exhibit::Race});
        const std::vector<EntrantChoice> field = entrantsOf(step, *step.scenario);
        QCOMPARE(field.size(), 2U);
        QCOMPARE(field[0].ga.tournamentSize, 1);
        QCOMPARE(field[1].planner, Planner::Ants);
    }

    void badEntrantsAreExplained() {
        for (const auto& [entrants, words] : std::initializer_list<std::pair<const char*, const char*>>{
                 {R"("ants","mine.py")", "steps[0].show.entrants[1]: a lesson cannot race a script"},
                 {R"("memetic:script=mine.txt")", "never runs code"},
                 {R"("bees")", "steps[0].show.entrants[0]"},
                 {R"("ants:tournament=3")", "tournament has no effect on ants"},
                 {R"("ants","ants","ants","ants","ants")", "steps[0].show.entrants"}}) {
            QVERIFY2(errorIn(entrants).contains(words), qPrintable(errorIn(entrants)));
        }
    }

    void anEntrantsFactsAreThoseOfItsPlanner() {
        const QStringList costs =
            textOf(lessonOf(R"("nearest","random")",
                            "{entrant(1).cost} {nearest.cost} {entrant(2).mean_gap} {random.mean_gap}"))
                .split(u' ');
        QVERIFY(costs[0].toDouble() > 0);
        QCOMPARE(costs[0], costs[1]);
        QCOMPARE(costs[2], costs[3]);
    }

    void aTieIsNoWin() {
        const QByteArray text = "{entrant(1).wins} {entrant(2).wins} {entrant(1).hits}";
        QCOMPARE(textOf(lessonOf(R"("exact","exact")", text)), "0 0 30");
        // Annealing starts from the direct leg, and one evaluation takes it no further.
        Lesson lesson = lessonOf(R"("exact","annealing")", text);
        Scenario scenario = *lesson.steps[0].scenario;
        scenario.ga.evaluations = 1;
        lesson.steps[0].scenario = std::make_shared<const Scenario>(scenario);
        QCOMPARE(textOf(lesson), "30 0 30");
    }

    void theUsualEntrantsShareOneTiming() {
        for (const auto& [chosen, shared] :
             {std::pair{Timing::Own, Timing::Best}, {Timing::TwoStage, Timing::TwoStage}}) {
            for (const EntrantChoice& entrant : usualEntrants({.timing = chosen})) {
                QCOMPARE(timingOf(entrant.planner, entrant.ga), shared);
            }
        }
    }

    void aSavedStepWithoutEntrantsKeepsItsRace() {
        const Lesson lesson = lessonOf("");
        const Scenario& scenario = *lesson.steps[0].scenario;
        QVERIFY(entrantsOf(lesson.steps[0], scenario).front() ==
                (EntrantChoice{Planner::Paper, scenario.ga}));
    }

    void aFigureTakesWhatSetWould() {
        const QStringList rates =
            textOf(lessonOf(R"("ants")",
                            "{exact(2).figure_9} {exact(2,weather_scale=1,drone.energy_per_min=8).figure_9}"))
                .split(u' ');
        QVERIFY(rates[1].toInt() > 0);
        QVERIFY(rates[1].toInt() < rates[0].toInt());
        QVERIFY(!factNamed("exact(2,weather=1).figure_9"));
        QVERIFY(!factNamed("exact(timing=best).figure_9"));
    }

    void aMissingEntrantFailsTheCheck() {
        QCOMPARE(checkStep(lessonOf(R"("ants")", "{entrant(2).gap}"), 0),
                 QStringList{"entrant(2).gap has no value."});
    }
};

QTEST_GUILESS_MAIN(LessonRaceTest)
#include "lesson_race_test.moc"
