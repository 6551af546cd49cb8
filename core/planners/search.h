#pragma once

#include "core/planners/planner.h"

#include <functional>

namespace relaylab {

/// What a search that is no GA has in mind during one step.
struct StepPicture {
    /// A line on the map.
    struct Link {
        PointIndex from = 0;
        PointIndex to = 0;
        float weight = 1; ///< from 0 to 1
    };
    /// A chromosome that was on time, and what the search made of it.
    struct Dot {
        enum class Kind { Gain, Taken, Dropped };

        std::int64_t evaluation = 0;
        double cost = 0;
        Kind kind = Kind::Dropped;
    };

    std::vector<Link> links;
    std::vector<Dot> dots;
    std::optional<double> gauge; ///< the one number that steers the search, if it has one
};

/// How far a search has come. A GA takes one step a generation.
struct SearchStep {
    std::int64_t evaluations = 0;
    std::shared_ptr<const Route> best; ///< null until a route has been on time
    /// The rest is only of a search that is no GA.
    std::optional<double> meanCost;
    double onTimeShare = 0;
    std::shared_ptr<const StepPicture> picture;
};

/// All that a planner gets. The trip has two different ends.
struct PlanRequest {
    const Network& network;
    Trip trip;
    std::string_view parcelId;
    const PlanOptions& options;
    std::stop_token stop;
    GaObserver* observer = nullptr;
    std::function<void(SearchStep)> onStep;  ///< may be empty
    std::vector<Genes>* survivors = nullptr; ///< if given, a GA leaves its last population there
};

/// Like planParcel, and `onStep` hears of each step of a planner that searches. Throws Cancelled.
Plan searchParcel(const Network& network, const Parcel& parcel, const PlanOptions& options,
                  const std::stop_token& stop, GaObserver* observer, std::function<void(SearchStep)> onStep);

} // namespace relaylab
