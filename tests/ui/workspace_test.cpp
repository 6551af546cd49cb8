#include "core/experiments/generator.h"
#include "tests/support/job_order.h"
#include "ui/workspace/workspace.h"

#include <QSignalSpy>
#include <QTest>

using namespace relaylab;
using namespace relaylab::ui;

namespace {

constexpr int patience = 120000;

void settle(const Workspace& workspace) {
    QVERIFY(QTest::qWaitFor(
        [&] {
            return workspace.playback.isAtRest() && !workspace.comparison.isBusy() &&
                   !workspace.shelf.isBusy() && !workspace.trials.isBusy();
        },
        patience));
}

void open(Workspace& workspace) {
    Scenario city = generateScenario({.points = 14, .parcels = 3, .deadlineHours = 5, .seed = 2});
    city.ga = {.population = 16, .generations = 8};
    workspace.playback.setPaceSeconds(0);
    workspace.document.replace(city);
    settle(workspace);
}

void moveAPoint(Workspace& workspace) {
    workspace.document.edit("move", [](Scenario& city) { city.points[3].position.x += 1; });
}

Plan planOf(const Workspace& workspace, Planner planner, Seed seed = 1, int parcel = 0) {
    return planParcel(Network(workspace.document.snapshot()), workspace.scenario().parcels.at(parcel),
                      {planner, seed, workspace.scenario().ga});
}

} // namespace

/// The state of a window, without any widget. This program has no QApplication, so making one would crash it.
class WorkspaceTest : public QObject {
    Q_OBJECT

private slots:
    void anEditPlansAgainAndUndoGoesBack() {
        Workspace workspace;
        open(workspace);
        const Plan before = workspace.planning.run().plan.value();
        QCOMPARE(before, planOf(workspace, Planner::Paper));
        workspace.document.edit("slow down", [](Scenario& city) { city.parameters.vehicle.detour = 1.5; });
        QVERIFY(workspace.planning.run().generations.empty());
        settle(workspace);
        QCOMPARE(workspace.planning.run().plan.value(), planOf(workspace, Planner::Paper));
        QCOMPARE(workspace.planning.run().optimum().value(), planOf(workspace, Planner::Exact).route.cost());
        QVERIFY(workspace.planning.run().plan != before);
        workspace.document.undo();
        settle(workspace);
        QCOMPARE(workspace.planning.run().plan.value(), before);
    }

    void theCursorMovesWithoutChangingTheRun() {
        Workspace workspace;
        open(workspace);
        const LiveRun& run = workspace.planning.run();
        for (const int generation : {3, 0, 8}) {
            workspace.playback.seek(generation);
            settle(workspace);
            QCOMPARE(workspace.playback.replayed()->summary, run.generations.at(generation).summary);
        }
        QCOMPARE(workspace.playback.shownRoute(), planOf(workspace, Planner::Paper).route);
    }

    void seedsOutlastANewSeedButNoEdit() {
        Workspace workspace;
        open(workspace);
        workspace.shelf.runSeeds();
        settle(workspace);
        const RunList seeds = workspace.shelf.seeds();
        QCOMPARE(std::ssize(seeds), RunShelf::seedCount);
        QCOMPARE(seeds[6]->plan.value(), planOf(workspace, Planner::Paper, 7));
        workspace.planning.setSeed(5);
        settle(workspace);
        QVERIFY(workspace.shelf.seeds() == seeds);
        moveAPoint(workspace);
        QVERIFY(workspace.shelf.seeds().empty());
    }

    void aTrialFollowsEditsAtEqualWork() {
        Workspace workspace;
        open(workspace);
        workspace.trials.set(Variation::NoSelection, true);
        settle(workspace);
        moveAPoint(workspace);
        QVERIFY(!workspace.trials.all().at(0).run);
        settle(workspace);
        const Run& trial = *workspace.trials.all().at(0).run;
        QVERIFY(trial.request.subject.scenario == workspace.document.snapshot());
        QCOMPARE(trial.options().ga.evaluations, workspace.planning.run().evaluations);
    }

    void theComparisonRunsOnlyWhileItIsShown() {
        Workspace workspace;
        open(workspace);
        QVERIFY(!workspace.comparison.of(Planner::Memetic).plan);
        workspace.view.open(PlanPage::Compare);
        settle(workspace);
        QCOMPARE(workspace.comparison.of(Planner::Memetic).plan.value(), planOf(workspace, Planner::Memetic));
        Score score;
        for (const int parcel : {0, 1, 2}) {
            score.add(planOf(workspace, Planner::Nearest, 1, parcel));
        }
        QCOMPARE(workspace.comparison.of(Planner::Nearest).score.value().meanCost(), score.meanCost());
        workspace.view.open(PlanPage::Legs);
        workspace.view.open(PlanPage::Compare);
        QVERIFY(!workspace.comparison.isBusy());
    }

    void runsAreKeptWhileWantedAndResumeAfterStop() {
        Jobs jobs;
        Runs runs(jobs);
        const Subject subject{.problem = std::make_shared<const test::JobOrder>(8)};
        const RunRequest first{subject, {.seed = 1}};
        const RunRequest second{subject, {.seed = 2}};
        runs.want({first, second});
        QCOMPARE(runs.at(1).state, Runs::State::Waiting);
        jobs.stop();
        QVERIFY(!runs.isBusy());
        runs.want({second, first});
        QCOMPARE(runs.at(0).state, Runs::State::Stopped);
        runs.resume();
        QTRY_VERIFY_WITH_TIMEOUT(runs.isComplete(), patience);
        const auto kept = runs.finished(second);
        QCOMPARE(kept->plan, perform(second).plan);
        runs.want({second});
        QVERIFY(runs.finished(second) == kept);
        QVERIFY(!runs.finished(first));
    }

    void aFailureStopsTheOthersOrStaysWithItsRun() {
        const Subject subject{.problem = std::make_shared<const test::JobOrder>(8)};
        for (const auto onFailure : {Runs::OnFailure::StopAll, Runs::OnFailure::GoOn}) {
            Jobs jobs;
            const QSignalSpy failures(&jobs, &Jobs::failed);
            Runs runs(jobs, onFailure);
            runs.want({{subject, {Planner::Ants}}, {subject, {Planner::Paper}}});
            QTRY_VERIFY_WITH_TIMEOUT(!runs.isBusy(), patience);
            const bool goesOn = onFailure == Runs::OnFailure::GoOn;
            QVERIFY(runs.at(0).failure.contains("only on one parcel's route"));
            QCOMPARE(runs.at(1).state, goesOn ? Runs::State::Finished : Runs::State::Stopped);
            QCOMPARE(failures.size(), goesOn ? 0 : 1);
        }
    }
};

QTEST_GUILESS_MAIN(WorkspaceTest)
#include "workspace_test.moc"
