#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The live plot of the run. A click on it moves the generation cursor.
class ConvergencePanel : public Panel {
    Q_OBJECT

public:
    explicit ConvergencePanel(Workspace& workspace);

private:
    void refresh() override;

    QComboBox* measure_;
    QComboBox* axis_;
    QPushButton* pin_;
    QPushButton* seeds_;
    QToolButton* clear_;
    Chart* chart_;
};

} // namespace relaylab::ui
