#include "ui/compare/race/race_laps.h"

namespace relaylab::ui {

RaceLaps::RaceLaps(const PlanParts& parts) : parts_(parts), runs_(parts.jobs, Runs::OnFailure::GoOn) {
    // During a drag the next move would cancel the laps anyway, and the window needs the processor to paint.
    constexpr int pauseMilliseconds = 120;
    gesturePause_.setSingleShot(true);
    gesturePause_.setInterval(pauseMilliseconds);
    runs_.setSideBySide(true);
    connect(&gesturePause_, &QTimer::timeout, this, &RaceLaps::follow);
    connect(&parts.planning, &Planning::restarted, this, [this] {
        if (parts_.document.isInGesture()) {
            gesturePause_.start();
        }
        follow();
    });
    connect(&parts.planning, &Planning::changed, this, &RaceLaps::follow);
    connect(&parts.jobs, &Jobs::stopped, this, &RaceLaps::stopped);
    connect(&runs_, &Runs::changed, this, &RaceLaps::collect);
}

std::vector<Entrant> RaceLaps::entrants() const {
    std::vector<Entrant> entered;
    for (const Lane& lane : lanes_) {
        if (lane.hasEntrant()) {
            entered.push_back(lane.entrant);
        }
    }
    return entered;
}

bool RaceLaps::isOpen() const {
    const LiveRun& run = parts_.planning.run();
    return !parts_.planning.isHeld() && run.exists && (!run.isPrepared || run.bound);
}

bool RaceLaps::isBusy() const {
    return isOpen() && std::ranges::any_of(lanes_, &Lane::isToCome);
}

void RaceLaps::setField(const std::vector<Starter>& field) {
    if (!std::ranges::equal(field, lanes_, {}, {}, &Lane::starter)) {
        lanes_ = lanesOf(field);
        follow();
        collect();
        planIfStopped();
    }
}

void RaceLaps::setBudget(int budget) {
    ownBudget_ = budget;
    follow();
    planIfStopped();
}

void RaceLaps::setTimed(bool isTimed) {
    isTimed_ = isTimed;
    runs_.setSideBySide(!isTimed);
}

void RaceLaps::stop() {
    runs_.stop();
    emit stopped();
}

void RaceLaps::resume() {
    runs_.resume();
    planIfStopped();
}

/// A race needs the optimum, which is missing if the user stopped the planning early enough.
void RaceLaps::planIfStopped() {
    if (isBusy() && !parts_.planning.run().isPrepared && !parts_.planning.isBusy()) {
        parts_.planning.restart();
    }
}

void RaceLaps::follow() {
    const Planning& planning = parts_.planning;
    const LiveRun& run = planning.run();
    std::vector<RunRequest> requests;
    for (const Entrant& entrant : entrants()) {
        // A held race asks for no subject, so that no lap of it stays on show.
        requests.push_back({planning.isHeld() ? Subject() : run.request.subject,
                            lapOptions(entrant, planning.seed(), budget())});
    }
    runs_.want(requests, !isOpen() || gesturePause_.isActive() || !run.isPrepared);
}

void RaceLaps::collect() {
    std::size_t place = 0;
    for (Lane& lane : lanes_) {
        if (lane.hasEntrant()) {
            const Runs::Entry& run = runs_.at(place++);
            lane.state = run.state;
            lane.failure = run.failure;
            lane.lap = run;
        }
    }
    emit changed();
}

} // namespace relaylab::ui
