#include "core/io/experiments/experiment_folder.h"
#include "core/io/experiments/experiment_tables.h"
#include "core/io/experiments/sweep_text.h"
#include "core/io/file_error.h"
#include "core/planners/cancellation.h"
#include "core/planners/settings.h"

#include <QTest>

#include <numeric>

using namespace relaylab;

namespace {

Experiment sweepOf(const Sweep& sweep, int repeats, const std::vector<Planner>& planners = {Planner::Paper}) {
    return {.sweeps = {sweep},
            .planners = planners,
            .repeats = repeats,
            .generator = GeneratorSettings{.points = 8, .parcels = 1}};
}

/// All planners get the same outcome.
ExperimentResults madeUp(const Experiment& experiment,
                         const std::function<RunOutcome(const Trial&)>& outcomeOf) {
    ExperimentResults results;
    for (int index = 0; index < experiment.trialCount(); ++index) {
        results[index] = TrialResult(experiment.planners.size(), {outcomeOf(trialAt(experiment, index))});
    }
    return results;
}

/// The repeats differ far more than the cells do, so only a paired test sees the cells' order.
RunOutcome cheaperInEachCell(const Trial& trial) {
    return {Status::Delivered, 100.0 * (trial.repeat + 1) - 2 * trial.value};
}

QString sentenceOf(const Experiment& experiment, const ExperimentResults& results, int test) {
    return findingText(experiment.sweeps.front(), valueTests(experiment, results, 0).at(test),
                       wordingOfOptions());
}

} // namespace

class SweepTest : public QObject {
    Q_OBJECT

private slots:
    void everySettingCanBeSweptInEitherPlace() {
        for (const Setting& setting : allSettings()) {
            const std::string key(setting.key);
            const double value =
                setting.get({}) == setting.range.highest ? setting.range.lowest : setting.range.highest;
            if (!setting.range.contains(value)) {
                continue; // an open end
            }
            for (const Sweep& sweep : {Sweep{key, {value}}, Sweep{"snap_km", {1}, key, {value}}}) {
                Experiment wanted = sweepOf(sweep, 1);
                wanted.generator.value().surprises = key == "carry_over" ? 1 : 0;
                const Experiment experiment = readExperiment(writeExperiment(wanted));
                QVERIFY2(experiment.sweeps.front() == sweep, key.c_str());
                QCOMPARE(setting.get(scenarioOf(experiment, trialAt(experiment, 0)).ga), value);
            }
        }
    }

    void aGridMeetsEveryCombinationWithOneSeed() {
        const Experiment experiment = sweepOf({"points", {6, 7, 9}, "drone.speed_kmh", {40, 80}}, 2);
        QCOMPARE(experiment.trialCount(), 12);
        for (int index = 0; index < 12; ++index) {
            const Trial trial = trialAt(experiment, index);
            const Scenario scenario = scenarioOf(experiment, trial);
            QCOMPARE(std::ssize(scenario.points), (std::array{6, 7, 9}.at(index % 3)));
            QCOMPARE(scenario.parameters.drone.speedKmh, index % 6 < 3 ? 40 : 80);
            QCOMPARE(trial.seed, trialAt(experiment, index < 6 ? 0 : 6).seed);
        }
    }

    void aRowOfAGridEqualsThePlainSweep() {
        Experiment plain = sweepOf({"population", {2, 9}}, 1);
        Experiment grid = sweepOf({"population", {2, 9}, "generations", {0, 3}}, 1);
        plain.base.ga.generations = 3;
        for (const int cell : {0, 1}) {
            QVERIFY(runTrial(grid, 2 + cell) == runTrial(plain, cell));
        }
    }

    void valuesArePairedByRepeatAndCorrectedTogether() {
        const Experiment experiment = sweepOf({"fitness", {0, 1, 2}}, 8, {Planner::Exact, Planner::Paper});
        const ExperimentResults results = madeUp(experiment, cheaperInEachCell);
        const std::vector<ValueTest> tests = valueTests(experiment, results, 0);
        QCOMPARE(tests.size(), 6U); // none for `exact`, which has no fitness
        QCOMPARE(tests[1].meanDifference, 4);
        QCOMPARE(tests[1].test.pValue, 2.0 / 256);
        QCOMPARE(tests[1].adjustedPValue, 3 * 2.0 / 256);
        QCOMPARE(sentenceOf(experiment, results, 1),
                 "paper costs 4.00 less when fitness is “cost” than when it is “text” (p = 0.023).");
        QCOMPARE(sentenceOf(experiment, results, 3),
                 "paper delivers as many parcels in every repeat whether fitness is “text” or “printed”.");
        const QByteArray csv = valueTestsToCsv(experiment.sweeps[0], tests);
        QVERIFY2(csv.contains("paper,cost,fitness,text,cost,8,8,4,0.0078125,0.0234375,1"), csv);
        QVERIFY(tooFewRepeatsText(tests).isEmpty());
    }

    void onlyRepeatsThatBothCellsFinishedArePaired() {
        const Experiment experiment = sweepOf({"mutation", {0, 1}}, 4);
        ExperimentResults results = madeUp(experiment, cheaperInEachCell);
        results.erase(0);
        results.erase(3);
        QCOMPARE(valueTests(experiment, results, 0).front().repeats, 2);
        QCOMPARE(valueTests(experiment, results, 0).front().meanDifference, 2);
        results.erase(4);
        results.erase(7);
        QVERIFY(valueTests(experiment, results, 0).empty());
    }

