#include "ui/common/saving.h"
#include "ui/exchange/export_commands.h"
#include "ui/exchange/import_commands.h"
#include "ui/shell/menus.h"
#include "ui/toolkit/format.h"

#include <QApplication>
#include <QDir>

namespace relaylab::ui {

void Menus::fillFile(MainWindow& window, QMenu& menu) {
    FileCommands* files = &window.files();
    window.registry().add(menu, "newBlank", tr("&New"), {QKeySequence::New}, [files] { files->newBlank(); });
    window.registry().add(menu, "generate", tr("&Generate a city…"), {Qt::CTRL | Qt::Key_G},
                          [files] { files->generate(); });
    QMenu* examples = menu.addMenu(tr("E&xamples"));
    for (const auto& [name, title] : {std::pair{"london", tr("London")},
                                      {"berlin", tr("Berlin")},
                                      {"shanghai", tr("Shanghai")},
                                      {"river-town", tr("A river town")},
                                      {"surprise", tr("A sudden storm")},
                                      {"figure-1", tr("14 points, like the paper's Fig. 1")}}) {
        window.registry().add(*examples, name, title, {},
                              [files, example = name] { files->openExample(example); });
    }
    window.registry().add(menu, "open", tr("&Open…"), {QKeySequence::Open}, [files] { files->askToOpen(); });
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recentMenu");
    QObject::connect(&menu, &QMenu::aboutToShow, recent, [recent, files, &window] {
        recent->clear();
        for (const QString& path : FileCommands::recentFiles()) {
            window.registry().add(*recent, "recent", literalMenuText(QDir::toNativeSeparators(path)), {},
                                  [files, path] { files->open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    menu.addSeparator();
    window.registry().add(menu, "save", tr("&Save"), {QKeySequence::Save},
                          [&window] { save(&window, window.workspace().document); });
    window.registry().add(menu, "saveAs", tr("Save &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                          [&window] { saveAs(&window, window.workspace().document); });
    menu.addSeparator();
    fillImportMenu({window.registry(), window.workspace()}, *menu.addMenu(tr("&Import")));
    fillExportMenu({window.registry(), window.workspace(), [&window]() -> MapView& { return window.map(); }},
                   *menu.addMenu(tr("&Export")));
    menu.addSeparator();
    window.registry().add(menu, "newWindow", tr("New &window"), {Qt::CTRL | Qt::SHIFT | Qt::Key_N},
                          [&window] { window.openAnother().files().openExample("london"); });
    window.registry().add(menu, "close", tr("&Close window"), {Qt::CTRL | Qt::Key_W},
                          [&window] { window.close(); });
    window.registry().add(menu, "quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q},
                          [] { QApplication::closeAllWindows(); });
}

} // namespace relaylab::ui
