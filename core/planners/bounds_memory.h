#pragma once

#include "core/model/network.h"

#include <Eigen/Core>

namespace relaylab::detail {

/// All that the bounds of a link depend on, beside its two ends.
struct BoundsQuestion {
    Parameters parameters;
    Day day;
    std::vector<Link> links;
    std::weak_ptr<const Streets> streets;
    bool hasStreets = false;
    Minute firstSlot = 0;
    Minute lastSlot = 0;
    bool canFly = false;

    /// Nothing where the links are so many that comparing them would cost what it saves.
    static std::optional<BoundsQuestion> of(const Network& network, const Trip& trip, Minute latest);
    [[nodiscard]] bool isSameAs(const BoundsQuestion& other) const;
};

/// Distances to a destination that avoid one point. They hold for as long as no other point moves.
struct Bypass {
    PointIndex avoided = 0;
    std::optional<PointIndex> destination; ///< none until the distances have been found
    Eigen::VectorXd cost;
    Eigen::VectorXd minutes;
};

/// The bounds of all links, by (from, to), without zones.
struct LinkMatrices {
    std::optional<BoundsQuestion> question; ///< the question that these bounds answer
    std::vector<Point> points;              ///< as they were when their links were priced
    Eigen::MatrixXd cost;
    Eigen::MatrixXd minutes;
    std::optional<Bypass> bypass; ///< of the point that moved last, if it moved alone
};

/// Each move of a drag needs nearly the same bounds as the last, so finished searches cache their matrices
/// here. If none match, the result has no points, but its memory can be used again.
LinkMatrices takeMatrices(const std::optional<BoundsQuestion>& question);
void leaveMatrices(LinkMatrices matrices);

} // namespace relaylab::detail
