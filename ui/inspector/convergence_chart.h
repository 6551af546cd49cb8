#pragma once

#include "ui/toolkit/chart_data.h"
#include "ui/workspace/workspace.h"

namespace relaylab::ui {

/// The run up to where it has been shown, in the view's measure, with pinned runs and the band of seeds.
ChartData convergenceChart(const Workspace& workspace);

/// Where a generation lies on that chart's x-axis.
double convergenceX(const Workspace& workspace, const GenerationRecord& record);

} // namespace relaylab::ui
