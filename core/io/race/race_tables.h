#pragma once

#include "core/experiments/race_analysis.h"

#include <QByteArray>

/// The tables of a race. They hold no timings and no translated words, so one seed always gives the same
/// bytes.
namespace relaylab {

/// A row for each improvement in each run, and one at the run's end.
QByteArray tracesToCsv(const Race& race, const RaceResults& results);

/// A row for each entrant and checkpoint: the quartiles of the gap, and the share within each target.
QByteArray curvesToCsv(const Race& race, const RaceAnalysis& analysis);

/// A row for each entrant, with its expected evaluations to each target.
QByteArray rankingToCsv(const Race& race, const RaceAnalysis& analysis);

/// A row for each pair and measure.
QByteArray duelsToCsv(const Race& race, const RaceAnalysis& analysis);

} // namespace relaylab
