#pragma once

#include "core/experiments/race_analysis.h"
#include "ui/toolkit/chart_data.h"

namespace relaylab::ui {

/// The median gap by evaluations, with the middle half of the runs as a band.
ChartData raceGapChart(const Race& race, const RaceAnalysis& analysis);

/// The share of runs within one of `raceTargets`, by evaluations.
ChartData raceShareChart(const Race& race, const RaceAnalysis& analysis, std::size_t target);

} // namespace relaylab::ui
