#pragma once

#include "ui/common/viewport.h"

#include <QPolygonF>

#include <span>

namespace relaylab::ui {

/// A line of the map on the screen, without the corners that lie too near the one before to be seen.
inline QPolygonF pixelLine(const Viewport& viewport, std::span<const Position> corners) {
    QPolygonF pixels;
    for (const Position& corner : corners) {
        const QPointF pixel = viewport.toScreen(corner);
        if (pixels.isEmpty() || &corner == &corners.back() ||
            (pixel - pixels.back()).manhattanLength() > 1.5) {
            pixels << pixel;
        }
    }
    return pixels;
}

} // namespace relaylab::ui
