#pragma once

#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"

#include <QStackedLayout>

namespace relaylab::ui {

/// The shown route leg by leg or, while one is selected, that leg's explanation.
class LegsPanel : public Panel {
    Q_OBJECT

public:
    explicit LegsPanel(const PlanParts& parts);

private:
    void refresh() override;
    void markLegUnderWay();
    /// The later outlooks of the journey, as far as the clock has come.
    [[nodiscard]] std::span<const Outlook> pastOutlooks() const;
    [[nodiscard]] QString surprisesText() const;
    [[nodiscard]] QString captionText(const ShownPlan& shown) const;
    [[nodiscard]] QString emptyText(const std::optional<ShownPlan>& shown) const;

    PlanParts parts_;
    Route listed_;
    QStackedLayout* pages_;
    Table* table_;
    QLabel* surprises_;
    QLabel* caption_;
};

} // namespace relaylab::ui
