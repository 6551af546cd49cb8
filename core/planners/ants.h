#pragma once

#include "core/planners/planner_table.h"

namespace relaylab {

/// A MAX-MIN ant system (Stützle and Hoos, 2000).
PlannerEntry describeAnts();

} // namespace relaylab
