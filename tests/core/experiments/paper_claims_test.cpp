// What the README and the manual say of the paper, on fewer cities than they use.

#include "core/experiments/analysis.h"
#include "core/experiments/race.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/planners/stall.h"
#include "tests/support/python.h"
#include "tests/support/scenarios.h"

#include <QProcess>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

/// The paper's GA, then the two baselines and the optimum, at some values of one of the paper's sweeps.
struct Rerun {
    Rerun(const Sweep& sweep, const std::function<void(Scenario&)>& choose) {
        experiment.sweeps = {sweep};
        experiment.planners = {Planner::Paper, Planner::Nearest, Planner::Cheapest, Planner::Exact};
        experiment.base.ga.generations = 30;
        choose(experiment.base);
        for (int trial = 0; trial < experiment.trialCount(); ++trial) {
            results[trial] = runTrial(experiment, trial);
        }
    }

    [[nodiscard]] double mean(int value, int planner, Metric metric) const {
        return estimateMean(samplesOf(experiment, results, 0, value, planner, metric)).value().mean;
    }

    /// Of the GA, between the first two values.
    [[nodiscard]] ValueTest test(bool isOnCost) const {
        const std::vector<ValueTest> tests = valueTests(experiment, results, 0);
        return *std::ranges::find(tests, isOnCost, &ValueTest::isOnCost);
    }

    Experiment experiment = paperExperiment(FlowModel::Distance, 20, 1);
    ExperimentResults results;
};

void keepDefaults(Scenario& /*scenario*/) {}

} // namespace

class PaperClaimsTest : public QObject {
    Q_OBJECT

private slots:
    void withTheSameTimingTheGaBeatsRandomSearch() {
        for (const Timing timing : {Timing::TwoStage, Timing::Best}) {
            const Race race{.entrants = {{"paper", {Planner::Paper, 1, {.timing = timing}}},
                                         {"random", {Planner::Random, 1, {.timing = timing}}}},
                            .seeds = 1,
                            .cities = 40};
            std::vector<double> leads;
            for (int heat = 0; heat < race.heatCount(); ++heat) {
                if (const HeatResult result = runHeat(race, heat); !result.traces.empty()) {
                    leads.push_back(result.optimum / result.traces[0].bestAfter(race.budget) -
                                    result.optimum / result.traces[1].bestAfter(race.budget));
                }
            }
            const SignedRankTest test = signedRankTest(leads);
            QVERIFY(test.effectSize > 0);
            QVERIFY2(test.pValue < 0.05, qPrintable(QString::number(test.pValue)));
        }
    }

    void mostOfTheGasGapIsTiming() {
        Stall ofPaper;
        double memeticExtra = 0;
        for (Seed seed = 1; seed <= 30; ++seed) {
            const Network network =
                networkOf(generateScenario({.parcels = 1, .deadlineHours = 6, .seed = seed}));
            const auto routeOf = [&](Planner planner) {
                return planParcel(network, network.scenario().parcels[0],
                                  {planner, 1, {.timing = Timing::TwoStage}})
                    .route;
            };
            const Route optimum = routeOf(Planner::Exact);
            const Stall stall = explainStall(network, firstTrip(network), routeOf(Planner::Paper), optimum);
            ofPaper.wrongTiming += stall.wrongTiming;
            ofPaper.wrongPoints += stall.wrongPoints;
            memeticExtra += routeOf(Planner::Memetic).cost() - optimum.cost();
        }
        QVERIFY(ofPaper.wrongTiming > 4 * ofPaper.wrongPoints);
        // Our better search keeps nearly all of that gap, once it has the same timing.
        QVERIFY(memeticExtra > 0.8 * (ofPaper.wrongTiming + ofPaper.wrongPoints));
    }

    void onlyFreeFailuresPutTheGaBelowTheOptimum() {
        const Rerun tight({"deadline_hours", {2}}, keepDefaults);
        QVERIFY(tight.mean(0, 0, Metric::MeanCost) < tight.mean(0, 3, Metric::MeanCost));
        QVERIFY(tight.mean(0, 0, Metric::CommonCost) > tight.mean(0, 3, Metric::CommonCost));
    }

    void figures7And9ShowWithThePapersWeather() {
        const Rerun harsh({"points", {15, 40}}, [](Scenario& base) { base.parameters.weatherScale = 1; });
        QVERIFY(harsh.test(false).meanDifference < 0);
        QVERIFY(harsh.test(false).test.pValue < 0.05);
        for (const int baseline : {1, 2}) {
            QVERIFY(harsh.mean(1, 0, Metric::SuccessRate) >
                    harsh.mean(1, baseline, Metric::SuccessRate) + 0.1);
        }
        // Our milder weather leaves no room for a rise.
        QVERIFY(Rerun({"points", {15}}, keepDefaults).mean(0, 0, Metric::SuccessRate) > 0.95);
    }

    void figure8HoldsOnceTheGaMayWait() {
        const Sweep hours{"deadline_hours", {4, 9}};
        const ValueTest waiting =
            Rerun(hours, [](Scenario& base) { base.ga.timing = Timing::Best; }).test(true);
        QVERIFY(waiting.meanDifference > 0);
        QVERIFY(waiting.isSignificant());
        QVERIFY(Rerun(hours, keepDefaults).test(true).meanDifference < waiting.meanDifference / 4);
    }

    void whoeverQuotesEquation13SaysThatItIsFromOurCopy() {
        for (const char* path : {"docs/model.md", "resources/lessons/08-fitness-and-similarity.json",
                                 "ui/common/parameter_text.cpp"}) {
            const QByteArray text = readFile(sourcePath(path));
            QVERIFY2(text.contains("damaged"), path);
            QVERIFY2(!text.contains("contradicts"), path);
        }
    }

    void theBaselineOnDeapStopsDrawingALateChromosome() {
        useSystemPython();
        const QString python = qEnvironmentVariable("RELAYLAB_PYTHON", "python3");
        if (QProcess::execute(python, {"-c", "import deap"}) != 0) {
            QSKIP("DEAP is not installed.");
        }
        const ScriptFolder folder;
        saveScenario(generateScenario({.points = 40}), folder.filePath("city.json"));
        // With one minute to deliver, every first leg is late.
        const QString counter = folder.write(R"(import random, runpy, sys
sys.argv = sys.argv[1:]
search = runpy.run_path(sys.argv[0])["search"]
search.__globals__["GENERATIONS"] = 0
drawn = []
choice, sample = random.choice, random.sample
random.choice = lambda among: drawn.append(1) or choice(among)
random.sample = lambda among, count: drawn.append(count) or sample(among, count)
search()
print(sum(drawn))
)");
        QProcess process;
        process.start(python, {counter, sourcePath("tests/bench/paper_on_deap.py"),
                               folder.filePath("city.json"), "0", "39", "480", "481", "1"});
        QVERIFY(process.waitForFinished(-1));
        const int genes = process.readAllStandardOutput().trimmed().toInt();
        QVERIFY2(genes > 0, process.readAllStandardError());
        QVERIFY(genes <= 2000); // one for each attempt, where whole chromosomes would take five
    }
};

QTEST_GUILESS_MAIN(PaperClaimsTest)
#include "paper_claims_test.moc"
