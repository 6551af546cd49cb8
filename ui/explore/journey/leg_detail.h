#pragma once

#include "ui/common/panel.h"
#include "ui/common/plan_parts.h"
#include "ui/toolkit/controls.h"

#include <QTextBrowser>

namespace relaylab::ui {

/// The cost of the selected leg, or else of the first, taken apart.
class LegDetail : public Panel {
    Q_OBJECT

public:
    /// `corner`, if given, ends the line of its title.
    LegDetail(const PlanParts& parts, QWidget* corner);

private:
    void refresh() override;
    void stepLeg(int steps);

    PlanParts parts_;
    QLabel* title_;
    QTextBrowser* explanation_;
    QString html_;
};

} // namespace relaylab::ui
