#pragma once

#include "core/planners/planner.h"

namespace relaylab {

/// One generation of a pinned run.
struct RunSample {
    int generation = 0;
    std::int64_t evaluations = 0;
    std::optional<double> bestSoFar;
    double diversity = 0;

    bool operator==(const RunSample&) const = default;
};

/// A run kept for comparing. Its numbers are saved, since the scenario that gave them may be gone.
struct PinnedRun {
    Planner planner = Planner::Paper;
    Seed seed = 1;
    GaSettings ga;
    std::string parcelId;
    std::optional<double> optimum;
    bool isFromEarlierScenario = false;
    std::vector<RunSample> samples;
    std::string scriptName; ///< only a label, and empty for a built-in planner

    bool operator==(const PinnedRun&) const = default;
};

struct RouteStep {
    std::string pointId;
    std::optional<Mode> mode; ///< absent for the cheaper one
    Minute wait = 0;

    bool operator==(const RouteStep&) const = default;
};

/// A route that the user clicked together between two points.
struct OwnRoute {
    std::string originId;
    std::string destinationId;
    std::vector<RouteStep> steps;

    bool operator==(const OwnRoute&) const = default;
};

/// What a window saves beside its scenario. No command's result depends on it.
struct Session {
    Planner planner = Planner::Paper;
    Seed seed = 1;
    std::string parcelId; ///< of the parcel on show
    std::vector<PinnedRun> pins;
    std::vector<OwnRoute> routes;

    static constexpr int mostPins = 4;

    bool operator==(const Session&) const = default;
};

} // namespace relaylab
