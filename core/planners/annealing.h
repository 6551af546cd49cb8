#pragma once

#include "core/planners/planner_table.h"

namespace relaylab {

/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), with geometric cooling.
PlannerEntry describeAnnealing();

} // namespace relaylab
