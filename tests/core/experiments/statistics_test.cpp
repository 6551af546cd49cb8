#include "core/experiments/analysis.h"
#include "core/io/experiments/experiment_tables.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

class StatisticsTest : public QObject {
    Q_OBJECT

private slots:
    /// The depression scores of R's wilcox.test example, for which R prints V = 40, p-value = 0.03906.
    void signedRankMatchesR() {
        std::vector<double> before{1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
        const std::vector<double> after{0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29};
        std::ranges::transform(before, after, before.begin(), std::minus<>());
        const SignedRankTest test = signedRankTest(before);
        QCOMPARE(test.positiveRanks, 40);
        QCOMPARE(test.pValue, 0.0390625);
        QCOMPARE(test.effectSize, 35.0 / 45);
    }

    void tiesAndZerosMatchAnEnumeration() {
        const std::vector<double> ranks{1.5, 1.5, 3, 5, 5, 5, 7};
        int asExtreme = 0;
        for (unsigned signs = 0; signs < 128; ++signs) {
            double sum = 0;
            for (unsigned place = 0; place < 7; ++place) {
                sum += (signs >> place & 1U) * ranks[place];
            }
            asExtreme += std::min(sum, 28 - sum) <= 6.5 ? 1 : 0;
        }
        const SignedRankTest test = signedRankTest({0, 1, -1, 2, 4, -4, 4, 9});
        QCOMPARE(test.negativeRanks, 6.5);
        QCOMPARE(test.pValue, asExtreme / 128.0);
        QCOMPARE(signedRankTest({0, 0}).pValue, 1);
    }

    void theNormalFormContinuesTheExactOne() {
        std::vector<double> differences;
        for (int rank = 2; rank <= 101; ++rank) {
            differences.push_back(rank % 5 < 2 ? -rank : rank);
        }
        const double exact = signedRankTest(differences).pValue;
        differences.push_back(0.5);
        QVERIFY(exact > 0.01);
        QVERIFY(isClose(signedRankTest(differences).pValue, exact, 0.1));
    }

    /// The example of Wikipedia's "Holm–Bonferroni method", which rejects the first and the fourth at 0.05.
    void holmMatchesItsExample() {
        const std::vector<double> adjusted = holmAdjusted(std::array{0.01, 0.03, 0.04, 0.005});
        QVERIFY(std::ranges::equal(adjusted, std::array{0.03, 0.06, 0.06, 0.02},
                                   [](double first, double second) { return isClose(first, second); }));
    }

    void intervalsQuantilesAndLines() {
        const Estimate estimate = estimateMean(std::array{1.0, 2.0, 3.0, 4.0, 5.0}).value();
        QVERIFY(isClose(estimate.upper, 3 + 2.776445 * std::sqrt(0.5), 1e-6));
        QCOMPARE(quantile({4, 1, 2, 3}, 0.25), 1.75);
        const LineFit fit = fitLine(std::array{1.0, 2.0, 3.0, 4.0}, std::array{6.0, 5.0, 7.0, 10.0});
        QVERIFY(isClose(fit.slope, 1.4));
        QVERIFY(isClose(fit.intercept, 3.5));
        QVERIFY(isClose(fit.rSquared, 0.7));
    }

    void equation16FlattersAndTheCommonCostDoesNot() {
        const Experiment experiment{.sweeps = {{"mutation", {0.1}}},
                                    .planners = {Planner::Paper, Planner::Exact},
                                    .repeats = 1,
                                    .generator = GeneratorSettings{.parcels = 2}};
        const ExperimentResults results{{0,
                                         {{{Status::Delivered, 55}, {Status::Late, 10}},
                                          {{Status::Delivered, 50}, {Status::Delivered, 70}}}}};
        const auto valueOf = [&](int planner, Metric metric) {
            return samplesOf(experiment, results, 0, 0, planner, metric).at(0);
        };
        QCOMPARE(valueOf(0, Metric::MeanCost), 27.5);
        QCOMPARE(valueOf(1, Metric::MeanCost), 60);
        QCOMPARE(valueOf(0, Metric::SuccessRate), 0.5);
        QCOMPARE(valueOf(1, Metric::CommonCost), 50);
        QVERIFY(isClose(valueOf(0, Metric::CommonGap), 10));
        QCOMPARE(pairedTests(experiment, results, 0).at(0).meanDifference, 5);
    }

    void everyKeyOfASweepReachesTheScenario() {
        for (const std::string_view key : sweepKeys()) {
            const Range range = sweepRange(key);
            const Experiment experiment{
                .sweeps = {{std::string(key),
                            evenlySpaced(key, range.highest > 1 ? 2 : 0, std::min(3.0, range.highest), 2)}},
                .generator = GeneratorSettings{.surprises = key == "warning_min" ? 1 : 0}};
            QVERIFY2(scenarioOf(experiment, trialAt(experiment, 0)) !=
                         scenarioOf(experiment, trialAt(experiment, 1)),
                     key.data());
        }
    }

    void anUndefinedTestStaysOutOfHolmsFamily() {
        Experiment experiment{
            .sweeps = {{"mutation", {0.1}}},
            .planners = {Planner::Paper, Planner::Exact, Planner::Memetic, Planner::Nearest},
            .repeats = 6,
            .generator = GeneratorSettings{.parcels = 1}};
        ExperimentResults results;
        for (int repeat = 0; repeat < experiment.repeats; ++repeat) {
            const RunOutcome best{Status::Delivered, 10};
            results[repeat] = {{{Status::Delivered, 11.0 + repeat}}, {best}, {best}, {{Status::NoRoute}}};
        }
        // Of the six pairs, only `paper` against `exact` and against `memetic` differ in cost.
        const PairedTest first = pairedTests(experiment, results, 0).front();
        QCOMPARE(first.test.pValue, 2.0 / 64);
        QCOMPARE(first.adjustedPValue, 2 * first.test.pValue);
        const QByteArray csv = testsToCsv(experiment, results);
        QVERIFY2(csv.contains("cost,exact,memetic,6,0,0,,,"), csv);
        QVERIFY2(csv.contains("cost,exact,nearest,0,0,,,,"), csv);
    }
};

QTEST_GUILESS_MAIN(StatisticsTest)
#include "statistics_test.moc"
