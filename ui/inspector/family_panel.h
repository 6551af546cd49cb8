#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"

namespace relaylab::ui {

/// The descent of the best route at the cursor, the newest first, with the operators that made each step.
class FamilyPanel : public Panel {
    Q_OBJECT

public:
    explicit FamilyPanel(Workspace& workspace);

private:
    void refresh() override;

    Table* table_;
    std::shared_ptr<const Champion> listed_;
    /// For each row: its ancestor, and whether the row shows that ancestor's other parent.
    std::shared_ptr<std::vector<std::pair<const Ancestor*, bool>>> rows_;
};

} // namespace relaylab::ui
