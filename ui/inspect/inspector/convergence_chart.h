#pragma once

#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/chart_data.h"

namespace relaylab::ui {

/// The run up to where it has been shown, in the view's measure, with the runs and bands laid beside it.
/// Without `isDetailed`, the chart leaves out the baselines and the generation's best.
ChartData convergenceChart(const RunParts& parts, bool isDetailed);

/// Whether that chart can have generations on its x-axis, which only GAs share. A trial is compared at equal
/// evaluations, and so may have any number of generations.
bool sharesGenerations(const RunParts& parts);

/// Where a generation lies on that chart's x-axis.
double convergenceX(const RunParts& parts, const GenerationRecord& record);

} // namespace relaylab::ui
