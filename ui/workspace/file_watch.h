#pragma once

#include "ui/workspace/file_document.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace relaylab::ui {

/// Notices when another program changes or removes a file.
class FileWatch : public QObject {
    Q_OBJECT

public:
    explicit FileWatch(const FileDocument& document);
    /// `knownDigest` returns the digest of the content that the program has. Call `follow` for each new path.
    explicit FileWatch(std::function<QByteArray()> knownDigest);

    void follow(const QString& path);

    /// Reports the same change again in a moment, for a window that cannot deal with it now.
    void postpone();

signals:
    /// Emitted once for each new content of the file.
    void changedOutside();

private:
    void check();

    std::function<QByteArray()> knownDigest_;
    QString path_;
    std::optional<QByteArray> reported_;
    QFileSystemWatcher watcher_;
    QTimer quiet_;
};

} // namespace relaylab::ui
