#pragma once

#include "ui/exchange/file_commands.h"
#include "ui/inspect/scripts/scripting.h"
#include "ui/teaching/authoring/authoring.h"
#include "ui/teaching/lessons/lesson_player.h"
#include "ui/toolkit/actions.h"
#include "ui/toolkit/appearance.h"

#include <QMainWindow>

namespace relaylab::ui {

class MapView;
class SpeakerNotes;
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

    /// This window if it has no unsaved work, or else a new one.
    MainWindow& freeWindow();
    /// A new, empty window that deletes itself when closed.
    MainWindow& openAnother();
    void resetLayout();
    /// Present on the whole screen, or back to the view before it.
    void setPresenter(bool isOn);
    /// In this window if it has no unsaved work. Shows why where the file cannot be read.
    void startLesson(const QString& path, int step = 0);
    void toggleSpeakerNotes();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void followStage();
    void backOut();
    void showTitle();

    Appearance& appearance_;
    Actions registry_{*this};
    Workspace workspace_;
    FileCommands files_{workspace_, this};
    LessonPlayer lessons_{workspace_};
    Authoring authoring_{*this, workspace_, lessons_};
    Scripting scripting_{*this, workspace_};
    SpeakerNotes* speakerNotes_ = nullptr;
    ViewStack* views_ = nullptr;
    QToolBar* toolBar_ = nullptr;
    Stage stage_ = Stage::Explore;
    Stage stageBeforeFullScreen_ = Stage::Explore;
};

} // namespace relaylab::ui
