#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/selection.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// The members of the cursor's generation, as a table or as fitness against cost.
class PopulationPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Selection& selection;
        ViewState& view;
        Planning& planning;
        Playback& playback;
    };

    explicit PopulationPanel(const Parts& parts);

private:
    void refresh() override;
    void chooseNearest(QPointF value);
    [[nodiscard]] ChartData scatter() const;

    Parts parts_;
    QComboBox* form_;
    QLabel* summary_;
    Table* table_;
    Chart* chart_;
    std::shared_ptr<const ReplayedGeneration> listed_;
};

} // namespace relaylab::ui
