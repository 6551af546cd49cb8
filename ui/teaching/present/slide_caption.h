#pragma once

#include "ui/common/panel.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// The words above Present's pictures: a lesson's, a breeding step's, or else how the run stands.
class SlideCaption : public Panel {
    Q_OBJECT

public:
    struct Parts {
        const ViewState& view;
        Planning& planning;
        Playback& playback;
        LessonPlayer& lessons;
    };

    explicit SlideCaption(const Parts& parts);

private:
    void refresh() override;
    [[nodiscard]] QString runTitle() const;
    [[nodiscard]] QString runText() const;

    Parts parts_;
    QLabel* title_;
    QLabel* text_;
    QWidget* lesson_;
};

} // namespace relaylab::ui
