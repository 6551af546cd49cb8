#pragma once

#include "core/model/scenario.h"

#include <QPainterPath>

#include <set>
#include <span>

namespace relaylab::ui {

MapBox extentOf(std::span<const std::vector<Position>> paths);
MapBox extentOf(const Scenario& scenario, const std::set<PointIndex>& points);

/// Which part of the city is visible, and where on the screen.
class Viewport {
public:
    Viewport() = default;
    /// Fits `shown` into `area`. `margin` is the room to spare, for both sides together.
    Viewport(const QRectF& area, const MapBox& shown, QSizeF margin) : area_(area) { show(shown, margin); }

    [[nodiscard]] QPointF toScreen(Position place) const {
        return area_.center() + QPointF(place.x - centre_.x, centre_.y - place.y) * pixelsPerKm_;
    }
    /// Leaves out the corners that lie too near the previous one to be seen.
    [[nodiscard]] QPolygonF lineOnScreen(std::span<const Position> corners) const;
    [[nodiscard]] QPainterPath areaOnScreen(const std::vector<std::vector<Position>>& rings) const;
    [[nodiscard]] Position toMap(QPointF pixel) const {
        const QPointF offset = (pixel - area_.center()) / pixelsPerKm_;
        return centre_ + Position{offset.x(), -offset.y()};
    }
    [[nodiscard]] double pixelsPerKm() const { return pixelsPerKm_; }
    [[nodiscard]] QRectF rect() const { return area_; }

    void resize(QSizeF size) { area_.setSize(size); }
    /// Keeps the place under `pixel` where it is. The zoom is clamped.
    void zoomAt(QPointF pixel, double factor);
    /// Moves the map so that `place` lies under `pixel`.
    void pin(Position place, QPointF pixel);
    /// Shows all points and parcels, and the streets or the base map unless that would dwarf them.
    void fit(const Scenario& scenario);

    bool operator==(const Viewport&) const = default;

private:
    void show(const MapBox& box, QSizeF margin);

    Position centre_;
    double pixelsPerKm_ = 10;
    QRectF area_{0, 0, 800, 500};
};

} // namespace relaylab::ui
