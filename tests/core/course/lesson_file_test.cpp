#include "core/course/basics/markup.h"
#include "core/course/lessons/facts.h"
#include "core/course/lessons/lesson_check.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/program.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

QByteArray lessonWith(const QByteArray& steps, int version = lessonVersion) {
    return R"({"format":"relaylab-lesson","version":)" + QByteArray::number(version) +
           R"(,"title":"T","scenario":{"format":"relaylab-scenario","version":1,
              "points":[{"id":"A","x":0,"y":0},{"id":"B","x":7,"y":1},{"id":"Z","x":14,"y":0,"name":"**Z**"}],
              "parcels":[{"id":"P1","from":"A","to":"Z","release":"08:00","deadline":"14:00"}]},"steps":[)" +
           steps + "]}";
}

QString errorIn(const QByteArray& steps) {
    try {
        readLesson(lessonWith(steps));
    } catch (const FileError& error) {
        return error.message();
    }
    return {};
}

QString htmlOf(const Lesson& lesson, int index) {
    const LessonStep& step = lesson.steps.at(index);
    return markupToHtml(filledText(step.text, evaluateFacts(lesson, index, step.scenario, step.seed)));
}

} // namespace

class LessonFileTest : public QObject {
    Q_OBJECT

private slots:
    void everyReleasedVersionOpensWhole() {
        const Lesson first = loadLesson(RELAYLAB_SOURCE_DIR "/tests/data/lesson-version-1.json");
        QCOMPARE(first.steps.size(), 7U);
        QCOMPARE(first.steps[0].view.exhibits, (std::vector{Exhibit::Map, Exhibit::Population}));
        QCOMPARE(first.steps[2].answer, 1);
        QCOMPARE(first.steps[3].operation, Landmark::FailedCrossover);
        const Lesson second = loadLesson(RELAYLAB_SOURCE_DIR "/tests/data/lesson-version-2.json");
        QCOMPARE(second.steps.size(), 4U);
        QCOMPARE(second.images.size(), 1U);
        QCOMPARE(second.steps[0].role, LessonStep::Role::Goal);
        QCOMPARE(second.steps[1].bars.size(), 2U);
        QCOMPARE(second.steps[3].exercise, ExerciseKind::Similarity);
        for (const Lesson* lesson : {&first, &second}) {
            for (int step = 0; step < std::ssize(lesson->steps); ++step) {
                QCOMPARE(checkStep(*lesson, step), QStringList());
            }
        }
    }

    void pagesOfVersionOneBecomePictures() {
        for (const auto& [show, exhibits] :
             std::initializer_list<std::pair<QByteArray, std::vector<Exhibit>>>{
                 {R"("planner":"exact")", {Exhibit::Map}},
                 {R"("planner":"exact","leg":1)", {Exhibit::Map, Exhibit::Leg}},
                 {R"("run_page":"population","fitness_plot":true)", {Exhibit::Map, Exhibit::Fitness}},
                 {R"("measure":"gap","plan_page":"parameters")", {Exhibit::Plot, Exhibit::Settings}}}) {
            QCOMPARE(readLesson(lessonWith(R"({"text":"","show":{)" + show + "}}", 1)).steps[0].view.exhibits,
                     exhibits);
        }
    }

    void marksInVersionOneStayText() {
        const QByteArray step = R"({"text":"- 2 ** {exact.legs}"})";
        QCOMPARE(htmlOf(readLesson(lessonWith(step, 1)), 0), "<p>- 2 ** 2</p>");
        QCOMPARE(htmlOf(readLesson(lessonWith(step, 2)), 0), "<ul><li>2 <b> 2</b></li></ul>");
    }

    void aPointsNameStaysText() {
        QCOMPARE(htmlOf(readLesson(lessonWith(R"({"text":"{exact.route}"})")), 0), "<p>A → B → **Z**</p>");
    }

    void savingChangesNothing() {
        QFileInfoList files = QDir(RELAYLAB_SOURCE_DIR "/resources/lessons").entryInfoList(QDir::Files);
        files += QDir(RELAYLAB_SOURCE_DIR "/tests/data").entryInfoList({"lesson-*.json"});
        QVERIFY(files.size() > 2);
        for (const QFileInfo& file : files) {
            Lesson lesson = loadLesson(file.filePath());
            const Lesson again = readLesson(writeLesson(lesson));
            QCOMPARE(again.steps.size(), lesson.steps.size());
            QVERIFY(again.images == lesson.images);
            for (std::size_t index = 0; index < lesson.steps.size(); ++index) {
                LessonStep& step = lesson.steps[index];
                QVERIFY(step.exercise || *again.steps[index].scenario == *step.scenario);
                step.scenario = again.steps[index].scenario;
                QVERIFY2(again.steps[index] == step,
                         qPrintable(file.fileName() + QString::number(index + 1)));
            }
        }
    }

    void stepsShareTheirBackdrop() {
        Lesson lesson;
        for (const char* name : {"london", "river-town"}) {
            Scenario city =
                loadScenario(QStringLiteral(RELAYLAB_SOURCE_DIR "/resources/examples/%1.json").arg(name))
                    .scenario;
            lesson.steps.push_back({.scenario = std::make_shared<const Scenario>(city)});
            city.points[0].position.x += 1;
            lesson.steps.push_back({.scenario = std::make_shared<const Scenario>(city)});
        }
        const Lesson again = readLesson(writeLesson(lesson));
        QCOMPARE(again.steps[1].scenario->baseMap, again.steps[0].scenario->baseMap);
        for (std::size_t index = 0; index < lesson.steps.size(); ++index) {
            QVERIFY(*again.steps[index].scenario == *lesson.steps[index].scenario);
        }
    }

