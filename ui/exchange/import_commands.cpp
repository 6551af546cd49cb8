#include "ui/exchange/import_commands.h"

#include "core/io/formats/import_file.h"
#include "core/io/streets/extract.h"
#include "ui/exchange/import_dialog.h"
#include "ui/exchange/street_commands.h"
#include "ui/toolkit/messages.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>

namespace relaylab::ui {
namespace {

struct ImportCommands {
    Q_DECLARE_TR_FUNCTIONS(ImportCommands)
};

/// A dropped file does not say what it is for, so its `kind` may be only a guess.
void preview(Workspace& workspace, QWidget* parent, ImportKind kind, const QString& name,
             const ImportFile& file, bool isGuess = false) {
    workspace.document.cancelGesture();
    ImportDialog dialog(parent, kind, name, file, workspace.document.snapshot());
    bool isBaseMap = false;
    if (isGuess) {
        QObject::connect(&dialog, &ImportDialog::foundOnlyLines, &dialog, [&] {
            isBaseMap = true;
            dialog.reject();
        });
    }
    if (dialog.exec() != QDialog::Accepted) {
        if (isBaseMap) {
            preview(workspace, parent, ImportKind::BaseMap, name, file);
        }
        return;
    }
    workspace.document.edit(
        ImportCommands::tr("Import"),
        [&](Scenario& scenario) {
            scenario = *dialog.imported();
            scenario.name = scenario.name.empty() && kind == ImportKind::Points
                                ? QFileInfo(name).completeBaseName().toStdString()
                                : scenario.name;
        },
        dialog.replacesPoints() ? Document::Step::LeaveFile : Document::Step::New);
    if (kind == ImportKind::Points || kind == ImportKind::BaseMap) {
        workspace.ghost.clear();
        emit workspace.view.fitRequested();
    }
    workspace.notices.say(ImportCommands::tr("Imported %1. Undo takes it back.").arg(name));
}

void importFile(Workspace& workspace, QWidget* parent, ImportKind kind, const QString& path,
                bool isGuess = false) {
    if ((kind == ImportKind::Points || kind == ImportKind::BaseMap) && isExtract(path)) {
        importExtract(workspace, parent, path,
                      kind == ImportKind::Points ? ExtractUse::NewCity : ExtractUse::StreetsForOwnPoints);
        return;
    }
    ImportFile file;
    if (!path.isEmpty() && attempt(parent, ImportCommands::tr("The file could not be imported."),
                                   [&] { file = openImportFile(path); })) {
        preview(workspace, parent, kind, QFileInfo(path).fileName(), file, isGuess);
    }
}

} // namespace

void importPoints(Workspace& workspace, QWidget* parent, const QString& path) {
    importFile(workspace, parent, ImportKind::Points, path, true);
}

void fillImportMenu(const ImportParts& parts, QMenu& menu) {
    const auto offer = [&](const char* name, const QString& text, ImportKind kind,
                           const QList<QKeySequence>& keys = {}) {
        parts.actions.add(menu, name, text, keys, [parts, kind] {
            importFile(parts.workspace, &parts.actions.window(), kind,
                       askForFileToOpen(&parts.actions.window(), ImportCommands::tr("Import"),
                                        formatFilters(kind), Folder::Data));
        });
    };
    const auto offerPaste = [&](const char* name, const QString& text, ImportKind kind,
                                const QList<QKeySequence>& keys = {}) {
        parts.actions.add(menu, name, text, keys, [parts, kind] {
            preview(parts.workspace, &parts.actions.window(), kind, ImportCommands::tr("the clipboard"),
                    {QApplication::clipboard()->text().toUtf8()});
        });
    };
    offer("importPoints", ImportCommands::tr("&Points…"), ImportKind::Points, {Qt::CTRL | Qt::Key_I});
    offer("importParcels", ImportCommands::tr("P&arcels…"), ImportKind::Parcels);
    parts.actions.add(menu, "importStreets", ImportCommands::tr("&Streets…"), {}, [parts] {
        const QString path = askForFileToOpen(
            &parts.actions.window(), ImportCommands::tr("Import"),
            ImportCommands::tr("OpenStreetMap extracts (*.pbf *.osm *.gz *.bz2);;All files (*)"),
            Folder::Data);
        if (!path.isEmpty()) {
            importExtract(parts.workspace, &parts.actions.window(), path, ExtractUse::StreetsForOwnPoints);
        }
    });
    offer("importRoads", ImportCommands::tr("&Road distances…"), ImportKind::Roads);
    offer("importBaseMap", ImportCommands::tr("&Base map…"), ImportKind::BaseMap);
    offer("importWeather", ImportCommands::tr("&Weather…"), ImportKind::Weather);
    offer("importTraffic", ImportCommands::tr("&Traffic counts…"), ImportKind::Traffic);
    menu.addSeparator();
    offerPaste("pastePoints", ImportCommands::tr("Points from the clipboard…"), ImportKind::Points,
               {Qt::CTRL | Qt::SHIFT | Qt::Key_V});
    offerPaste("pasteParcels", ImportCommands::tr("Parcels from the clipboard…"), ImportKind::Parcels);
    menu.addSeparator();
    Workspace& workspace = parts.workspace;
    parts.actions.enableWhen(
        parts.actions.add(menu, "removeBaseMap", ImportCommands::tr("Remove the base map"), {},
                          [&workspace] {
                              workspace.document.edit(ImportCommands::tr("Remove the base map"),
                                                      [](Scenario& scenario) { scenario.baseMap.reset(); });
                          }),
        [&workspace] { return workspace.scenario().baseMap != nullptr; });
    parts.actions.enableWhen(
        parts.actions.add(menu, "removeStreets", ImportCommands::tr("Remove the streets"), {},
                          [&workspace] {
                              workspace.document.edit(ImportCommands::tr("Remove the streets"),
                                                      [](Scenario& scenario) { scenario.streets.reset(); });
                          }),
        [&workspace] { return workspace.scenario().streets != nullptr; });
}

} // namespace relaylab::ui
