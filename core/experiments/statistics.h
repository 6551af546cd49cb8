#pragma once

#include <optional>
#include <span>
#include <vector>

namespace relaylab {

/// Interpolates between the sorted values, as R and NumPy do by default. NaN for no values.
double quantile(std::vector<double> values, double share);

/// Pearson's correlation. Returns nothing if either side is constant.
std::optional<double> correlation(std::span<const double> first, std::span<const double> second);

struct Estimate {
    int count = 0;
    double mean = 0;
    double lower = 0; ///< of the 95 % interval
    double upper = 0;
};

/// The mean and its interval, from Student's t. One value gives an interval of no width, and none gives
/// nothing.
std::optional<Estimate> estimateMean(std::span<const double> values);

struct SignedRankTest {
    int pairs = 0; ///< that differ
    double positiveRanks = 0;
    double negativeRanks = 0;
    double pValue = 1; ///< two-sided
    /// The matched-pairs rank-biserial correlation, from −1 (always lower) to 1 (always higher).
    double effectSize = 0;
};

/// Wilcoxon's signed-rank test. Zeros are dropped and ties share their ranks. Up to 100 pairs the p-value is
/// exact, and beyond that normal with a continuity correction.
SignedRankTest signedRankTest(std::vector<double> differences);

/// Holm's step-down correction, in the order given.
std::vector<double> holmAdjusted(std::span<const double> pValues);

/// A least-squares line.
struct LineFit {
    double slope = 0;
    double intercept = 0;
    double rSquared = 0;
};

/// With a single x, the line is flat.
LineFit fitLine(std::span<const double> xs, std::span<const double> ys);

} // namespace relaylab
