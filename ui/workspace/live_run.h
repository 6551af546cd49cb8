#pragma once

#include "core/experiments/run.h"
#include "core/planners/evaluator.h"
#include "core/planners/planner_table.h"
#include "core/planners/route_problem.h"

#include <QString>

namespace relaylab::ui {

/// The search that Inspect shows, as far as it has come. It only ever grows. Its planner is the chosen one
/// or, where that does not search, the paper's GA.
struct LiveRun : Run {
    bool exists = false; ///< false where there is nothing to search, as for a parcel whose ends are one point
    bool isReplanning = false; ///< it plans the rest of a surprised parcel's journey
    bool isPrepared = false;   ///< the next three have arrived, which they do before the first step
    std::shared_ptr<const Problem> problem;
    std::optional<Bound> bound;
    Route optimalRoute; ///< empty for another problem
    QString scriptOutput;

    /// Whether the problem is the shown parcel's route.
    [[nodiscard]] bool isOfRoutes() const { return !request.subject.problem; }
    /// For the pictures that only a route has. It is null for another problem, and until the run is prepared.
    [[nodiscard]] const RouteProblem* routes() const {
        return dynamic_cast<const RouteProblem*>(problem.get());
    }
    /// The bound, if a solution is known to reach it.
    [[nodiscard]] std::optional<double> optimum() const {
        return bound && bound->optimum ? std::optional(bound->cost) : std::nullopt;
    }
    [[nodiscard]] const PlannerEntry& entry() const { return entryOf(options().planner); }
    /// Whether the search has generations, and a population to show.
    [[nodiscard]] bool isGa() const { return isGenetic(options().planner); }
    /// Whether that GA times its chromosomes by the paper's two stages.
    [[nodiscard]] bool usesStages() const { return isGa() && timingOf(options()) == Timing::TwoStage; }
    /// Whether the search has run to its end.
    [[nodiscard]] bool hasLanded() const { return plan.has_value(); }
    /// The step at which the search ends, as far as that is known.
    [[nodiscard]] int lastStep() const {
        if (hasLanded() && !generations.empty()) {
            return static_cast<int>(generations.size()) - 1;
        }
        return isGa() ? options().ga.generations : Evaluator::stepCount(options().ga.budget()) - 1;
    }
};

} // namespace relaylab::ui
