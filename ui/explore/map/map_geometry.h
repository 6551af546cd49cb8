#pragma once

#include "ui/common/leg_path.h"
#include "ui/workspace/workspace.h"

/// Where things are on the screen. Painting and hit testing share it, so what is seen is what is hit.
namespace relaylab::ui {

/// The handle of a parcel's end. The two lean apart, so each can be grabbed when both are on one point.
QPointF pinHead(QPointF tip, bool isDestination);
double pinRadius();

/// Where a parcel is at a moment of its route.
struct Whereabouts {
    int leg = 0; ///< the one that it is on, or waits for
    bool isWaiting = false;
    QPointF pixel;
};

/// Nothing before the release or after the arrival.
std::optional<Whereabouts> whereabouts(const Viewport& viewport, const Scenario& scenario, const Route& route,
                                       Minute release, double time);

/// What lies under the pointer, the topmost first.
struct Hit {
    enum class Kind { Nothing, Origin, Destination, Point, Carrier, Leg, ZoneEdge, Zone };

    Kind kind = Kind::Nothing;
    int index = 0; ///< of the parcel, point, leg or zone

    /// Empty for a leg.
    [[nodiscard]] Picked picked(const Scenario& scenario) const;
};

Hit hitAt(const Workspace& workspace, const Viewport& viewport, QPointF pixel);
std::optional<PointIndex> pointAt(const Scenario& scenario, const Viewport& viewport, QPointF pixel);

} // namespace relaylab::ui
