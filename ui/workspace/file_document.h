#pragma once

#include <QMap>
#include <QObject>

#include <functional>
#include <vector>

namespace relaylab::ui {

/// A hash of the file's content. Empty if there is no such file.
QByteArray digestOfFile(const QString& path);

/// Anything that the user edits and saves: a scenario, a lesson, a script, or the answers to a homework. It
/// knows its file, and what the file held when it was last read or written. `saving.h` has the dialogs for
/// all of them.
class FileDocument : public QObject {
    Q_OBJECT

public:
    /// Where a document that is being opened comes from.
    struct Origin {
        QString path;
        QByteArray digest; ///< of the file, from before it was read
        bool isSaved = true;
    };

    /// What the dialogs say about this document.
    struct Words {
        QString question; ///< whether to save it before it goes
        QString saveTitle;
        QString filters;
        QString suggestion; ///< a name for its first file
    };

    struct Question {
        QString text;
        QStringList answers;
        std::function<bool(int answer)> take; ///< returns whether the document now needs a new file
    };

    /// The absolute path, or empty until the document has a file. A built-in template's path starts with a
    /// colon.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool hasFile() const { return !path_.isEmpty() && !path_.startsWith(u':'); }
    /// The digest of the file as it was last opened or saved here.
    [[nodiscard]] QByteArray fileDigest() const { return digests_.value(path_); }
    /// Whether a save would undo what another program or window has written.
    [[nodiscard]] bool isBehindFile() const;

    /// Whether there is any unsaved work.
    [[nodiscard]] virtual bool isModified() const = 0;
    [[nodiscard]] virtual Words words() const = 0;
    /// The questions that the user must answer before the next save, which may be a Save as.
    [[nodiscard]] virtual std::vector<Question> questionsBeforeSaving(bool /*isSaveAs*/) { return {}; }
    /// Throws FileError if that file holds something that must not be lost, such as another kind of
    /// document.
    virtual void checkMayReplace(const QString& path) const;

    /// Throws FileError, and then nothing has changed.
    void saveAs(const QString& path);
    /// Forgets the file, so that the next save asks for a name.
    void leaveFile();
    /// Records that a file now holds this work.
    virtual void markSaved() = 0;

signals:
    /// Emitted when the content, the path or the presence of unsaved work changes.
    void stateChanged();
    void saved();

protected:
    /// `format` is the value of the key "format" in its files, if they are JSON.
    explicit FileDocument(std::string_view format) : format_(format.data(), std::ssize(format)) {}

    void setOrigin(const Origin& origin);
    /// Records that the document now matches the file with this digest.
    void setFileDigest(const QByteArray& digest) { digests_[path_] = digest; }
    void swapPath(QString& other) { path_.swap(other); }

private:
    /// Throws FileError.
    virtual void write(const QString& path) = 0;

    QByteArray format_;
    QString path_;
    QMap<QString, QByteArray> digests_; ///< by path, since an undo can lead back to an earlier file
};

} // namespace relaylab::ui
