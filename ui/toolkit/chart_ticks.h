#pragma once

#include "ui/toolkit/chart_data.h"

namespace relaylab::ui {

/// Round values from `lowest` to `highest` on an axis `pixels` long, far enough apart for their labels.
/// The coordinates of a logarithmic axis are logarithms to base 10.
std::vector<Tick> ticksFor(ChartData::Axis axis, double lowest, double highest, double pixels,
                           Qt::Orientation orientation);

/// The ticks of `given`, in rising order, that lie on a horizontal axis. If their labels would touch, they
/// break into two lines. If that is not enough, some are left out.
std::vector<Tick> ticksAmong(std::vector<Tick> given, double lowest, double highest, double pixels);

} // namespace relaylab::ui
