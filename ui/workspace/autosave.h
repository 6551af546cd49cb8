#pragma once

#include "ui/toolkit/worker.h"
#include "ui/workspace/document.h"
#include "ui/workspace/spare_copies.h"

#include <QTimer>

namespace relaylab::ui {

/// Keeps a spare copy of a document's unsaved work.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document);
    /// A window that closes has been asked about its work, so its copy goes.
    ~Autosave() override;

    /// Takes over one killed window's work and puts it into the document, unsaved. False if there is none.
    /// With a path, only work on that file is taken.
    bool recover(const QString& path = {});
    [[nodiscard]] static bool hasAnythingToRecover();

signals:
    void failed(const QString& message);

private:
    class CopyWriter;

    void write();

    Document& document_;
    QString stem_; ///< the path of the copy, its lock and its notes, without their endings
    std::unique_ptr<QLockFile> lock_;
    std::shared_ptr<CopyWriter> writer_; ///< only the worker's jobs touch it
    QTimer delay_;
    std::optional<Worker> worker_;
};

} // namespace relaylab::ui
