#include "ui/workspace/journeys.h"

#include "core/planners/exact.h"

namespace relaylab::ui {

const Plan& Journeys::under(Policy policy) const {
    return *std::array{&keep, &replan, &hindsight}.at(static_cast<std::size_t>(policy));
}

Journeys planJourneys(const Network& network, const Parcel& parcel, const PlanOptions& options,
                      Plan hindsight, const std::stop_token& stop) {
    const Trip trip = tripOf(network.scenario(), parcel).value();
    Journeys journeys{.replan = travel({network, trip, parcel.id, options, stop}),
                      .hindsight = std::move(hindsight)};
    journeys.keep = keptJourney(network, trip, journeys.replan);
    // Any outlook can come on show, and one that fails is explained by the fastest route.
    const auto fails = [&](const Plan& plan) {
        for (int outlook = 0; outlook < std::ssize(plan.outlooks); ++outlook) {
            if (expectedPlan(plan, trip, outlook).status != Status::Delivered) {
                return true;
            }
        }
        return false;
    };
    if (const auto fastest = fails(journeys.keep) || fails(journeys.replan)
                                 ? fastestRoute(network, trip, stop)
                                 : std::nullopt) {
        journeys.keep.fastestReady = journeys.replan.fastestReady = fastest->readyAt(trip.release);
    }
    return journeys;
}

} // namespace relaylab::ui
