#include "ui/workspace/planning_job.h"

#include "core/io/scripts/python_script.h"
#include "core/planners/cancellation.h"

#include <QThread>

namespace relaylab::ui {
namespace {

constexpr int gesturePauseMilliseconds = 20;

/// It reads its own copy of the results, and touches `target_` and `run_` only in deliveries.
class PlanningJob {
public:
    PlanningJob(const std::shared_ptr<Results>& target, const std::shared_ptr<LiveRun>& run, bool isInGesture)
        : request_(*target), problem_(run->request.subject.problem), target_(target), run_(run),
          isInGesture_(isInGesture) {}

    void operator()(Outbox& outbox) {
        const auto network = std::make_shared<const Network>(request_.scenario);
        network->prepareRoads(outbox.stop()); // or the window would, when it first prices a link
        request_.network = request_.wholeNetwork = network;
        try {
            if (request_.parcel() != nullptr) {
                planShownParcel(*network, outbox);
            }
            prepareRun(outbox.stop());
            // One delivery for all of it, or the views would show the run without the plans for a moment.
            outbox.post([target = target_, run = run_, known = request_, prepared = prepared_]() mutable {
                *target = std::move(known);
                *run = std::move(prepared);
            });
            search(outbox);
            planOtherParcels(*network, outbox);
        } catch (const ScriptError& error) {
            outbox.post([target = target_, error] { target->scriptError = error; });
        }
    }

private:
    void findJourneys(const Network& network, Outbox& outbox) {
        // Deferred only where the system has no thread left.
        auto hindsight = std::async(std::launch::async | std::launch::deferred, [&] {
            Plan plan = planParcel(network, *request_.parcel(),
                                   {.planner = Planner::Exact, .policy = Policy::Hindsight}, outbox.stop());
            // The optimum does not wait for a search.
            if (isSearch(request_.options.planner)) {
                outbox.post([target = target_, plan] { target->hindsight = plan; });
            }
            return plan;
        });
        request_.takeJourneys(std::make_shared<const Journeys>(planJourneys(
            network, *request_.parcel(), request_.options, std::move(hindsight), outbox.stop())));
    }

    /// The optimum of the displayed planning, where the journey itself has found it.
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

    void planShownParcel(const Network& whole, Outbox& outbox) {
        if (request_.isSurprising && !request_.journeys) {
            findJourneys(whole, outbox);
        }
        const Parcel parcel = request_.question();
        request_.network = std::make_shared<const Network>(whole.knownAt(parcel.release));
        for (const Planner planner : allPlanners()) {
            if (const auto known = planner == Planner::Exact ? knownOptimum() : std::nullopt) {
                request_.plans[planner] = *known;
            } else if (!isSearch(planner)) {
                const PlanOptions options{.planner = planner,
                                          .findsFastest = planner == request_.options.planner};
                request_.plans[planner] = planParcel(*request_.network, parcel, options, outbox.stop());
            }
        }
    }

    /// Finds the problem and its bound. For a route, `exact` has already found that.
    void prepareRun(const std::stop_token& stop) {
        prepared_ = runFor(request_, problem_);
        prepared_.isPrepared = true;
        if (problem_) {
            prepared_.problem = problem_;
            prepared_.bound = problem_->bound(stop);
        } else if (prepared_.exists) {
            prepared_.problem =
                std::make_shared<const RouteProblem>(*request_.network, request_.trip.value());
            if (const auto optimum = request_.optimum()) {
                prepared_.optimalRoute = request_.planOf(Planner::Exact)->route;
                prepared_.bound = {*optimum, genesOf(prepared_.optimalRoute)};
            }
        }
    }

    void search(Outbox& outbox) const {
        if (!problem_ && request_.parcel() == nullptr) {
            return;
        }
        // During a drag the next move would cancel the GA anyway, and the window needs the processor to
        // paint.
        for (int waited = 0; isInGesture_ && waited < gesturePauseMilliseconds; ++waited) {
            throwIfCancelled(outbox.stop());
            QThread::msleep(1);
        }
        RunRequest request = prepared_.request;
        request.detail = RunRequest::Detail::Everything;
        if (prepared_.optimum()) {
            request.watched = prepared_.problem->featuresOf(prepared_.bound.value().optimum.value());
        }
        // Only this run's output is shown. That of the other parcels, seeds and trials would drown it.
        if (auto& script = request.options.script) {
            script = withPrint(*script, [&](const QString& text) {
                outbox.post([run = run_, text] { run->scriptOutput += text; });
            });
        }
        const RunListener listener{.onStep = [&](GenerationRecord record) {
            outbox.post([run = run_, record = std::move(record)]() mutable {
                run->generations.push_back(std::move(record));
            });
        }};
        const Run ended = problem_ ? perform(request, outbox.stop(), listener)
                                   : perform(*request_.network, request, outbox.stop(), listener);
        outbox.post(
            [target = target_, run = run_, lap = static_cast<const Lap&>(ended), plan = ended.plan.value()] {
                static_cast<Lap&>(*run) = lap;
                run->plan = plan;
                if (run->isOfRoutes()) {
                    target->plans[run->options().planner] = plan;
                }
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
    std::shared_ptr<const Problem> problem_; ///< null for the shown parcel's route
    std::shared_ptr<Results> target_;
    std::shared_ptr<LiveRun> run_;
    LiveRun prepared_;
    bool isInGesture_;
};

} // namespace

LiveRun runFor(const Results& results, const std::shared_ptr<const Problem>& problem) {
    LiveRun run;
    run.exists = problem || (results.trip && results.trip->origin != results.trip->destination);
    run.request = {{results.scenario}, results.options, RunRequest::Detail::Numbers};
    PlanOptions& options = run.request.options;
    if (!isSearch(options.planner) || (problem && entryOf(options.planner).search == nullptr)) {
        options.planner = Planner::Paper;
    }
    if (problem || !runsScript(options)) {
        options.script.reset();
    }
    if (problem) {
        run.request.subject = {.problem = problem};
        options.ga.timing = Timing::Best; // only a route has the two stages
        options.immigrants.clear();
    } else if (results.parcel() != nullptr) {
        run.request.subject = {results.scenario, results.question(), true};
        if (const Outlook* again = results.replanning()) {
            run.isReplanning = true;
            options.immigrants.clear();
            options.carried = again->carried;
        }
    }
    return run;
}

Worker::Job planningJob(const std::shared_ptr<Results>& results, const std::shared_ptr<LiveRun>& run,
                        bool isInGesture) {
    return PlanningJob(results, run, isInGesture);
}

} // namespace relaylab::ui
