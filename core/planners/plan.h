#pragma once

#include "core/model/route.h"
#include "core/planners/ga_observer.h"

#include <optional>
#include <string_view>
#include <vector>

namespace relaylab {

enum class Status { Delivered, Late, NoRoute, Unserved };

std::string_view nameOf(Status status);

/// Why a parcel is not delivered.
enum class Reason {
    OriginUnserved,
    DestinationUnserved,
    NothingOnTime,     ///< no route at all meets the deadline
    GreedyTooSlow,     ///< a baseline's own route is late
    DeadEnd,           ///< a baseline found no leg that leads closer
    NoValidChromosome, ///< stage 1 never got through by vehicle alone
    NothingFound,      ///< a search met no chromosome that is on time
};

/// One planner's answer for one parcel.
struct Plan {
    Status status = Status::NoRoute;
    Route route; ///< without legs unless the parcel is delivered or late
    std::optional<Reason> reason;
    std::optional<PointIndex> deadEnd;
    /// For a parcel that is late or has no route: when the fastest of all routes would have it ready at its
    /// destination. Absent if nothing arrives within 24 h of the deadline.
    std::optional<Minute> fastestReady;
    std::vector<GenerationSummary> history; ///< from a search: one entry a generation, or a step

    [[nodiscard]] bool hasRoute() const { return status == Status::Delivered || status == Status::Late; }
    bool operator==(const Plan&) const = default;
};

/// How many percent `cost` lies above `optimum`.
double percentAbove(double cost, double optimum);

/// How a planner did over some parcels.
struct Score {
    int parcels = 0;
    int delivered = 0;
    double deliveredCost = 0;

    void add(const Plan& plan);
    /// Eq. 16. It divides by all parcels, so it flatters a planner that delivers few.
    [[nodiscard]] double meanCost() const { return parcels > 0 ? deliveredCost / parcels : 0; }
    /// Eq. 17.
    [[nodiscard]] double successRate() const { return parcels > 0 ? 1.0 * delivered / parcels : 0; }
};

} // namespace relaylab
