#pragma once

#include "ui/inspect/inspector/member_chart.h"

namespace relaylab::ui {

/// Each different member's fitness against its cost, which shows whether selection can tell them apart.
class FitnessPanel : public MemberChart {
    Q_OBJECT

public:
    explicit FitnessPanel(const RunParts& parts)
        : MemberChart(parts, "fitnessChart", tr("Fitness against cost")) {}

private:
    void draw(ChartData& chart) override;
};

} // namespace relaylab::ui
