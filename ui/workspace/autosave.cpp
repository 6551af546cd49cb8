#include "ui/workspace/autosave.h"

#include "core/io/file_error.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"

namespace relaylab::ui {
namespace {

constexpr int delayMilliseconds = 1000;

constexpr SpareCopies scenarioCopies("autosave");

QByteArray noteOf(const QString& stem, const char* ending) {
    return QFile::exists(stem + ending) ? readFile(stem + ending) : QByteArray();
}

void removeCopy(const QString& stem) {
    QFile::remove(stem + ".json");
    QFile::remove(stem + ".path");
    QFile::remove(stem + ".digest");
}

} // namespace

Autosave::Autosave(Document& document) : document_(document), stem_(scenarioCopies.newStem()) {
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
        scenarioCopies.folder().mkpath(QStringLiteral("."));
        lock_ = SpareCopies::tryLock(stem_);
    }
    worker_->start([stem = stem_, scenario = document_.committed(), session = document_.session(),
                    path = document_.path(), digest = document_.fileDigest()](Outbox& /*outbox*/) {
        writeFile(stem + ".path", path.toUtf8());
        writeFile(stem + ".digest", digest);
        saveScenario(*scenario, stem + ".json", session);
    });
}

bool Autosave::hasAnythingToRecover() {
    return std::ranges::any_of(scenarioCopies.stems(),
                               [](const QString& stem) { return SpareCopies::tryLock(stem) != nullptr; });
}

bool Autosave::recover(const QString& path) {
    for (const QString& stem : scenarioCopies.stems()) {
        auto lock = SpareCopies::tryLock(stem);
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
