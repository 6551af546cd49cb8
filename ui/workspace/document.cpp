#include "ui/workspace/document.h"

#include "core/io/files.h"
#include "core/io/text.h"
#include "ui/toolkit/messages.h"
#include "ui/workspace/scenario_copy.h"

#include <QFileInfo>

#include <utility>

namespace relaylab::ui {
namespace {

template <class Visit>
void forEachList(Visit visit) {
    visit(&Scenario::points);
    visit(&Scenario::links);
    visit(&Scenario::zones);
    visit(&Scenario::parcels);
}

} // namespace

/// The difference between two scenarios, which can be applied either way. Every edit is undone through this
/// one class, so none can forget a side effect, and a step holds only the stretch of each list that changed.
class ScenarioChange {
public:
    ScenarioChange(const Scenario& before, const Scenario& after) : before_(before), after_(after) {
        forEachList([&](auto list) {
            const auto& old = before.*list;
            const auto& next = after.*list;
            const auto [oldStart, nextStart] =
                std::mismatch(old.begin(), old.end(), next.begin(), next.end());
            const auto [oldEnd, nextEnd] =
                std::mismatch(old.rbegin(), std::make_reverse_iterator(oldStart), next.rbegin(),
                              std::make_reverse_iterator(nextStart));
            starts_.push_back(oldStart - old.begin());
            before_.*list = std::vector(oldStart, oldEnd.base());
            after_.*list = std::vector(nextStart, nextEnd.base());
        });
    }

    void redo(Scenario& scenario) const { apply(scenario, before_, after_); }
    void undo(Scenario& scenario) const { apply(scenario, after_, before_); }

private:
    void apply(Scenario& scenario, const Scenario& removed, const Scenario& inserted) const {
        Scenario result = inserted;
        auto start = starts_.begin();
        forEachList([&](auto list) {
            auto items = std::move(scenario.*list);
            const auto first = items.begin() + *start++;
            items.insert(items.erase(first, first + std::ssize(removed.*list)), (inserted.*list).begin(),
                         (inserted.*list).end());
            result.*list = std::move(items);
        });
        scenario = std::move(result);
    }

    // Scenarios whose lists are cut down to the stretch that differs, which begins at `starts_`.
    Scenario before_;
    Scenario after_;
    std::vector<std::ptrdiff_t> starts_;
};

/// An undo step. Its change has already been applied when it is pushed.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& name, const Scenario& before, Step step)
        : QUndoCommand(name), document_(document), changes_{{before, document.scenario()}}, step_(step) {}

    void redo() override {
        swapPath();
        if (std::exchange(isFresh_, false)) {
            return;
        }
        Scenario scenario = document_.scenario();
        std::ranges::for_each(changes_, [&](const ScenarioChange& change) { change.redo(scenario); });
        document_.show(std::make_shared<const Scenario>(std::move(scenario)));
    }

    void undo() override {
        swapPath();
        Scenario scenario = document_.scenario();
        std::for_each(changes_.rbegin(), changes_.rend(),
                      [&](const ScenarioChange& change) { change.undo(scenario); });
        document_.show(std::make_shared<const Scenario>(std::move(scenario)));
    }

    [[nodiscard]] int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const Command*>(other);
        if (next->step_ != Step::JoinPrevious || next->text() != text()) {
            return false;
        }
        changes_.push_back(next->changes_.front());
        return true;
    }

private:
    void swapPath() {
        if (step_ == Step::LeaveFile) {
            document_.swapPath(otherPath_);
            // The signal is queued, since the undo stack is still in the middle of this step.
            QMetaObject::invokeMethod(&document_, &Document::cityExchanged, Qt::QueuedConnection);
        }
    }

    Document& document_;
    std::vector<ScenarioChange> changes_;
    Step step_;
    QString otherPath_; ///< the file on the other side of this step
    bool isFresh_ = true;
};

Document::Document()
    : RecoverableDocument(scenarioFormat), snapshot_(std::make_shared<const Scenario>()),
      copyWriter_(std::make_shared<ScenarioCopyWriter>()) {
    connect(&undoStack_, &QUndoStack::indexChanged, this, &Document::stateChanged);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::stateChanged);
}

Document::~Document() {
    undoStack_.disconnect(this);
}

void Document::show(Snapshot snapshot) {
    snapshot_ = std::move(snapshot);
    emit changed();
}

void Document::interrupt() {
    cancelGesture();
    emit interrupted();
}

bool Document::isModified() const {
    const bool hasOtherRun = session_.planner != savedSession_.planner || session_.seed != savedSession_.seed;
    return isEdited() || session_.pins != savedSession_.pins || session_.routes != savedSession_.routes ||
           (hasOtherRun && hasFile());
}

