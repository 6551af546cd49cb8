#pragma once

#include "ui/common/street_layer.h"

#include <QPixmap>

namespace relaylab::ui {

/// Land, water and streets: what lies under a plan, and changes only with the viewport.
class Backdrop {
public:
    /// For an export, or a picture that is seldom painted.
    static void paint(QPainter& painter, const Viewport& viewport, const Scenario& scenario);

    /// The same as a picture. After a pan it paints only what has come into view.
    const QPixmap& picture(const Viewport& viewport, const Scenario& scenario, double pixelRatio);

private:
    /// In the picture's pixels, if the view has only moved, and by whole ones.
    [[nodiscard]] std::optional<QPoint> shiftTo(const Viewport& viewport) const;

    QPixmap picture_;
    Viewport viewport_;
    bool isDark_ = false;
    std::shared_ptr<const BaseMap> baseMap_;
    std::optional<StreetLayer> streets_;
};

/// Those whom the scenario's base map and streets must name. It may be empty.
QString mapCredit(const Scenario& scenario);

/// In the lower right corner of `room`. Returns its box.
QRectF paintCredit(QPainter& painter, const QRectF& room, const Scenario& scenario);

} // namespace relaylab::ui
