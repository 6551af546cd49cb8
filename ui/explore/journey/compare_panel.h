#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"
#include "ui/workspace/comparison.h"

namespace relaylab::ui {

/// All planners side by side, on the shown parcel or over all parcels.
class ComparePanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        ViewState& view;
        Planning& planning;
        Comparison& comparison;
    };

    explicit ComparePanel(const Parts& parts);

private:
    void refresh() override;

    Parts parts_;
    Table* parcel_;
    Table* all_;
    QLabel* unlike_;
};

} // namespace relaylab::ui
