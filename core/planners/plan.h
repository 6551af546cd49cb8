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
    Surprised,         ///< it is late, after a surprise on the way
    Stranded,          ///< its next leg never exists again, and no other route was found
};

/// How a parcel meets surprises.
enum class Policy { Keep, Replan, Hindsight };

inline constexpr std::array policies{Policy::Keep, Policy::Replan, Policy::Hindsight};

std::string_view nameOf(Policy policy);

/// How a journey looks at its release, or after some announcements. Its routes start at the parcel's origin,
/// are priced by what is known then, and end early where the parcel would be stranded.
struct Outlook {
    Minute since = 0; ///< the latest announcement that it knows of, or the release
    Minute at = 0;    ///< when the parcel is ready at `point` and knows of it
    PointIndex point = 0;
    int legsBehind = 0;
    bool isReplanned = false; ///< the planner ran again, even if it found no route
    Route expected;
    Route ifKept;               ///< had the plan before it gone on
    std::vector<Genes> carried; ///< the population of the GA's last run, cut to `point`

    bool operator==(const Outlook&) const = default;
};

/// One planner's answer for one parcel.
struct Plan {
    Status status = Status::NoRoute;
    Route route; ///< without legs unless the parcel is delivered, late or stranded
    std::optional<Reason> reason;
    std::optional<PointIndex> deadEnd;
    /// For a parcel that is late or has no route: when the fastest of all routes would have it ready at its
    /// destination. Absent if nothing arrives within 24 h of the deadline.
    std::optional<Minute> fastestReady;
    std::vector<GenerationSummary> history; ///< from a search: one entry a generation, or a step
    /// Where a surprise can come after the release: the outlook then, and each later one.
    std::vector<Outlook> outlooks;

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
    /// Eq. 16, with an undelivered parcel at no cost. That is our reading, as the paper does not say what
    /// such a parcel costs, and it flatters a planner that delivers few.
    [[nodiscard]] double meanCost() const { return parcels > 0 ? deliveredCost / parcels : 0; }
    /// Eq. 17.
    [[nodiscard]] double successRate() const { return parcels > 0 ? 1.0 * delivered / parcels : 0; }
};

} // namespace relaylab
