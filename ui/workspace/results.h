#pragma once

#include "core/io/scripts/script_options.h"
#include "ui/workspace/journeys.h"

#include <map>

namespace relaylab::ui {

/// The plans of one snapshot, for one shown parcel and set of options, as far as they are known. The search
/// that led to them is the LiveRun. A surprised parcel is planned several times, and `trip`, `network` and
/// `plans` then belong to one of those plannings: they start where the parcel was, and use what was known
/// then.
struct Results {
    Snapshot scenario;
    PlanOptions options;
    std::optional<int> parcelIndex;
    std::optional<Trip> trip;

    std::shared_ptr<const Network> network; ///< arrives with the first plans
    std::map<Planner, Plan> plans;          ///< of the shown parcel
    std::vector<Plan> parcelPlans;          ///< of the first so many parcels, by the chosen planner
    std::optional<ScriptError> scriptError; ///< it ended the planning, on this parcel or a later one

    std::optional<Trip> wholeTrip;
    std::shared_ptr<const Network> wholeNetwork; ///< with every surprise
    bool isSurprising = false;                   ///< the members below matter only if this is true
    Policy policy = Policy::Replan;              ///< of the displayed journey
    double moment = 0;                           ///< the time whose outlook is displayed
    std::optional<Plan> hindsight;               ///< comes before the journeys
    std::shared_ptr<const Journeys> journeys;
    int outlook = 0;  ///< a place in that journey's outlooks
    int planning = 0; ///< a place in the outlooks under Replan
    Route meanwhile;  ///< the route before the latest edit, which the map shows until the new one comes

    /// Turns to the outlook and the planning that hold at the moment.
    void takeJourneys(std::shared_ptr<const Journeys> found);
    /// The parcel, with the origin and the release of the displayed planning.
    [[nodiscard]] Parcel question() const;
    /// The displayed replanning, or null for a first planning.
    [[nodiscard]] const Outlook* replanning() const {
        return planning > 0 ? &journeys->replan.outlooks[planning] : nullptr;
    }
    /// The chosen planner's whole answer, once it is known.
    [[nodiscard]] const Plan* outcome() const;
    /// The least cost of the whole trip, in hindsight.
    [[nodiscard]] std::optional<double> bound() const;
    /// The network with only the zones that were known when the displayed plan was made.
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
};

} // namespace relaylab::ui
