#pragma once

#include "core/model/route.h"

#include <QRectF>

class QPainter;

namespace relaylab::ui {

/// Maps a stretch of time onto the width of a rectangle.
struct TimeAxis {
    double left = 0;
    double width = 1;
    Minute start = 0;
    Minute end = minutesPerDay;

    [[nodiscard]] double xOf(double time) const { return left + (time - start) / (end - start) * width; }
    [[nodiscard]] double timeAt(double x) const { return start + (x - left) / width * (end - start); }
    bool operator==(const TimeAxis&) const = default;
};

/// A route as bars between `top` and `bottom`: solid for a vehicle, striped for a drone, and a thin line for
/// a wait.
void paintTimeLine(QPainter& painter, const TimeAxis& axis, double top, double bottom, const Route& route,
                   Minute release);

/// Clock times below `top`, as many as have room.
void paintTimeLabels(QPainter& painter, const TimeAxis& axis, double top);

} // namespace relaylab::ui
