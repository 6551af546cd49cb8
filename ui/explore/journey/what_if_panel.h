#pragma once

#include "core/experiments/what_if.h"
#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The shown parcel's least cost against its deadline or its release.
class WhatIfPanel : public Panel {
    Q_OBJECT

public:
    explicit WhatIfPanel(const PlanParts& parts);

private:
    void refresh() override;
    void hideEvent(QHideEvent* event) override;
    void start(WhatIf question);
    void adopt(Minute time);

    PlanParts parts_;
    QComboBox* question_;
    Chart* chart_;
    std::optional<WhatIf> asked_; ///< of the present results
    std::vector<WhatIfSample> samples_;
    StoppableWorker worker_;
};

} // namespace relaylab::ui
