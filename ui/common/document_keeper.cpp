#include "ui/common/document_keeper.h"

#include "core/io/file_error.h"
#include "ui/toolkit/field.h"
#include "ui/toolkit/messages.h"

#include <QApplication>

namespace relaylab::ui {

DocumentKeeper::DocumentKeeper(RecoverableDocument& document, QWidget* window, Notices& notices)
    : document_(document), window_(window), notices_(notices), autosave_(document), watch_(document) {
    connect(&watch_, &FileWatch::changedOutside, this, &DocumentKeeper::followFile);
    connect(&autosave_, &Autosave::failed, &notices, &Notices::say);
}

bool DocumentKeeper::recover(const QString& path) {
    if (!autosave_.recover(path)) {
        return false;
    }
    notices_.say(tr("Relay Lab did not close properly. This is your unsaved work, recovered."));
    return true;
}

void DocumentKeeper::followFile() {
    if (document_.isInGesture() || QApplication::activeModalWidget() != nullptr) {
        watch_.postpone();
        return;
    }
    const QString path = document_.path();
    const QString name = QFileInfo(path).fileName();
    RecoverableDocument::Reload reload;
    try {
        reload = document_.prepareReload(digestOfFile(path));
    } catch (const FileError& error) {
        document_.markUnsaved();
        notices_.say(
            tr("The file was changed outside this window, and cannot be reloaded. The window keeps its "
               "own version.") +
            u'\n' + error.message().replace(path, name));
        return;
    }
    commitTyping(*window_);
    if (document_.isModified() &&
        askToChoose(window_,
                    tr("%1 was changed outside this window, and you have unsaved changes here.").arg(name),
                    {tr("Reload the file"), tr("Keep my version")}) != 0) {
        return;
    }
    const QStringList warnings = reload();
    notices_.say(tr("%1 was changed outside this window, and is reloaded. Undo takes that back.").arg(name));
    emit reloaded(warnings);
}

} // namespace relaylab::ui
