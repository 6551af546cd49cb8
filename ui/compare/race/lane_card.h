#pragma once

#include "core/model/route.h"

#include <QPen>

#include <set>

class QPainter;

namespace relaylab::ui {

/// What all small maps of a race have in common.
struct RaceGround {
    Snapshot scenario;
    std::vector<PointIndex> ends; ///< the origin and the destination
    Route optimum;                ///< without legs while it is unknown or hidden
    std::optional<double> bound;  ///< the cost that gaps are measured from
    std::set<PointIndex> framed;  ///< the points that a map must show; without any, no map is drawn

    bool operator==(const RaceGround&) const = default;
};

/// One lane as it is drawn: its name, a small map with its best route, and its figures.
struct LaneCard {
    QString title;
    QString detail;
    QPen pen;
    Route route;
    std::optional<double> cost;
    int rank = 0;
    QString state; ///< such as "Failed", which is shown instead of the figures
    bool hasFailed = false;
    QString toolTip;

    bool operator==(const LaneCard&) const = default;
};

/// The height that the title and the detail need in a card of this width, beside a button.
double headHeightOf(const LaneCard& card, double width, double buttonWidth);

/// Give all cards the same `headHeight`, so that their maps have the same size.
void paintCard(QPainter& painter, const QRectF& box, const LaneCard& card, const RaceGround& ground,
               double headHeight, double buttonWidth);

/// One line that explains the maps' lines.
void paintMapKey(QPainter& painter, const QRectF& box, const RaceGround& ground);

} // namespace relaylab::ui
