#pragma once

#include "ui/common/panel.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/controls.h"

#include <QElapsedTimer>

namespace relaylab::ui {

/// The teacher's own window: the step's notes and answer, what comes next, and the time. The clicker works
/// here too.
class SpeakerNotes : public Panel {
    Q_OBJECT

public:
    SpeakerNotes(Workspace& workspace, LessonPlayer& player, QWidget& audience);

    /// Opens on another screen than the audience's, if there is one. It does not take the keyboard focus.
    void open();
    /// Most of the first screen that does not hold `audience`, or else a corner of the only screen.
    static QRect placeAmong(const QList<QRect>& screens, const QRect& audience);

private:
    void refresh() override;
    void keyPressEvent(QKeyEvent* event) override;
    void showTime();
    [[nodiscard]] QString answerText() const;
    [[nodiscard]] QString nextText() const;

    Playback& playback_;
    LessonPlayer& player_;
    QLabel* heading_ = makeParagraph({}, "headline");
    QLabel* time_ = makeLabel({}, "title");
    QLabel* notes_;
    QLabel* answer_ = withName("notesAnswer", makeParagraph({}, "answer"));
    QLabel* next_ = withName("notesNext", makeParagraph({}, "title"));
    QElapsedTimer sinceOpened_;
    QTimer ticker_;
};

} // namespace relaylab::ui
