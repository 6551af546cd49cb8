#pragma once

#include "ui/common/panel.h"
#include "ui/teaching/lessons/formula_view.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/controls.h"
#include "ui/workspace/planning.h"

namespace relaylab::ui {

/// The open lesson's step: its title, text and formula, its question, and the answer to the one before.
class LessonCaption : public Panel {
    Q_OBJECT

public:
    LessonCaption(const Planning& planning, LessonPlayer& player);

private:
    void refresh() override;
    void resizeEvent(QResizeEvent* event) override;
    void showChoices(const LessonStep& step);
    [[nodiscard]] QString answerText() const;

    LessonPlayer& player_;

    QLabel* title_;
    QLabel* answer_;
    QLabel* text_;
    FormulaView* formula_;
    QLabel* caveat_;
    QBoxLayout* head_;
    QGridLayout* grid_;
    QString markup_;
    std::array<QPushButton*, LessonStep::mostChoices> choices_{};
};

} // namespace relaylab::ui
