#pragma once

#include "ui/common/panel.h"
#include "ui/workspace/clock.h"
#include "ui/workspace/view_state.h"

#include <QComboBox>

namespace relaylab::ui {

/// Goes to one of a surprised parcel's runs, by moving the clock there. It is empty for any other parcel.
class PlanningChoice : public Panel {
    Q_OBJECT

public:
    PlanningChoice(ViewState& view, Clock& clock, const Planning& planning);

private:
    void refresh() override;

    QComboBox* choice_;
    QStringList titles_;
};

} // namespace relaylab::ui
