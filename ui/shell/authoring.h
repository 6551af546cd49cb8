#pragma once

#include "ui/authoring/lesson_editor.h"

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
    [[nodiscard]] const LessonDraft* draft() const { return draft_.get(); }

    void startNew();
    void edit(const Lesson& lesson, int step, const QString& path = {});
    /// Opens the unsaved lesson of a window that was killed, if there is one.
    void recover();
    /// Asks about unsaved work, if there is any. False if the user wants to stay.
    bool mayDiscard();
    /// For a new language or theme.
    void rebuild();

private:
    void open(std::unique_ptr<LessonDraft> draft);
    void askToOpen();
    bool save(bool asksForName);
    void preview();
    void endPreview();
    void close();

    QMainWindow& window_;
    Workspace& workspace_;
    LessonPlayer& player_;
    std::unique_ptr<LessonDraft> draft_;
    QPointer<QDockWidget> dock_;
    LessonEditor* editor_ = nullptr;
    const Lesson* previewed_ = nullptr;
};

} // namespace relaylab::ui
