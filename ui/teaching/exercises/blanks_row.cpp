#include "ui/teaching/exercises/blanks_row.h"

#include "ui/teaching/lessons/gene_board.h"
#include "ui/toolkit/controls.h"

#include <QLineEdit>

namespace relaylab::ui {

BlanksRow::BlanksRow(const std::vector<Blank>& blanks) {
    QHBoxLayout* row = makeRow({});
    row->setSpacing(theme().px(4));
    setLayout(row);
    for (int index = 0; index < std::ssize(blanks); ++index) {
        const Blank& blank = blanks[index];
        if (blank.kind == Blank::Kind::Place) {
            continue;
        }
        row->addWidget(makeLabel(blank.label, "heading"));
        if (blank.kind == Blank::Kind::Choice) {
            addChoices(index, blank);
        } else {
            addField(index, blank);
        }
        QLabel* mark = withName("blankMark", makeLabel({}, "heading"));
        mark->setFixedWidth(theme().px(14));
        row->addWidget(mark);
        displays_.emplace_back([=](const Answer& answer, bool isRevealed) {
            const bool isRight = blank.accepts(answer.value(index));
            mark->setStyleSheet("color: " + (isRight ? theme().optimumText : theme().warning).name());
            const bool isOdd = !answer.value(index).isEmpty() && !blank.isLegible(answer.value(index));
            mark->setToolTip(isOdd ? tr("This is not yet a number, or a route from A to Z.") : QString());
            if (isRevealed && !isEmpty(answer)) {
                mark->setText(QString(isRight ? u'✓' : u'✗'));
            } else {
                mark->setText(isOdd ? QStringLiteral("?") : QString());
            }
        });
    }
    row->addStretch();
}

void BlanksRow::addField(int index, const Blank& blank) {
    auto* field = new QLineEdit;
    field->setObjectName(QStringLiteral("blank%1").arg(index + 1));
    field->setAccessibleName(blank.label);
    field->setMaxLength(2 * GeneBoard::mostGenes);
    field->setFixedWidth(theme().px(blank.kind == Blank::Kind::Number ? 72 : 100));
    connect(field, &QLineEdit::textEdited, this,
            [this, index](const QString& text) { emit filled(index, text); });
    layout()->addWidget(field);
    if (focusProxy() == nullptr) {
        setFocusProxy(field);
    }
    displays_.emplace_back([=](const Answer& answer, bool isRevealed) {
        const QString solution = blank.kind == Blank::Kind::Number ? blank.solutionText() : blank.solution;
        if (const QString text = isRevealed && isEmpty(answer) ? solution : answer.value(index);
            text != field->text()) {
            field->setText(text);
        }
        field->setReadOnly(isRevealed);
    });
}

void BlanksRow::addChoices(int index, const Blank& blank) {
    for (int place = 0; place < blank.choices.size(); ++place) {
        const QString number = QString::number(place + 1);
        QPushButton* button = makeButton(
            qPrintable(QStringLiteral("blank%1:%2").arg(index + 1).arg(number)), blank.choices[place],
            [this, index, number] { emit filled(index, number); }, "choice");
        button->setCheckable(true);
        layout()->addWidget(button);
        displays_.emplace_back([=](const Answer& answer, bool isRevealed) {
            button->setChecked((isRevealed && isEmpty(answer) ? blank.solution : answer.value(index)) ==
                               number);
        });
    }
}

void BlanksRow::display(const Answer& answer, bool isRevealed) {
    for (const auto& each : displays_) {
        each(answer, isRevealed);
    }
}

} // namespace relaylab::ui
