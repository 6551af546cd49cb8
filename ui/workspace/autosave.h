#pragma once

#include "ui/toolkit/worker.h"
#include "ui/workspace/recoverable_document.h"

#include <QTimer>

namespace relaylab::ui {

/// Keeps a spare copy of a document's unsaved work.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(RecoverableDocument& document, int delayMilliseconds = 1000);
    /// Removes the copy, since the user was asked about unsaved work before the window closed.
    ~Autosave() override;

    /// Loads the work of one window that crashed or was killed into the document, as unsaved work. With a
    /// path, only work on that file is taken. Returns false if there is none.
    bool recover(const QString& path = {});
    /// Whether any kind of document has work to recover.
    [[nodiscard]] static bool hasAnythingToRecover();

signals:
    /// Autosaving failed. The message is a whole sentence for the user.
    void failed(const QString& message);

private:
    void write();

    RecoverableDocument& document_;
    const SpareCopies& copies_;
    QString stem_; ///< the path of the copy, its lock and its notes, without their endings
    std::unique_ptr<QLockFile> lock_;
    QTimer delay_;
    std::optional<Worker> worker_;
};

} // namespace relaylab::ui
