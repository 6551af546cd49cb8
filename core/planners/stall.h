#pragma once

#include "core/model/network.h"

namespace relaylab {

/// Why a route costs more than the optimum. The two parts add up to the difference.
struct Stall {
    double wrongTiming = 0; ///< what the best modes and waits would save on the route's own points
    double wrongPoints = 0; ///< what only other points would save
    /// Whether the optimum's points pass stage 1. If not, the paper's GA can never hold them.
    bool optimumIsValid = true;
};

/// Both routes must be on time and have legs.
Stall explainStall(const Network& network, const Trip& trip, const Route& route, const Route& optimum);

} // namespace relaylab
