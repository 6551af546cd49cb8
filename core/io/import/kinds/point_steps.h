#pragma once

#include "core/io/import/tables/columns.h"

/// The steps of an import of points: finding their columns, and taking what a benchmark instance holds beside
/// them.
namespace relaylab::detail {

Layout pointLayout();

/// Keeps exactly one set of coordinate columns. If the headings say too little, the values decide.
void settlePointColumns(Columns& columns);

using PairReader = std::function<std::optional<std::array<Degrees, 2>>(const SourceRow&)>;

/// Whether longitude comes first. Asks where the numbers cannot tell.
bool isLongitudeFirst(const Columns& columns, const PairReader& pairOf, const QString& heading);

/// The imported points, by the places of their rows in the table. Those that were thinned out are absent.
using PointsByRow = std::map<int, const Point*>;

/// An instance's distances have no known unit, so they are scaled to average `detour` times the straight
/// line.
std::vector<Link> instanceRoads(const SourceTable& table, const PointsByRow& points, double detour,
                                const ImportContext& context);

std::vector<Parcel> instanceParcels(const SourceTable& table, const PointsByRow& points,
                                    const ImportContext& context);

} // namespace relaylab::detail
