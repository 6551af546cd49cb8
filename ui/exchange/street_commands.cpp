#include "ui/exchange/street_commands.h"

#include "ui/exchange/street_dialog.h"
#include "ui/workspace/workspace.h"

#include <QFileInfo>

namespace relaylab::ui {

void importExtract(Workspace& workspace, QWidget* parent, const QString& path, ExtractUse use) {
    workspace.document.cancelGesture();
    StreetDialog dialog(parent, path, workspace.document.snapshot(), use == ExtractUse::StreetsForOwnPoints);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const bool isAnotherCity = !dialog.keepsOwnPoints() && !workspace.scenario().points.empty();
    workspace.document.edit(
        StreetDialog::tr("Import"), [&](Scenario& scenario) { scenario = *dialog.imported(); },
        isAnotherCity ? Document::Step::LeaveFile : Document::Step::New);
    workspace.ghost.clear();
    emit workspace.view.fitRequested();
    if (!dialog.keepsOwnPoints()) {
        workspace.conductor.rewindClock();
        workspace.playback.run();
    }
    workspace.notices.say(
        StreetDialog::tr("Imported %1. Undo takes it back.").arg(QFileInfo(path).fileName()));
}

} // namespace relaylab::ui
