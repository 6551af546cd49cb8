#include "ui/shell/menus.h"

#include "ui/compare/experiments/experiment_commands.h"

#include <QMenuBar>

namespace relaylab::ui {

Bars makeBars(MainWindow& window) {
    auto* bar = new QMenuBar;
    BarActions shared;
    Menus::fillFile(window, *bar->addMenu(Menus::tr("&File")));
    Menus::fillEdit(window, *bar->addMenu(Menus::tr("&Edit")), shared);
    Menus::fillView(window, *bar->addMenu(Menus::tr("&View")), shared);
    Menus::fillPlan(window, *bar->addMenu(Menus::tr("&Plan")), shared);
    Menus::fillLessons(window, *bar->addMenu(Menus::tr("&Lessons")));
    fillExperimentsMenu({window.registry(), window.workspace().document,
                         [&window]() -> Workspace& { return window.openAnother().workspace(); }},
                        *bar->addMenu(Menus::tr("E&xperiments")));
    Menus::fillHelp(window, *bar->addMenu(Menus::tr("&Help")));
    return {bar, makeToolBar(window, shared)};
}

} // namespace relaylab::ui
