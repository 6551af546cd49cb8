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

/// The bounds of all links, by (from, to), without zones.
struct LinkMatrices {
    std::optional<BoundsQuestion> question; ///< that they answer
    std::vector<Point> points;              ///< as they were when their links were priced
    Eigen::MatrixXd cost;
    Eigen::MatrixXd minutes;
};

/// Each move of a drag asks nearly the same as the last, so finished searches leave their matrices here for
/// any thread. Without a match, the result has no points, but may have room worth using again.
LinkMatrices takeMatrices(const std::optional<BoundsQuestion>& question);
void leaveMatrices(LinkMatrices matrices);

} // namespace relaylab::detail
