#include "ui/shell/help/help_window.h"
#include "ui/shell/menus.h"
#include "ui/toolkit/table.h"
#include "ui/toolkit/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QRegularExpression>

namespace relaylab::ui {
namespace {

void showShortcuts(MainWindow& window) {
    std::vector<std::vector<Cell>> rows;
    for (const auto& [what, how] :
         {std::pair{Menus::tr("Pan the map"), Menus::tr("Drag the background")},
          {Menus::tr("Zoom the map or a plot"), Menus::tr("Wheel")},
          {Menus::tr("Show the whole plot again"), Menus::tr("Double click")},
          {Menus::tr("Select an area, or slots of the day"), Menus::tr("Shift+drag")},
          {Menus::tr("Add to the selection"), Menus::tr("Ctrl+click")},
          {Menus::tr("Nudge the selection; further with Shift"), Menus::tr("Arrow keys")},
          {Menus::tr("Go from point to point"), Menus::tr("Ctrl+arrow keys")},
          {Menus::tr("Select that point, or add it to My route"), QStringLiteral("Enter")},
          {Menus::tr("Cancel a drag, or leave a tool"), QStringLiteral("Esc")},
          {Menus::tr("Answer a lesson's question"), QStringLiteral("1 – 4")}}) {
        rows.push_back({{what}, {how, {}, true}});
    }
    static const QRegularExpression decoration(QStringLiteral(R"(\(&.\)|&|…)"));
    for (const QAction* action : window.actions()) {
        if (!action->shortcut().isEmpty()) {
            rows.push_back({{action->text().remove(decoration)},
                            {action->shortcut().toString(QKeySequence::NativeText), {}, true}});
        }
    }

    QDialog dialog(&window);
    dialog.setWindowTitle(Menus::tr("Shortcuts"));
    dialog.resize(theme().px(520), 600);
    auto* table = new Table(
        "shortcuts", Menus::tr("Shortcuts"),
        {{Menus::tr("Action"), Column::Kind::Stretch}, {Menus::tr("Keys"), Column::Kind::Words, 170}});
    table->setRows(std::move(rows));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    makeColumn(&dialog, 12, {table, buttons});
    dialog.exec();
}

} // namespace

void Menus::fillHelp(MainWindow& window, QMenu& menu) {
    Actions& actions = window.registry();
    actions.add(menu, "showManual", tr("&Manual"), {},
                [&window] { (new HelpWindow(&window, HelpWindow::Start::Manual))->show(); });
    actions.add(menu, "showGlossary", tr("&Glossary"), {Qt::SHIFT | Qt::Key_F1},
                [&window] { (new HelpWindow(&window, HelpWindow::Start::Glossary))->show(); });
    actions.add(menu, "showShortcuts", tr("&Shortcuts"), {Qt::Key_F1}, [&window] { showShortcuts(window); });
    actions.add(menu, "about", tr("&About Relay Lab"), {}, [&window] {
        QMessageBox::about(
            &window, tr("About Relay Lab"),
            tr("Relay Lab %1 shows how a parcel is relayed across a city by vehicles and drones, and how a "
               "genetic algorithm finds its route.\n\n"
               "It implements He, Wang, Yang and Jia, \"Route planning of parcel distribution based on "
               "vehicle-UAV cooperation in real-time environment\", 2024, "
               "doi:10.20169/j.issn.2095-2163.240702.\n\n"
               "It is free software under the GNU GPL, version 3 or later, and comes without any warranty.")
                .arg(QLatin1String(RELAYLAB_VERSION)));
    });
}

} // namespace relaylab::ui
