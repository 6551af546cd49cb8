#include "ui/exchange/import_commands.h"

#include "ui/exchange/import_dialog.h"
#include "ui/exchange/street_dialog.h"
#include "ui/workspace/workspace.h"

#include <QFileInfo>

namespace relaylab::ui {
namespace {

/// False after Cancel.
bool previewAndImport(Workspace& workspace, PreviewDialog& dialog, const QString& name) {
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    workspace.document.edit(
        PreviewDialog::tr("Import"), [&](Scenario& scenario) { scenario = *dialog.imported(); },
        dialog.replacesPoints() && !workspace.scenario().points.empty() ? Document::Step::LeaveFile
                                                                        : Document::Step::New);
    if (dialog.changesMap()) {
        workspace.ghost.clear();
        emit workspace.view.fitRequested();
    }
    workspace.notices.say(PreviewDialog::tr("Imported %1. Undo takes it back.").arg(name));
    return true;
}

} // namespace

void importTable(Workspace& workspace, QWidget* parent, const QString& name, const ImportFile& file) {
    workspace.document.cancelGesture();
    ImportDialog dialog(parent, name, file, workspace.document.snapshot());
    previewAndImport(workspace, dialog, name);
}

void importExtract(Workspace& workspace, QWidget* parent, const QString& path, bool prefersOwnPoints) {
    workspace.document.cancelGesture();
    StreetDialog dialog(parent, path, workspace.document.snapshot(), prefersOwnPoints);
    if (previewAndImport(workspace, dialog, QFileInfo(path).fileName()) && dialog.replacesPoints()) {
        workspace.conductor.rewindClock();
        workspace.playback.run();
    }
}

} // namespace relaylab::ui
