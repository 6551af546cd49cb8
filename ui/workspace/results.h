#pragma once

#include "core/io/scripts/script_options.h"
#include "core/planners/evaluator.h"
#include "core/planners/planner_table.h"
#include "core/planners/run_recorder.h"

#include <map>

namespace relaylab::ui {

/// All that is known so far about one snapshot, parcel and set of options. It only ever grows.
struct Results {
    Snapshot scenario;
    PlanOptions options;
    std::optional<int> parcelIndex;
    std::optional<Trip> trip;

    std::shared_ptr<const Network> network;    ///< arrives with the first plans
    std::map<Planner, Plan> plans;             ///< of the shown parcel
    std::vector<SearchStep> steps;             ///< of the search on show
    std::vector<GenerationRecord> generations; ///< one for each step; only a GA fills all of it
    std::vector<Plan> parcelPlans;             ///< of the first so many parcels, by the chosen planner
    QString scriptOutput;                      ///< of the search on show
    std::optional<ScriptError> scriptError;    ///< it ended the planning, on this parcel or a later one

    [[nodiscard]] const Parcel* parcel() const {
        return parcelIndex ? &scenario->parcels[*parcelIndex] : nullptr;
    }

    [[nodiscard]] const Plan* planOf(Planner planner) const {
        const auto found = plans.find(planner);
        return found == plans.end() ? nullptr : &found->second;
    }

    /// The least cost on time, if it is known and there is one.
    [[nodiscard]] std::optional<double> optimum() const {
        const Plan* exact = planOf(Planner::Exact);
        return exact != nullptr && exact->status == Status::Delivered ? std::optional(exact->route.cost())
                                                                      : std::nullopt;
    }

    /// Whether there is anything for a GA to do.
    [[nodiscard]] bool hasRun() const { return trip && trip->origin != trip->destination; }

    /// The search that the run's panels show: the chosen one or, beside a rule or the proof, the paper's GA.
    [[nodiscard]] PlanOptions searchOptions() const {
        PlanOptions result = options;
        result.planner = isSearch(options.planner) ? options.planner : Planner::Paper;
        result.script = runsScript(result) ? result.script : nullptr;
        return result;
    }
    /// Whether that search has generations, and a population to show.
    [[nodiscard]] bool isGa() const { return isGenetic(searchOptions().planner); }
    /// Whether that GA times its chromosomes by the paper's two stages.
    [[nodiscard]] bool usesStages() const {
        return isGa() && (options.planner != Planner::Memetic || !options.ga.bestTiming);
    }
    /// The step at which that search ends, as far as that is known.
    [[nodiscard]] int lastStep() const {
        if (hasLanded() && !steps.empty()) {
            return static_cast<int>(steps.size()) - 1;
        }
        return isGa() ? options.ga.generations : Evaluator::stepCount(options.ga.budget()) - 1;
    }
    /// Whether it has run to its end.
    [[nodiscard]] bool hasLanded() const { return planOf(searchOptions().planner) != nullptr; }
};

} // namespace relaylab::ui
