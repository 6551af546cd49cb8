#include "ui/common/viewport.h"

#include "core/model/streets.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

constexpr double leastPixelsPerKm = 0.002;
constexpr double mostPixelsPerKm = 4000;

} // namespace

MapBox extentOf(std::span<const std::vector<Position>> paths) {
    MapBox box;
    for (const auto& path : paths) {
        std::ranges::for_each(path, [&box](Position corner) { box.include(corner); });
    }
    return box;
}

MapBox extentOf(const Scenario& scenario, const std::set<PointIndex>& points) {
    MapBox box;
    for (const PointIndex point : points) {
        box.include(scenario.points[point].position);
    }
    return box;
}

QPolygonF Viewport::lineOnScreen(std::span<const Position> corners) const {
    QPolygonF pixels;
    for (const Position& corner : corners) {
        const QPointF pixel = toScreen(corner);
        if (pixels.isEmpty() || &corner == &corners.back() ||
            (pixel - pixels.back()).manhattanLength() > 1.5) {
            pixels << pixel;
        }
    }
    return pixels;
}

QPainterPath Viewport::areaOnScreen(const std::vector<std::vector<Position>>& rings) const {
    QPainterPath area;
    for (const auto& ring : rings) {
        area.addPolygon(lineOnScreen(ring));
        area.closeSubpath();
    }
    return area;
}

void Viewport::zoomAt(QPointF pixel, double factor) {
    const Position place = toMap(pixel);
    pixelsPerKm_ = std::clamp(pixelsPerKm_ * factor, leastPixelsPerKm, mostPixelsPerKm);
    pin(place, pixel);
}

void Viewport::pin(Position place, QPointF pixel) {
    const Position centre = centre_ + place - toMap(pixel);
    centre_ = {std::clamp(centre.x, 2 * limits::coordinate.lowest, 2 * limits::coordinate.highest),
               std::clamp(centre.y, 2 * limits::coordinate.lowest, 2 * limits::coordinate.highest)};
}

void Viewport::fit(const Scenario& scenario) {
    const auto isEmpty = [](const MapBox& box) { return box.lowest.x > box.highest.x; };
    const auto diagonal = [](const MapBox& box) { return distance(box.lowest, box.highest); };
    MapBox bounds;
    for (const Point& point : scenario.points) {
        bounds.include(point.position);
    }
    for (const Parcel& parcel : scenario.parcels) {
        for (const ParcelEnd* end : {&parcel.from, &parcel.to}) {
            if (const auto* place = std::get_if<Position>(end)) {
                bounds.include(*place);
            }
        }
    }
    // The names of the outermost points need this room.
    QSizeF margin = QSizeF(theme().px(130), theme().px(90)).boundedTo(area_.size() * 0.32);
    if (scenario.baseMap || scenario.streets) {
        MapBox whole = bounds;
        if (scenario.streets) {
            whole.include(scenario.streets->box());
        } else {
            std::ranges::for_each(scenario.baseMap->areas,
                                  [&](const auto& rings) { whole.include(extentOf(rings)); });
            whole.include(extentOf(scenario.baseMap->lines));
        }
        if (isEmpty(bounds) || diagonal(whole) < 1.5 * diagonal(bounds)) {
            if (diagonal(whole) > 1.1 * diagonal(bounds)) {
                margin = QSizeF(24, 24);
            }
            bounds = whole;
        }
    }
    if (isEmpty(bounds) || diagonal(bounds) < 0.01) {
        // With nothing to fit, show as much as a city of the paper's size would need.
        const Position middle = isEmpty(bounds) ? Position{15, 15} : bounds.lowest;
        bounds = {middle - Position{15, 15}, middle + Position{15, 15}};
    }
    show(bounds, margin);
}

void Viewport::show(const MapBox& box, QSizeF margin) {
    const Position extent = box.highest - box.lowest;
    const QSizeF room = (area_.size() - margin).expandedTo({20, 20});
    centre_ = box.lowest + Position{extent.x / 2, extent.y / 2};
    pixelsPerKm_ = std::clamp(
        std::min(room.width() / std::max(extent.x, 1e-3), room.height() / std::max(extent.y, 1e-3)),
        leastPixelsPerKm, mostPixelsPerKm);
}

} // namespace relaylab::ui
