#pragma once

#include "ui/common/panel.h"
#include "ui/inspector/story_view.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/notices.h"
#include "ui/workspace/planning.h"
#include "ui/workspace/playback.h"

namespace relaylab::ui {

/// The operation under the cursor. It takes the day's place while the cursor is inside a generation.
class OperationPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Notices& notices;
        Planning& planning;
        Playback& playback;
    };

    explicit OperationPanel(const Parts& parts);

private:
    void refresh() override;

    Parts parts_;
    QLabel* title_;
    QLabel* count_;
    QLabel* text_;
    StoryView* view_;
};

} // namespace relaylab::ui
