#pragma once

#include "ui/common/panel.h"
#include "ui/course/lesson_player.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/planning.h"

namespace relaylab::ui {

/// The open lesson's step: its text, its question, and the answer to the one before.
class LessonCaption : public Panel {
    Q_OBJECT

public:
    LessonCaption(const Planning& planning, LessonPlayer& player);

private:
    void refresh() override;
    [[nodiscard]] QString answerText() const;

    LessonPlayer& player_;

    QLabel* answer_;
    QLabel* text_;
    QLabel* caveat_;

    std::array<QPushButton*, 4> choices_{};
};

} // namespace relaylab::ui
