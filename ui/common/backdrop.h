#pragma once

#include "ui/common/street_layer.h"

namespace relaylab::ui {

/// Land, water and streets: what lies under a plan, and changes only with the viewport.
class Backdrop {
public:
    /// For an export, or a picture that is seldom painted.
    static void paint(QPainter& painter, const Viewport& viewport, const Scenario& scenario);

    /// The backdrop as a cached picture. After a pan, only what has come into view is painted.
    const QPixmap& picture(const Viewport& viewport, const Scenario& scenario, double pixelRatio);

private:
    /// How far the cached picture must scroll. Nothing if the view was zoomed, or moved by part of a pixel.
    [[nodiscard]] std::optional<QPoint> shiftTo(const Viewport& viewport) const;

    QPixmap picture_;
    Viewport viewport_;
    bool isDark_ = false;
    std::shared_ptr<const BaseMap> baseMap_;
    std::optional<StreetLayer> streets_;
};

/// Writes the credit that the base map and the streets ask for in the lower right corner of `room`.
/// Returns its box, which is empty if there is no credit.
QRectF paintCredit(QPainter& painter, const QRectF& room, const Scenario& scenario);

} // namespace relaylab::ui
