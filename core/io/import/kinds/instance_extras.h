#pragma once

#include "core/io/import/context.h"

/// What a benchmark instance holds beside its points.
namespace relaylab::detail {

/// The imported points, by the places of their rows in the table. Those that were thinned out are absent.
using PointsByRow = std::map<int, const Point*>;

/// An instance's distances have no known unit, so they are scaled to average `detour` times the straight
/// line.
std::vector<Link> instanceRoads(const SourceTable& table, const PointsByRow& points, double detour,
                                const ImportContext& context);

std::vector<Parcel> instanceParcels(const SourceTable& table, const PointsByRow& points,
                                    const ImportContext& context);

} // namespace relaylab::detail
