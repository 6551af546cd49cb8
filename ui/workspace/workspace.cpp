#include "ui/workspace/workspace.h"

namespace relaylab::ui {

Workspace::Workspace() {
    passChangesOn();
    connect(&document, &Document::sessionOpened, this, &Workspace::takeSession);
    connect(&planning, &Planning::choiceChanged, this, &Workspace::reportSession);
    connect(&shelf, &RunShelf::changed, this, &Workspace::reportSession);
    connect(&myRoute, &MyRoute::changed, this, &Workspace::reportSession);
    connect(&shelf, &RunShelf::madeRoom, this, [this] {
        notices.say(tr("The plot holds %1 pinned runs, so the oldest has gone.").arg(Session::mostPins));
    });
    connect(&document, &Document::cityExchanged, &ghost, &Ghost::clear);
    connect(&document, &Document::cityExchanged, &view, &ViewState::fitRequested);
    connect(&document, &Document::refused, &notices, &Notices::say);
    connect(&aside, &WorkAside::failed, &notices, &Notices::say);
    connect(&jobs, &Jobs::failed, this,
            [this](const QString& message) { notices.say(tr("A calculation failed: %1").arg(message)); });
    connect(&playback, &Playback::pacedRunFinished, this, [this] {
        if (playback.paceSeconds() > 0 && !clock.isPlaying() && !planning.isHeld() && !replanning.ownsRun()) {
            conductor.playShownParcel();
        }
    });
}

/// Where one part must hear of a change before another, the order stands here and nowhere else.
void Workspace::passChangesOn() {
    connect(&document, &Document::aboutToOpen, this, &Workspace::switchScriptsOff);
    connect(&document, &Document::changed, this, [this] {
        selection.followDocument();
        planning.startOver();
    });
    connect(&document, &Document::replaced, this, [this] {
        selection.startOver();
        trials.clear();
        view.set(&View::policy, Policy::Replan);
        conductor.rewindClock();
        playback.run();
    });
    connect(&selection, &Selection::parcelChanged, this, [this] {
        planning.startOver();
        reportSession();
        conductor.rewindClock();
    });
    connect(&planning, &Planning::restarted, this, [this] {
        playback.reset();
        comparison.clear();
        shelf.followScenario();
        trials.follow();
        trials.resume();
        myRoute.followScenario();
    });
    connect(&planning, &Planning::changed, this, [this] {
        playback.advance();
        comparison.follow();
        trials.follow();
    });
    connect(&view, &ViewState::changed, this, [this] {
        // Explore has no breeding table.
        if (view->stage == Stage::Explore && playback.isInsideGeneration()) {
            playback.stepGeneration(1);
        }
    });
    connect(&shelf, &RunShelf::changed, &trials, &Trials::follow);
    connect(&shelf, &RunShelf::seedsRequested, &trials, &Trials::resume);
}

void Workspace::switchScriptsOff() {
    script.switchOff();
    emit scriptsSwitchedOff();
}

void Workspace::takeSession(const Session& session) {
    const auto parcel = scenario().findParcel(session.parcelId);
    if (session.planner != planning.builtInPlanner() || session.seed != planning.seed() ||
        (parcel && parcel != selection.parcel())) {
        if (parcel) {
            selection.showParcel(*parcel);
        }
        planning.setSeed(session.seed);
        conductor.choosePlanner(session.planner);
    }
    shelf.restore(session.pins);
    myRoute.restore(session.routes);
}

void Workspace::reportSession() {
    const Parcel* parcel = results().parcel();
    document.setSession({planning.builtInPlanner(), planning.seed(),
                         parcel != nullptr ? parcel->id : std::string(), shelf.pinned(), myRoute.all()});
}

} // namespace relaylab::ui
