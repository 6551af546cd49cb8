#include "ui/workspace/workspace.h"

namespace relaylab::ui {

Workspace::Workspace() {
    connect(&document, &Document::replaced, this, [this] {
        rewindClock();
        playback.run();
    });
    connect(&document, &Document::sessionOpened, this, &Workspace::takeSession);
    connect(&planning, &Planning::choiceChanged, this, &Workspace::reportSession);
    connect(&selection, &Selection::parcelChanged, this, &Workspace::reportSession);
    connect(&shelf, &RunShelf::changed, this, &Workspace::reportSession);
    connect(&myRoute, &MyRoute::changed, this, &Workspace::reportSession);
    connect(&selection, &Selection::parcelChanged, this, &Workspace::rewindClock);
    connect(&shelf, &RunShelf::madeRoom, this, [this] {
        emit notice(tr("The plot holds %1 pinned runs, so the oldest has gone.").arg(Session::mostPins));
    });
    connect(&document, &Document::refused, this, &Workspace::notice);
    connect(&jobs, &Jobs::failed, this,
            [this](const QString& message) { emit notice(tr("A calculation failed: %1").arg(message)); });
    connect(&playback, &Playback::pacedRunFinished, this, [this] {
        if (playback.paceSeconds() > 0 && !clock.isPlaying() && !planning.isHeld()) {
            playShownParcel();
        }
    });
}

void Workspace::takeSession(const Session& session) {
    const auto parcel = scenario().findParcel(session.parcelId);
    if (session.planner != planning.planner() || session.seed != planning.seed() ||
        (parcel && parcel != selection.parcel())) {
        if (parcel) {
            selection.showParcel(*parcel);
        }
        planning.setSeed(session.seed);
        choosePlanner(session.planner);
    }
    shelf.restore(session.pins);
    myRoute.restore(session.routes);
}

void Workspace::reportSession() {
    const Parcel* parcel = results().parcel();
    document.setSession({planning.planner(), planning.seed(), parcel != nullptr ? parcel->id : std::string(),
                         shelf.pinned(), myRoute.all()});
}

void Workspace::create(const QString& name, const std::function<Picked(Scenario&)>& make) {
    Picked made;
    if (document.edit(name, [&](Scenario& edited) { made = make(edited); })) {
        selection.pick(made);
    }
}

void Workspace::move(const Picked& picked, Position offset, Document::Step step) {
    int dropped = 0;
    document.edit(
        tr("Move"), [&](Scenario& edited) { dropped = edits::move(edited, picked, offset); }, step);
    reportDroppedRoads(dropped);
}

void Workspace::reportDroppedRoads(int count) {
    if (count > 0) {
        emit notice(
            tr("The move dropped %n measured road distance(s). Undo brings back both.", nullptr, count));
    }
}

void Workspace::choosePlanner(Planner planner) {
    planning.setPlanner(planner);
    rewindClock();
    playback.run();
}

void Workspace::rewindClock() {
    const Parcel* parcel = results().parcel();
    clock.setTime(parcel != nullptr ? parcel->release : 8 * minutesPerHour);
}

void Workspace::toggleClock() {
    if (clock.isPlaying()) {
        clock.pause();
        return;
    }
    const auto& parcels = scenario().parcels;
    Minute start = parcels.empty() ? 0 : latestClockTime;
    Minute end = parcels.empty() ? minutesPerDay - 1 : 0;
    for (std::size_t index = 0; index < parcels.size(); ++index) {
        const Parcel& parcel = parcels[index];
        const bool isPlanned = index < results().parcelPlans.size();
        start = std::min(start, parcel.release);
        end = std::max(end, isPlanned ? results().parcelPlans[index].route.readyAt(parcel.release + 1)
                                      : parcel.deadline);
    }
    if (const auto shown = playback.shown()) {
        end = std::max(end, shown->plan.route.readyAt(0));
    }
    if (clock.time() >= end) {
        clock.setTime(start);
    }
    clock.playUntil(end);
}

void Workspace::playShownParcel() {
    if (const auto shown = playback.shown()) {
        rewindClock();
        clock.playUntil(shown->plan.route.readyAt(0));
    }
}

} // namespace relaylab::ui