    void factsFollowTheirStep() {
        Lesson lesson =
            readLesson(lessonWith(R"({"text":"a"},{"text":"{exact.cost@1}","claims":["exact.legs@1 = 2"]})"));
        arrangeSteps(lesson, {1, 0});
        QCOMPARE(lesson.steps[0].text.local(), "{exact.cost@2}");
        QCOMPARE(lesson.steps[0].claims[0].text(), "exact.legs@2 = 2");
        arrangeSteps(lesson, {0});
        QVERIFY_THROWS_EXCEPTION(FileError, readLesson(writeLesson(lesson)));
    }

    void anUnfinishedLessonIsSavedAsItIs_data() {
        QTest::addColumn<QByteArray>("steps");
        QTest::addColumn<QString>("problem");
        const auto row = [](const char* name, const QByteArray& steps, const QString& problem) {
            QTest::newRow(name) << steps << problem;
        };
        row("no step", "", "A lesson needs at least one step.");
        row("half a claim", R"({"text":"","claims":["exact.cost <"]})", "Step 1, claim 1: it must compare");
        row("half a fact", R"({"text":"","notes":"{exact.co}"})", "Step 1, the notes: \"exact.co\" is not");
        row("another language", R"({"text":{"en":"a","zh_CN":"{exact.cost@0}"}})",
            "the text in the language zh_CN: \"exact.cost@0\" is about a step that was deleted");
        row("a lost point", R"x({"text":"{route(A,Q).cost}"})x", "a parcel or a point");
        row("a lost picture", R"x({"text":"![a](b)"})x", "no picture called");
        row("half an entrant", R"({"text":"","show":{"entrants":["paper:tour"]}})", "Step 1, entrant 1: ");
        row("five entrants", R"({"text":"","show":{"entrants":["ants","ants","ants","ants","ants"]}})",
            "at most 4");
        row("a late generation", R"({"text":"","show":{"generation":201}})", "ends at generation 200");
    }

    void anUnfinishedLessonIsSavedAsItIs() {
        QFETCH(const QByteArray, steps);
        QFETCH(const QString, problem);
        const QTemporaryDir folder;
        const QString path = folder.filePath("draft.json");
        const Lesson draft = readDraft(lessonWith(steps));
        saveLesson(draft, path);
        Lesson again = readDraft(readFile(path));
        const CheckedLesson checked = checkLesson(again);
        QCOMPARE(checked.problems.size(), 1U);
        QVERIFY2(checked.problems[0].text().contains(problem), qPrintable(checked.problems[0].text()));
        QVERIFY_THROWS_EXCEPTION(FileError, loadLesson(path));
        for (LessonStep& step : again.steps) {
            step.scenario = draft.steps.front().scenario;
        }
        QVERIFY(again == draft);
    }

    void anyRunThatTheWindowShowsCanBeAStep() {
        const Lesson lesson = readLesson(lessonWith(
            R"({"text":"","show":{"planner":"annealing","generation":900,"seed":18446744073709551615}})"));
        QCOMPARE(lesson.steps[0].generation, 900);
        QCOMPARE(lesson.steps[0].seed, std::numeric_limits<Seed>::max());
    }

    void routesAreCounted() {
        // 1 + 3 + 3 × 2 + 3 × 2 × 1
        QCOMPARE(htmlOf(readLesson(lessonWith(R"x({"text":"{count.routes} {count(3).routes}"})x")), 0),
                 "<p>2 16</p>");
    }

    void badLessonsAreExplained() {
        QCOMPARE(errorIn(R"({"text":"Hello"})"), QString());
        for (const auto& [steps, words] : std::initializer_list<std::pair<const char*, const char*>>{
                 {R"({"text":"{exact.price}"})", "\"exact.price\" is not a known fact"},
                 {R"({"text":"{exact.cost@2}"})", "steps[0].text"},
                 {R"({"text":"","show":{"plannner":"exact"}})", "steps[0].show.plannner"},
                 {R"({"text":"","choices":["a"],"answer":2})", "steps[0].answer is 2"},
                 {R"({"text":"","change":{"slots":{"weather":0}}})", "steps[0].change: slots.weather is 0"},
                 {R"({"text":""},{"exercise":"juggle"})", "step 2: steps[1].exercise"},
                 {R"x({"text":"![a](b.png)"})x", "no picture called \"b.png\""},
                 {R"({"text":"","show":{"routes":[["A","Q"]]}})", "steps[0].show.routes[0]"},
                 {R"({"text":"","show":{"pictures":["map","map"]}})", "two different ones"}}) {
            QVERIFY2(errorIn(steps).contains(words), qPrintable(errorIn(steps)));
        }
    }

    void checkNamesTheStepAtFault() {
        const QTemporaryDir folder;
        const auto check = [&](const QByteArray& secondStep) {
            writeFile(folder.filePath("mine.json"), lessonWith(R"({"text":"a"},)" + secondStep));
            return runProgram("relaylab-cli", {"lesson", "check", folder.filePath("mine.json")});
        };
        QCOMPARE(check(R"({"text":"b","claims":["exact.legs = 2"]})").status, 0);
        for (const char* step : {R"({"text":"b","claims":["exact.legs = 1"]})", R"({"txet":"b"})",
                                 R"({"text":"b","choices":["{exact.cost}"],"answer":1})",
                                 R"({"text":"b","show":{"generation":1,"operation":"local_search"}})"}) {
            const ProgramResult result = check(step);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.errors.contains("mine.json: step 2: "), qPrintable(result.errors));
        }
    }
};

QTEST_GUILESS_MAIN(LessonFileTest)
#include "lesson_file_test.moc"
