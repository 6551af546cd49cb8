#pragma once

#include "ui/shell/main_window.h"

#include <QCoreApplication>
#include <QMenu>

namespace relaylab::ui {

/// The menus' actions that the tool bar has too.
struct BarActions {
    std::map<Tool, QAction*> tools;
    std::vector<QAction*> stages;
    QMenu* compare = nullptr;
    QAction* run = nullptr;
    QAction* stop = nullptr;
    QAction* step = nullptr;
};

struct Bars {
    QMenuBar* menus;
    QToolBar* tools;
};

Bars makeBars(MainWindow& window);
QToolBar* makeToolBar(MainWindow& window, const BarActions& shared);

class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    static void fillFile(MainWindow& window, QMenu& menu);
    static void fillEdit(MainWindow& window, QMenu& menu, BarActions& shared);
    static void fillView(MainWindow& window, QMenu& menu, BarActions& shared);
    static void fillPlan(MainWindow& window, QMenu& menu, BarActions& shared);
    static void fillLessons(MainWindow& window, QMenu& menu);
    static void fillHelp(MainWindow& window, QMenu& menu);
};

} // namespace relaylab::ui
