#pragma once

#include "core/experiments/entrant.h"
#include "core/planners/run_recorder.h"

namespace relaylab {

/// What a planner is asked to solve: one parcel of a scenario, each of its parcels in turn, or another
/// problem.
struct Subject {
    Snapshot scenario;
    std::optional<Parcel> parcel; ///< absent for all parcels
    bool isForecast = false;      ///< the planner knows only the zones that are announced by the release
    std::shared_ptr<const Problem> problem; ///< if given, it takes the place of the three above

    [[nodiscard]] Network network() const;
    bool operator==(const Subject&) const = default;
};

/// What to run. Equal requests give equal runs, apart from their seconds.
struct RunRequest {
    /// How much a run records beyond its gains. Each level costs more time and memory than the one before.
    enum class Detail {
        Gains,
        Numbers,   ///< the numbers of about a thousand steps at most, for a plot
        Everything ///< every step, with its best route, its picture or its ancestors, and checkpoints for a
                   ///< replay
    };
    /// A GA ends early once it has reached both this cost and this generation.
    struct Goal {
        double cost = 0;
        int generation = 0;

        bool operator==(const Goal&) const = default;
    };

    Subject subject;
    PlanOptions options;
    Detail detail = Detail::Gains;
    std::optional<Goal> goal;
    std::vector<int> watched; ///< see RunRecorder

    bool operator==(const RunRequest&) const = default;
};

/// A request, and the record of what came of it so far.
struct Run : Lap {
    RunRequest request;
    std::vector<GenerationRecord> generations;
    std::optional<Plan> plan;                       ///< absent until the end, and for all parcels
    std::vector<std::optional<double>> parcelCosts; ///< only for all parcels: the cost of each delivered one

    [[nodiscard]] const PlanOptions& options() const { return request.options; }
    /// The cost of the best solution that is on time.
    [[nodiscard]] std::optional<double> bestCost() const;
    /// Adds the next step, in the request's detail.
    void add(GenerationRecord record);
};

/// Hears of a run while it goes on, on the run's thread.
struct RunListener {
    std::function<void(const Gain&)> onGain;
    std::function<void(GenerationRecord)> onStep; ///< if given, it takes the steps, and the run keeps none
};

/// Runs any planner on any subject. Throws Cancelled, and what a script throws.
Run perform(const RunRequest& request, const std::stop_token& stop = {}, const RunListener& listener = {});
/// Likewise, with `network` in place of the subject's.
Run perform(const Network& network, const RunRequest& request, const std::stop_token& stop = {},
            const RunListener& listener = {});

/// The best cost with each of the seeds 1 to `count`.
std::vector<std::optional<double>> costsOverSeeds(RunRequest request, int count,
                                                  const std::stop_token& stop = {});
/// How many percent each cost lies above the optimum. A run that found nothing is left out.
std::vector<double> gapsOf(std::span<const std::optional<double>> costs, double optimum);

} // namespace relaylab
