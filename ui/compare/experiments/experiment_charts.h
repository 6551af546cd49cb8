#pragma once

#include "core/experiments/analysis.h"
#include "ui/toolkit/chart_data.h"
#include "ui/toolkit/heat_map.h"

namespace relaylab::ui {

QString metricTitle(Metric metric);

/// A curve with its 95 % interval for each planner, in the experiment's order, or their box plots.
ChartData experimentChart(const Experiment& experiment, const ExperimentResults& results, int sweep,
                          Metric metric, bool asBoxes);

/// One planner's curve for each policy, along the first parameter. `row` is an index into a grid's second
/// values.
ChartData policyChart(const Experiment& experiment, const ExperimentResults& results, int planner, int row,
                      Metric metric);

/// The horizontal position of each of the sweep's values in those charts.
std::vector<double> sweptPositions(const Sweep& sweep, bool asBoxes);

/// One planner's means over the grid of the experiment's only sweep. `planner` is an index into its planners.
HeatMapData experimentHeatMap(const Experiment& experiment, const ExperimentResults& results, int planner,
                              Metric metric);

} // namespace relaylab::ui
