#pragma once

#include "ui/inspect/inspector/gene_strips.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The gene strips under a line that counts them. `corner`, if given, ends that line.
class PopulationPanel : public Panel {
    Q_OBJECT

public:
    PopulationPanel(const RunParts& parts, QWidget* corner);

private:
    void refresh() override;

    RunParts parts_;
    QLabel* summary_;
    QComboBox* order_;
};

} // namespace relaylab::ui
