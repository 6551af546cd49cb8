#include "core/experiments/run.h"

#include <chrono>

namespace relaylab {
namespace {

using RunDetail = RunRequest::Detail;

/// A plot has fewer pixels than this, and thirty long runs would not fit into memory whole.
constexpr int mostRecords = 1000;

/// Whether the latest record is too near the one before it to be worth keeping.
bool endsInSpareRecord(const Run& run) {
    const GaSettings& settings = run.options().ga;
    if (run.generations.size() < 2 || !isGenetic(run.options().planner) ||
        settings.generations < mostRecords) {
        return false;
    }
    const GenerationRecord& latest = run.generations.back();
    if (latest.summary.generation % (1 + settings.generations / mostRecords) == 0) {
        return false;
    }
    // A cap may end the run long before its generations do.
    const auto sliceOf = [&](const GenerationRecord& record) {
        return record.evaluations * mostRecords / settings.evaluations;
    };
    return settings.evaluations == 0 || sliceOf(latest) == sliceOf(run.generations.end()[-2]);
}

/// Turns what a search reports into a Run.
class RunKeeper : public RunRecorder {
public:
    RunKeeper(const RunRequest& request, const RunListener& listener)
        : RunRecorder(request.options.ga, request.watched,
                      [this](GenerationRecord record) { take(std::move(record)); }),
          listener_(listener) {
        run_.request = request;
    }

    /// `solve` is called with an observer and a listener to steps, and returns a plan.
    template <class Solve>
    Run keep(const Solve& solve) {
        const bool hasSteps = run_.request.detail != RunDetail::Gains;
        GainsOnly gainsOnly(*this);
        int index = 0;
        try {
            run_.plan =
                solve(hasSteps ? static_cast<GaObserver*>(this) : &gainsOnly, [&](const SearchStep& step) {
                    run_.evaluations = step.evaluations;
                    if (hasSteps && step.picture) {
                        take(recordOf(step, index++));
                    }
                });
            run_.evaluations = std::max<std::int64_t>(run_.evaluations, 1);
            if (run_.plan->status == Status::Delivered && run_.gains.empty()) {
                gained(run_.evaluations, run_.plan->route.cost(), run_.plan->route);
            }
        } catch (const GoalReached&) {
            // The run has its gains and steps, and needs no plan.
        }
        run_.seconds = seconds();
        return std::move(run_);
    }

    void gained(std::int64_t evaluations, double cost, const Route& route) override {
        run_.gains.push_back({evaluations, seconds(), route, cost});
        if (listener_.onGain) {
            listener_.onGain(run_.gains.back());
        }
    }

private:
    struct GoalReached : std::exception {};

    /// Spares a timed run the work of recording.
    struct GainsOnly : GaObserver {
        explicit GainsOnly(GaObserver& target) : keeper(target) {}
        void gained(std::int64_t evaluations, double cost, const Route& route) override {
            keeper.gained(evaluations, cost, route);
        }

        GaObserver& keeper;
    };

    void take(GenerationRecord record) {
        const auto& goal = run_.request.goal;
        const GenerationSummary summary = record.summary;
        run_.evaluations = record.evaluations;
        if (listener_.onStep) {
            listener_.onStep(std::move(record));
        } else {
            run_.add(std::move(record));
        }
        if (goal && isGenetic(run_.options().planner) && summary.generation >= goal->generation &&
            summary.bestSoFar && !isCheaper(goal->cost, *summary.bestSoFar)) {
            throw GoalReached();
        }
    }

    [[nodiscard]] double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    }

    const RunListener& listener_;
    Run run_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

std::optional<double> deliveredCost(const Plan& plan) {
    return plan.status == Status::Delivered ? std::optional(plan.route.cost()) : std::nullopt;
}

} // namespace

Network Subject::network() const {
    const Network whole(scenario);
    return isForecast ? whole.knownAt(parcel.value().release) : whole;
}

std::optional<double> Run::bestCost() const {
    // The gains of a surprised parcel are those of its first planning, and its plan is the whole journey.
    if (plan && !request.subject.problem) {
        return deliveredCost(*plan);
    }
    return gains.empty() ? std::nullopt : std::optional(gains.back().cost);
}

void Run::add(GenerationRecord record) {
    if (request.detail != RunDetail::Everything) {
        // Each record stays until the next one comes, so the last is kept even where a run ends early.
        if (endsInSpareRecord(*this)) {
            generations.pop_back();
        }
        record.checkpoint = record.start = nullptr;
        record.champion = nullptr;
        record.bestRoute = nullptr;
        record.picture = nullptr;
    }
    generations.push_back(std::move(record));
}

Run perform(const RunRequest& request, const std::stop_token& stop, const RunListener& listener) {
    const auto& problem = request.subject.problem;
    if (!problem) {
        return perform(request.subject.network(), request, stop, listener);
    }
    problem->prepare(stop);
    return RunKeeper(request, listener).keep([&](GaObserver* observer, const auto& onStep) {
        return searchProblem({problem, {}, request.options, stop, observer, onStep});
    });
}

Run perform(const Network& network, const RunRequest& request, const std::stop_token& stop,
            const RunListener& listener) {
    network.prepareRoads(stop); // off the clock, or a race's first entrant would pay for all
    if (const auto& parcel = request.subject.parcel) {
        return RunKeeper(request, listener).keep([&](GaObserver* observer, const auto& onStep) {
            return searchParcel(network, *parcel, request.options, stop, observer, onStep);
        });
    }
    Run run{{}, request};
    for (const Parcel& parcel : network.scenario().parcels) {
        run.parcelCosts.push_back(deliveredCost(planParcel(network, parcel, request.options, stop)));
    }
    return run;
}

std::vector<std::optional<double>> costsOverSeeds(RunRequest request, int count,
                                                  const std::stop_token& stop) {
    std::vector<std::optional<double>> costs;
    for (request.options.seed = 1; std::ssize(costs) < count; ++request.options.seed) {
        costs.push_back(perform(request, stop).bestCost());
    }
    return costs;
}

std::vector<double> gapsOf(std::span<const std::optional<double>> costs, double optimum) {
    std::vector<double> gaps;
    for (const std::optional<double>& cost : costs) {
        if (cost) {
            gaps.push_back(percentAbove(*cost, optimum));
        }
    }
    return gaps;
}

} // namespace relaylab
