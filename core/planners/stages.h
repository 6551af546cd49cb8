#pragma once

#include "core/planners/leg_cache.h"
#include "core/planners/operators.h"

#include <optional>
#include <stop_token>

namespace relaylab {

/// Stage 1 (§3.1): the chromosome by vehicle alone, without waiting. Nothing where that is late or a leg
/// does not exist, which makes the chromosome invalid.
std::optional<Route> stageOne(LegCache& legs, const Trip& trip, const Genes& genes);

/// Tells from lower bounds alone that a random chromosome would fail stage 1, as most do. It never rules out
/// one that would pass, so it changes no result.
class StageOneScreen {
public:
    /// Throws Cancelled.
    /// For Timing::Best it rules out only what is late with drones too.
    StageOneScreen(const Network& network, const Trip& trip, const std::stop_token& stop,
                   Timing timing = Timing::TwoStage);

    /// Draws no more genes than it needs to tell.
    [[nodiscard]] bool mayPass(GeneDraw& draw) const;

private:
    Trip trip_;
    std::size_t pointCount_;
    std::vector<std::int16_t> legMinutes_; ///< the least whole minutes, by to and then from
    std::vector<std::int16_t> minutesToGo_;
};

/// What stage 2 (§3.2) made of a vehicle-only route.
struct StageTwo {
    Route byVehicle;
    Route caseOne;     ///< Fig. 4: drones where they are cheaper, with every departure kept
    double change = 0; ///< CH, Eq. 15
    bool triedCaseTwo = false;
    /// Fig. 5: the cheaper mode on each leg, leaving when ready. It may be late, and is absent where it was
    /// not tried or met a leg that does not exist.
    std::optional<Route> caseTwo;
    bool caseTwoWon = false;

    [[nodiscard]] const Route& result() const { return caseTwoWon ? *caseTwo : caseOne; }
};

StageTwo stageTwo(LegCache& legs, const Trip& trip, Route byVehicle, double changeThreshold);

/// Stage 1 and then stage 2. Nothing where the chromosome is invalid.
std::optional<StageTwo> bothStages(LegCache& legs, const Trip& trip, const Genes& genes,
                                   double changeThreshold);

/// Eq. 13, in the reading that `settings` chooses. `cost` is the cost after stage 2.
double fitnessOf(const Network& network, const GaSettings& settings, const Route& byVehicle, double cost);

} // namespace relaylab
