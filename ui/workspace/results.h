#pragma once

#include "core/experiments/run.h"
#include "core/io/scripts/script_options.h"
#include "core/planners/evaluator.h"
#include "core/planners/planner_table.h"
#include "core/planners/run_recorder.h"
#include "ui/workspace/journeys.h"

#include <map>

namespace relaylab::ui {

/// All that is known so far about one snapshot, parcel and set of options. It only ever grows.
/// A surprised parcel is planned several times. `trip`, `network`, `plans` and the run are then of one
/// planning: from where the parcel was, with what was known.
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

    std::optional<Trip> wholeTrip;
    std::shared_ptr<const Network> wholeNetwork; ///< with every surprise
    bool isSurprising = false;                   ///< the rest is only for such a parcel
    Policy policy = Policy::Replan;              ///< of the journey on show
    double moment = 0;                           ///< the time whose outlook is on show
    std::optional<Plan> hindsight;               ///< comes before the journeys
    std::shared_ptr<const Journeys> journeys;
    int outlook = 0;  ///< a place in that journey's outlooks
    int planning = 0; ///< a place in the outlooks under Replan
    Route meanwhile;  ///< from before the latest edit, for the map to hold still

    /// Turns to the outlook and the planning that hold at the moment.
    void takeJourneys(std::shared_ptr<const Journeys> found);
    /// The parcel as the planning on show sees it.
    [[nodiscard]] Parcel question() const;
    /// The replanning on show, or null for a first planning.
    [[nodiscard]] const Outlook* replanning() const {
        return planning > 0 ? &journeys->replan.outlooks[planning] : nullptr;
    }
    /// The chosen planner's whole answer, once it is known.
    [[nodiscard]] const Plan* outcome() const;
    /// The least cost of the whole trip, in hindsight.
    [[nodiscard]] std::optional<double> bound() const;
    /// With what the journey on show knows.
    [[nodiscard]] Network shownNetwork() const;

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
    [[nodiscard]] Planner searchPlanner() const {
        return isSearch(options.planner) ? options.planner : Planner::Paper;
    }
    [[nodiscard]] PlanOptions searchOptions() const {
        PlanOptions result = options;
        result.planner = searchPlanner();
        result.script = runsScript(result) ? result.script : nullptr;
        if (const Outlook* again = replanning()) {
            result.immigrants.clear();
            result.carried = again->carried;
        }
        return result;
    }
    [[nodiscard]] RunRequest searchRequest() const {
        return {{scenario, parcel() != nullptr ? std::optional(question()) : std::nullopt, true},
                searchOptions(),
                RunRequest::Detail::Numbers};
    }
    /// Whether that search has generations, and a population to show.
    [[nodiscard]] bool isGa() const { return isGenetic(searchPlanner()); }
    /// Whether that GA times its chromosomes by the paper's two stages.
    [[nodiscard]] bool usesStages() const {
        return isGa() && timingOf(searchPlanner(), options.ga) == Timing::TwoStage;
    }
    /// The step at which that search ends, as far as that is known.
    [[nodiscard]] int lastStep() const {
        if (hasLanded() && !steps.empty()) {
            return static_cast<int>(steps.size()) - 1;
        }
        return isGa() ? options.ga.generations : Evaluator::stepCount(options.ga.budget()) - 1;
    }
    /// Whether it has run to its end.
    [[nodiscard]] bool hasLanded() const { return planOf(searchPlanner()) != nullptr; }
};

} // namespace relaylab::ui
