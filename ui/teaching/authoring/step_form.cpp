#include "ui/teaching/authoring/step_form.h"

#include "core/io/lists.h"
#include "ui/toolkit/controls.h"

#include <QRadioButton>
#include <QRegularExpression>

namespace relaylab::ui {
namespace {

QWidget* pageOf(std::initializer_list<ColumnItem> items) {
    auto* page = new QWidget;
    makeColumn(page, 0, items)->setContentsMargins(0, 8, 0, 0);
    return page;
}

/// Drops the empty choices at the end, unless the right answer is one of them.
void changeChoices(LessonStep& step, const std::function<void()>& change) {
    const bool wasQuestion = step.isTask();
    step.choices.resize(LessonStep::mostChoices);
    change();
    const bool isQuestion = !std::ranges::all_of(step.choices, &LessonText::isEmpty);
    while (std::ssize(step.choices) > (isQuestion ? step.answer + 1 : 0) && step.choices.back().isEmpty()) {
        step.choices.pop_back();
    }
    // The breeding table cannot be drawn without results.
    if (isQuestion != wasQuestion) {
        step.hidesResults = isQuestion && !step.showsBreeding();
    }
}

} // namespace

StepForm::StepForm(LessonDraft& draft, Workspace& workspace) : draft_(draft), workspace_(workspace) {
    setObjectName("stepForm");
    addTab(makeTextPage(), tr("Text"));
    addTab(makeQuestionPage(), tr("Question"));
    auto* notes = new MarkupField(draft, workspace.notices, &LessonStep::notes, "stepNotes",
                                  tr("What only the speaker sees"));
    addTab(pageOf({{notes, 1}}), tr("Notes"));
    addTab(makeChecksPage(), tr("More"));
    keepUpdated(&LessonDraft::rearranged,
                [this](const LessonStep& step) { setTabEnabled(1, !step.exercise); });
}

void StepForm::startTyping() {
    setCurrentIndex(0);
    text_->setFocus();
}

void StepForm::keepUpdated(void (LessonDraft::*signal)(),
                           const std::function<void(const LessonStep&)>& update) {
    const auto ifAny = [this, update] {
        if (draft_.step() != nullptr) {
            update(*draft_.step());
        }
    };
    connect(&draft_, signal, this, ifAny);
    ifAny();
}

QLineEdit* StepForm::makeLine(const QString& name, const QString& hint, const Get& get, const Set& set) {
    auto* line = makeInput<QLineEdit>(qPrintable(name), hint);
    connect(line, &QLineEdit::textEdited, this, [=, this](const QString& typed) {
        draft_.rewordStep(name, [&](LessonStep& step) { set(step, typed); });
    });
    keepUpdated(&LessonDraft::rearranged, [=](const LessonStep& step) { line->setText(get(step)); });
    return line;
}

QLineEdit* StepForm::makeLine(const QString& name, const QString& hint, LessonText LessonStep::*text) {
    return makeLine(
        name, hint, [text](const LessonStep& step) { return (step.*text).local(); },
        [text](LessonStep& step, const QString& typed) { (step.*text).setLocal(typed); });
}

QCheckBox* StepForm::makeSwitch(const char* name, const QString& label,
                                const std::function<bool(const LessonStep&)>& isOn,
                                const std::function<void(bool)>& set) {
    auto* box = withName(name, new QCheckBox(label));
    connect(box, &QCheckBox::clicked, this, set);
    for (const auto signal : {&LessonDraft::rearranged, &LessonDraft::reworded}) {
        keepUpdated(signal, [=](const LessonStep& step) {
            box->setChecked(isOn(step));
            box->setEnabled(!step.exercise && !step.showsBreeding());
        });
    }
    return box;
}

void StepForm::putTextBeside(bool isBeside) {
    draft_.rewordStep(QStringLiteral("beside"), [&](LessonStep& step) {
        if (step.exercise || step.showsBreeding() || step.shows(Exhibit::Text) == isBeside) {
            return;
        }
        std::vector<Exhibit>& exhibits = step.view.exhibits;
        std::erase(exhibits, Exhibit::Text);
        const Exhibit first = exhibits.empty() ? Exhibit::Map : exhibits.front();
        exhibits = isBeside ? std::vector{Exhibit::Text, first} : std::vector{first};
        workspace_.view.set(&View::exhibits, exhibits);
    });
}

QWidget* StepForm::makeTextPage() {
    text_ =
        new MarkupField(draft_, workspace_.notices, &LessonStep::text, "stepText", tr("What this step says"));
    // Above the map, an inserted picture would be tiny.
    connect(text_, &MarkupField::pictureInserted, this, [this] { putTextBeside(true); });
    return pageOf({makeLine("stepTitle", tr("The step's title"), &LessonStep::title),
                   {text_, 1},
                   makeSwitch(
                       "textBeside", tr("Put the text beside the first picture"),
                       [](const LessonStep& step) { return step.shows(Exhibit::Text); },
                       [this](bool isOn) { putTextBeside(isOn); })});
}

QWidget* StepForm::makeQuestionPage() {
    QWidget* page = pageOf({makeParagraph(tr("Ask in the text. Give two to four choices here, and mark the "
                                             "right one. The next step shows the answer."),
                                          "muted")});
    auto* column = qobject_cast<QVBoxLayout*>(page->layout());
    for (int place = 0; place < LessonStep::mostChoices; ++place) {
        auto* right = new QRadioButton;
        right->setObjectName(QStringLiteral("rightChoice%1").arg(place + 1));
        right->setAccessibleName(tr("Choice %1 is right").arg(place + 1));
        connect(right, &QRadioButton::clicked, this, [this, place] {
            draft_.rewordStep(QStringLiteral("answer"),
                              [&](LessonStep& step) { changeChoices(step, [&] { step.answer = place; }); });
        });
        keepUpdated(&LessonDraft::rearranged,
                    [=](const LessonStep& step) { right->setChecked(step.answer == place); });
        column->addLayout(makeRow(
            {right, makeLine(
                        QStringLiteral("choice%1").arg(place + 1), tr("Choice %1").arg(place + 1),
                        [place](const LessonStep& step) {
                            return place < std::ssize(step.choices) ? step.choices[place].local() : QString();
                        },
                        [place](LessonStep& step, const QString& typed) {
                            changeChoices(step, [&] { step.choices[place].setLocal(typed); });
                        })}));
    }
    const auto hideResults = [this](bool isOn) {
        draft_.rewordStep(QStringLiteral("results"), [isOn](LessonStep& step) { step.hidesResults = isOn; });
    };
    column->addWidget(makeSwitch("hideResults", tr("Hide routes and costs on this step"),
                                 &LessonStep::hidesResults, hideResults));
    column->addStretch();
    return page;
}

QWidget* StepForm::makeChecksPage() {
    QPlainTextEdit* claims = makeTextBox("stepClaims", QStringLiteral("exact.cost < nearest.cost"));
    claims->setAccessibleName(tr("Claims"));
    connect(claims, &QPlainTextEdit::textChanged, this, [this, claims] {
        draft_.rewordStep(claims->objectName(), [&](LessonStep& step) {
            step.claims.clear();
            for (const QString& line : claims->toPlainText().split(u'\n', Qt::SkipEmptyParts)) {
                if (!line.trimmed().isEmpty()) {
                    step.claims.push_back(parseClaim(line));
                }
            }
        });
    });
    keepUpdated(&LessonDraft::rearranged, [claims](const LessonStep& step) {
        QStringList lines = mapped(step.claims, [&](const Claim& claim) { return claim.text(); });
        const QSignalBlocker quiet(claims);
        claims->setPlainText(lines.join(u'\n'));
    });
    QLabel* entrantsHint = makeParagraph(tr("The race's entrants, with semicolons between them."), "muted");
    QLineEdit* entrants = makeLine(
        "stepEntrants", tr("Entrants"),
        [](const LessonStep& step) { return step.entrants.join(QLatin1String("; ")); },
        [](LessonStep& step, const QString& typed) {
            static const QRegularExpression semicolon(QStringLiteral(R"(\s*[;；]\s*)"));
            step.entrants = typed.trimmed().split(semicolon, Qt::SkipEmptyParts);
        });
    entrants->setPlaceholderText(QStringLiteral("paper; paper:tournament=1; ants"));
    QWidget* page =
        pageOf({entrantsHint,
                entrants,
                makeParagraph(tr("A formula. [a | b] is a fraction, and ^[2] a power."), "muted"),
                makeLine("stepFormula", tr("Formula"), &LessonStep::formula),
                makeParagraph(tr("Claims, one on each line. The step warns when one is false."), "muted"),
                {claims, 1}});
    keepUpdated(&LessonDraft::rearranged, [=](const LessonStep& step) {
        entrants->setVisible(step.shows(Exhibit::Race) || !step.entrants.isEmpty());
        entrantsHint->setHidden(entrants->isHidden());
    });
    return page;
}

} // namespace relaylab::ui
