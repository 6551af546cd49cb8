#pragma once

#include "core/planners/planner.h"

#include <functional>

namespace relaylab {

/// The state of a search during one step, for Inspect to draw. A GA has its population instead.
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
    std::shared_ptr<const Route> best; ///< the best solution's route; null until one has been on time
    /// A GA leaves the fields from here on empty.
    std::optional<double> meanCost;
    double onTimeShare = 0;
    std::shared_ptr<const StepPicture> picture;
    std::optional<double> bestCost;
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

/// All that a search of any problem gets. The members are those of a PlanRequest.
struct SearchRequest {
    std::shared_ptr<const Problem> problem;
    std::string_view stream; ///< searches with one seed get different random numbers in different streams
    const PlanOptions& options;
    std::stop_token stop;
    GaObserver* observer = nullptr;
    std::function<void(SearchStep)> onStep;
    std::vector<Genes>* survivors = nullptr;
};

/// The search for the parcel's route.
SearchRequest searchOf(const PlanRequest& request);

/// Runs the planner of the options. The plan's history ends with the best cost. Throws Cancelled, and
/// std::invalid_argument for a planner that works only on routes.
Plan searchProblem(const SearchRequest& request);

/// Like planParcel, and `onStep` hears of each step of a planner that searches. Throws Cancelled.
Plan searchParcel(const Network& network, const Parcel& parcel, const PlanOptions& options,
                  const std::stop_token& stop, GaObserver* observer, std::function<void(SearchStep)> onStep);

} // namespace relaylab
