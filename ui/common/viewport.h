#pragma once

#include "core/model/scenario.h"

#include <QPointF>
#include <QRectF>

#include <set>

namespace relaylab::ui {

/// Which part of the map is on show.
class Viewport {
public:
    [[nodiscard]] QPointF toScreen(Position place) const {
        return {size_.width() / 2 + (place.x - centre_.x) * pixelsPerKm_,
                size_.height() / 2 - (place.y - centre_.y) * pixelsPerKm_};
    }
    [[nodiscard]] Position toMap(QPointF pixel) const {
        return centre_ + Position{(pixel.x() - size_.width() / 2) / pixelsPerKm_,
                                  (size_.height() / 2 - pixel.y()) / pixelsPerKm_};
    }
    [[nodiscard]] double pixelsPerKm() const { return pixelsPerKm_; }
    [[nodiscard]] QRectF rect() const { return {QPointF(), size_}; }

    void resize(QSizeF size) { size_ = size; }
    /// Keeps the place under `pixel` where it is. The zoom is clamped.
    void zoomAt(QPointF pixel, double factor);
    /// Moves the map so that `place` lies under `pixel`.
    void pin(Position place, QPointF pixel);
    /// Shows all points and parcels, and the streets or the base map unless that would dwarf them.
    void fit(const Scenario& scenario);

    /// Shows these points, with `margin` around them in all.
    void fit(const Scenario& scenario, const std::set<PointIndex>& points, QSizeF margin);

    void show(Position lowest, Position highest, QSizeF margin);

    bool operator==(const Viewport&) const = default;

private:
    Position centre_;
    double pixelsPerKm_ = 10;
    QSizeF size_{800, 500};
};

} // namespace relaylab::ui
