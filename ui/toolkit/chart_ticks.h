#pragma once

#include "ui/toolkit/chart_data.h"

namespace relaylab::ui {

/// Round values from `lowest` to `highest` on an axis `pixels` long, far enough apart for their labels.
std::vector<Tick> ticksFor(ChartData::Axis axis, double lowest, double highest, double pixels,
                           Qt::Orientation orientation);
/// The same for an axis whose coordinates are logarithms to base 10.
std::vector<Tick> logTicksFor(double lowest, double highest, double pixels,
                              Qt::Orientation orientation = Qt::Vertical);

/// Those of `given`, which rise, that lie on a level axis. Where labels would touch, they break in two,
/// and then some are left out.
std::vector<Tick> ticksAmong(std::vector<Tick> given, double lowest, double highest, double pixels);

} // namespace relaylab::ui
