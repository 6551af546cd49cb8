#include "ui/workspace/autosave.h"

#include "core/io/file_error.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace relaylab::ui {
namespace {

constexpr int delayMilliseconds = 1000;

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/autosave"};
}

/// Null while a living window holds it.
std::unique_ptr<QLockFile> tryLock(const QString& stem) {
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

QStringList stemsOfCopies() {
    QStringList stems;
    for (const QFileInfo& copy : folder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        stems << copy.dir().filePath(copy.completeBaseName());
    }
    return stems;
}

QByteArray noteOf(const QString& stem, const char* ending) {
    return QFile::exists(stem + ending) ? readFile(stem + ending) : QByteArray();
}

void removeCopy(const QString& stem) {
    QFile::remove(stem + ".json");
    QFile::remove(stem + ".path");
    QFile::remove(stem + ".digest");
}

} // namespace

Autosave::Autosave(Document& document)
    : document_(document), stem_(folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces))) {
    worker_.emplace([this](const QString& message) { emit failed(message); });
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::stateChanged, this, [this] {
        // Not restarted by each edit, or steady work would never be copied.
        if (!delay_.isActive() || !document_.isModified()) {
            delay_.start(document_.isModified() ? delayMilliseconds : 0);
        }
    });
}

Autosave::~Autosave() {
    worker_.reset(); // waits for a copy that is being written
    removeCopy(stem_);
}

void Autosave::write() {
    if (!document_.isModified()) {
        if (lock_) {
            worker_->start([stem = stem_](Outbox& /*outbox*/) { removeCopy(stem); });
        }
        return;
    }
    if (!lock_) {
        folder().mkpath(QStringLiteral("."));
        lock_ = tryLock(stem_);
    }
    worker_->start([stem = stem_, scenario = document_.committed(), session = document_.session(),
                    path = document_.path(), digest = document_.fileDigest()](Outbox& /*outbox*/) {
        writeFile(stem + ".path", path.toUtf8());
        writeFile(stem + ".digest", digest);
        saveScenario(*scenario, stem + ".json", session);
    });
}

bool Autosave::hasAnythingToRecover() {
    return std::ranges::any_of(stemsOfCopies(), [](const QString& stem) { return tryLock(stem) != nullptr; });
}

bool Autosave::recover(const QString& path) {
    for (const QString& stem : stemsOfCopies()) {
        auto lock = tryLock(stem);
        if (!lock) {
            continue;
        }
        try {
            const QString ownPath = QString::fromUtf8(noteOf(stem, ".path"));
            if (!path.isEmpty() && !isSameFile(path, ownPath)) {
                continue;
            }
            LoadedScenario loaded = loadScenario(stem + ".json");
            const Document::Source source{ownPath, noteOf(stem, ".digest"), loaded.session, false};
            // The copy becomes this window's own, so there is no moment at which the work exists nowhere.
            stem_ = stem;
            lock_ = std::move(lock);
            document_.open(std::move(loaded.scenario), source);
            return true;
        } catch (const FileError& error) {
            QFile::rename(stem + ".json", stem + ".damaged");
            emit failed(error.message());
        }
    }
    return false;
}

} // namespace relaylab::ui
