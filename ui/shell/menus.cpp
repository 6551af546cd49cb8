#include "ui/shell/menus.h"

#include "ui/compare/experiments/experiment_commands.h"
#include "ui/exchange/clipboard.h"
#include "ui/exchange/export_commands.h"
#include "ui/teaching/handouts/handouts.h"

#include <QApplication>
#include <QMenuBar>

namespace relaylab::ui {
namespace {

void fillFileMenu(MainWindow& window, const MapCommandParts& parts, QMenu& menu) {
    Actions& actions = window.registry();
    window.files().fillMenu(actions, menu);
    actions.add(menu, "export", Menus::tr("&Export…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_E}, [&window, parts] {
        std::vector<Exportable> offers = scenarioExports(parts);
        if (window.lessons().lesson() != nullptr) {
            offers.insert(offers.begin(), lessonExports(window, parts.workspace.notices, window.lessons(),
                                                        window.appearance()));
        }
        askToExport(window, offers);
    });
    actions.add(actions.keysOnly(), "exportMap", Menus::tr("Export the map as a figure"),
                {Qt::CTRL | Qt::Key_E}, [parts] { exportMap(parts); });
    menu.addSeparator();
    actions.add(menu, "newWindow", Menus::tr("New &window"), {Qt::CTRL | Qt::SHIFT | Qt::Key_N},
                [&window] { window.openAnother().files().openExample("london"); });
    actions.add(menu, "close", Menus::tr("&Close window"), {Qt::CTRL | Qt::Key_W},
                [&window] { window.close(); });
    actions.add(menu, "quit", Menus::tr("&Quit"), {Qt::CTRL | Qt::Key_Q},
                [] { QApplication::closeAllWindows(); });
}

} // namespace

QToolBar* addBars(MainWindow& window) {
    auto* bar = new QMenuBar;
    const MapCommandParts parts{window.registry(), window.workspace(),
                                [&window]() -> MapView& { return window.map(); }};
    fillFileMenu(window, parts, *bar->addMenu(Menus::tr("&File")));
    QMenu& edit = *bar->addMenu(Menus::tr("&Edit"));
    addUndoCommands(parts, edit);
    edit.addSeparator();
    addSelectionCommands(parts, edit, addClipboardCommands(parts, edit));
    BarActions shared{addToolCommands(parts)};
    Menus::fillView(window, *bar->addMenu(Menus::tr("&View")), shared);
    Menus::fillPlan(window, *bar->addMenu(Menus::tr("&Plan")), shared);
    fillLessonsMenu(window.lessonParts(), *bar->addMenu(Menus::tr("&Lessons")));
    fillExperimentsMenu({window.registry(), window.workspace().document,
                         [&window]() -> Workspace& { return window.openAnother().workspace(); }},
                        *bar->addMenu(Menus::tr("E&xperiments")));
    Menus::fillHelp(window, *bar->addMenu(Menus::tr("&Help")));
    window.setMenuBar(bar);
    return addToolBar(window, shared);
}

} // namespace relaylab::ui
