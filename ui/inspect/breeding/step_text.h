#pragma once

#include "ui/inspect/breeding/step_view.h"

namespace relaylab::ui {

struct StepText {
    QString title;
    QString text;
};

StepText tell(const StepView& view);

} // namespace relaylab::ui
