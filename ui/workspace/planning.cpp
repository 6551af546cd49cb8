#include "ui/workspace/planning.h"

#include "ui/workspace/planning_job.h"

namespace relaylab::ui {
namespace {

constexpr int longestSettlingMilliseconds = 150;

/// Another moment needs no new journeys. After an edit, the old route stands in until they come.
void inheritJourneys(Results& next, const Results& last) {
    if (next.parcelIndex != last.parcelIndex) {
        return;
    }
    if (last.journeys && next.scenario == last.scenario && next.options == last.options) {
        next.wholeNetwork = last.wholeNetwork;
        next.takeJourneys(last.journeys);
    } else if (next.scenario->points.size() == last.scenario->points.size()) {
        const Plan* plan = last.outcome();
        next.meanwhile = plan == nullptr ? last.meanwhile : plan->route;
        if (last.journeys && last.policy != Policy::Hindsight) {
            next.meanwhile = last.journeys->under(last.policy).outlooks[last.outlook].expected;
        }
    }
}

} // namespace

Planning::Planning(Jobs& jobs, const Document& document, const Selection& selection)
    : document_(document), selection_(selection),
      results_(std::make_shared<Results>(Results{.scenario = document.snapshot()})), worker_(jobs) {
    settling_.setSingleShot(true);
    settling_.setTimerType(Qt::PreciseTimer);
    connect(&settling_, &QTimer::timeout, this, &Planning::publish);
    connect(&worker_, &Worker::delivered, this, &Planning::publish);
    connect(&jobs, &Jobs::stopped, this, &Planning::publish);
}

void Planning::startOver() {
    immigrants_.clear();
    restart();
}

void Planning::setPlanner(Planner planner) {
    plannerBefore_ = builtInPlanner();
    planner_ = planner != Planner::Script || (script_ && script_->isSearch()) ? planner : plannerBefore_;
    restart();
    emit choiceChanged();
}

void Planning::setScript(std::shared_ptr<const Script> script) {
    if (script != script_) {
        script_ = std::move(script);
        setPlanner(script_ ? withScript({builtInPlanner()}, script_).planner : builtInPlanner());
    }
}

void Planning::setProblem(std::shared_ptr<const Problem> problem) {
    problem_ = std::move(problem);
    startOver();
}

void Planning::setSeed(Seed seed) {
    seed_ = seed;
    restart();
    emit choiceChanged();
}

void Planning::setHeld(bool held) {
    if (isHeld_ != held) {
        isHeld_ = held;
        restart();
    }
}

void Planning::introduce(Immigrant immigrant) {
    immigrants_.push_back(std::move(immigrant));
    restart();
}

void Planning::focus(Policy policy, double moment) {
    policy_ = policy;
    moment_ = moment;
    const Results& shown = *results_;
    if (!shown.isSurprising) {
        return;
    }
    const auto liesBetween = [&](const Zone& zone) {
        return zone.isKnownAt(static_cast<Minute>(moment)) !=
               zone.isKnownAt(static_cast<Minute>(shown.moment));
    };
    if (policy != shown.policy ||
        (shown.journeys ? outlookAt(shown.journeys->under(policy), moment) != shown.outlook
                        : std::ranges::any_of(shown.scenario->zones, liesBetween))) {
        restart();
    }
}

void Planning::restart() {
    const Scenario& scenario = document_.scenario();
    const auto next = std::make_shared<Results>(
        Results{.scenario = document_.snapshot(),
                .options = {planner_, seed_, scenario.ga, immigrants_, true, script_},
                .parcelIndex = selection_.parcel()});
    if (next->parcel() != nullptr) {
        next->trip = next->wholeTrip = tripOf(scenario, *next->parcel());
    }
    next->isSurprising = next->trip && canBeSurprised(scenario, *next->trip);
    next->policy = policy_;
    next->moment = moment_;
    if (next->isSurprising && !isHeld_) {
        inheritJourneys(*next, *results_);
    }
    // Showing another parcel, or the same run again, leaves the other parcels' plans as they are.
    if (!isHeld_ && next->scenario == results_->scenario && planner_ == results_->options.planner &&
        seed_ == results_->options.seed && script_ == results_->options.script) {
        next->parcelPlans = results_->parcelPlans;
    }
    results_ = next;
    run_ = std::make_shared<LiveRun>(runFor(*next, problem_));
    if (isHeld_) {
        worker_.cancel();
    } else {
        worker_.start(planningJob(results_, run_, document_.isInGesture()));
    }
    if (isHeld_ || !settling_.isActive()) {
        settling_.start(isHeld_ ? 0 : longestSettlingMilliseconds);
    }
    emit restarted();
}

void Planning::publish() {
    settling_.stop();
    emit changed();
}

} // namespace relaylab::ui
