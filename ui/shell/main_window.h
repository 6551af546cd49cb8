#pragma once

#include "ui/exchange/file_commands.h"
#include "ui/inspect/scripts/scripting.h"
#include "ui/teaching/lesson_commands.h"
#include "ui/toolkit/actions.h"
#include "ui/toolkit/appearance.h"

#include <QMainWindow>

namespace relaylab::ui {

class MapView;
class ViewStack;

/// One scenario's window. All state is in the workspace, so a new language or theme simply builds the menus
/// and panels again.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Appearance& appearance);
    ~MainWindow() override;

    [[nodiscard]] Workspace& workspace() { return workspace_; }
    [[nodiscard]] FileCommands& files() { return files_; }
    [[nodiscard]] LessonPlayer& lessons() { return lessons_; }
    [[nodiscard]] Authoring& authoring() { return authoring_; }
    [[nodiscard]] Scripting& scripting() { return scripting_; }
    [[nodiscard]] Actions& registry() { return registry_; }
    [[nodiscard]] Appearance& appearance() const { return appearance_; }
    [[nodiscard]] MapView& map() const;
    [[nodiscard]] LessonParts lessonParts();

    /// The window for a lesson: this one, or a new one if the lesson would replace unsaved work or, with
    /// `keepsFile`, an open file.
    MainWindow& freeWindow(bool keepsFile = false);
    /// A new, empty window that deletes itself when closed.
    MainWindow& openAnother();
    void resetLayout();
    /// Shows Present on the whole screen, or goes back to the view before that.
    void setPresenter(bool isOn);
    /// Plays the lesson in freeWindow().
    void startLesson(const QString& path, int step = 0) { startLessonFile(lessonParts(), path, step); }

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void followStage();
    void closeWithLesson();
    void backOut();
    void showTitle();

    Appearance& appearance_;
    Actions registry_{*this};
    Workspace workspace_;
    FileCommands files_{workspace_, this};
    LessonPlayer lessons_{workspace_};
    Authoring authoring_{*this, workspace_, lessons_};
    Scripting scripting_{*this, workspace_};
    bool isForLesson_ = false; ///< the window was opened only to show a lesson, and closes with it
    ViewStack* views_ = nullptr;
    QToolBar* toolBar_ = nullptr;
    Stage stage_ = Stage::Explore;
    Stage stageBeforeFullScreen_ = Stage::Explore;
};

} // namespace relaylab::ui
