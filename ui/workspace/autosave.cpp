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

/// The file with later edits to the whole copy as it is now. Its name ties it to that copy, so a crash
/// between two writes cannot pair streets with another city's points.
QString editsPathOf(const QString& stem) {
    return stem + u'.' + QString::fromLatin1(digestOfFile(stem + ".json").toHex().left(16)) + ".edits";
}

void removeEdits(const QString& stem) {
    const QFileInfo place(stem);
    for (const QString& name : place.dir().entryList({place.fileName() + ".*.edits"}, QDir::Files)) {
        place.dir().remove(name);
    }
}

LoadedScenario loadCopy(const QString& stem) {
    LoadedScenario whole = loadScenario(stem + ".json");
    const QString editsPath = editsPathOf(stem);
    if (!QFile::exists(editsPath)) {
        return whole;
    }
    LoadedScenario edited = loadScenario(editsPath);
    edited.scenario.streets = whole.scenario.streets;
    return edited;
}

void removeCopy(const QString& stem) {
    QFile::remove(stem + ".json");
    removeEdits(stem);
    QFile::remove(stem + ".path");
    QFile::remove(stem + ".digest");
}

} // namespace

/// Streets can be megabytes, so they are written once, and later edits go into a file without them.
class Autosave::CopyWriter {
public:
    void write(const QString& stem, Scenario scenario, const std::optional<Session>& session) {
        if (scenario.streets && scenario.streets == written_.lock() && stem == stem_ &&
            QFile::exists(stem + ".json")) {
            scenario.streets.reset();
            saveScenario(scenario, editsPath_, session);
            return;
        }
        written_.reset();
        saveScenario(scenario, stem + ".json", session);
        removeEdits(stem);
        stem_ = stem;
        editsPath_ = scenario.streets ? editsPathOf(stem) : QString();
        written_ = scenario.streets;
    }

private:
    std::weak_ptr<const Streets> written_;
    QString stem_;
    QString editsPath_;
};

Autosave::Autosave(Document& document)
    : document_(document), stem_(scenarioCopies.newStem()), writer_(std::make_shared<CopyWriter>()) {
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
    worker_->start([writer = writer_, stem = stem_, scenario = document_.committed(),
                    session = document_.session(), path = document_.path(),
                    digest = document_.fileDigest()](Outbox& /*outbox*/) {
        writeFile(stem + ".path", path.toUtf8());
        writeFile(stem + ".digest", digest);
        writer->write(stem, *scenario, session);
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
            LoadedScenario loaded = loadCopy(stem);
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
