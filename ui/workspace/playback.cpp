#include "ui/workspace/playback.h"

namespace relaylab::ui {
namespace {

/// An unpaced run shows only its end, unless it takes longer than this.
constexpr int patienceMilliseconds = 400;

} // namespace

Playback::Playback(Jobs& jobs, Planning& planning)
    : jobs_(jobs), planning_(planning), replayer_([this, &jobs](const QString& message) {
          hasReplayFailed_ = true;
          emit jobs.failed(message);
      }) {
    ticker_.setInterval(20);
    connect(&ticker_, &QTimer::timeout, this, [this] {
        // Until then there is nothing new to show, and a drag should not be repainted for it.
        if (!planning_.isSettling() && (isPaced_ || sinceResume_.elapsed() > patienceMilliseconds)) {
            advance();
        }
    });

    connect(&replayer_, &Worker::delivered, this, &Playback::advance);
}

int Playback::lastGeneration() const {
    return planning_.run().lastStep();
}

int Playback::lastReachable() const {
    return state_ == State::Stopped ? furthest_ : static_cast<int>(planning_.run().generations.size()) - 1;
}

std::span<const GenerationRecord> Playback::revealed() const {
    const std::span all(planning_.run().generations);
    return all.first(std::min<std::size_t>(all.size(), furthest_ + 1));
}

const GenerationRecord* Playback::record() const {
    return generation_ >= 0 && generation_ < std::ssize(revealed())
               ? &planning_.run().generations[generation_]
               : nullptr;
}

const StepPicture* Playback::picture() const {
    return generation_ >= 0 ? planning_.run().generations[generation_].picture.get() : nullptr;
}

bool Playback::isReplayCurrent() const {
    return replayed_ && replayed_->summary.generation == target_;
}

const BreedingStep* Playback::step() const {
    const bool exists = step_ && isReplayCurrent() && *step_ >= 0 && *step_ < std::ssize(replayed_->steps);
    return exists ? &replayed_->steps[*step_] : nullptr;
}

bool Playback::isAtRest() const {
    return state_ != State::Running && !planning_.isBusy() && !planning_.isSettling() && !replayer_.isBusy();
}

std::optional<ShownPlan> Playback::shown() const {
    return shownAt(planning_.results().moment);
}

Minute Playback::arrival() const {
    const Results& results = planning_.results();
    return (results.journeys ? results.journeys->under(results.policy).route : shownRoute()).readyAt(0);
}

std::optional<ShownPlan> Playback::shownAt(double time) const {
    const Results& results = planning_.results();
    if (!results.journeys) {
        return results.isSurprising ? std::nullopt : shownOfRun();
    }
    const Plan& journey = results.journeys->under(results.policy);
    if (results.policy == Policy::Hindsight) {
        return ShownPlan{Planner::Exact, journey};
    }
    const int outlook = outlookAt(journey, time);
    ShownPlan shown{results.options.planner, expectedPlan(journey, results.wholeTrip.value(), outlook)};
    const bool isMidway = state_ == State::Paused || (state_ == State::Running && isPaced_);
    if (isMidway && isSearch(shown.planner) && outlook == results.planning) {
        // The legs behind the parcel stay, and the search fills in the rest.
        const ShownPlan found = shownOfRun().value_or(ShownPlan());
        std::vector<Leg>& legs = shown.plan.route.legs;
        legs.resize(journey.outlooks[outlook].legsBehind);
        if (!found.isStandIn) {
            legs.insert(legs.end(), found.plan.route.legs.begin(), found.plan.route.legs.end());
        }
        shown.plan = {found.isStandIn ? Status::NoRoute : found.plan.status, shown.plan.route};
    }
    return shown;
}

std::optional<ShownPlan> Playback::shownOfRun() const {
    const Results& results = planning_.results();
    const Planner planner = results.options.planner;
    const LiveRun& run = planning_.run();
    const Plan* finalPlan = results.planOf(planner);
    if (finalPlan != nullptr && (!isSearch(planner) || !run.exists)) {
        return ShownPlan{planner, *finalPlan};
    }
    if (generation_ < 0 || !run.isOfRoutes()) {
        const Plan* exact = results.planOf(Planner::Exact);
        return exact != nullptr ? std::optional(ShownPlan{Planner::Exact, *exact, true}) : std::nullopt;
    }
    const Route* best = nullptr;
    if (const int done = step_ ? generation_ - 1 : generation_; done >= 0) {
        best = run.generations[done].bestRoute.get();
    }
    for (int index = 0; step() != nullptr && index <= stepIndex(); ++index) {
        if (const BreedingStep& done = replayed_->steps[index]; replayed_->isAt(done, Landmark::NewBest)) {
            best = &std::get<operation::Admitted>(replayed_->operations[done.operation]).route;
        }
    }
    if (best != nullptr) {
        return ShownPlan{planner, {.status = Status::Delivered, .route = *best}};
    }
    // Without a reason, the plan means "nothing valid so far".
    const bool isAtEnd = finalPlan != nullptr && generation_ == lastGeneration() && !step_;
    return ShownPlan{planner, isAtEnd ? *finalPlan : Plan()};
}

void Playback::setPaceSeconds(double seconds) {
    paceSeconds_ = seconds;
    resumedAt_ = std::max(0, generation_);
    sinceResume_.start();
    advance();
}

void Playback::reset() {
    replayer_.cancel();
    hasReplayFailed_ = false;
    replayed_.reset();
    step_.reset();
    target_ = generation_ = furthest_ = -1;
    resume();
    isPaced_ = false;
}

void Playback::resume() {
    state_ = State::Running;
    isPaced_ = true;
    resumedAt_ = std::max(0, generation_);
    step_.reset();
    sinceResume_.start();
    ticker_.start();
}

void Playback::run() {
    planning_.restart();
    isPaced_ = true;
}

void Playback::pause() {
    if (state_ == State::Running) {
        seek(std::max(0, generation_));
    }
}

void Playback::toggle() {
    if (isBeingWatched()) {
        pause();
    } else if (state_ == State::Paused) {
        resume();
        advance();
    } else {
        run();
    }
}

void Playback::stop() {
    state_ = State::Stopped;
    target_ = generation_;
    jobs_.stop();
}

void Playback::seek(int generation, std::optional<int> step) {
    const LiveRun& run = planning_.run();
    if (!run.exists || planning_.isHeld()) {
        return;
    }
    if (!run.isGa()) {
        step.reset();
    }
    if (state_ == State::Stopped) {
        target_ = std::min(std::max(0, generation), furthest_);
    } else {
        target_ = std::clamp(generation, 0, lastGeneration());
        state_ = target_ == lastGeneration() && !step && run.hasLanded() ? State::Finished : State::Paused;
    }
    step_ = target_ >= 0 ? step : std::nullopt;
    sought_.reset();
    advance();
}

void Playback::stepGeneration(int steps) {
    // From inside a generation, a step forward goes to its end.
    seek(target_ + steps - (step_ && steps > 0 ? 1 : 0));
}

void Playback::stepOperation(int steps) {
    if (!planning_.run().isGa()) {
        seek(steps > 0 && target_ >= lastGeneration() ? 0 : target_ + steps);
        return;
    }
    if (!step_) {
        // After the last generation there is nothing to step into, so the tour starts over.
        const int next = target_ >= lastGeneration() ? 0 : target_ + 1;
        seek(steps > 0 ? next : target_, steps > 0 ? steps - 1 : steps);
        return;
    }
    const int index = *step_ + steps;
    if (*step_ >= 0 && index < 0) {
        seek(target_ - 1, target_ > 0 ? index : 0);
    } else if (*step_ < 0 && index >= 0) {
        seek(target_ + 1, index);
    } else {
        seek(target_, index);
    }
}

void Playback::stepIntoGeneration() {
    if (!step_ && target_ >= lastGeneration() && planning_.run().isGa()) {
        seek(std::min(1, lastGeneration()), 0);
    } else {
        stepOperation(1);
    }
}

void Playback::seek(int generation, Landmark landmark, int offset) {
    seek(generation, 0);
    sought_ = {landmark, offset};
    advance();
}

int Playback::placeOf(std::optional<Landmark> landmark, int offset) const {
    const int last = isReplayCurrent() ? static_cast<int>(replayed_->steps.size()) - 1 : 0;
    return std::max(0, std::min(last, (landmark ? find(*landmark, 0).value_or(0) : 0) + offset));
}

std::optional<int> Playback::find(Landmark landmark, int first) const {
    const int count = isReplayCurrent() ? static_cast<int>(replayed_->steps.size()) : 0;
    for (int offset = 0; offset < count; ++offset) {
        if (replayed_->isAt(replayed_->steps[(first + offset) % count], landmark)) {
            return (first + offset) % count;
        }
    }
    return std::nullopt;
}

bool Playback::skipTo(Landmark landmark) {
    const auto found = find(landmark, std::max(0, stepIndex() + 1));
    if (found) {
        seek(target_, found);
    }
    return found.has_value();
}

void Playback::normaliseStep() {
    if (!step_ || !isReplayCurrent()) {
        return;
    }
    const auto count = static_cast<int>(replayed_->steps.size());
    if (sought_) {
        step_ = placeOf(sought_->first, sought_->second);
        sought_.reset();
    } else if (*step_ < 0) {
        step_ = std::max(0, *step_ + count);
    } else if (*step_ >= count && target_ < (state_ == State::Stopped ? furthest_ : lastGeneration())) {
        *step_ -= count;
        ++target_;
    } else if (*step_ >= count) {
        step_.reset();
    }
}

void Playback::advance() {
    const LiveRun& run = planning_.run();
    const int available = static_cast<int>(run.generations.size()) - 1;
    const bool hasLanded = run.hasLanded();
    bool justFinished = false;
    if (state_ == State::Running) {
        const auto elapsed = static_cast<double>(sinceResume_.elapsed());
        if (isPaced_ && paceSeconds_ > 0 && isSearch(planning_.planner())) {
            const double due = resumedAt_ + elapsed / 1000 / paceSeconds_ * lastGeneration();
            target_ = static_cast<int>(std::min<double>(due, available));
        } else if (hasLanded || elapsed > patienceMilliseconds) {
            target_ = available;
        }
        justFinished = (hasLanded || !planning_.isBusy()) && target_ == available;
        state_ = justFinished ? State::Finished : State::Running;
    }
    if (state_ != State::Running) {
        ticker_.stop();
    }
    normaliseStep();
    generation_ = std::min(target_, available);
    furthest_ = std::max(furthest_, generation_);
    requestReplay();
    emit changed();
    if (justFinished && isPaced_) {
        emit pacedRunFinished();
    }
}

void Playback::requestReplay() {
    // One at a time: cancelling for each move of the cursor could keep any from arriving.
    if (record() == nullptr || !planning_.run().isGa() || replayer_.isBusy() || hasReplayFailed_ ||
        (replayed_ && replayed_->summary.generation == generation_)) {
        return;
    }
    const LiveRun& run = planning_.run();
    std::shared_ptr<const GeneticAlgorithm> checkpoint;
    for (int earlier = generation_ - 1; earlier >= 0 && !checkpoint; --earlier) {
        checkpoint = run.generations[earlier].checkpoint;
    }
    if (!checkpoint) {
        checkpoint = run.generations.front().start;
    }
    replayer_.start([this, checkpoint, generation = generation_, options = run.options()](Outbox& outbox) {
        auto replayed = std::make_shared<const Breeding>(
            breedingOf(replay(*checkpoint, generation, outbox.stop()), options));
        outbox.post([this, replayed = std::move(replayed)] { replayed_ = replayed; });
    });
}

} // namespace relaylab::ui
