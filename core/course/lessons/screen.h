#pragma once

#include "core/course/basics/routes.h"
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
    Day,
    Race,
    // Only a lesson has these.
    Text, ///< the step's own, beside the other picture instead of above it
    Course,
    Chromosomes,
    Bars,
    Loop,
    Exercise
};
enum class Measure { Cost, Gap, Fitness, Diversity, Operators };
enum class LoopPhase { Start, Price, Select, Cross, Mutate, Replace };

/// The part of a window's view that a lesson's step sets.
struct Screen {
    std::vector<Exhibit> exhibits{Exhibit::Map, Exhibit::Plot}; ///< one or two
    Measure measure = Measure::Cost;
    bool whatIfRelease = false;
    bool showsOptimum = true;
    std::set<Planner> overlays;
    std::vector<PointIds> routes; ///< drawn on the map, and as genes
    Policy policy = Policy::Replan;

    bool operator==(const Screen&) const = default;
};

} // namespace relaylab
