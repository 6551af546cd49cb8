#pragma once

#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"

namespace relaylab::ui {

/// Every parcel, with what the chosen planner made of it.
class ParcelsPanel : public Panel {
    Q_OBJECT

public:
    explicit ParcelsPanel(const PlanParts& parts);

private:
    void refresh() override;

    PlanParts parts_;
    Table* table_;
    QLabel* total_;
};

} // namespace relaylab::ui
