#include "ui/course/lesson_caption.h"

#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QShortcut>

namespace relaylab::ui {

LessonCaption::LessonCaption(const Planning& planning, LessonPlayer& player)
    : Panel(planning), player_(player), answer_(makeParagraph({}, "answer")), text_(makeParagraph()),
      caveat_(makeParagraph(tr("With your changes, this may no longer hold."), "alert")) {
    setObjectName("lesson");
    text_->setObjectName("lessonText");
    answer_->setObjectName("lessonAnswer");
    caveat_->setObjectName("lessonCaveat");
    QHBoxLayout* row = makeRow({});
    for (int index = 0; index < std::ssize(choices_); ++index) {
        QPushButton* choice = choices_.at(index) =
            makeButton("lessonChoice", {}, [&player, index] { player.choose(index); });
        choice->setCheckable(true);
        choice->setProperty("role", "choice");
        connect(new QShortcut(Qt::Key_1 + index, choice), &QShortcut::activated, choice, &QPushButton::click);
        row->addWidget(choice);
    }
    row->addStretch();
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(answer_);
    column->addWidget(text_);
    column->addLayout(row);
    column->addWidget(caveat_);
    watch(player, &LessonPlayer::changed);
}

QString LessonCaption::answerText() const {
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

void LessonCaption::refresh() {
    const Lesson* lesson = player_.lesson();
    if (lesson == nullptr) {
        return;
    }
    const int index = player_.stepIndex();
    const LessonStep& step = lesson->steps[index];

    answer_->setText(answerText());
    answer_->setVisible(!answer_->text().isEmpty());
    text_->setText(filledText(step, player_.facts()).replace(QLatin1String("\n\n"), QLatin1String("\n")));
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
}

} // namespace relaylab::ui
