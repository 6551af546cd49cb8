#pragma once

#include "core/model/streets.h"
#include "ui/common/viewport.h"

#include <QPainter>

#include <array>

namespace relaylab::ui {

/// Paints water and roads. It measures them once, so it is worth keeping while the streets stay.
class StreetLayer {
public:
    explicit StreetLayer(std::shared_ptr<const Streets> streets);

    [[nodiscard]] const std::shared_ptr<const Streets>& streets() const { return streets_; }
    /// What it draws depends on the zoom and not on `area`, so that pieces of a picture fit together.
    void paint(QPainter& painter, const Viewport& viewport, const QRectF& area) const;

private:
    void paintWater(QPainter& painter, const Viewport& viewport, const MapBox& view) const;
    /// From 0, where the roads of this class would merge into a blot, to 1.
    [[nodiscard]] double presenceOf(StreetClass kind, double pixelsPerKm) const;

    std::shared_ptr<const Streets> streets_;
    std::vector<MapBox> lakeBoxes_;
    std::vector<MapBox> riverBoxes_;
    /// By class: the usual gap between roads of that class and above, or infinity for the largest.
    std::array<double, streetClassCount> gapsKm_{};
};

} // namespace relaylab::ui
