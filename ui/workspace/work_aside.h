#pragma once

#include "ui/workspace/autosave.h"
#include "ui/workspace/document.h"

#include <list>

namespace relaylab::ui {

/// Lets a lesson's steps show their own scenarios in a window that has unsaved work. One undo brings that
/// work back. Meanwhile it is a document of its own, so that it is autosaved, and saving on close saves the
/// work and not the step.
class WorkAside : public QObject {
    Q_OBJECT

public:
    explicit WorkAside(Document& shown);

    /// Shows a scenario that is not the user's work. `isShownKept` means that the displayed scenario is also
    /// stored elsewhere. Returns whether work has just been set aside.
    bool cover(const Scenario& scenario, bool isShownKept);
    /// Undoes the steps that cover the user's own city, unless there is later work. False if it does nothing.
    bool bringBack();

    /// The latest first.
    [[nodiscard]] std::vector<Document*> unsaved();

signals:
    void failed(const QString& message);

private:
    struct Entry {
        /// False for edits that were only tried out on a step's scenario. Only the latest of those is kept.
        bool isOwnCity = false;
        int stepIndex = 0; ///< of the undo step that covers it
        const QUndoCommand* step = nullptr;
        bool isCovered = true;
        Document document;
        Autosave autosave{document, 0}; ///< at once, since the shown document's copy goes at once
    };

    void followUndo();
    void passSession(const Entry& entry);

    Document& shown_;
    std::list<Entry> entries_;
    bool showsOwnCity_ = true;
    Snapshot lastCover_; ///< the last scenario that was put over any work
};

} // namespace relaylab::ui
