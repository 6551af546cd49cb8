#include "core/experiments/statistics.h"

#include <Eigen/Cholesky>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <numeric>

namespace relaylab {
namespace {

Eigen::Map<const Eigen::ArrayXd> asArray(std::span<const double> values) {
    return {values.data(), std::ssize(values)};
}

bool isConstant(std::span<const double> values) {
    return values.empty() || std::ranges::min(values) == std::ranges::max(values);
}

/// The chance that random signs give a sum of at most `statistic`. Ranks are doubled to make them whole.
double exactTail(const std::vector<int>& doubledRanks, int statistic) {
    std::vector<double> chances(statistic + 1);
    chances[0] = 1;
    for (const int rank : doubledRanks) {
        for (int sum = statistic; sum >= 0; --sum) {
            chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
        }
    }
    return std::accumulate(chances.begin(), chances.end(), 0.0);
}

} // namespace

double quantile(std::vector<double> values, double share) {
    if (values.empty()) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    std::ranges::sort(values);
    const double place = share * static_cast<double>(values.size() - 1);
    const double below = values[static_cast<std::size_t>(std::floor(place))];
    const double above = values[static_cast<std::size_t>(std::ceil(place))];
    return below == above ? below : below + (place - std::floor(place)) * (above - below);
}

std::optional<double> correlation(std::span<const double> first, std::span<const double> second) {
    if (isConstant(first) || isConstant(second)) {
        return std::nullopt;
    }
    const Eigen::ArrayXd x = asArray(first) - asArray(first).mean();
    const Eigen::ArrayXd y = asArray(second) - asArray(second).mean();
    return (x * y).sum() / std::sqrt(x.square().sum() * y.square().sum());
}

std::optional<Estimate> estimateMean(std::span<const double> values) {
    if (values.empty()) {
        return std::nullopt;
    }
    // Plain sums, since Eigen's order of adding depends on the processor and files must not.
    const auto count = static_cast<int>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values) {
        squares += (value - mean) * (value - mean);
    }
    const double half = count < 2 ? 0
                                  : boost::math::quantile(boost::math::students_t(count - 1), 0.975) *
                                        std::sqrt(squares / (count - 1) / count);
    return Estimate{count, mean, mean - half, mean + half};
}

SignedRankTest signedRankTest(std::vector<double> differences) {
    std::erase(differences, 0.0);
    std::ranges::sort(differences, {}, [](double value) { return std::abs(value); });
    SignedRankTest test{.pairs = static_cast<int>(differences.size())};
    if (test.pairs == 0) {
        return test;
    }
    std::vector<int> doubledRanks;
    double variance = 0;
    for (int first = 0, end = 0; first < test.pairs; first = end) {
        while (end < test.pairs && std::abs(differences[end]) == std::abs(differences[first])) {
            ++end;
        }
        for (int place = first; place < end; ++place) {
            const double rank = doubledRanks.emplace_back(first + 1 + end) / 2.0;
            (differences[place] > 0 ? test.positiveRanks : test.negativeRanks) += rank;
            variance += rank * rank / 4;
        }
    }
    const double total = test.positiveRanks + test.negativeRanks;
    const double smaller = std::min(test.positiveRanks, test.negativeRanks);
    constexpr int mostExactPairs = 100;
    test.pValue = std::min(1.0, test.pairs <= mostExactPairs
                                    ? 2 * exactTail(doubledRanks, static_cast<int>(2 * smaller))
                                    : std::erfc((total / 2 - smaller - 0.5) / std::sqrt(2 * variance)));
    test.effectSize = (test.positiveRanks - test.negativeRanks) / total;
    return test;
}

std::vector<double> holmAdjusted(std::span<const double> pValues) {
    std::vector<std::size_t> order(pValues.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return pValues[index]; });
    std::vector<double> adjusted(pValues.size());
    double floor = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        floor = std::clamp(pValues[order[rank]] * static_cast<double>(order.size() - rank), floor, 1.0);
        adjusted[order[rank]] = floor;
    }
    return adjusted;
}

LineFit fitLine(std::span<const double> xs, std::span<const double> ys) {
    if (isConstant(xs)) {
        return {0, ys.empty() ? 0 : asArray(ys).mean(), 0};
    }
    // Slots are small whole numbers, so the normal equations are well conditioned.
    Eigen::MatrixX2d design(std::ssize(xs), 2);
    design << asArray(xs).matrix(), Eigen::VectorXd::Ones(std::ssize(xs));
    const Eigen::Matrix2d normal = design.transpose().lazyProduct(design);
    const Eigen::Vector2d line = normal.ldlt().solve(design.transpose().lazyProduct(asArray(ys).matrix()));
    const double link = correlation(xs, ys).value_or(1);
    return {line[0], line[1], link * link};
}

} // namespace relaylab
