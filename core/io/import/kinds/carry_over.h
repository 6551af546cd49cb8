#pragma once

#include "core/io/import/context.h"

namespace relaylab::detail {

/// An import rounds to the metre.
inline constexpr double samePlaceKm = 0.005;

/// Brings what still makes sense from `before` into a scenario whose points were replaced, and names the
/// rest. Without `isSameCity` that is nothing. `hasOwnIds` says that the file named its points, so that the
/// same id is the same point.
void carryOver(const Scenario& before, Scenario& scenario, bool isSameCity, bool hasOwnIds,
               const ImportContext& context);

/// Warns of the points that lie far from the scenario's streets, if it has any.
void noteFarPoints(const Scenario& scenario, const ImportContext& context);

} // namespace relaylab::detail
