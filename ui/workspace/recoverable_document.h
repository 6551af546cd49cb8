#pragma once

#include "ui/workspace/file_document.h"
#include "ui/workspace/spare_copies.h"

namespace relaylab::ui {

/// A document that stays open in an editor. `Autosave` copies its unsaved work aside, and `DocumentKeeper`
/// reloads it when its file changes.
class RecoverableDocument : public FileDocument {
public:
    using FileDocument::FileDocument;

    /// A job runs on another thread, so it holds values and never touches the document. It may throw
    /// FileError.
    using CopyJob = std::function<void(const QString& stem)>;
    /// Puts what was read into the document, as one step of undo. Returns any warnings.
    using Reload = std::function<QStringList()>;

    [[nodiscard]] virtual const SpareCopies& spareCopies() const = 0;
    /// A job that writes the content as it is now, however unfinished.
    [[nodiscard]] virtual CopyJob copyJob() = 0;
    /// Throws FileError, and then nothing has changed.
    virtual void openCopy(const QString& stem, const Origin& origin) = 0;
    /// Reads the file, whose digest is given, and changes nothing yet. Throws FileError.
    [[nodiscard]] virtual Reload prepareReload(const QByteArray& digest) = 0;
    /// Records that the file no longer holds this work.
    virtual void markUnsaved() = 0;
    /// While the pointer is changing the document, a reload must wait.
    [[nodiscard]] virtual bool isInGesture() const { return false; }
};

} // namespace relaylab::ui
