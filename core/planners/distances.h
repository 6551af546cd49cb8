#pragma once

#include "core/model/scenario.h"

#include <Eigen/Core>

/// Shortest ways in a complete graph, whose matrix `leg` is by (from, to).
namespace relaylab::detail {

/// With `avoided`, which must not be the destination, no way leads through that point.
Eigen::VectorXd distancesTo(PointIndex destination, const Eigen::MatrixXd& leg,
                            std::optional<PointIndex> avoided = {});

/// Turns distances that avoid a point into those that may use it, whatever its links have become since. The
/// work is in proportion to the points that gain by it, and the result is the same to the last bit.
Eigen::VectorXd distancesAdmitting(PointIndex point, Eigen::VectorXd avoiding, const Eigen::MatrixXd& leg);

} // namespace relaylab::detail
