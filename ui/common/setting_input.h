#pragma once

#include "core/planners/settings.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// Adds the row that suits the setting's kind, and returns its input. Without `showsUnit`, the row is short
/// enough for a slide.
QWidget* addSetting(Form& form, const Setting& setting, const Form::Get<double>& get,
                    const Form::Set<double>& set, bool showsUnit = true);

/// Adds a button at the end of the form's last row, which appears while the value differs from `usual`.
void addResetButton(Form& form, const QWidget& input, double usual, const Form::Get<double>& get,
                    const Form::Set<double>& set);

} // namespace relaylab::ui
