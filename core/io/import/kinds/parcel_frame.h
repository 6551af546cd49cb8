#pragma once

#include "core/io/import/tables/columns.h"

namespace relaylab::detail {

/// Turns the x and y of a parcel's end into km on the scenario's map.
using PlanarFrame = std::function<Position(Position)>;

/// The parcels' x and y use the same unit as the points' file did, which the scenario does not record. This
/// tries several readings, keeps the one whose ends snap to the most points, and asks for a scale if none
/// fits.
PlanarFrame frameOfEnds(const Columns& columns, const Scenario& scenario);

} // namespace relaylab::detail
