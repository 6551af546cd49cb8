#pragma once

#include "core/model/route.h"

#include <QPen>

#include <set>

class QPainter;

namespace relaylab::ui {

/// What all small maps of a race have in common.
struct RaceGround {
    Snapshot scenario;
    std::optional<Trip> trip;
    Route optimum;               ///< without legs while it is unknown or hidden
    std::set<PointIndex> framed; ///< empty for no map

    [[nodiscard]] bool operator==(const RaceGround& other) const {
        return scenario == other.scenario && optimum == other.optimum && framed == other.framed &&
               trip.has_value() == other.trip.has_value() &&
               (!trip ||
                (trip->origin == other.trip->origin && trip->destination == other.trip->destination));
    }
};

/// One lane as it is drawn: its name, a small map with its best route, and its figures.
struct LaneCard {
    QString title;
    QString detail;
    QPen pen;
    Route route;
    int rank = 0;
    QString state; ///< in place of the figures, or beside them
    bool hasFailed = false;
    QString toolTip;

    bool operator==(const LaneCard&) const = default;
};

/// What the card's name takes in a card of this width, of which `buttonWidth` stays free.
double headHeightOf(const LaneCard& card, double width, double buttonWidth);

/// All cards get the highest head, so that their maps are alike.
void paintCard(QPainter& painter, const QRectF& box, const LaneCard& card, const RaceGround& ground,
               double headHeight, double buttonWidth);

/// One line that explains the maps' lines.
void paintMapKey(QPainter& painter, const QRectF& box, const RaceGround& ground);

} // namespace relaylab::ui
