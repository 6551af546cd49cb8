#pragma once

#include "core/planners/planner.h"

#include <functional>

namespace relaylab {

/// How far a search has come. A GA takes one step a generation.
struct SearchStep {
    std::int64_t evaluations = 0;
    std::shared_ptr<const Route> best; ///< null until a route has been on time
};

/// All that a planner gets. The trip has two different ends.
struct PlanRequest {
    const Network& network;
    Trip trip;
    std::string_view parcelId;
    const PlanOptions& options;
    std::stop_token stop;
    GaObserver* observer = nullptr;
    std::function<void(SearchStep)> onStep; ///< may be empty
};

/// Like planParcel, and `onStep` hears of each step of a planner that searches. Throws Cancelled.
Plan searchParcel(const Network& network, const Parcel& parcel, const PlanOptions& options,
                  const std::stop_token& stop, GaObserver* observer, std::function<void(SearchStep)> onStep);

} // namespace relaylab
