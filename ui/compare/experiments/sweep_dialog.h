#pragma once

#include "core/experiments/sweep.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// Returns nothing after Cancel. Generated cities take their parameters and settings from `open`.
std::optional<Experiment> askForSweep(QWidget* parent, const Scenario& open);

/// The rows for an experiment's repeats and seed.
void addRepeats(Form& form, Experiment& experiment);

} // namespace relaylab::ui
