#pragma once

#include "core/planners/planner_table.h"

namespace relaylab {

/// The `search` of the options' script. It is not in the table, since it cannot run without one.
const PlannerEntry& scriptSearchEntry();

} // namespace relaylab
