#include "ui/workspace/journeys.h"

namespace relaylab::ui {

const Plan& Journeys::under(Policy policy) const {
    return *std::array{&keep, &replan, &hindsight}.at(static_cast<std::size_t>(policy));
}

Journeys planJourneys(const Network& network, const Parcel& parcel, const PlanOptions& options,
                      std::future<Plan> hindsight, const std::stop_token& stop) {
    const Trip trip = tripOf(network.scenario(), parcel).value();
    Journeys journeys{.replan = travel({network, trip, parcel.id, options, stop}),
                      .hindsight = hindsight.get()};
    journeys.keep = keptJourney(network, trip, journeys.replan);
    // For an outlook that fails, this arrival shows what was possible. The very earliest would take a long
    // search.
    if (journeys.hindsight.hasRoute()) {
        journeys.keep.fastestReady = journeys.replan.fastestReady =
            journeys.hindsight.route.readyAt(trip.release);
    }
    return journeys;
}

} // namespace relaylab::ui
