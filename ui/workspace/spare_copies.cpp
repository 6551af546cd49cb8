#include "ui/workspace/spare_copies.h"

#include <QStandardPaths>
#include <QUuid>

namespace relaylab::ui {

QDir SpareCopies::folder() const {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + u'/' + name_};
}

QString SpareCopies::newStem() const {
    return folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces));
}

void SpareCopies::remove(const QString& stem) const {
    // The copy goes first, so that a crash in between leaves no copy without its notes.
    QFile::remove(pathOf(stem));
    const QFileInfo place(stem);
    for (const QString& name : place.dir().entryList({place.fileName() + ".*"}, QDir::Files)) {
        if (!name.endsWith(QLatin1String(".lock"))) {
            place.dir().remove(name);
        }
    }
}

QStringList SpareCopies::stems() const {
    QStringList stems;
    for (const QFileInfo& copy : folder().entryInfoList({pathOf("*")}, QDir::Files, QDir::Time)) {
        stems << copy.dir().filePath(copy.completeBaseName());
    }
    return stems;
}

std::unique_ptr<QLockFile> SpareCopies::tryLock(const QString& stem) {
    auto lock = std::make_unique<QLockFile>(stem + ".lock");
    lock->setStaleLockTime(0); // only its owner's death frees a lock, however long a lecture takes
    if (lock->tryLock()) {
        return lock;
    }
    // A crash or a full disk can leave a lock that names no owner, which Qt would respect for ever. Removing
    // it fails while a living program has it open.
    const bool isOwnerless = !lock->getLockInfo(nullptr, nullptr, nullptr);
    return isOwnerless && lock->removeStaleLockFile() && lock->tryLock() ? std::move(lock) : nullptr;
}

} // namespace relaylab::ui
