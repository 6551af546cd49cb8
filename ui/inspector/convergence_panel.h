#pragma once

#include "ui/common/panel.h"
#include "ui/inspector/convergence_chart.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The live plot of the run. A click on it moves the generation cursor.
class ConvergencePanel : public Panel {
    Q_OBJECT

public:
    using Parts = ConvergenceParts;

    explicit ConvergencePanel(const Parts& parts);

private:
    void refresh() override;

    Parts parts_;
    QComboBox* measure_;
    QComboBox* axis_;
    QPushButton* pin_;
    QPushButton* seeds_;
    QToolButton* clear_;
    Chart* chart_;
};

} // namespace relaylab::ui
