#include "ui/workspace/planning.h"

#include "core/io/scripts/python_script.h"
#include "core/planners/cancellation.h"

#include <QThread>

namespace relaylab::ui {
namespace {

constexpr int longestSettlingMilliseconds = 150;
constexpr int gesturePauseMilliseconds = 20;

/// The worker's side. It reads its own copy of the request, and touches `target` only in deliveries.
class PlanningJob {
public:
    PlanningJob(const std::shared_ptr<Results>& target, bool isInGesture)
        : request_(*target), target_(target), isInGesture_(isInGesture) {}

    void operator()(Outbox& outbox) {
        const auto network = std::make_shared<const Network>(request_.scenario);
        network->prepareRoads(outbox.stop()); // or the window would, when it first prices a link
        try {
            if (request_.parcel() != nullptr) {
                planShownParcel(network, outbox);
            } else {
                outbox.post(
                    [target = target_, network] { target->network = target->wholeNetwork = network; });
            }
            planOtherParcels(*network, outbox);
        } catch (const ScriptError& error) {
            outbox.post([target = target_, error] { target->scriptError = error; });
        }
    }

private:
    void findJourneys(const std::shared_ptr<const Network>& network, Outbox& outbox) {
        // Deferred only where the system has no thread left.
        auto hindsight = std::async(std::launch::async | std::launch::deferred, [&] {
            Plan plan = planParcel(*network, *request_.parcel(),
                                   {.planner = Planner::Exact, .policy = Policy::Hindsight}, outbox.stop());
            // The optimum does not wait for a search.
            if (isSearch(request_.options.planner)) {
                outbox.post([target = target_, plan] { target->hindsight = plan; });
            }
            return plan;
        });
        request_.takeJourneys(std::make_shared<const Journeys>(planJourneys(
            *network, *request_.parcel(), request_.options, std::move(hindsight), outbox.stop())));
    }

    /// The optimum of the planning on show, where the journey itself has found it.
    [[nodiscard]] std::optional<Plan> knownOptimum() const {
        if (!request_.journeys || request_.options.planner != Planner::Exact) {
            return std::nullopt;
        }
        const Outlook& outlook = request_.journeys->replan.outlooks[request_.planning];
        const Route rest{{outlook.expected.legs.begin() + outlook.legsBehind, outlook.expected.legs.end()}};
        const Trip trip = request_.trip.value();
        return !rest.legs.empty() && rest.legs.back().to == trip.destination && trip.isOnTime(rest)
                   ? std::optional(Plan{.status = Status::Delivered, .route = rest})
                   : std::nullopt;
    }

    void planShownParcel(const std::shared_ptr<const Network>& whole, Outbox& outbox) {
        if (request_.isSurprising && !request_.journeys) {
            findJourneys(whole, outbox);
        }
        const Parcel parcel = request_.question();
        const auto network = std::make_shared<const Network>(whole->knownAt(parcel.release));
        std::map<Planner, Plan> plans;
        for (const Planner planner : allPlanners()) {
            if (const auto known = planner == Planner::Exact ? knownOptimum() : std::nullopt) {
                plans[planner] = *known;
            } else if (!isSearch(planner)) {
                const PlanOptions options{.planner = planner,
                                          .findsFastest = planner == request_.options.planner};
                plans[planner] = planParcel(*network, parcel, options, outbox.stop());
            }
        }
        outbox.post([target = target_, whole, network, plans, journeys = request_.journeys] {
            if (journeys) {
                target->takeJourneys(journeys);
            }
            target->wholeNetwork = whole;
            target->network = network;
            target->plans = plans;
        });

        // During a drag the next move would cancel the GA anyway, and the window needs the processor to
        // paint.
        for (int waited = 0; isInGesture_ && waited < gesturePauseMilliseconds; ++waited) {
            throwIfCancelled(outbox.stop());
            QThread::msleep(1);
        }
        PlanOptions options = request_.searchOptions();
        // Only this run is heard. The other parcels, seeds and trials would drown it.
        if (options.script) {
            options.script = withPrint(*options.script, [&](const QString& text) {
                outbox.post([target = target_, text] { target->scriptOutput += text; });
            });
        }
        const Plan& exact = plans[Planner::Exact];
        RunRecorder recorder(request_.trip.value_or(Trip()), options.ga,
                             exact.status == Status::Delivered ? exact.route : Route(),
                             [&](GenerationRecord record) {
                                 outbox.post([target = target_, record = std::move(record)]() mutable {
                                     target->generations.push_back(std::move(record));
                                 });
                             });
        Plan plan = searchParcel(*network, parcel, options, outbox.stop(), &recorder, [&](SearchStep step) {
            outbox.post([target = target_, step = std::move(step)] {
                if (!target->isGa()) {
                    target->generations.push_back(recordOf(step, static_cast<int>(target->steps.size())));
                }
                target->steps.push_back(step);
            });
        });
        outbox.post([target = target_, planner = options.planner, plan = std::move(plan)] {
            target->plans[planner] = plan;
        });
    }

    void planOtherParcels(const Network& network, Outbox& outbox) const {
        PlanOptions options = request_.options;
        options.immigrants.clear();
        // One core stays free for the window.
        const int threads = std::max(1, QThread::idealThreadCount() - 1);
        std::span<const Parcel> rest =
            std::span(request_.scenario->parcels).subspan(request_.parcelPlans.size());
        while (!rest.empty()) {
            const auto batch = rest.first(std::min<std::size_t>(threads, rest.size()));
            rest = rest.subspan(batch.size());
            std::vector<Plan> plans = planParcels(network, batch, options, threads, outbox.stop());
            std::ranges::for_each(plans, [](Plan& plan) { plan.history = std::vector<GenerationSummary>(); });
            outbox.post([target = target_, plans = std::move(plans)] {
                std::ranges::copy(plans, std::back_inserter(target->parcelPlans));
            });
        }
    }

    Results request_;
    std::shared_ptr<Results> target_;
    bool isInGesture_;
};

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
    if (isHeld_) {
        worker_.cancel();
    } else {
        worker_.start(PlanningJob(results_, document_.isInGesture()));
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
