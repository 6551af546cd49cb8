#pragma once

#include "ui/shell/main_window.h"

#include <QCoreApplication>
#include <QMenu>

namespace relaylab::ui {

QMenuBar* makeMenuBar(MainWindow& window);
/// It shares the menus' actions, so it comes after them.
QToolBar* makeToolBar(MainWindow& window);

/// What the menus are built with. An action's `name` is how the tool bar and the tests find it.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    static QAction* add(QMenu& menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& onTrigger);
    /// A checkable action, kept up to date with `isOn`.
    static QAction* addCheck(MainWindow& window, QMenu& menu, const char* name, const QString& text,
                             const QList<QKeySequence>& keys, const std::function<bool()>& isOn,
                             const std::function<void(bool)>& set);
    /// Calls `update` now, and after each change of the workspace for as long as `owner` lives.
    static void keepUpdated(MainWindow& window, QObject* owner, const std::function<void()>& update);
    static void enableWhen(MainWindow& window, QAction* action, const std::function<bool()>& condition);

    static void fillFile(MainWindow& window, QMenu& menu);
    static void fillEdit(MainWindow& window, QMenu& menu);
    static void fillView(MainWindow& window, QMenu& menu);
    static void fillPlan(MainWindow& window, QMenu& menu);
    static void fillLessons(MainWindow& window, QMenu& menu);
    static void fillHelp(MainWindow& window, QMenu& menu);
};

/// The paces on offer, in seconds, and their names.
std::vector<std::pair<double, QString>> paces();
void choosePace(Workspace& workspace, double seconds);

} // namespace relaylab::ui
