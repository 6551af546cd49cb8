#pragma once

#include "core/planners/planner_table.h"

namespace relaylab {

/// Blind draws. It is the null model: a search that does no better has learnt nothing.
PlannerEntry describeRandomSearch();

} // namespace relaylab
