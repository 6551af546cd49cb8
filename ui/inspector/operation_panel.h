#pragma once

#include "ui/common/panel.h"
#include "ui/inspector/story_view.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The operation under the cursor. It takes the day's place while the cursor is inside a generation.
class OperationPanel : public Panel {
    Q_OBJECT

public:
    explicit OperationPanel(Workspace& workspace);

private:
    void refresh() override;

    QLabel* title_;
    QLabel* count_;
    QLabel* text_;
    StoryView* view_;
};

} // namespace relaylab::ui
