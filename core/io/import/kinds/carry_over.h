#pragma once

#include "core/io/import/context.h"

namespace relaylab::detail {

/// Two points this close count as one place, since an import rounds to the metre.
inline constexpr double samePlaceKm = 0.005;

/// After the points were replaced, copies the parcels, links and zones of `before` that still apply, and
/// reports the rest. Nothing is copied unless `isSameCity`. `hasOwnIds` means that the file gave its points
/// ids, so that an equal id marks the same point.
void carryOver(const Scenario& before, Scenario& scenario, bool isSameCity, bool hasOwnIds,
               const ImportContext& context);

/// Warns of the points that lie far from the scenario's streets, if it has any.
void noteFarPoints(const Scenario& scenario, const ImportContext& context);

} // namespace relaylab::detail
