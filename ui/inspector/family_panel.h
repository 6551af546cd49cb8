#pragma once

#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"
#include "ui/workspace/selection.h"

namespace relaylab::ui {

/// The descent of the best route at the cursor, the newest first, with the operators that made each step.
class FamilyPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Selection& selection;
        Planning& planning;
        Playback& playback;
    };

    explicit FamilyPanel(const Parts& parts);

private:
    void refresh() override;

    Parts parts_;
    Table* table_;
    std::shared_ptr<const Champion> listed_;
    /// For each row: its ancestor, and whether the row shows that ancestor's other parent.
    std::shared_ptr<std::vector<std::pair<const Ancestor*, bool>>> rows_;
};

} // namespace relaylab::ui
