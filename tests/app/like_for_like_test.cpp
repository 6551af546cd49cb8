#include "core/io/experiments/experiment_folder.h"
#include "core/io/experiments/experiment_tables.h"
#include "core/io/export/plan_report.h"
#include "core/io/files.h"
#include "core/io/race/race_folder.h"
#include "core/io/race/race_tables.h"
#include "core/io/scenario_file.h"
#include "tests/support/program.h"
#include "tests/support/python.h"
#include "tests/support/scenarios.h"

#include <QJsonDocument>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

ProgramResult run(const QString& words, const QStringList& more) {
    return runProgram("relaylab-cli", words.split(u' ') + more);
}

/// A jam ends at 09:00, so only a search that may wait gets the lower cost.
QString jammedCity(const ScriptFolder& home) {
    Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
    scenario.parameters.drone.payloadKg = 0;
    scenario.zones.push_back(
        {.kind = ZoneKind::Jam, .centre = {3, 0}, .radiusKm = 9, .speedFactor = 0.4, .from = 480, .to = 540});
    saveScenario(scenario, home.filePath("city.json"));
    return home.filePath("city.json");
}

} // namespace

class LikeForLikeTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useSystemPython(); }

    void theTimingDecidesWhoWaits() {
        const ScriptFolder home;
        const QString script = home.write("def search(problem, rng):\n    problem.evaluate([])\n");
        for (const QStringList& search : std::vector<QStringList>{{"--planner", "paper"},
                                                                  {"--planner", "memetic"},
                                                                  {"--planner", "random"},
                                                                  {"--planner", "annealing"},
                                                                  {"--planner", "ants"},
                                                                  {"--script", script}}) {
            for (const QString timing : {"two_stage", "best"}) {
                const ProgramResult result = run("plan --evaluations 50 --format json --set timing=" + timing,
                                                 search + QStringList{jammedCity(home)});
                QCOMPARE(result.errors, QString());
                const QJsonDocument plan = QJsonDocument::fromJson(result.output);
                QCOMPARE(plan["ga"]["timing"].toString(), timing);
                QCOMPARE(plan["parcels"][0]["legs"][0]["depart"].toInt(), timing == "best" ? 540 : 480);
            }
        }
    }

    void aPlansRowsSayWhatWasSet() {
        const ScriptFolder home;
        const QByteArray rows =
            run("plan --format csv --policy keep --set timing=best,mutated_genes=2", {jammedCity(home)})
                .output;
        for (const char* words : {" timing=best", " mutated_genes=2", " policy=keep"}) {
            QVERIFY2(rows.contains(words), words);
        }
        const QByteArray usual = run("plan --format csv", {jammedCity(home)}).output;
        QVERIFY(!usual.contains(" timing="));
        QVERIFY(!usual.contains("mutated_genes"));
    }

    void thePapersExperimentTakesParametersAndSettings() {
        const ScriptFolder home;
        const QString command = "experiment paper --repeats 1 --shard 1/14 --out";
        QCOMPARE(run(command, {home.filePath("set"), "--set",
                               "weather_scale=1,timing=best,generations=3,drone.energy_per_min=4"})
                     .status,
                 0);
        Experiment wanted = paperExperiment(FlowModel::Distance, 1, 1);
        wanted.base.parameters.weatherScale = 1;
        wanted.base.parameters.drone.energyPerMinute = 4;
        wanted.base.ga = {.generations = 3, .timing = Timing::Best};
        const ExperimentFolder folder(home.filePath("set"));
        QCOMPARE(writeExperiment(folder.experiment()), writeExperiment(wanted));
        QVERIFY(folder.results().at(0) == runTrial(wanted, 0));
        // Other settings must not go on in that folder.
        QCOMPARE(run(command,
                     {home.filePath("set"), "--set", "weather_scale=1,generations=3,drone.energy_per_min=4"})
                     .status,
                 2);
    }

    void aRaceCanGiveAllTheSameTiming() {
        const ScriptFolder home;
        const QString command =
            "experiment race --cities 2 --points 8 --seeds 1 --evaluations 200 paper random --out";
        QVERIFY(run(command, {home.filePath("own")}).output.contains("give all the same timing"));
        const ProgramResult same =
            run(command, {home.filePath("same"), "--set", "timing=two_stage,weather_scale=0.5"});
        QCOMPARE(same.status, 0);
        QVERIFY(!same.output.contains("Not like for like"));
        const RaceFolder folder(home.filePath("same"));
        QCOMPARE(folder.race().entrants.at(1).options.ga.timing, Timing::TwoStage);
        QVERIFY(folder.results().at(0).optimum > RaceFolder(home.filePath("own")).results().at(0).optimum);
    }

    void aBadSetIsRefusedBeforeAnythingIsWritten_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("message");
        QTest::newRow("key") << "paper --set weather=1"
                             << "weather_scale";
        QTest::newRow("no value") << "paper --set timing"
                                  << "KEY=VALUE";
        QTest::newRow("word") << "paper --set timing=fast"
                              << "own, two_stage, best";
        QTest::newRow("range") << "paper --set weather_scale=11"
                               << "weather_scale is \"11\"";
        QTest::newRow("no genes") << "paper --set mutated_genes=0"
                                  << "mutated_genes is \"0\"";
        QTest::newRow("slots") << "paper --set slots_per_day=7"
                               << "do not divide";
        QTest::newRow("swept") << "sweep --parameter timing --set timing=best"
                               << "the sweep varies";
        QTest::newRow("budget") << "race paper --set generations=5"
                                << "--evaluations";
    }

    void aBadSetIsRefusedBeforeAnythingIsWritten() {
        QFETCH(const QString, command);
        QFETCH(const QString, message);
        const ScriptFolder home;
        const ProgramResult result = run("experiment " + command, {"--out", home.filePath("out")});
        QCOMPARE(result.status, 2);
        QVERIFY2(result.errors.contains(message), qPrintable(result.errors));
        QVERIFY(!QFile::exists(home.filePath("out")));
    }

    void anExperimentOfVersionThreeGivesItsSavedRuns() {
        const ExperimentFolder folder(sourcePath("tests/data/experiment-version-3"));
        QCOMPARE(folder.experiment().base.ga.timing, Timing::Best);
        QCOMPARE(folder.experiment().base.ga.mutatedGenes, 2);
        ExperimentResults again;
        for (int trial = 0; trial < folder.experiment().trialCount(); ++trial) {
            again[trial] = runTrial(folder.experiment(), trial);
        }
        QCOMPARE(runsToCsv(folder.experiment(), again),
                 readFile(sourcePath("tests/data/experiment-version-3/runs.csv")));
    }

    void aRaceOfVersionTwoGivesItsSavedRuns() {
        const RaceFolder folder(sourcePath("tests/data/race-version-2"));
        QCOMPARE(folder.race().parameters.drone.energyPerMinute, 4);
        RaceResults again;
        for (int heat = 0; heat < folder.race().heatCount(); ++heat) {
            again[heat] = runHeat(folder.race(), heat);
        }
        QCOMPARE(tracesToCsv(folder.race(), again),
                 readFile(sourcePath("tests/data/race-version-2/runs.csv")));
    }

    void aSweepSaysWhenItsTimingIsUnfairOrSetsASettingAside() {
        const ScriptFolder home;
        int count = 0;
        const auto notesOf = [&](const QString& options) {
            return run("experiment sweep --repeats 1 --parcels 1 --points 6 " + options,
                       {"--out", home.filePath(QString::number(++count))})
                .errors;
        };
        const QString mutation = "--parameter mutation --values 0.2 --planners ";
        QVERIFY(notesOf(mutation + "paper,random")
                    .contains("waits (random). The others never wait for a cheaper slot (paper)"));
        QVERIFY(notesOf(mutation + "paper,nearest --set timing=best").contains("cheaper slot (nearest)"));
        QVERIFY(!notesOf(mutation + "paper,random,exact --set timing=best").contains("Not like for like"));
        QVERIFY(!notesOf(mutation + "paper,nearest,exact").contains("Not like for like"));

        const QString threshold = "--parameter ch_threshold --values 0,1 --planners paper";
        QVERIFY(notesOf(threshold + " --set timing=best").contains("ch_threshold changes nothing"));
        QVERIFY(!notesOf(threshold).contains("changes nothing"));
        QVERIFY(notesOf("--parameter best_timing --planners memetic --set timing=best")
                    .contains("changes nothing"));
    }

    void anExportedRunNamesTheTimingThatItUsed() {
        QVERIFY(runText({Planner::Paper}).contains(" timing=two_stage"));
        QVERIFY(runText({Planner::Ants}).contains(" timing=best"));
        QVERIFY(!runText({Planner::Nearest}).contains(" timing="));
    }
};

QTEST_GUILESS_MAIN(LikeForLikeTest)
#include "like_for_like_test.moc"
