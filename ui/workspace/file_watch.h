#pragma once

#include "ui/workspace/document.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace relaylab::ui {

/// Notices when another program changes or removes a document's file.
class FileWatch : public QObject {
    Q_OBJECT

public:
    explicit FileWatch(const Document& document);

    /// Reports the same change again in a moment, for a window that cannot deal with it now.
    void postpone();

signals:
    /// Once for each new content.
    void changedOutside();

private:
    void followPath();
    void check();

    const Document& document_;
    QString path_;
    std::optional<QByteArray> reported_;
    QFileSystemWatcher watcher_;
    QTimer quiet_;
};

} // namespace relaylab::ui
