#pragma once

#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"

namespace relaylab::ui {

/// All planners side by side, on the shown parcel or over all parcels.
class ComparePanel : public Panel {
    Q_OBJECT

public:
    explicit ComparePanel(const PlanParts& parts);

private:
    void refresh() override;

    PlanParts parts_;
    Table* parcel_;
    Table* all_;
    QLabel* unlike_;
};

} // namespace relaylab::ui
