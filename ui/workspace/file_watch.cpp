#include "ui/workspace/file_watch.h"

#include <QFileInfo>

namespace relaylab::ui {

FileWatch::FileWatch(const FileDocument& document)
    : FileWatch([&document] { return document.fileDigest(); }) {
    connect(&document, &FileDocument::stateChanged, this,
            [this, &document] { follow(document.hasFile() ? document.path() : QString()); });
}

FileWatch::FileWatch(std::function<QByteArray()> knownDigest) : knownDigest_(std::move(knownDigest)) {
    // An editor saves in several steps, and only the last one leaves a whole file.
    constexpr int quietMilliseconds = 200;
    quiet_.setSingleShot(true);
    quiet_.setInterval(quietMilliseconds);
    connect(&quiet_, &QTimer::timeout, this, &FileWatch::check);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &quiet_, qOverload<>(&QTimer::start));
    // A file that was removed is no longer watched, so its return shows only in its folder.
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (watcher_.files().isEmpty()) {
            quiet_.start();
        }
    });
}

void FileWatch::postpone() {
    reported_.reset();
    quiet_.start();
}

void FileWatch::follow(const QString& path) {
    if (path_ != path) {
        path_ = path;
        postpone();
    }
}

void FileWatch::check() {
    // The watch is renewed each time, since a save replaces the file with a new one.
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    const QFileInfo file(path_);
    if (path_.isEmpty()) {
        return;
    }
    for (const QString& path : {file.absoluteFilePath(), file.absolutePath()}) {
        if (QFileInfo::exists(path)) {
            watcher_.addPath(path);
        }
    }
    const QByteArray digest = digestOfFile(path_);
    if (std::exchange(reported_, digest) != digest && digest != knownDigest_()) {
        emit changedOutside();
    }
}

} // namespace relaylab::ui
