#pragma once

#include "core/planners/planner.h"

#include <set>

namespace relaylab {

/// What Present can show. Inside a generation, the breeding table takes their place.
enum class Exhibit {
    Map,
    Plot,
    Population,
    Fitness,
    FamilyTree,
    Stall,
    Pseudocode,
    Settings,
    Compare,
    Leg,
    WhatIf,
    Day
};
enum class Measure { Cost, Gap, Fitness, Diversity, Operators };

/// The part of a window's view that a lesson's step sets.
struct Screen {
    std::vector<Exhibit> exhibits{Exhibit::Map, Exhibit::Plot}; ///< one or two
    Measure measure = Measure::Cost;
    bool whatIfRelease = false;
    bool showsOptimum = true;
    std::set<Planner> overlays;

    bool operator==(const Screen&) const = default;
};

} // namespace relaylab
