#include "ui/explore/map/map_geometry.h"

#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

std::optional<Hit> pinAt(const Workspace& workspace, const Viewport& viewport, QPointF pixel) {
    const Parcel* parcel = workspace.results().parcel();
    if (parcel == nullptr) {
        return std::nullopt;
    }
    for (const bool isDestination : {true, false}) {
        const QPointF tip =
            viewport.toScreen(placeOf(workspace.scenario(), isDestination ? parcel->to : parcel->from));
        if (QLineF(pinHead(tip, isDestination), pixel).length() <= pinRadius() + 2) {
            return Hit{isDestination ? Hit::Kind::Destination : Hit::Kind::Origin,
                       workspace.results().parcelIndex.value()};
        }
    }
    return std::nullopt;
}

std::optional<Hit> carrierAt(const Workspace& workspace, const Viewport& viewport, QPointF pixel) {
    const Results& results = workspace.results();
    for (int index = 0; index < std::ssize(results.parcelPlans); ++index) {
        const auto where = whereabouts(viewport, *results.scenario, results.parcelPlans[index].route,
                                       results.scenario->parcels[index].release, workspace.clock.time());
        if (index != results.parcelIndex && where && QLineF(where->pixel, pixel).length() <= theme().px(9)) {
            return Hit{Hit::Kind::Carrier, index};
        }
    }
    return std::nullopt;
}

std::optional<Hit> legAt(const Workspace& workspace, const Viewport& viewport, QPointF pixel) {
    const Route route = workspace.playback.shownRoute();
    QPainterPathStroker stroker;
    stroker.setWidth(theme().px(10));
    for (int index = 0; index < std::ssize(route.legs); ++index) {
        if (stroker.createStroke(legPath(viewport, workspace.scenario(), route.legs[index]))
                .contains(pixel)) {
            return Hit{Hit::Kind::Leg, index};
        }
    }
    return std::nullopt;
}

/// The smallest zone wins, so that one inside another can be reached.
Hit zoneAt(const Scenario& scenario, const Viewport& viewport, QPointF pixel) {
    Hit hit;
    for (int index = 0; index < std::ssize(scenario.zones); ++index) {
        const Zone& zone = scenario.zones[index];
        const double radius = zone.radiusKm * viewport.pixelsPerKm();
        const double gap = QLineF(viewport.toScreen(zone.centre), pixel).length();
        const bool isSmaller =
            hit.kind == Hit::Kind::Nothing || zone.radiusKm <= scenario.zones[hit.index].radiusKm;
        // A zone that fills the view would leave nothing to pan by.
        const bool fillsView = radius > viewport.rect().width() / 2;
        if (isSmaller && gap <= radius + 5 && (gap >= radius - 5 || !fillsView)) {
            hit = {gap >= std::max(radius - 5, radius * 0.6) ? Hit::Kind::ZoneEdge : Hit::Kind::Zone, index};
        }
    }
    return hit;
}

} // namespace

QPointF pinHead(QPointF tip, bool isDestination) {
    return tip + QPointF(theme().px(isDestination ? 11 : -11), -theme().px(23));
}

double pinRadius() {
    return theme().px(9);
}

std::optional<Whereabouts> whereabouts(const Viewport& viewport, const Scenario& scenario, const Route& route,
                                       Minute release, double time) {
    const auto leg = std::ranges::find_if(route.legs, [&](const Leg& each) { return time < each.arrive; });
    if (time < release || leg == route.legs.end()) {
        return std::nullopt;
    }
    const QPainterPath path = legPath(viewport, scenario, *leg);
    const double progress = std::clamp((time - leg->depart) / leg->minutes(), 0.0, 1.0);
    // The rest of the minute in which a leg arrives is a handover, not a wait.
    const Minute ready = leg == route.legs.begin() ? release : (leg - 1)->ready();
    return Whereabouts{static_cast<int>(leg - route.legs.begin()), time < leg->depart && leg->depart > ready,
                       path.isEmpty() ? viewport.toScreen(scenario.points[leg->from].position)
                                      : path.pointAtPercent(progress)};
}

Picked Hit::picked(const Scenario& scenario) const {
    switch (kind) {
    case Kind::Origin:
    case Kind::Destination:
    case Kind::Carrier:
        return {.parcels = {scenario.parcels[index].id}};
    case Kind::Point:
        return {.points = {scenario.points[index].id}};
    case Kind::ZoneEdge:
    case Kind::Zone:
        return {.zones = {index}};
    case Kind::Leg:
    case Kind::Nothing:
        break;
    }
    return {};
}

std::optional<PointIndex> pointAt(const Scenario& scenario, const Viewport& viewport, QPointF pixel) {
    std::optional<PointIndex> nearest;
    double leastGap = theme().px(10);
    for (PointIndex point = 0; point < std::ssize(scenario.points); ++point) {
        if (const double gap = QLineF(viewport.toScreen(scenario.points[point].position), pixel).length();
            gap <= leastGap) {
            nearest = point;
            leastGap = gap;
        }
    }
    return nearest;
}

Hit hitAt(const Workspace& workspace, const Viewport& viewport, QPointF pixel) {
    if (const auto pin = pinAt(workspace, viewport, pixel)) {
        return *pin;
    }
    if (const auto point = pointAt(workspace.scenario(), viewport, pixel)) {
        return {Hit::Kind::Point, *point};
    }
    if (const auto carrier = carrierAt(workspace, viewport, pixel); carrier && theme().scale == 1) {
        return *carrier;
    }
    return legAt(workspace, viewport, pixel).value_or(zoneAt(workspace.scenario(), viewport, pixel));
}

} // namespace relaylab::ui