QString Document::displayName() const {
    if (!path().isEmpty()) {
        return QFileInfo(path()).fileName();
    }
    return scenario().name.empty() ? tr("Untitled") : oneLine(scenario().name).left(80);
}

FileDocument::Words Document::words() const {
    return {tr("Save the changes to the scenario %1?").arg(displayName()), tr("Save the scenario"),
            tr("Scenarios (*.relaylab *.json)"), asFileName(displayName()) + ".relaylab"};
}

void Document::open(Scenario scenario, const Origin& origin, const std::optional<Session>& session) {
    interrupt();
    emit aboutToOpen();
    setOrigin(origin);
    show(std::make_shared<const Scenario>(std::move(scenario)));
    undoStack_.clear();
    if (!origin.isSaved) {
        undoStack_.resetClean();
    }
    emit replaced();
    emit sessionOpened(session.value_or(Session{session_.planner, session_.seed}));
    savedSession_ = session_;
    emit stateChanged();
}

void Document::replace(Scenario scenario, const QString& path) {
    open(std::move(scenario), {path, digestOfFile(path)});
}

RecoverableDocument::Reload Document::prepareReload(const QByteArray& digest) {
    return [this, digest, loaded = readNamed(path(), readScenario)] {
        setFileDigest(digest);
        edit(tr("Reload the file"), [&](Scenario& edited) { edited = loaded.scenario; });
        undoStack_.setClean();
        if (loaded.session) {
            emit sessionOpened(*loaded.session);
        }
        // If the file has no pins and routes, the current ones are kept and count as unsaved work.
        savedSession_ = loaded.session ? session_ : Session{session_.planner, session_.seed};
        emit stateChanged();
        return loaded.warnings;
    };
}

RecoverableDocument::CopyJob Document::copyJob() {
    return [writer = copyWriter_, scenario = committed(), session = session_](const QString& stem) {
        writer->write(stem, *scenario, session);
    };
}

void Document::openCopy(const QString& stem, const Origin& origin) {
    LoadedScenario loaded = loadScenarioCopy(stem);
    open(std::move(loaded.scenario), origin, loaded.session);
}

void Document::setSession(Session session) {
    if (session != session_) {
        session_ = std::move(session);
        emit stateChanged();
    }
}

void Document::write(const QString& path) {
    saveScenario(*committed(), path, session_);
}

void Document::markSaved() {
    savedSession_ = session_;
    undoStack_.setClean();
    emit stateChanged();
}

bool Document::isWithinLimits(const Scenario& scenario) {
    if (std::ssize(scenario.points) <= limits::points && std::ssize(scenario.parcels) <= limits::parcels &&
        std::ssize(scenario.zones) <= limits::zones) {
        return true;
    }
    emit refused(tr("A scenario holds at most %1 points, %2 parcels and %3 zones.")
                     .arg(limits::points)
                     .arg(limits::parcels)
                     .arg(limits::zones));
    return false;
}

bool Document::edit(const QString& name, const Edit& change, Step step) {
    interrupt();
    const Snapshot before = snapshot_;
    auto after = std::make_shared<Scenario>(*before);
    change(*after);
    if (*after == *before || !isWithinLimits(*after)) {
        return false;
    }
    if (step != Step::JoinPrevious) {
        emit aboutToChange();
    }
    show(std::move(after));
    undoStack_.push(new Command(*this, name, *before, step));
    return true;
}

void Document::undo() {
    const bool wasInGesture = isInGesture();
    interrupt();
    if (!wasInGesture && undoStack_.canUndo()) {
        emit aboutToChange();
        undoStack_.undo();
    }
}

void Document::redo() {
    interrupt();
    if (undoStack_.canRedo()) {
        emit aboutToChange();
        undoStack_.redo();
    }
}

void Document::preview(const Edit& change) {
    auto after = std::make_shared<Scenario>(*committed());
    change(*after);
    if (*after == *snapshot_ || !isWithinLimits(*after)) {
        return;
    }
    if (!gestureBase_) {
        emit aboutToChange();
        gestureBase_ = snapshot_;
        emit stateChanged();
    }
    show(std::move(after));
}

void Document::commitGesture(const QString& name) {
    if (gestureBase_ && *gestureBase_ == *snapshot_) {
        cancelGesture();
    } else if (const Snapshot before = std::exchange(gestureBase_, nullptr)) {
        undoStack_.push(new Command(*this, name, *before, Step::New));
    }
}

void Document::cancelGesture() {
    if (gestureBase_) {
        show(std::exchange(gestureBase_, nullptr));
        emit gestureCancelled();
        emit stateChanged();
    }
}

} // namespace relaylab::ui
