#pragma once

#include "core/io/import/tables/columns.h"

namespace relaylab::detail {

Layout pointLayout();

/// Keeps exactly one set of coordinate columns. If the headings say too little, the values decide.
void settlePointColumns(Columns& columns);

using PairReader = std::function<std::optional<std::array<Degrees, 2>>(const SourceRow&)>;

/// Whether longitude comes first. Asks where the numbers cannot tell.
bool isLongitudeFirst(const Columns& columns, const PairReader& pairOf, const QString& heading);

} // namespace relaylab::detail