    void aGridIsTestedAlongOneParameterAtATime() {
        const Experiment experiment = sweepOf({"mutation", {0, 0.5, 1}, "elites", {1, 4}}, 10);
        const ExperimentResults results = madeUp(experiment, cheaperInEachCell);
        const std::vector<ValueTest> tests = valueTests(experiment, results, 0);
        QCOMPARE(tests.size(), 2U * (2 * 3 + 3));
        QCOMPARE(valueTestCount(experiment, 0), 9);
        QCOMPARE(
            sentenceOf(experiment, results, 4),
            "Where elites is 4, paper costs 4.00 less when mutation is 1 than when it is 0 (p = 0.018).");
        QCOMPARE(
            sentenceOf(experiment, results, 7),
            "Where mutation is 0.5, paper costs 6.00 less when elites is 4 than when it is 1 (p = 0.018).");
        QVERIFY(valueTestsToCsv(experiment.sweeps[0], tests)
                    .contains("paper,cost,elites,1,4,mutation,0.5,10,10,6,"));
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, valueTests(experiment, results, 0, stop.get_token()));
    }

    void manyValuesAreComparedWithTheFirst() {
        std::vector<double> values(13);
        std::iota(values.begin(), values.end(), 1);
        const Experiment experiment = sweepOf({"population", values}, 1);
        const std::vector<ValueTest> tests = valueTests(experiment, madeUp(experiment, cheaperInEachCell), 0);
        QCOMPARE(tests.size(), 24U);
        QCOMPARE(std::ranges::count(tests, 0, &ValueTest::first), 24);
    }

    void aSentenceClaimsNoMoreThanItsTest() {
        const Experiment few = sweepOf({"mutation", {0, 1}}, 5);
        const ExperimentResults results = madeUp(few, cheaperInEachCell);
        QCOMPARE(sentenceOf(few, results, 0),
                 "paper shows no clear difference in cost whether mutation is 0 or 1 (p = 0.063).");
        QVERIFY(tooFewRepeatsText(valueTests(few, results, 0)).endsWith("at least 6."));

        const Experiment many = sweepOf({"mutation", {0, 1}}, 20);
        const ExperimentResults lateAtZero = madeUp(many, [](const Trial& trial) {
            return RunOutcome{trial.value == 0 ? Status::Late : Status::Delivered, 5};
        });
        QVERIFY(sentenceOf(many, lateAtZero, 0).endsWith("no costs to compare."));
        QCOMPARE(
            sentenceOf(many, lateAtZero, 1),
            "paper delivers 100.0 percentage points more when mutation is 1 than when it is 0 (p < 0.001).");

        const ExperimentResults oneOutlier = madeUp(many, [](const Trial& trial) {
            return RunOutcome{Status::Delivered, 10.0 + trial.value * (trial.repeat == 0 ? 1000 : -1)};
        });
        QVERIFY(sentenceOf(many, oneOutlier, 0)
                    .startsWith(
                        "paper usually costs less when mutation is 1 than when it is 0, but not on average"));
    }

    void aSettingThatNobodyReadsIsNamed() {
        const auto warningOn = [](const Sweep& sweep, Planner planner) {
            return unreadSettingsText(sweepOf(sweep, 1, {planner, Planner::Exact}), wordingOfOptions());
        };
        QVERIFY(warningOn({"fitness", {0}}, Planner::Paper).isEmpty());
        QVERIFY(warningOn({"drone.energy", {1}}, Planner::Nearest).isEmpty());
        QCOMPARE(warningOn({"mutation", {0}, "fitness", {0}}, Planner::Memetic),
                 "None of the chosen planners reads fitness, so it changes nothing. It is read by: paper.");
    }

    void aFaultyDefinitionIsRefused() {
        const QByteArray good = writeExperiment(sweepOf({"fitness", {0, 2}, "elites", {1}}, 1));
        for (const auto& [from, to, message] :
             {std::tuple{R"("cost"])", R"("best"])", "one of text, printed, cost"},
              {R"("parameter2":"elites",)", "", "parameter2"},
              {R"("parameter2":"elites")", R"("parameter2":"")", "is not a parameter"},
              {"[1.0]", "[1.5]", "elites is 1.5"},
              {"[1.0]", "[]", "from 1 to 200"},
              {R"("paper": false)", R"("paper": true)", "single sweep"},
              {R"("version": 2)", R"("version": 4)", "newer"}}) {
            QString fault;
            try {
                readExperiment(QByteArray(good).replace(from, to));
            } catch (const FileError& error) {
                fault = error.message();
            }
            QVERIFY2(fault.contains(message), qPrintable(message + (" in " + fault)));
        }
        const std::vector<double> values = evenlySpaced("mutation", 0, 1, 40);
        QVERIFY(faultOf(sweepOf({"mutation", values, "crossover", values}, 1)).contains("1600 combinations"));
    }
};

QTEST_GUILESS_MAIN(SweepTest)
#include "sweep_test.moc"
