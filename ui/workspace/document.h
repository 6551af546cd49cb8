#pragma once

#include "core/io/session.h"

#include <QMap>
#include <QObject>
#include <QUndoStack>

#include <functional>

namespace relaylab::ui {

using Edit = std::function<void(Scenario&)>;

/// Tells one content of a file from another. Empty where there is no such file.
QByteArray digestOfFile(const QString& path);

/// The open scenario. Each change makes a new immutable snapshot and goes onto the undo stack.
class Document : public QObject {
    Q_OBJECT

public:
    /// After `LeaveFile` the scenario is another one, so a save must not go over the old one's file unasked.
    enum class Step { New, JoinPrevious, LeaveFile };

    /// Where a scenario that is being opened comes from.
    struct Source {
        QString path;
        QByteArray digest; ///< of the file, from before it was read
        /// Without one, the planner and the seed stay as they are.
        std::optional<Session> session;
        bool isSaved = true;
    };

    Document();
    ~Document() override;

    [[nodiscard]] const Snapshot& snapshot() const { return snapshot_; }
    [[nodiscard]] const Scenario& scenario() const { return *snapshot_; }
    /// The scenario without a gesture that is still under way. This is what gets saved.
    [[nodiscard]] const Snapshot& committed() const { return gestureBase_ ? gestureBase_ : snapshot_; }
    /// Empty until the scenario has a file of its own.
    [[nodiscard]] const QString& path() const { return path_; }
    /// Of the file as it was last opened or saved here.
    [[nodiscard]] QByteArray fileDigest() const { return digests_.value(path_); }
    [[nodiscard]] const Session& session() const { return session_; }
    /// Whether the scenario itself has unsaved changes.
    [[nodiscard]] bool isEdited() const { return !undoStack_.isClean(); }
    /// Whether there is any unsaved work. Another planner or seed counts only once there is a file to keep
    /// it.
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] const QUndoStack& undoStack() const { return undoStack_; }

    void open(Scenario scenario, const Source& source);
    void replace(Scenario scenario, const QString& path = {});
    /// Takes what the file holds now, as one step of undo.
    void reload(const Scenario& scenario, const Source& source);
    /// The next save asks for a name.
    void leaveFile();
    /// The file no longer holds this work.
    void markUnsaved() { undoStack_.resetClean(); }
    /// Another file holds this work.
    void markSaved() { undoStack_.setClean(); }
    /// The session is saved with the scenario, and is no step of undo.
    void setSession(Session session);
    /// Throws FileError, and then nothing has changed.
    void saveAs(const QString& path);

    /// False where the edit changed nothing, or was refused for passing a limit.
    bool edit(const QString& name, const Edit& change, Step step = Step::New);
    /// During a gesture, undo only cancels that.
    void undo();
    void redo();

    /// Shows `change`, applied to the scenario as it was when the gesture began. The first call begins it.
    void preview(const Edit& change);
    void commitGesture(const QString& name);
    void cancelGesture();
    [[nodiscard]] bool isInGesture() const { return gestureBase_ != nullptr; }

signals:
    /// Once before an edit, an undo, a redo or a whole gesture.
    void aboutToChange();
    void changed();
    /// After `changed`, when another scenario has been opened.
    void replaced();
    /// After a LeaveFile step, its undo or its redo.
    void cityExchanged();
    /// Before `changed`, for another file.
    void aboutToOpen();
    /// Its owners take it over, and answer with setSession().
    void sessionOpened(const relaylab::Session& session);
    /// Whatever the pointer is doing must end: its gesture was cancelled, or its objects may be gone.
    void interrupted();
    void gestureCancelled();
    /// The path, the undo stack or whether there is unsaved work.
    void stateChanged();
    void refused(const QString& message);

private:
    class Command;

    void show(Snapshot snapshot);
    void interrupt();
    bool isWithinLimits(const Scenario& scenario);

    Snapshot snapshot_;
    Snapshot gestureBase_;
    QString path_;
    QMap<QString, QByteArray> digests_; ///< by path, since an undo can lead back to an earlier file
    Session session_;
    Session savedSession_;
    QUndoStack undoStack_;
};

} // namespace relaylab::ui
