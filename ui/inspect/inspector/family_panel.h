#pragma once

#include "ui/inspect/inspector/member_chart.h"

namespace relaylab::ui {

/// The descent of the best route at the cursor, as a graph over generation and cost.
class FamilyPanel : public MemberChart {
    Q_OBJECT

public:
    explicit FamilyPanel(const RunParts& parts) : MemberChart(parts, "familyChart", tr("Family tree")) {}

private:
    void draw(ChartData& chart) override;
};

} // namespace relaylab::ui
