#pragma once

#include "ui/toolkit/chart_data.h"
#include "ui/workspace/document.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/trials.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

struct ConvergenceParts {
    Document& document;
    Selection& selection;
    ViewState& view;
    Planning& planning;
    Playback& playback;
    RunShelf& shelf;
    Trials& trials;
};

/// The run up to where it has been shown, in the view's measure, with the runs and bands laid beside it.
/// Without `isDetailed`, the chart leaves out the baselines and the generation's best.
ChartData convergenceChart(const ConvergenceParts& parts, bool isDetailed);

/// Whether that chart can have generations on its x-axis, which only GAs share. A trial is compared at equal
/// evaluations, and so may have any number of generations.
bool sharesGenerations(const ConvergenceParts& parts);

/// Where a generation lies on that chart's x-axis.
double convergenceX(const ConvergenceParts& parts, const GenerationRecord& record);

} // namespace relaylab::ui
