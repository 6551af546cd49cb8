#pragma once

#include "ui/common/panel.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/appearance.h"
#include "ui/toolkit/controls.h"

namespace relaylab::ui {

/// Present's only controls, in one quiet line: what is shown, the type size, the clicker's two keys, and the
/// way out.
class SlideFooter : public Panel {
    Q_OBJECT

public:
    struct Parts {
        ViewState& view;
        Planning& planning;
        Playback& playback;
        LessonPlayer& lessons;
        Appearance& appearance;
        Notices& notices;
    };

    explicit SlideFooter(const Parts& parts);

private:
    void refresh() override;
    QToolButton* makeShowButton();

    Parts parts_;
    QLabel* subject_ = withName("slideSubject", makeParagraph({}, "muted"));
    QLabel* place_ = withName("slidePlace", makeLabel({}, "muted"));
    QToolButton* show_ = makeShowButton();
    QPushButton* handIn_ = nullptr;
};

/// A clicker's two buttons: through the lesson while its step is on show, and otherwise through the run.
void clickOn(LessonPlayer& lessons, Playback& playback, int steps);

} // namespace relaylab::ui
