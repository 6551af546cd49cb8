#pragma once

#include "ui/common/panel.h"
#include "ui/inspect/inspector/convergence_chart.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The live plot of the run. A click on it moves the generation cursor.
class ConvergencePanel : public Panel {
    Q_OBJECT

public:
    /// A glance has no controls, and fewer curves.
    enum class Form { Glance, Full };

    /// `corner`, if given, goes to the top right.
    ConvergencePanel(const RunParts& parts, Form form, QWidget* corner);

private:
    void refresh() override;

    RunParts parts_;
    Form form_;
    QComboBox* measure_;
    QComboBox* axis_;
    QPushButton* log_;
    QPushButton* pin_;
    QPushButton* seeds_;
    QToolButton* clear_;
    QLabel* heading_ = nullptr;
    Chart* chart_;
};

} // namespace relaylab::ui
