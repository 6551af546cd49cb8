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
    /// A window that closes has been asked about its work, so its copy goes.
    ~Autosave() override;

    /// Takes over one killed window's work and puts it into the document, unsaved. False if there is none.
    /// With a path, only work on that file is taken.
    bool recover(const QString& path = {});
    /// Of any kind of document.
    [[nodiscard]] static bool hasAnythingToRecover();

signals:
    /// A whole sentence for the user.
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
