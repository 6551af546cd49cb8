#pragma once

#include "ui/common/document_keeper.h"
#include "ui/common/saving.h"
#include "ui/inspect/scripts/script_panel.h"
#include "ui/toolkit/actions.h"
#include "ui/workspace/workspace.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QPointer>

namespace relaylab::ui {

/// A window's script editor: its menu, its place beside the views, and its file.
class Scripting : public QObject {
    Q_OBJECT

public:
    Scripting(QMainWindow& window, Workspace& workspace);

    void fillMenu(Actions& actions, QMenu& menu);
    /// Opens the unsaved script of a window that was killed, and does not run it. False if there is none.
    bool recover() { return keeper_.recover(); }
    /// Asks about unsaved work, if there is any. False if the user wants to stay.
    bool mayDiscard() { return ui::mayDiscard(&window_, text_); }
    /// Makes the panel again, for a new language or theme.
    void rebuild();

private:
    void open(const QString& path);
    void saveAndRun(bool asksForName);
    void choosePython();
    void close();

    QMainWindow& window_;
    Workspace& workspace_;
    ScriptText text_;
    DocumentKeeper keeper_{text_, &window_, workspace_.notices};
    QPointer<QDockWidget> dock_;
    ScriptPanel* panel_ = nullptr;
};

} // namespace relaylab::ui
