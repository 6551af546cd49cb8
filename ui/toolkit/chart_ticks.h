#pragma once

#include "ui/toolkit/chart_data.h"

namespace relaylab::ui {

struct Tick {
    double at = 0;
    QString label;
};

/// Round values from `lowest` to `highest` on an axis `pixels` long, far enough apart for their labels.
std::vector<Tick> ticksFor(ChartData::Axis axis, double lowest, double highest, double pixels,
                           Qt::Orientation orientation);
/// The same for an axis whose coordinates are logarithms to base 10.
std::vector<Tick> logTicksFor(double lowest, double highest, double pixels,
                              Qt::Orientation orientation = Qt::Vertical);

} // namespace relaylab::ui
