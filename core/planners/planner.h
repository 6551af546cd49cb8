#pragma once

#include "core/model/network.h"
#include "core/planners/genetic_algorithm.h"
#include "core/planners/plan.h"
#include "core/planners/random.h"

#include <span>
#include <stop_token>

namespace relaylab {

enum class Planner { Paper, Nearest, Cheapest, Exact, Memetic, Random, Annealing, Ants, Script };

/// All but Script, which needs `withScript`.
std::span<const Planner> allPlanners();
std::string_view nameOf(Planner planner);
std::optional<Planner> plannerNamed(std::string_view name);
bool isGenetic(Planner planner);

struct PlanOptions {
    Planner planner = Planner::Paper;
    Seed seed = 1;
    GaSettings ga;
    std::vector<Immigrant> immigrants; ///< for a single parcel
    /// Whether a failed plan gets its `fastestReady`, which takes a search of its own.
    bool findsFastest = true;
    /// A GA takes its operators from it, and Planner::Script its search. Other planners ignore it.
    std::shared_ptr<const Script> script;
    Policy policy = Policy::Replan;
    /// An earlier run's population. With `carry_over`, a GA starts from it.
    std::vector<Genes> carried;

    bool operator==(const PlanOptions&) const = default;
};

/// A whole search becomes the planner. Operators go into the GA that `options` name, or else the paper's.
PlanOptions withScript(PlanOptions options, std::shared_ptr<const Script> script);

/// The search then runs until it has made that many evaluations, whatever its generations.
PlanOptions withBudget(PlanOptions options, std::int64_t evaluations);

/// Whether a plan with these options runs their script.
bool runsScript(const PlanOptions& options);

/// The GA that `options` name, before its first step. `network` must outlive it.
std::unique_ptr<GeneticAlgorithm> makeGa(const Network& network, const Trip& trip, std::string_view parcelId,
                                         const PlanOptions& options);

/// Plans one parcel. A GA draws from the seed and the parcel's id, so the other parcels and their order make
/// no difference. With surprises it gives the journey as it happened, and `observer` hears of the first
/// planning only. Throws Cancelled.
Plan planParcel(const Network& network, const Parcel& parcel, const PlanOptions& options,
                const std::stop_token& stop = {}, GaObserver* observer = nullptr);

/// Plans parcels on up to `threads` threads, and returns the plans in the parcels' order. Throws Cancelled.
std::vector<Plan> planParcels(const Network& network, std::span<const Parcel> parcels,
                              const PlanOptions& options, int threads, const std::stop_token& stop = {});

} // namespace relaylab
