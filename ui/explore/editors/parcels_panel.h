#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/view_state.h"

namespace relaylab::ui {

/// Every parcel, with what the chosen planner made of it.
class ParcelsPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Selection& selection;
        ViewState& view;
        Planning& planning;
        Playback& playback;
    };

    explicit ParcelsPanel(const Parts& parts);

private:
    void refresh() override;

    Parts parts_;
    Table* table_;
    QLabel* total_;
};

} // namespace relaylab::ui
