#pragma once

#include "ui/toolkit/chart_data.h"
#include "ui/workspace/document.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/run_shelf.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

struct ConvergenceParts {
    Document& document;
    ViewState& view;
    Planning& planning;
    Playback& playback;
    RunShelf& shelf;
};

/// The run up to where it has been shown, in the view's measure, with pinned runs and the band of seeds.
ChartData convergenceChart(const ConvergenceParts& parts);

/// Where a generation lies on that chart's x-axis.
double convergenceX(const ConvergenceParts& parts, const GenerationRecord& record);

} // namespace relaylab::ui
