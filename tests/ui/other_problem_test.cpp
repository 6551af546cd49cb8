#include "tests/support/job_order.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/compare/race/race_view.h"
#include "ui/inspect/inspector/gene_strips.h"

#include <QLabel>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

void inspectJobs(Driver& ui, const JobOrder& jobs) {
    ui.loadExample();
    ui.workspace.planning.setProblem(jobs.clone());
    ui.key(Qt::Key_F7);
    ui.settle();
}

void keepPicture(QWidget& widget, const QString& name) {
    if (const QString folder = qEnvironmentVariable("RELAYLAB_SHOTS"); !folder.isEmpty()) {
        widget.grab().save(folder + u'/' + name + ".png");
    }
}

} // namespace

/// Inspect and the race show a problem that they have never heard of.
class OtherProblemTest : public QObject {
    Q_OBJECT

    const JobOrder jobs_{7};

private slots:
    void inspectShowsThePopulationItsFamilyAndTheOptimum() {
        Driver ui;
        inspectJobs(ui, jobs_);
        const auto& strips = ui.find<GeneStrips>("population")->strips();
        QVERIFY(!strips.empty());
        for (const GeneStrips::Strip& strip : strips) {
            QCOMPARE(strip.member.cost, jobs_.costOf(strip.member.genes));
        }
        const ChartData& plot = ui.find<Chart>("convergenceChart")->chartData();
        QCOMPARE(plot.levels.size(), 1U);
        QCOMPARE(plot.levels[0].value, jobs_.bound({}).value().cost);
        QCOMPARE(plot.curves.back().points.back().y(), strips.front().member.cost);
        QVERIFY(ui.find<Chart>("familyChart")->chartData().marks.back().toolTip.contains("Job 7"));
        QVERIFY(!ui.find("populationMap")->isVisible());
        QVERIFY(!ui.text("diagnosis").isEmpty());
        QCOMPARE(layoutFaults(ui.window), QStringList());
        keepPicture(ui.window, "jobs-inspect");

        QVERIFY(!ui.workspace.trials.applies(Variation::Memetic));
        ui.workspace.trials.set(Variation::NoSelection, true);
        ui.click("seedsButton");
        ui.settle();
        QVERIFY(ui.text("trialOutcome").contains("30 seeds average"));
    }

    void theBreedingTableTellsEachStepInTheProblemsWords() {
        Driver ui;
        inspectJobs(ui, jobs_);
        QString told;
        for (const int generation : {0, 1}) {
            ui.workspace.playback.seek(generation, 0);
            ui.settle();
            for (int step = 0; step < (generation == 0 ? 4 : 90); ++step) {
                told += ui.text("operationTitle") + u' ' + ui.text("operationText") + u'\n';
                if (ui.workspace.playback.step()->kind == BreedingStep::Kind::Trade) {
                    keepPicture(ui.window, "jobs-breeding");
                }
                ui.key(Qt::Key_Period);
                ui.settle();
            }
        }
        for (const CodeLine line : {CodeLine::Draw, CodeLine::Cross, CodeLine::Mutate, CodeLine::Decode}) {
            QVERIFY2(told.contains(jobs_.describe(line)), jobs_.describe(line));
        }
        QVERIFY2(!told.contains(QRegularExpression("route|point|modes|Eq\\.|Fig\\.|[Yy]our")),
                 qPrintable(told));
    }

    void annealingShowsItsMoves() {
        Driver ui;
        inspectJobs(ui, jobs_);
        ui.workspace.conductor.choosePlanner(Planner::Annealing);
        ui.settle();
        QVERIFY(ui.find("movesChart")->isVisible());
        QVERIFY(ui.text("diagnosis").contains("found the optimum"));
    }

    void entrantsRaceToTheOptimum() {
        Driver ui;
        inspectJobs(ui, jobs_);
        RaceLaps laps(ui.workspace);
        RaceCursor cursor(laps, ui.workspace.playback);
        RaceView view(ui.workspace.planning, cursor, RaceView::Form::Window);
        view.resize(1000, 600);
        view.show();
        laps.setBudget(3000);
        laps.setField({{{Planner::Paper}}, {{Planner::Annealing}}, {{Planner::Random}}, {{Planner::Ants}}});
        cursor.seek(1);
        QTRY_VERIFY_WITH_TIMEOUT(!laps.isBusy(), 120000);
        ui.settle();
        QCOMPARE(laps.lanes()[1].lap.gains.back().cost, jobs_.bound({}).value().cost);
        QCOMPARE(laps.lanes()[3].state, Lane::State::Failed);
        for (const int place : {0, 1, 2}) {
            QVERIFY(cursor.standings()[place].rank > 0);
            QVERIFY(!view.findChild<Chart*>()->chartData().curves[place].points.empty());
        }
        keepPicture(view, "jobs-race");
    }
};

QTEST_MAIN(OtherProblemTest)
#include "other_problem_test.moc"
