#pragma once

#include "core/io/experiments/sweep_text.h"

/// What the window calls the parameters of a sweep, and their values.
namespace relaylab::ui {

/// The swept parameter's name, with its unit.
QString sweepTitle(std::string_view key);
/// "0.25", "Off" or "1 / cost".
QString sweptName(std::string_view key, double value);
/// "Mutation rate = 0.25, Fitness = 1 / cost".
QString sweptCellName(const Sweep& sweep, int cell);
SweepWording wordingOfWindow();

} // namespace relaylab::ui
