#pragma once

#include <QTextDocument>

namespace relaylab::ui {

/// The text of a script in the editor, and its way to and from a file.
class ScriptText : public QTextDocument {
    Q_OBJECT

public:
    ScriptText();

    /// Throws FileError.
    void read(const QString& path);
    /// Throws FileError.
    void write(const QString& path);
    /// False for a file that is not UTF-8, which a save would spoil.
    [[nodiscard]] bool isEditable() const { return isEditable_; }
    /// Whether the file is no longer the one that was read or written.
    [[nodiscard]] bool isBehind(const QString& path) const;

private:
    QByteArray digest_;
    bool isEditable_ = true;
    bool hasWindowsLines_ = false;
};

} // namespace relaylab::ui
