#pragma once

#include "core/io/session.h"
#include "ui/workspace/recoverable_document.h"

#include <QUndoStack>

#include <functional>

namespace relaylab::ui {

using Edit = std::function<void(Scenario&)>;

class ScenarioCopyWriter;

/// The open scenario. Each change makes a new immutable snapshot and goes onto the undo stack.
class Document : public RecoverableDocument {
    Q_OBJECT

public:
    /// How an edit joins the undo stack. `LeaveFile` makes it another scenario, which is no longer saved to
    /// the old file.
    enum class Step { New, JoinPrevious, LeaveFile };

    Document();
    ~Document() override;

    [[nodiscard]] const Snapshot& snapshot() const { return snapshot_; }
    [[nodiscard]] const Scenario& scenario() const { return *snapshot_; }
    /// The scenario without a gesture that is still under way. This is what gets saved.
    [[nodiscard]] const Snapshot& committed() const { return gestureBase_ ? gestureBase_ : snapshot_; }
    /// The name of the scenario's file, or else the scenario's own name.
    [[nodiscard]] QString displayName() const;
    [[nodiscard]] const Session& session() const { return session_; }
    /// Whether the scenario itself has unsaved changes.
    [[nodiscard]] bool isEdited() const { return !undoStack_.isClean(); }
    /// A change of planner or seed counts as unsaved only once the scenario has a file.
    [[nodiscard]] bool isModified() const override;
    [[nodiscard]] const QUndoStack& undoStack() const { return undoStack_; }

    /// Without a session, the planner and the seed stay as they are.
    void open(Scenario scenario, const Origin& origin, const std::optional<Session>& session = {});
    void replace(Scenario scenario, const QString& path = {});
    /// The session is saved with the scenario. Changing it makes no undo step.
    void setSession(Session session);

    [[nodiscard]] Words words() const override;
    [[nodiscard]] const SpareCopies& spareCopies() const override { return scenarioCopies; }
    [[nodiscard]] CopyJob copyJob() override;
    void openCopy(const QString& stem, const Origin& origin) override;
    [[nodiscard]] Reload prepareReload(const QByteArray& digest) override;
    void markUnsaved() override { undoStack_.resetClean(); }
    void markSaved() override;

    /// Returns false if the edit changed nothing, or was refused for passing a limit.
    bool edit(const QString& name, const Edit& change, Step step = Step::New);
    /// During a gesture, undo only cancels the gesture.
    void undo();
    void redo();

    /// Shows `change`, applied to the scenario as it was when the gesture began. The first call begins it.
    void preview(const Edit& change);
    void commitGesture(const QString& name);
    void cancelGesture();
    [[nodiscard]] bool isInGesture() const override { return gestureBase_ != nullptr; }

signals:
    /// Emitted once before an edit, an undo, a redo or a whole gesture.
    void aboutToChange();
    void changed();
    /// Emitted after `changed`, when another scenario has been opened.
    void replaced();
    /// Emitted after a LeaveFile step, its undo or its redo.
    void cityExchanged();
    /// Emitted before `changed`, when another file is being opened.
    void aboutToOpen();
    /// A file's session was read. The parts that own its values apply them, and then call setSession().
    void sessionOpened(const relaylab::Session& session);
    /// Whatever the pointer is doing must end: its gesture was cancelled, or its objects may be gone.
    void interrupted();
    void gestureCancelled();
    void refused(const QString& message);

private:
    class Command;

    void write(const QString& path) override;
    void show(Snapshot snapshot);
    void interrupt();
    bool isWithinLimits(const Scenario& scenario);

    Snapshot snapshot_;
    Snapshot gestureBase_;
    std::shared_ptr<ScenarioCopyWriter> copyWriter_; ///< only copy jobs touch it
    Session session_;
    Session savedSession_;
    QUndoStack undoStack_;
};

} // namespace relaylab::ui
