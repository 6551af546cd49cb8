#pragma once

#include "core/io/import/tables/columns.h"

namespace relaylab::detail {

/// Turns the x and y of a parcel's end into km on the scenario's map.
using PlanarFrame = std::function<Position(Position)>;

/// The parcels' x and y are in whatever the points' were, which the scenario does not record. So this takes
/// the reading that brings the ends to the most points, and asks for a scale where none fits.
PlanarFrame frameOfEnds(const Columns& columns, const Scenario& scenario);

} // namespace relaylab::detail
