#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"

namespace relaylab::ui {

/// The members of the cursor's generation, as a table or as fitness against cost.
class PopulationPanel : public Panel {
    Q_OBJECT

public:
    explicit PopulationPanel(Workspace& workspace);

private:
    void refresh() override;
    void chooseNearest(QPointF value);
    [[nodiscard]] ChartData scatter() const;

    QComboBox* form_;
    QLabel* summary_;
    Table* table_;
    Chart* chart_;
    std::shared_ptr<const ReplayedGeneration> listed_;
};

} // namespace relaylab::ui
