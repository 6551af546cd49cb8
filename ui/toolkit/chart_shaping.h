#pragma once

#include "ui/toolkit/chart_data.h"

namespace relaylab::ui {

/// A value's place on the left-hand axis: itself, or its logarithm. NaN where the axis cannot show it.
double coordinateOf(const ChartData& chart, double value);

/// The same on the horizontal axis.
double xCoordinateOf(const ChartData& chart, double value);

/// The chart in the coordinates of its axes. A curve that later ones would cover is made wider than they are,
/// and equal levels become one.
ChartData shapedForDrawing(ChartData chart);

/// Everything that is plotted, with a row for each point, level, box and mark. `description` is in each.
QByteArray chartToCsv(const ChartData& chart, const QString& description);

/// The label of the nearest of `xTicks`, which must not be empty.
QString tickNameAt(const ChartData& chart, double x);

} // namespace relaylab::ui
