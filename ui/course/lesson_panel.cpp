#include "ui/course/lesson_panel.h"

#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QShortcut>

namespace relaylab::ui {

LessonPanel::LessonPanel(const Parts& parts, LessonPlayer& player)
    : Panel(parts.planning), parts_(parts), player_(player), title_(makeParagraph({}, "title")),
      answer_(makeParagraph({}, "answer")), text_(makeParagraph({}, "lesson")),
      caveat_(makeParagraph(tr("With your changes, this may no longer hold."), "alert")),
      progress_(makeLabel({}, "muted")),
      back_(makeButton("lessonBack", tr("Back"), [&player] { player.go(-1); })),
      next_(makeButton("lessonNext", {}, [&player] {
          player.stepIndex() + 1 < std::ssize(player.lesson()->steps) ? player.go(1) : player.stop();
      })) {
    setObjectName("lesson");
    text_->setObjectName("lessonText");
    answer_->setObjectName("lessonAnswer");
    caveat_->setObjectName("lessonCaveat");
    next_->setProperty("role", "primary");
    back_->setToolTip(QKeySequence(Qt::Key_PageUp).toString(QKeySequence::NativeText));
    next_->setToolTip(QKeySequence(Qt::Key_PageDown).toString(QKeySequence::NativeText));

    auto* page = new QWidget;
    QVBoxLayout* body = makeColumn(page);
    body->setSpacing(theme().px(7));
    body->addWidget(answer_);
    body->addWidget(text_);
    for (int index = 0; index < std::ssize(choices_); ++index) {
        QPushButton* choice = choices_.at(index) =
            makeButton("lessonChoice", {}, [&player, index] { player.choose(index); });
        choice->setCheckable(true);
        choice->setProperty("role", "choice");
        choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(new QShortcut(Qt::Key_1 + index, choice), &QShortcut::activated, choice, &QPushButton::click);
        body->addWidget(choice);
    }
    body->addWidget(caveat_);
    body->addStretch();

    QHBoxLayout* header = makeRow({title_});
    header->setStretchFactor(title_, 1);
    header->addWidget(
        makeIconButton("closeLesson", Glyph::Close, tr("Close the lesson"), [&player] { player.stop(); }), 0,
        Qt::AlignTop);
    QVBoxLayout* column = makeColumn(this, 11);
    column->addLayout(header);
    column->addWidget(scrolling(page), 1);
    column->addLayout(makeRow({progress_, nullptr, back_, next_}));
    watch(player, &LessonPlayer::changed);
}

QString LessonPanel::answerText() const {
    const int asked = player_.stepIndex() - 1;
    if (asked < 0 || player_.lesson()->steps[asked].choices.empty()) {
        return {};
    }
    const LessonStep& question = player_.lesson()->steps[asked];
    const QString answer = question.choices[question.answer].local();
    const auto choice = player_.choiceAt(asked);
    if (choice == question.answer) {
        return tr("✓ Right: %1").arg(answer);
    }
    return choice ? tr("Not quite. The answer: %1").arg(answer) : tr("The answer: %1").arg(answer);
}

void LessonPanel::refresh() {
    const Lesson* lesson = player_.lesson();
    if (lesson == nullptr) {
        return;
    }
    const int index = player_.stepIndex();
    const LessonStep& step = lesson->steps[index];
    title_->setText(lesson->title.local());
    answer_->setText(answerText());
    answer_->setVisible(!answer_->text().isEmpty());
    text_->setText(filledText(step, player_.facts()));
    for (int place = 0; place < std::ssize(choices_); ++place) {
        const bool exists = place < std::ssize(step.choices);
        choices_.at(place)->setVisible(exists);
        choices_.at(place)->setText(
            exists ? QStringLiteral("%1   %2").arg(QString::number(place + 1),
                                                   literalMenuText(step.choices[place].local()))
                   : QString());
        choices_.at(place)->setChecked(player_.choiceAt(index) == place);
    }
    caveat_->setVisible(!player_.claimsHold());
    progress_->setText(tr("%1 of %2").arg(index + 1).arg(lesson->steps.size()));
    back_->setEnabled(index > 0);
    const QString onward = step.choices.empty() ? tr("Next") : tr("Reveal");
    next_->setText(index + 1 == std::ssize(lesson->steps) ? tr("Finish") : onward);
}

} // namespace relaylab::ui
