#include "ui/workspace/work_aside.h"

namespace relaylab::ui {

WorkAside::WorkAside(Document& shown) : shown_(shown) {
    connect(&shown, &Document::replaced, this, [this] {
        showsOwnCity_ = true;
        entries_.clear();
    });
    connect(&shown, &Document::stateChanged, this, &WorkAside::followUndo);
}

bool WorkAside::cover(const Scenario& scenario, bool isShownKept) {
    const bool isOwnCity = showsOwnCity_ || shown_.hasFile();
    const bool hasWork = shown_.isEdited() || shown_.isInGesture() || (isOwnCity && shown_.isModified());
    const bool isStillCovered = shown_.snapshot() == lastCover_ && !hasWork && !shown_.hasFile();
    if (!hasWork && !isStillCovered && entries_.empty()) {
        shown_.replace(scenario);
        showsOwnCity_ = false;
        return false;
    }
    const Snapshot work = shown_.committed();
    const Session session = shown_.session();
    const Document::Origin origin{shown_.path(), shown_.fileDigest(), false};
    if (isStillCovered) {
        shown_.markUnsaved(); // Qt joins no step to one that is marked as saved
    }
    const bool isChanged = shown_.edit(
        tr("Lesson step"), [&](Scenario& edited) { edited = scenario; },
        isStillCovered ? Document::Step::JoinPrevious : Document::Step::LeaveFile);
    if (!isChanged && !isStillCovered) {
        return false;
    }
    lastCover_ = shown_.snapshot();
    showsOwnCity_ = false;
    const bool setsAside = hasWork && (isOwnCity || !isShownKept);
    if (setsAside) {
        entries_.remove_if([&](const Entry& entry) { return !entry.isOwnCity && !isOwnCity; });
        Entry& entry = entries_.emplace_front();
        entry.isOwnCity = isOwnCity;
        entry.stepIndex = shown_.undoStack().index() - 1;
        entry.step = shown_.undoStack().command(entry.stepIndex);
        entry.document.open(*work, origin);
        entry.document.setSession(session);
        connect(&entry.autosave, &Autosave::failed, this, &WorkAside::failed);
        passSession(entry);
    }
    shown_.markSaved();
    return setsAside;
}

void WorkAside::followUndo() {
    const QUndoStack& stack = shown_.undoStack();
    // An edit after an undo has taken that step's place, and the work goes on in the shown document.
    entries_.remove_if([&](const Entry& entry) { return stack.command(entry.stepIndex) != entry.step; });
    for (Entry& entry : entries_) {
        const bool isCovered = stack.index() > entry.stepIndex;
        if (std::exchange(entry.isCovered, isCovered) == isCovered) {
            continue;
        }
        showsOwnCity_ = entry.isOwnCity && !isCovered;
        if (isCovered) {
            entry.document.markUnsaved();
        } else {
            entry.document.markSaved();
        }
        passSession(entry);
    }
}

/// Pinned runs and My route belong to the user's city, so they leave and come back with it.
void WorkAside::passSession(const Entry& entry) {
    if (entry.isOwnCity) {
        const Session& present = shown_.session();
        emit shown_.sessionOpened(entry.isCovered ? Session{present.planner, present.seed}
                                                  : Session(entry.document.session()));
    }
}

bool WorkAside::bringBack() {
    const auto latest = std::ranges::find_if(entries_, &Entry::isCovered);
    if (latest == entries_.end() || !latest->isOwnCity || shown_.isEdited()) {
        return false;
    }
    shown_.cancelGesture();
    while (latest->isCovered) {
        shown_.undo();
    }
    return true;
}

std::vector<Document*> WorkAside::unsaved() {
    std::vector<Document*> documents;
    for (Entry& entry : entries_) {
        if (entry.document.isModified()) {
            documents.push_back(&entry.document);
        }
    }
    return documents;
}

} // namespace relaylab::ui
