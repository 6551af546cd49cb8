#pragma once

#include "ui/common/panel.h"
#include "ui/course/lesson_player.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/planning.h"

namespace relaylab::ui {

/// The open lesson's step: its text, its question, and the answer to the one before.
class LessonPanel : public Panel {
    Q_OBJECT

public:
    struct Parts {
        Planning& planning;
    };

    LessonPanel(const Parts& parts, LessonPlayer& player);

private:
    void refresh() override;
    [[nodiscard]] QString answerText() const;

    Parts parts_;
    LessonPlayer& player_;
    QLabel* title_;
    QLabel* answer_;
    QLabel* text_;
    QLabel* caveat_;
    QLabel* progress_;
    std::array<QPushButton*, 4> choices_{};
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace relaylab::ui
