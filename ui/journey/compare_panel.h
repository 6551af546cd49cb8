#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"

namespace relaylab::ui {

/// All planners side by side, on the shown parcel or over all parcels.
class ComparePanel : public Panel {
    Q_OBJECT

public:
    explicit ComparePanel(Workspace& workspace);

private:
    void refresh() override;

    Table* parcel_;
    Table* all_;
};

} // namespace relaylab::ui
