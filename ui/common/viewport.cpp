#include "ui/common/viewport.h"

#include "core/model/streets.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

constexpr double leastPixelsPerKm = 0.002;
constexpr double mostPixelsPerKm = 4000;

struct Bounds {
    Position lowest{1e9, 1e9};
    Position highest{-1e9, -1e9};

    void include(Position place) {
        lowest = {std::min(lowest.x, place.x), std::min(lowest.y, place.y)};
        highest = {std::max(highest.x, place.x), std::max(highest.y, place.y)};
    }
    void include(const std::vector<BaseMap::Path>& paths) {
        for (const auto& path : paths) {
            std::ranges::for_each(path, [this](Position corner) { include(corner); });
        }
    }
    [[nodiscard]] bool isEmpty() const { return lowest.x > highest.x; }
    [[nodiscard]] double diagonal() const { return distance(lowest, highest); }
};

} // namespace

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
    Bounds bounds;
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
    QSizeF margin = QSizeF(theme().px(130), theme().px(90))
                        .boundedTo(size_ * 0.32); // for the names of the outermost points
    if (scenario.baseMap || scenario.streets) {
        Bounds whole = bounds;
        if (scenario.streets) {
            whole.include(scenario.streets->box().lowest);
            whole.include(scenario.streets->box().highest);
        } else {
            std::ranges::for_each(scenario.baseMap->areas, [&](const auto& rings) { whole.include(rings); });
            whole.include(scenario.baseMap->lines);
        }
        if (bounds.isEmpty() || whole.diagonal() < 1.5 * bounds.diagonal()) {
            margin = whole.diagonal() > 1.1 * bounds.diagonal() ? QSizeF(24, 24) : margin;
            bounds = whole;
        }
    }
    if (bounds.isEmpty() || bounds.diagonal() < 0.01) {
        // Room for a city of the paper's size.
        const Position middle = bounds.isEmpty() ? Position{15, 15} : bounds.lowest;
        bounds = {middle - Position{15, 15}, middle + Position{15, 15}};
    }
    show(bounds.lowest, bounds.highest, margin);
}

void Viewport::fit(const Scenario& scenario, const std::set<PointIndex>& points, QSizeF margin) {
    Bounds bounds;
    for (const PointIndex point : points) {
        bounds.include(scenario.points[point].position);
    }
    show(bounds.lowest, bounds.highest, margin);
}

void Viewport::show(Position lowest, Position highest, QSizeF margin) {
    const Position extent = highest - lowest;
    const QSizeF room = (size_ - margin).expandedTo({20, 20});
    centre_ = lowest + Position{extent.x / 2, extent.y / 2};
    pixelsPerKm_ = std::clamp(
        std::min(room.width() / std::max(extent.x, 1e-3), room.height() / std::max(extent.y, 1e-3)),
        leastPixelsPerKm, mostPixelsPerKm);
}

} // namespace relaylab::ui
