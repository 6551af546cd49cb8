#include "core/planners/distances.h"

#include <queue>

#include <limits>

namespace relaylab::detail {
namespace {

constexpr double unreached = std::numeric_limits<double>::infinity();

} // namespace

/// Dijkstra's algorithm, backwards, in its form for complete graphs.
Eigen::VectorXd distancesTo(PointIndex destination, const Eigen::MatrixXd& leg,
                            std::optional<PointIndex> avoided) {
    Eigen::VectorXd result = Eigen::VectorXd::Constant(leg.rows(), unreached);
    Eigen::VectorXd penalty = Eigen::VectorXd::Zero(leg.rows()); // infinite once a point is settled
    if (avoided) {
        penalty[*avoided] = unreached;
    }
    result[destination] = 0;
    double settled = 0;
    while (settled < unreached) {
        Eigen::Index next = 0;
        while (result[next] != settled || penalty[next] != 0) {
            ++next;
        }
        penalty[next] = unreached;
        result = result.array().min(leg.col(next).array() + settled);
        // Eigen finds the least value several times as fast without its place.
        settled = (result + penalty).minCoeff();
    }
    return result;
}

Eigen::VectorXd distancesAdmitting(PointIndex point, Eigen::VectorXd avoiding, const Eigen::MatrixXd& leg) {
    Eigen::VectorXd result = std::move(avoiding);
    result[point] = unreached;
    result[point] = (leg.row(point).transpose() + result).minCoeff();
    using Entry = std::pair<double, Eigen::Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> improved;
    for (improved.emplace(result[point], point); !improved.empty();) {
        const auto [distance, next] = improved.top();
        improved.pop();
        for (Eigen::Index from = 0; from < leg.rows() && distance == result[next]; ++from) {
            if (const double through = leg(from, next) + distance; through < result[from]) {
                result[from] = through;
                improved.emplace(through, from);
            }
        }
    }
    return result;
}

} // namespace relaylab::detail
