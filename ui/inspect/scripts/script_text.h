#pragma once

#include "ui/workspace/recoverable_document.h"

#include <QTextDocument>

namespace relaylab::ui {

/// The text of a script in the editor, which this class reads and saves but never runs.
class ScriptText : public RecoverableDocument {
    Q_OBJECT

public:
    ScriptText();

    /// Throws FileError.
    void open(const QString& path);
    void close();

    [[nodiscard]] bool isOpen() const { return isOpen_; }
    [[nodiscard]] QTextDocument& code() { return code_; }
    [[nodiscard]] QString name() const;
    /// False for a file that is not UTF-8, which a save would spoil.
    [[nodiscard]] bool isEditable() const { return isEditable_; }

    [[nodiscard]] bool isModified() const override { return code_.isModified(); }
    [[nodiscard]] Words words() const override;
    [[nodiscard]] const SpareCopies& spareCopies() const override { return scriptCopies; }
    [[nodiscard]] CopyJob copyJob() override;
    void openCopy(const QString& stem, const Origin& origin) override;
    [[nodiscard]] Reload prepareReload(const QByteArray& digest) override;
    void markUnsaved() override { code_.setModified(true); }
    void markSaved() override { code_.setModified(false); }

signals:
    /// Another script has taken the place of this one.
    void opened();

private:
    void write(const QString& path) override;
    void openBytes(const QByteArray& bytes, const Origin& origin);
    /// Also remembers the encoding and the line ends, for saving.
    QString decode(const QByteArray& bytes);
    [[nodiscard]] QByteArray bytes() const;

    QTextDocument code_;
    bool isOpen_ = false;
    bool isEditable_ = true;
    bool hasWindowsLines_ = false;
};

} // namespace relaylab::ui
