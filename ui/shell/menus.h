#pragma once

#include "ui/shell/main_window.h"

#include <QCoreApplication>

namespace relaylab::ui {

/// The actions behind the tool bar's controls.
struct BarActions {
    std::map<Tool, QAction*> tools;
    std::vector<QAction*> stages;
    QAction* run = nullptr;
    QAction* stop = nullptr;
    QAction* step = nullptr;
};

/// Gives the window its menu bar and its tool bar, and returns the tool bar.
QToolBar* addBars(MainWindow& window);
QToolBar* addToolBar(MainWindow& window, const BarActions& shared);

class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    static void fillView(MainWindow& window, QMenu& menu, BarActions& shared);
    static void fillPlan(MainWindow& window, QMenu& menu, BarActions& shared);
    static void fillHelp(MainWindow& window, QMenu& menu);
};

} // namespace relaylab::ui
