#include "ui/teaching/authoring/authoring.h"

#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "ui/teaching/authoring/screen_capture.h"
#include "ui/toolkit/messages.h"
#include "ui/toolkit/theme.h"
#include "ui/toolkit/windows.h"

namespace relaylab::ui {

Authoring::Authoring(QMainWindow& window, Workspace& workspace, LessonPlayer& player)
    : window_(window), workspace_(workspace), player_(player) {
    connect(&workspace.view, &ViewState::changed, this, &Authoring::endPreview, Qt::QueuedConnection);
    connect(&draft_, &LessonDraft::saved, this, &Authoring::followSave);
    connect(&draft_, &LessonDraft::opened, this, [this] {
        rebuild();
        dock_->show();
        editor_->showStep();
    });
}

void Authoring::edit(const Lesson& lesson, int step) {
    if (mayDiscard()) {
        draft_.open(lesson, step);
    }
}

void Authoring::editFile(const QString& path, int step) {
    attempt(&window_, tr("The lesson could not be opened."), [&] {
        // Read before the question, so that a bad file asks nothing, and after it, which may have saved this
        // very file.
        if (draft_.isModified()) {
            readNamed(path, readDraft);
        }
        if (mayDiscard()) {
            const QByteArray digest = digestOfFile(path);
            draft_.open(readNamed(path, readDraft), step, {path, digest});
        }
    });
}

void Authoring::rebuild() {
    delete dock_;
    if (!draft_.isOpen()) {
        return;
    }
    const ThemeScale usual(1);
    editor_ = new LessonEditor(draft_, workspace_, player_);
    dock_ = addSidePanel(window_, Qt::RightDockWidgetArea, editor_);
    dock_->setVisible(!isPreviewing());
    connect(editor_, &LessonEditor::saveRequested, this, [this](bool asksForName) {
        return asksForName ? saveAs(&window_, draft_) : save(&window_, draft_);
    });
    connect(editor_, &LessonEditor::previewRequested, this, &Authoring::preview);
    // Queued, since these delete the editor.
    connect(editor_, &LessonEditor::openRequested, this, &Authoring::askToOpen, Qt::QueuedConnection);
    connect(editor_, &LessonEditor::closeRequested, this, &Authoring::close, Qt::QueuedConnection);
}

void Authoring::askToOpen() {
    if (const QString path =
            askForFileToOpen(&window_, tr("Edit a lesson"), tr("Lessons (*.json);;All files (*)"));
        !path.isEmpty()) {
        editFile(path);
    }
}

void Authoring::followSave() {
    // A city that was arranged for a step needs no file of its own.
    std::vector<Document*> cities = workspace_.aside.unsaved();
    cities.push_back(&workspace_.document);
    for (Document* city : cities) {
        if (!city->hasFile() && city->session().pins.empty() && city->session().routes.empty() &&
            draft_.lesson().hasCity(city->scenario())) {
            city->markSaved();
        }
    }
    if (const QString problem = draft_.check().problem; !problem.isEmpty()) {
        workspace_.notices.say(
            tr("The lesson is saved, but it is not ready for a class. %1").arg(problem.left(300)));
    }
}

void Authoring::preview() {
    dock_->hide();
    player_.showDraft(draft_.check().lesson, draft_.stepIndex(), LessonPlayer::Use::Previewing);
    workspace_.notices.say(hasOtherRuns(workspace_)
                               ? tr("Your class will see this without the pinned runs and the 30 seeds. Esc "
                                    "goes back to the editor.")
                               : tr("This is what your class will see. Esc goes back to the editor."));
}

void Authoring::endPreview() {
    // The editor is hidden only for a preview.
    if (!dock_ || !dock_->isHidden() || (isPreviewing() && workspace_.view->stage == Stage::Present)) {
        return;
    }
    dock_->show();
    if (isPreviewing()) {
        draft_.select(player_.stepIndex());
        editor_->showStep();
    }
}

void Authoring::close() {
    if (draft_.isOpen() && mayDiscard()) {
        delete dock_;
        draft_.close();
        if (player_.showsDraft()) {
            player_.close();
            workspace_.view.set(&View::stage, Stage::Explore);
        }
    }
}

} // namespace relaylab::ui
