#pragma once

#include "core/experiments/statistics.h"
#include "core/experiments/sweep.h"

#include <map>

namespace relaylab {

/// By a trial's index. Some may be missing.
using ExperimentResults = std::map<int, TrialResult>;

enum class Metric {
    MeanCost,    ///< Eq. 16
    SuccessRate, ///< Eq. 17
    CommonCost,  ///< the mean over the parcels that every planner delivered
    CommonGap,   ///< on those, in percent above `exact`
};

/// A metric's value in each finished repeat that has one. The parcels of one scenario share its luck, so the
/// repeat is the unit of every interval and test. `planner` is a place in the experiment's planners.
std::vector<double> samplesOf(const Experiment& experiment, const ExperimentResults& results, int sweep,
                              int value, int planner, Metric metric);

/// The samples' mean and its 95 % interval, cut to what the metric can be.
std::optional<Estimate> estimateOf(std::span<const double> samples, Metric metric);

struct PairedTest {
    int value = 0;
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

/// Each pair of planners at each value. Holm's correction runs over a sweep's defined tests on one metric.
std::vector<PairedTest> pairedTests(const Experiment& experiment, const ExperimentResults& results,
                                    int sweep);

} // namespace relaylab
