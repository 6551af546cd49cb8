#pragma once

#include "core/planners/journey.h"

#include <future>

namespace relaylab::ui {

/// The journeys of a surprised parcel, one for each policy.
struct Journeys {
    Plan keep;      ///< by the chosen planner
    Plan replan;    ///< by the chosen planner too
    Plan hindsight; ///< the optimum

    [[nodiscard]] const Plan& under(Policy policy) const;
};

/// Throws as planParcel does.
Journeys planJourneys(const Network& network, const Parcel& parcel, const PlanOptions& options,
                      std::future<Plan> hindsight, const std::stop_token& stop);

} // namespace relaylab::ui
