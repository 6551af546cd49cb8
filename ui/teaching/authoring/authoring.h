#pragma once

#include "ui/common/document_keeper.h"
#include "ui/common/saving.h"
#include "ui/teaching/authoring/lesson_editor.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QPointer>

namespace relaylab::ui {

/// A window's lesson editor: its place beside the views, its file, and its preview.
class Authoring : public QObject {
    Q_OBJECT

public:
    Authoring(QMainWindow& window, Workspace& workspace, LessonPlayer& player);

    /// Null while the editor is closed.
    [[nodiscard]] const LessonDraft* draft() const { return draft_.isOpen() ? &draft_ : nullptr; }

    /// Edits a lesson that has no file, such as a built-in one.
    void edit(const Lesson& lesson, int step);
    /// The lesson may be unfinished. If the file cannot be read, the user is told why.
    void editFile(const QString& path, int step = 0);
    /// Opens the unsaved lesson of a window that was killed. False if there is none.
    /// With a path, only work on that file is taken.
    bool recover(const QString& path = {}) { return keeper_.recover(path); }
    /// Asks about unsaved work, if there is any. False if the user wants to stay.
    bool mayDiscard() { return ui::mayDiscard(&window_, draft_); }
    /// Makes the editor again, for a new language or theme.
    void rebuild();

private:
    void askToOpen();
    void followSave();
    [[nodiscard]] bool isPreviewing() const { return player_.use() == LessonPlayer::Use::Previewing; }
    void preview();
    void endPreview();
    void close();

    QMainWindow& window_;
    Workspace& workspace_;
    LessonPlayer& player_;
    LessonDraft draft_;
    DocumentKeeper keeper_{draft_, &window_, workspace_.notices};
    QPointer<QDockWidget> dock_;
    LessonEditor* editor_ = nullptr;
};

} // namespace relaylab::ui
