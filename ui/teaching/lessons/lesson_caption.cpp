#include "ui/teaching/lessons/lesson_caption.h"

#include "ui/toolkit/assign.h"

#include <QResizeEvent>
#include <QShortcut>

namespace relaylab::ui {

LessonCaption::LessonCaption(const Planning& planning, LessonPlayer& player)
    : Panel(planning), player_(player) {
    setObjectName("lesson");
    grid_->setSpacing(theme().px(5));
    grid_->setColumnStretch(LessonStep::mostChoices, 1);
    for (int index = 0; index < std::ssize(choices_); ++index) {
        QPushButton* choice = choices_.at(index) = makeButton(
            "lessonChoice", {}, [&player, index] { player.choose(index); }, "choice");
        choice->setCheckable(true);
        connect(new QShortcut(Qt::Key_1 + index, choice), &QShortcut::activated, choice, &QPushButton::click);
        grid_->addWidget(choice, 0, index);
    }
    makeColumn(this, 0, {head_, text_, formula_, grid_, caveat_})->setSpacing(theme().px(3));
    watch(player, &LessonPlayer::changed);
}

QString LessonCaption::answerText() const {
    const int asked = player_.stepIndex() - 1;
    if (asked < 0 || player_.lesson()->isHomework() || player_.lesson()->steps[asked].choices.empty()) {
        return {};
    }
    const LessonStep& question = player_.lesson()->steps[asked];
    const QString answer = question.choices[question.answer].local();
    const auto choice = player_.answers().choiceAt(asked);
    if (choice == question.answer) {
        return tr("✓ Right: %1").arg(answer);
    }
    return choice ? tr("Not quite. The answer: %1").arg(answer) : tr("The answer: %1").arg(answer);
}

void LessonCaption::showChoices(const LessonStep& step) {
    int needed = 0;
    int widest = 0;
    for (int place = 0; place < std::ssize(choices_); ++place) {
        QPushButton& choice = *choices_.at(place);
        const bool exists = place < std::ssize(step.choices);
        choice.setVisible(exists);
        choice.setText(exists ? QStringLiteral("%1   %2").arg(QString::number(place + 1),
                                                              literalMenuText(step.choices[place].local()))
                              : QString());
        choice.setChecked(player_.answers().choiceAt(player_.stepIndex()) == place);
        needed += exists ? choice.sizeHint().width() + grid_->horizontalSpacing() : 0;
        widest = std::max(widest, choice.sizeHint().width());
    }
    const int stacked = 2 * widest + grid_->horizontalSpacing() <= width() ? 2 : 1;
    const int columns = needed <= width() ? LessonStep::mostChoices : stacked;
    for (int place = 0; place < std::ssize(choices_); ++place) {
        grid_->removeWidget(choices_.at(place));
        grid_->addWidget(choices_.at(place), place / columns, place % columns);
    }
}

void LessonCaption::refresh() {
    const Lesson* lesson = player_.lesson();
    if (lesson == nullptr) {
        return;
    }
    const LessonStep& step = player_.step();
    const bool isOpening = step.role == LessonStep::Role::Goal && step.title.isEmpty();
    setTextOrHide(title_, isOpening ? lesson->title.local() : step.heading());
    setTextOrHide(answer_, answerText());
    const auto widthOf = [](const QLabel* label) {
        return label->fontMetrics().horizontalAdvance(label->text());
    };
    const bool isStacked =
        title_->isHidden() || widthOf(title_) + widthOf(answer_) + theme().px(30) > width();
    head_->setDirection(isStacked ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    answer_->setWordWrap(isStacked);

    if (assign(markup_, step.shows(Exhibit::Text) ? QString() : filledText(step.text, player_.facts()))) {
        text_->setText(richTextOf(markup_, 13, lesson->images, {theme().px(400), theme().px(80)}));
    }
    text_->setHidden(markup_.isEmpty());
    formula_->setFormula(filledText(step.formula, player_.facts()));
    showChoices(step);
    caveat_->setVisible(!player_.claimsHold());
}

void LessonCaption::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width()) {
        invalidate();
    }
}

} // namespace relaylab::ui
