#pragma once

#include "ui/workspace/autosave.h"
#include "ui/workspace/file_watch.h"
#include "ui/workspace/notices.h"

class QWidget;

namespace relaylab::ui {

/// Looks after an open document: it keeps a spare copy of unsaved work, recovers one after a crash, and
/// follows what other programs do to the file.
class DocumentKeeper : public QObject {
    Q_OBJECT

public:
    DocumentKeeper(RecoverableDocument& document, QWidget* window, Notices& notices);

    /// Takes over the unsaved work of a window that was killed. False if there is none.
    /// With a path, only work on that file is taken.
    bool recover(const QString& path = {});

signals:
    void reloaded(const QStringList& warnings);

private:
    void followFile();

    RecoverableDocument& document_;
    QWidget* window_;
    Notices& notices_;
    Autosave autosave_;
    FileWatch watch_;
};

} // namespace relaylab::ui
