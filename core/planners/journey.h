#pragma once

#include "core/planners/search.h"

namespace relaylab {

/// The minutes after its release at which this parcel could still hear of a surprise, in rising order.
std::vector<Minute> announcementsFor(std::span<const Zone* const> zones, const Trip& trip);
bool canBeSurprised(const Scenario& scenario, const Trip& trip);

/// The parcel's way under the request's policy, which is Keep or Replan. Each planning sees only what is
/// known at its minute. Throws Cancelled.
Plan travel(const PlanRequest& request);

/// The journey under Keep. It takes its plan from the first outlook of `journey`.
Plan keptJourney(const Network& network, const Trip& trip, const Plan& journey);

/// The place of the outlook that holds at this time. The plan must have some.
int outlookAt(const Plan& plan, double time);

/// The journey as one of its outlooks expects it.
Plan expectedPlan(const Plan& plan, const Trip& trip, int outlook);

} // namespace relaylab
