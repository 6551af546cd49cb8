#pragma once

#include "core/experiments/analysis.h"

#include <QByteArray>

/// The tables of an experiment. They hold no timings, so one seed always gives the same bytes.
namespace relaylab {

/// A row for each parcel, planner and trial.
QByteArray runsToCsv(const Experiment& experiment, const ExperimentResults& results);

/// A row for each value and planner: Eq. 16, and the cost and gap on the parcels that all delivered.
QByteArray costsToCsv(const Experiment& experiment, const ExperimentResults& results, int sweep);

/// A row for each value and planner: Eq. 17.
QByteArray successToCsv(const Experiment& experiment, const ExperimentResults& results, int sweep);

/// The tests between planners.
QByteArray testsToCsv(const Experiment& experiment, const ExperimentResults& results);

QByteArray valueTestsToCsv(const Sweep& sweep, std::span<const ValueTest> tests);

/// For an experiment with surprises: each policy's share on time, and its cost above the optimum in
/// hindsight.
QByteArray policiesToCsv(const Experiment& experiment, const ExperimentResults& results, int sweep);

} // namespace relaylab
