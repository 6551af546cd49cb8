#pragma once

#include "ui/common/operation_story.h"
#include "ui/common/panel.h"
#include "ui/toolkit/controls.h"

#include <QScrollArea>

namespace relaylab::ui {

/// The GA as pseudocode, with the lines of the operation under the cursor lit.
class PseudocodePanel : public Panel {
    Q_OBJECT

public:
    explicit PseudocodePanel(Workspace& workspace);

private:
    void refresh() override;
    void build(Planner planner);

    QScrollArea* area_;
    std::optional<Planner> builtFor_;
    std::vector<std::pair<CodeLine, QLabel*>> lines_;
};

} // namespace relaylab::ui
