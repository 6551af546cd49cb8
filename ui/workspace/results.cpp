#include "ui/workspace/results.h"

namespace relaylab::ui {

void Results::takeJourneys(std::shared_ptr<const Journeys> found) {
    journeys = std::move(found);
    hindsight = journeys->hindsight;
    outlook = outlookAt(journeys->under(policy), moment);
    const std::vector<Outlook>& plannings = journeys->replan.outlooks;
    trip = wholeTrip;
    planning = policy == Policy::Replan ? outlook : 0;
    // Past the deadline no search runs.
    while (planning > 0 && plannings[planning].at >= trip.value().deadline) {
        --planning;
    }
    trip.value().origin = plannings[planning].point;
    trip.value().release = plannings[planning].at;
}

Parcel Results::question() const {
    Parcel asked = *parcel();
    if (const Outlook* again = replanning()) {
        asked.from = scenario->points[again->point].id;
        asked.release = again->at;
    }
    return asked;
}

const Plan* Results::outcome() const {
    if (!isSurprising) {
        return planOf(options.planner);
    }
    return journeys ? &journeys->replan : nullptr;
}

std::optional<double> Results::bound() const {
    if (!isSurprising) {
        return optimum();
    }
    return hindsight && hindsight->status == Status::Delivered ? std::optional(hindsight->route.cost())
                                                               : std::nullopt;
}

Network Results::shownNetwork() const {
    return journeys && policy != Policy::Hindsight
               ? wholeNetwork->knownAt(journeys->under(policy).outlooks[outlook].at)
               : *wholeNetwork;
}

} // namespace relaylab::ui
