#include "ui/teaching/lessons/lesson_caption.h"

#include "ui/teaching/lessons/rich_text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QResizeEvent>
#include <QShortcut>

namespace relaylab::ui {

LessonCaption::LessonCaption(const Planning& planning, LessonPlayer& player)
    : Panel(planning), player_(player), title_(makeParagraph({}, "headline")),
      answer_(makeLabel({}, "answer")), text_(makeRichLabel("lessonText")), formula_(new FormulaView),
      caveat_(makeParagraph(tr("With your changes, this may no longer hold."), "alert")),
      head_(makeRow({title_, answer_})), grid_(new QGridLayout) {
    setObjectName("lesson");
    title_->setObjectName("lessonTitle");
    answer_->setObjectName("lessonAnswer");
    caveat_->setObjectName("lessonCaveat");
    grid_->setSpacing(theme().px(5));
    grid_->setColumnStretch(LessonStep::mostChoices, 1);
    for (int index = 0; index < std::ssize(choices_); ++index) {
        QPushButton* choice = choices_.at(index) =
            makeButton("lessonChoice", {}, [&player, index] { player.choose(index); });
        choice->setCheckable(true);
        choice->setProperty("role", "choice");
        connect(new QShortcut(Qt::Key_1 + index, choice), &QShortcut::activated, choice, &QPushButton::click);
        grid_->addWidget(choice, 0, index);
    }
    head_->setStretchFactor(title_, 1);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(theme().px(3));
    column->addLayout(head_);
    column->addWidget(text_);
    column->addWidget(formula_);
    column->addLayout(grid_);
    column->addWidget(caveat_);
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
    for (int place = 0; place < std::ssize(choices_); ++place) {
        QPushButton& choice = *choices_.at(place);
        const bool exists = place < std::ssize(step.choices);
        choice.setVisible(exists);
        choice.setText(exists ? QStringLiteral("%1   %2").arg(QString::number(place + 1),
                                                              literalMenuText(step.choices[place].local()))
                              : QString());
        choice.setChecked(player_.answers().choiceAt(player_.stepIndex()) == place);
        needed += exists ? choice.sizeHint().width() + grid_->horizontalSpacing() : 0;
    }
    const int widest =
        std::ranges::max(choices_, {}, [](const QPushButton* each) { return each->sizeHint().width(); })
            ->sizeHint()
            .width();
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
    title_->setText(step.role == LessonStep::Role::Goal && step.title.isEmpty() ? lesson->title.local()
                                                                                : step.heading());
    title_->setHidden(title_->text().isEmpty());
    answer_->setText(answerText());
    answer_->setHidden(answer_->text().isEmpty());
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
