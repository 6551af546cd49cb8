#pragma once

#include "core/planners/settings.h"
#include "ui/toolkit/form.h"

namespace relaylab::ui {

/// Adds the row that suits the setting's kind, and returns its input.
QWidget* addSetting(Form& form, const Setting& setting, const Form::Get<double>& get,
                    const Form::Set<double>& set, bool showsUnit = true);

} // namespace relaylab::ui
