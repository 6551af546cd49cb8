#include "ui/workspace/autosave.h"

#include "core/io/files.h"

namespace relaylab::ui {
namespace {

QByteArray noteOf(const QString& stem, const char* ending) {
    return QFile::exists(stem + ending) ? readFile(stem + ending) : QByteArray();
}

FileDocument::Origin notedOriginOf(const QString& stem) {
    const QString path = QString::fromUtf8(noteOf(stem, ".path"));
    // Release 0.2.0 noted a lesson's path as it was typed, and nobody knows any more in which folder.
    return {QDir::isAbsolutePath(path) ? path : QString(), noteOf(stem, ".digest"), false};
}

} // namespace

Autosave::Autosave(RecoverableDocument& document, int delayMilliseconds)
    : document_(document), copies_(document.spareCopies()), stem_(copies_.newStem()) {
    worker_.emplace([this](const QString& message) { emit failed(tr("Autosave failed: %1").arg(message)); });
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &FileDocument::stateChanged, this, [this, delayMilliseconds] {
        // The timer is not restarted by each edit, or steady work would never be copied.
        if (!delay_.isActive() || !document_.isModified()) {
            delay_.start(document_.isModified() ? delayMilliseconds : 0);
        }
    });
}

Autosave::~Autosave() {
    worker_.reset(); // waits for a copy that is being written
    copies_.remove(stem_);
}

void Autosave::write() {
    if (!document_.isModified()) {
        if (lock_) {
            worker_->start([copies = copies_, stem = stem_](Outbox& /*outbox*/) { copies.remove(stem); });
        }
        return;
    }
    if (!lock_) {
        copies_.folder().mkpath(QStringLiteral("."));
        lock_ = SpareCopies::tryLock(stem_);
    }
    worker_->start([writeCopy = document_.copyJob(), stem = stem_, path = document_.path(),
                    digest = document_.fileDigest()](Outbox& /*outbox*/) {
        writeFile(stem + ".path", path.toUtf8());
        writeFile(stem + ".digest", digest);
        writeCopy(stem);
    });
}

bool Autosave::hasAnythingToRecover() {
    return std::ranges::any_of(scenarioCopies.stems() + lessonCopies.stems() + scriptCopies.stems(),
                               [](const QString& stem) { return SpareCopies::tryLock(stem) != nullptr; });
}

bool Autosave::recover(const QString& path) {
    for (const QString& stem : copies_.stems()) {
        auto lock = SpareCopies::tryLock(stem);
        if (!lock) {
            continue;
        }
        try {
            const FileDocument::Origin origin = notedOriginOf(stem);
            if (!path.isEmpty() && !isSameFile(path, origin.path)) {
                continue;
            }
            document_.openCopy(stem, origin);
            // The copy becomes this window's own, so there is no moment at which the work exists nowhere.
            copies_.remove(std::exchange(stem_, stem));
            lock_ = std::move(lock);
            return true;
        } catch (const FileError& error) {
            QFile::rename(copies_.pathOf(stem), stem + ".damaged");
            emit failed(tr("Unsaved work could not be recovered. Its copy now ends in .damaged.\n%1")
                            .arg(error.message()));
        }
    }
    return false;
}

} // namespace relaylab::ui
