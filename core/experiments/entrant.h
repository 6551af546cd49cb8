#pragma once

#include "core/planners/planner.h"

#include <functional>
#include <map>
#include <string>

namespace relaylab {

/// What a file keeps of a script: enough to know it again, and nothing to run.
struct ScriptStamp {
    std::string name;
    std::string digest;
    /// As `Script::importDigests`. Release 0.2.0 kept none.
    std::map<std::string, std::string> imports;

    bool operator==(const ScriptStamp&) const = default;
};

/// One competitor in a race: a planner with its settings, and perhaps a script.
struct Entrant {
    std::string name;
    PlanOptions options; ///< the race replaces its seed, generations and evaluations
    /// Only for an entrant that was read from a file and had a script. It can be shown, but not run.
    std::optional<ScriptStamp> absentScript;

    bool operator==(const Entrant&) const = default;
};

/// Of its script, present or absent.
std::optional<ScriptStamp> stampOf(const Entrant& entrant);

/// A solution that is on time, and cheaper than all before it.
struct Gain {
    std::int64_t evaluations = 0;
    double seconds = 0;
    Route route; ///< empty where the problem is not one parcel's route
    double cost = 0;
};

/// One entrant's run on one parcel.
struct Lap {
    std::vector<Gain> gains; ///< empty if nothing was on time
    std::int64_t evaluations = 0;
    double seconds = 0;
};

/// The options that `runLap` plans with.
PlanOptions lapOptions(const Entrant& entrant, Seed seed, int budget);

/// A GA runs until the budget is spent, whatever its generations, unless its patience ends first. A planner
/// that does not search takes one evaluation. `onGain` is called on this thread. Throws Cancelled, and what a
/// script throws.
Lap runLap(const Network& network, const Parcel& parcel, const Entrant& entrant, Seed seed, int budget,
           const std::stop_token& stop = {}, const std::function<void(const Gain&)>& onGain = {});

} // namespace relaylab
