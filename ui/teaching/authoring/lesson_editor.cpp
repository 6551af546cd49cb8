#include "ui/teaching/authoring/lesson_editor.h"

#include "core/io/lists.h"
#include "ui/teaching/authoring/screen_capture.h"

#include <QFileInfo>
#include <QKeyEvent>
#include <QMenu>

namespace relaylab::ui {

LessonEditor::LessonEditor(LessonDraft& draft, Workspace& workspace, LessonPlayer& player)
    : draft_(draft), workspace_(workspace), player_(player) {
    setObjectName("lessonEditor");
    setAttribute(Qt::WA_StyledBackground);
    setFixedWidth(336); // leaves the views 1024 of a laptop's 1366 pixels
    steps_->setAccessibleName(tr("Steps"));
    steps_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    steps_->setFixedHeight(190); // so that a message below moves no button
    problem_->hide();
    advice_->setMargin(6);
    hint_->setAlignment(Qt::AlignTop);
    QPushButton* preview = makeButton("previewLesson", tr("Preview"), [this] { emit previewRequested(); });
    QPushButton* save = makeButton("saveLesson", tr("Save"), [this] { emit saveRequested(false); });
    conditions_.emplace_back(preview, [this] { return draft_.step() != nullptr; });
    makeColumn(this, 10,
               {makeHead(),
                title_,
                steps_,
                makeStepButtons(),
                {hint_, 1},
                {form_, 1},
                advice_,
                problem_,
                makeRow({state_, preview, save}, state_)});
    for (QWidget* child : findChildren<QWidget*>()) {
        child->installEventFilter(this);
    }

    typed_.setSingleShot(true);
    connect(&typed_, &QTimer::timeout, this, [this] { publish(false); });
    screenChanged_.setSingleShot(true);
    connect(&screenChanged_, &QTimer::timeout, this, &LessonEditor::advise);
    const auto adviseSoon = [this] { screenChanged_.start(150); };
    connect(&workspace.view, &ViewState::changed, this, adviseSoon);
    connect(&workspace.playback, &Playback::changed, this, adviseSoon);
    connect(&workspace.shelf, &RunShelf::changed, this, adviseSoon);
    connect(&workspace.trials, &Trials::changed, this, adviseSoon);
    connect(&draft, &LessonDraft::stateChanged, this, adviseSoon);
    advice_->hide();
    connect(title_, &QLineEdit::textEdited, this, [this](const QString& typed) {
        draft_.reword(title_->objectName(), [&](Lesson& lesson) { lesson.title.setLocal(typed); });
    });
    connect(steps_, &QListWidget::currentRowChanged, &draft, &LessonDraft::select);
    connect(steps_, &QListWidget::itemActivated, this, &LessonEditor::showStep);
    connect(&draft, &LessonDraft::reworded, this, [this] { typed_.start(200); });
    connect(&draft, &LessonDraft::rearranged, this, &LessonEditor::showStep);
    connect(&draft, &LessonDraft::stateChanged, this, &LessonEditor::refresh);
    // Queued, since selecting gives the player a new lesson.
    connect(
        &player, &LessonPlayer::moved, this,
        [this] {
            if (player_.use() == LessonPlayer::Use::Writing) {
                draft_.select(player_.stepIndex());
            }
        },
        Qt::QueuedConnection);
    title_->setText(draft.lesson().title.local());
    typed_.start(0); // the editor before this one may have had words still to pass on
    refresh();
}

QMenu* LessonEditor::makeFileMenu() {
    auto* menu = new QMenu(this);
    menu->addAction(tr("Open…"), this, &LessonEditor::openRequested)->setObjectName("openDraft");
    menu->addAction(tr("Save as…"), this, [this] { emit saveRequested(true); })->setObjectName("saveDraftAs");
    QAction* homework = menu->addAction(tr("This lesson is homework"), this, [this](bool isOn) {
        draft_.reword(QStringLiteral("homework"),
                      [isOn](Lesson& lesson) { lesson.homeworkId = isOn ? newHomeworkId() : QString(); });
    });
    homework->setObjectName("draftIsHomework");
    homework->setCheckable(true);
    connect(menu, &QMenu::aboutToShow, this,
            [=, this] { homework->setChecked(draft_.lesson().isHomework()); });
    return menu;
}

QLayout* LessonEditor::makeHead() {
    QUndoStack* stack = &draft_.undoStack();
    QWidget* undo = makeButton(
        "undoDraft", tr("Undo"), [stack] { stack->undo(); }, "flat");
    QWidget* redo = makeButton(
        "redoDraft", tr("Redo"), [stack] { stack->redo(); }, "flat");
    QWidget* file = makeMenuButton("draftFile", tr("File"), makeFileMenu(), "flat");
    conditions_.emplace_back(undo, [stack] { return stack->canUndo(); });
    conditions_.emplace_back(redo, [stack] { return stack->canRedo(); });
    QHBoxLayout* row = makeRow({makeLabel(tr("Your lesson"), "title"), nullptr, undo, redo, file,
                                makeIconButton("closeEditor", Glyph::Close, tr("Close the editor"),
                                               [this] { emit closeRequested(); })});
    row->setSpacing(2);
    return row;
}

QLayout* LessonEditor::makeStepButtons() {
    auto* exercises = new QMenu(this);
    for (const ExerciseKind kind : allExerciseKinds()) {
        exercises->addAction(exerciseTitle(kind), this, [this, kind] {
            add(exerciseLesson({}, {kind}, draft_.lesson().steps.size() + 1).steps.front());
        });
    }
    QWidget* capture = makeButton(
        "addStep", tr("Add this as a step"), [this] { add(withScreenOf(workspace_)); }, "primary");
    QWidget* exercise = makeMenuButton("addExercise", tr("Add an exercise"), exercises);
    QWidget* update = makeButton("updateStep", tr("Take this screen"),
                                 [this] { draft_.replace(withScreenOf(workspace_, *draft_.step())); });
    update->setToolTip(tr("Make the selected step show what the window shows now. Its text stays."));
    QWidget* up = makeButton("stepUp", QStringLiteral("↑"), [this] { draft_.move(-1); });
    QWidget* down = makeButton("stepDown", QStringLiteral("↓"), [this] { draft_.move(1); });
    for (const auto& [button, description] :
         {std::pair{up, tr("Move the step up")}, {down, tr("Move the step down")}}) {
        button->setAccessibleName(description);
        button->setToolTip(description);
    }
    QWidget* remove = makeButton("removeStep", tr("Delete"), [this] { removeStep(); });
    const auto count = [this] { return std::ssize(draft_.lesson().steps); };
    conditions_.insert(conditions_.end(),
                       {{capture, [=] { return count() < Lesson::mostSteps; }},
                        {exercise, [=] { return count() < Lesson::mostSteps; }},
                        {update, [=, this] { return count() > 0 && !draft_.step()->exercise; }},
                        {up, [this] { return draft_.stepIndex() > 0; }},
                        {down, [=, this] { return draft_.stepIndex() + 1 < count(); }},
                        {remove, [=] { return count() > 0; }}});
    auto* rows = new QVBoxLayout;
    rows->addLayout(makeRow({capture, exercise}));
    rows->addLayout(makeRow({update, nullptr, up, down, remove}));
    return rows;
}

void LessonEditor::add(LessonStep step) {
    draft_.insert(std::move(step));
    form_->startTyping();
}

void LessonEditor::removeStep() {
    QStringList numbers =
        mapped(draft_.remove(), [&](const int place) { return QString::number(place + 1); });
    if (!numbers.isEmpty()) {
        workspace_.notices.say(
            tr("The claims and bars that quoted the deleted step are gone from these steps: %1. "
               "Check their text. Undo brings all of it back.")
                .arg(numbers.join(QLatin1String(", "))));
    }
}

void LessonEditor::showStep() {
    // Showing a step moves the focus to its picture, but the writer is typing here.
    QWidget* focus = window()->focusWidget();
    title_->setText(draft_.lesson().title.local());
    publish(true);
    refresh();
    if (isAncestorOf(focus)) {
        focus->setFocus();
    }
}

void LessonEditor::publish(bool isWholeStep) {
    typed_.stop();
    auto [lesson, problem] = draft_.check();
    problem_->setText(problem.left(300));
    problem_->setHidden(problem.isEmpty() || lesson.steps.empty());
    if (lesson.steps.empty()) {
        player_.stop();
    } else if (isWholeStep) {
        player_.showDraft(std::move(lesson), draft_.stepIndex());
    } else if (player_.use() == LessonPlayer::Use::Writing) {
        player_.reviseDraft(std::move(lesson));
    }
}

void LessonEditor::refresh() {
    const QSignalBlocker quiet(steps_);
    const std::vector<LessonStep>& steps = draft_.lesson().steps;
    while (steps_->count() > std::ssize(steps)) {
        delete steps_->item(steps_->count() - 1);
    }
    for (int index = 0; index < std::ssize(steps); ++index) {
        QListWidgetItem* item = index < steps_->count() ? steps_->item(index) : new QListWidgetItem(steps_);
        const QString summary = steps[index].summary();
        item->setText(QStringLiteral("%1   %2").arg(QString::number(index + 1),
                                                    summary.isEmpty() ? tr("No text yet") : summary));
    }
    steps_->setCurrentRow(draft_.stepIndex());
    steps_->setHidden(steps.empty());
    form_->setHidden(steps.empty());
    hint_->setVisible(steps.empty());
    for (const auto& [control, condition] : conditions_) {
        control->setEnabled(condition());
    }
    state_->setText(draft_.isModified() ? tr("Not saved") : QFileInfo(draft_.path()).fileName());
}

void LessonEditor::advise() {
    const std::vector<LessonStep>& steps = draft_.lesson().steps;
    const auto explained =
        std::ranges::adjacent_find(steps, [](const LessonStep& step, const LessonStep& next) {
            return !step.choices.empty() && !next.isTask();
        });
    QString advice;
    if (draft_.step() != nullptr && !draft_.step()->exercise && !isOnScreen(workspace_, *draft_.step())) {
        advice = tr("The window no longer matches this step. Add it as a step, or press Take this screen.");
    } else if (draft_.step() != nullptr && draft_.step()->shows(Exhibit::Plot) && hasOtherRuns(workspace_)) {
        advice = tr(
            "A step holds only the live run. Your class will not see the pinned runs, the compared runs or "
            "the 30 seeds. To compare planners or settings, use Show > The race.");
    } else if (draft_.lesson().isHomework() && explained != steps.end()) {
        advice = tr("In homework, students read step %1 and can go back to its question. It must not give "
                    "the answer away.")
                     .arg(explained - steps.begin() + 2);
    }
    setTextOrHide(advice_, advice);
}

std::function<void()> LessonEditor::commandFor(QKeyEvent& key) {
    if (key.matches(QKeySequence::Undo)) {
        return [this] { draft_.undoStack().undo(); };
    }
    if (key.matches(QKeySequence::Redo) || key.keyCombination() == (Qt::CTRL | Qt::Key_Y)) {
        return [this] { draft_.undoStack().redo(); };
    }
    if (key.matches(QKeySequence::Save)) {
        return [this] { emit saveRequested(false); };
    }
    if (auto* field =
            qobject_cast<MarkupField*>(focusWidget() != nullptr ? focusWidget()->parent() : nullptr);
        field != nullptr && key.matches(QKeySequence::Bold)) {
        return [field] { field->toggleBold(); };
    }
    return {};
}

/// While the focus is here, Undo and Save act on the lesson, not on a field or the scenario.
bool LessonEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool isPress = event->type() == QEvent::KeyPress;
    const auto command = isPress || event->type() == QEvent::ShortcutOverride
                             ? commandFor(dynamic_cast<QKeyEvent&>(*event))
                             : nullptr;
    if (!command) {
        return false;
    }
    event->accept();
    if (isPress) {
        command();
    }
    return true;
}

} // namespace relaylab::ui
