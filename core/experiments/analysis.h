#pragma once

#include "core/experiments/statistics.h"
#include "core/experiments/sweep.h"

#include <map>

namespace relaylab {

/// By a trial's index. Some may be missing.
using ExperimentResults = std::map<int, TrialResult>;

enum class Metric {
    MeanCost,    ///< Eq. 16, in our reading that an undelivered parcel costs nothing
    SuccessRate, ///< Eq. 17
    CommonCost,  ///< the mean over the parcels that every planner delivered
    CommonGap,   ///< on those, in percent above `exact`
};

/// A metric's value in each finished repeat that has one. The parcels of one scenario share its luck, so the
/// repeat is the unit of every interval and test. `value` is a cell of the sweep, and `planner` a place in
/// the experiment's planners.
std::vector<double> samplesOf(const Experiment& experiment, const ExperimentResults& results, int sweep,
                              int value, int planner, Metric metric);

/// Like samplesOf, for one policy of an experiment with surprises. The metric is SuccessRate, or CommonGap:
/// in percent above the optimum in hindsight, on the parcels that the planner delivers under all three
/// policies.
std::vector<double> policySamplesOf(const Experiment& experiment, const ExperimentResults& results, int sweep,
                                    int value, int planner, Policy policy, Metric metric);

/// The samples' mean and its 95 % interval, cut to what the metric can be.
std::optional<Estimate> estimateOf(std::span<const double> samples, Metric metric);

struct PairedTest {
    int value = 0; ///< a cell of the sweep
    Planner first = Planner::Paper;
    Planner second = Planner::Paper;
    bool isOnCost = true; ///< over the parcels that both delivered, or else on the success rate
    int repeats = 0;
    double meanDifference = 0; ///< first − second
    SignedRankTest test;
    double adjustedPValue = 1;

    /// Without a repeat in which the two differ, there is nothing to rank, and no p-value or effect size.
    [[nodiscard]] bool isDefined() const { return test.pairs > 0; }
};

/// Each pair of planners in each cell. Holm's correction runs over a sweep's defined tests on one metric.
std::vector<PairedTest> pairedTests(const Experiment& experiment, const ExperimentResults& results,
                                    int sweep);

/// One planner in two cells of a sweep that differ in one parameter. The repeats pair them, since a repeat
/// has one seed in all cells.
struct ValueTest {
    /// With more values, each is compared with the first alone: all pairs would leave the tests no power.
    static constexpr int mostValuesInAllPairs = 12;
    static constexpr double significance = 0.05;

    Planner planner = Planner::Paper;
    int first = 0;
    int second = 0;
    int varied = 0;       ///< 0 for the sweep's first parameter, and 1 for its second
    bool isOnCost = true; ///< over the parcels delivered in both cells, or else on the success rate
    int repeats = 0;
    double meanDifference = 0; ///< first − second
    SignedRankTest test;
    double adjustedPValue = 1;

    [[nodiscard]] bool isDefined() const { return test.pairs > 0; }
    [[nodiscard]] bool isSignificant() const { return adjustedPValue < significance; }
};

/// Tests each planner between values. It skips settings that the planner does not read, and cells that share
/// no finished repeat. Holm's correction runs over the defined tests on one metric. Throws Cancelled.
std::vector<ValueTest> valueTests(const Experiment& experiment, const ExperimentResults& results, int sweep,
                                  const std::stop_token& stop = {});

/// How many tests valueTests gives on each metric, once all trials have finished.
int valueTestCount(const Experiment& experiment, int sweep);

/// With fewer repeats, none of this many tests can be significant after Holm's correction.
int leastRepeatsFor(int tests);

} // namespace relaylab
