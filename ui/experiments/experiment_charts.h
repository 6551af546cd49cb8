#pragma once

#include "core/experiments/analysis.h"
#include "ui/toolkit/chart_data.h"

namespace relaylab::ui {

/// The swept parameter's name, with its unit.
QString sweepTitle(std::string_view key);
QString metricTitle(Metric metric);

/// A curve with its 95 % interval for each planner, in the experiment's order, or their box plots.
ChartData experimentChart(const Experiment& experiment, const ExperimentResults& results, int sweep,
                          Metric metric, bool asBoxes);

} // namespace relaylab::ui
