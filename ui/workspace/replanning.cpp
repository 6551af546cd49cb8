#include "ui/workspace/replanning.h"

#include <cmath>

namespace relaylab::ui {

Replanning::Replanning(const Document& document, const ViewState& view, Clock& clock, Planning& planning,
                       Playback& playback)
    : document_(document), view_(view), clock_(clock), planning_(planning), playback_(playback) {
    leastHold_.setSingleShot(true);
    connect(&leastHold_, &QTimer::timeout, this, &Replanning::goOnIfShown);
    connect(&playback, &Playback::changed, this, &Replanning::goOnIfShown);
    connect(&planning, &Planning::restarted, this, [this] { ownsRun_ = false; });
    connect(&view, &ViewState::changed, this, &Replanning::follow);
    connect(&clock, &Clock::changed, this, [this] {
        resumeUntil_.reset(); // whoever moves the clock takes it over
        follow();
    });
}

std::optional<Minute> Replanning::possibleAnnouncement() const {
    const auto& trip = planning_.results().wholeTrip;
    if (drawn_ || !trip) {
        return drawn_;
    }
    const Minute end = playback_.arrival() > 0 ? playback_.arrival() : trip->deadline;
    const bool isUnderWay =
        clock_.isPlaying() || isHolding() || (clock_.time() > trip->release && clock_.time() < end);
    // Rounded up, so that a leg that has just left is spared.
    return isUnderWay
               ? std::optional(std::min(latestClockTime, static_cast<Minute>(std::ceil(clock_.time()))))
               : std::nullopt;
}

void Replanning::beginSurprise(Minute announced) {
    drawn_ = announced;
    hold(announced);
}

void Replanning::endSurprise(bool isMade) {
    drawn_.reset();
    if (isMade) {
        showRun();
    }
    goOnIfShown();
}

void Replanning::follow() {
    const Results& results = planning_.results();
    if (clock_.isPlaying() && results.journeys && results.policy == Policy::Replan &&
        view_->tool != Tool::MyRoute && playback_.paceSeconds() > 0 && !document_.isInGesture()) {
        const std::vector<Outlook>& outlooks = results.journeys->replan.outlooks;
        if (outlookAt(results.journeys->replan, clock_.time()) > results.outlook) {
            hold(outlooks[results.outlook + 1].since);
            showRun();
            return;
        }
    }
    // An own route starts at the origin, so it is compared with the first planning.
    const bool isMine = view_->tool == Tool::MyRoute;
    planning_.focus(view_->policy, isMine ? 0 : clock_.time());
}

void Replanning::hold(Minute time) {
    const std::optional<double> end = clock_.isPlaying() ? std::optional(clock_.end()) : resumeUntil_;
    clock_.setTime(time);
    resumeUntil_ = end;
}

void Replanning::showRun() {
    // Long enough to see the change, also where the planner answers at once.
    constexpr double leastSeconds = 1.2;
    leastHold_.start(qRound(1000 * std::min(leastSeconds, playback_.paceSeconds())));
    playback_.run();
    ownsRun_ = true;
}

void Replanning::goOnIfShown() {
    if (resumeUntil_ && !drawn_ && !leastHold_.isActive() && playback_.state() == Playback::State::Finished) {
        clock_.playUntil(std::max<double>(*resumeUntil_, playback_.arrival()));
    }
}

} // namespace relaylab::ui
