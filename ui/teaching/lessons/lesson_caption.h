#pragma once

#include "ui/common/panel.h"
#include "ui/teaching/lessons/formula_view.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/teaching/lessons/rich_text.h"
#include "ui/toolkit/controls.h"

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

    QLabel* title_ = withName("lessonTitle", makeParagraph({}, "headline"));
    QLabel* answer_ = withName("lessonAnswer", makeLabel({}, "answer"));
    QLabel* text_ = makeRichLabel("lessonText");
    FormulaView* formula_ = new FormulaView;
    QLabel* caveat_ =
        withName("lessonCaveat", makeParagraph(tr("With your changes, this may no longer hold."), "alert"));
    QBoxLayout* head_ = makeRow({title_, answer_}, title_);
    QGridLayout* grid_ = new QGridLayout;
    QString markup_;
    std::array<QPushButton*, LessonStep::mostChoices> choices_{};
};

} // namespace relaylab::ui
