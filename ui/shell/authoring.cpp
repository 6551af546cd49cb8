#include "ui/shell/authoring.h"

#include "core/io/files.h"
#include "course/lessons/lesson_file.h"
#include "ui/toolkit/messages.h"
#include "ui/toolkit/theme.h"

#include <QFileInfo>

namespace relaylab::ui {

Authoring::Authoring(QMainWindow& window, Workspace& workspace, LessonPlayer& player)
    : window_(window), workspace_(workspace), player_(player) {
    connect(&workspace.view, &ViewState::changed, this, &Authoring::endPreview, Qt::QueuedConnection);
}

void Authoring::startNew() {
    if (mayDiscard()) {
        Lesson lesson;
        lesson.title.setLocal(tr("My lesson"));
        open(std::make_unique<LessonDraft>(std::move(lesson), 0, QString()));
    }
}

void Authoring::edit(const Lesson& lesson, int step, const QString& path) {
    if (mayDiscard()) {
        open(std::make_unique<LessonDraft>(lesson, step, path));
    }
}

void Authoring::recover() {
    attempt(&window_, tr("An unsaved lesson could not be recovered."), [this] {
        if (auto draft = LessonDraft::recover()) {
            open(std::move(draft));
            workspace_.notices.say(
                tr("Relay Lab did not close properly. This is your unsaved lesson, recovered."));
        }
    });
}

void Authoring::open(std::unique_ptr<LessonDraft> draft) {
    delete dock_;
    draft_ = std::move(draft);
    previewed_ = nullptr;
    rebuild();
    editor_->showStep();
}

void Authoring::rebuild() {
    delete dock_;
    if (!draft_) {
        return;
    }
    const ThemeScale usual(1);
    dock_ = new QDockWidget(&window_);
    dock_->setTitleBarWidget(new QWidget);
    dock_->setFeatures(QDockWidget::NoDockWidgetFeatures);
    dock_->setWidget(editor_ = new LessonEditor(*draft_, workspace_, player_));
    window_.addDockWidget(Qt::RightDockWidgetArea, dock_);
    dock_->setVisible(previewed_ == nullptr);
    connect(editor_, &LessonEditor::saveRequested, this, &Authoring::save);
    connect(editor_, &LessonEditor::previewRequested, this, &Authoring::preview);
    // Queued, since these delete the editor.
    connect(editor_, &LessonEditor::openRequested, this, &Authoring::askToOpen, Qt::QueuedConnection);
    connect(editor_, &LessonEditor::closeRequested, this, &Authoring::close, Qt::QueuedConnection);
}

void Authoring::askToOpen() {
    if (const QString path =
            askForFileToOpen(&window_, tr("Edit a lesson"), tr("Lessons (*.json);;All files (*)"));
        !path.isEmpty()) {
        attempt(&window_, tr("The lesson could not be opened."), [&] { edit(loadLesson(path), 0, path); });
    }
}

bool Authoring::save(bool asksForName) {
    const QString problem =
        draft_->step() != nullptr ? draft_->check().problem : tr("The lesson has no step yet.");
    if (!problem.isEmpty()) {
        showError(&window_, tr("The lesson cannot be saved as it is."), problem);
        return false;
    }
    const auto saveAs = [this](const QString& path) {
        draft_->saveAs(path);
        // A city that was arranged for a step needs no file of its own.
        if (Document& document = workspace_.document; document.path().isEmpty() && !player_.hasEditsAside() &&
                                                      draft_->lesson().hasCity(document.scenario())) {
            document.markSaved();
        }
    };
    if (!asksForName && !draft_->path().isEmpty()) {
        return attempt(&window_, tr("The lesson was not saved."), [&] { saveAs(QString(draft_->path())); });
    }
    return !saveUntilDone(&window_, tr("Save the lesson"), tr("Lessons (*.json)"),
                          asFileName(draft_->lesson().title.local()) + ".json", saveAs)
                .isEmpty();
}

bool Authoring::mayDiscard() {
    if (!draft_ || !draft_->isModified()) {
        return true;
    }
    return mayGoOnAfterSaving(
        &window_, tr("Save the changes to the lesson \"%1\"?").arg(draft_->lesson().title.local().left(80)),
        [this] { return save(false); });
}

void Authoring::preview() {
    dock_->hide();
    player_.start(draft_->check().lesson, draft_->stepIndex());
    previewed_ = player_.lesson();
    workspace_.notices.say(tr("This is what your class will see. Esc goes back to the editor."));
}

void Authoring::endPreview() {
    if (previewed_ == nullptr ||
        (workspace_.view->stage == Stage::Present && player_.lesson() == previewed_)) {
        return;
    }
    const bool isStillOpen = player_.lesson() == std::exchange(previewed_, nullptr);
    dock_->show();
    if (isStillOpen) {
        draft_->select(player_.stepIndex());
        editor_->showStep();
    }
}

void Authoring::close() {
    if (draft_ && mayDiscard()) {
        delete dock_;
        draft_.reset();
        previewed_ = nullptr;
        if (player_.use() == LessonPlayer::Use::Writing) {
            player_.stop();
            workspace_.view.set(&View::stage, Stage::Explore);
        }
    }
}

} // namespace relaylab::ui
