#pragma once

#include "core/model/link_pricer.h"

namespace relaylab {

/// A leg's cost taken apart. The factors multiply, so the parts depend on their order, which is this one.
struct CostParts {
    double distance = 0; ///< at the road's or the drone's own speed
    double weather = 0;  ///< added by Eq. 3 or 4
    double flow = 0;     ///< added by the flow term of Eq. 5 or 6
    double minimum = 0;  ///< added because a leg takes at least a minute
};

struct LegExplanation {
    Quote quote;
    double weatherFactor = 1;
    double flowFactor = 1;
    CostParts parts;
    Quote otherMode;                   ///< leaving at the same minute
    Minute wait = 0;                   ///< before the leg leaves
    std::optional<Leg> withoutWaiting; ///< the cheaper mode at the minute when the parcel was ready
    double straightKm = 0;             ///< between its ends
    double roadKm = 0;                 ///< that a vehicle drives between them, whichever mode the leg takes
};

/// `index` is an index into `route`, which must have been planned on `network`.
LegExplanation explainLeg(const Network& network, const Trip& trip, const Route& route, int index);

} // namespace relaylab
