#pragma once

#include "core/model/street_builder.h"
#include "core/planners/random.h"
#include "tests/support/oracle.h"

namespace relaylab::test {

/// By Boost's Dijkstra on the ways' own nodes, with each segment cut where a position joins it.
RoadBook roadsByTheBook(const RawStreets& raw, const std::vector<Position>& positions);

/// A square of crooked streets, with gaps, one-way streets, loops and parts that lead nowhere.
RawStreets roughStreets(Seed seed, int side, double km);

/// A perfect grid, on which most drives have many equals.
RawStreets gridStreets(int side, double blockKm);

} // namespace relaylab::test
