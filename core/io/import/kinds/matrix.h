#pragma once

#include "core/io/import/tables/columns.h"

namespace relaylab::detail {

/// A square table of distances as a list of from, to and distance, or nothing for any other table. Where it
/// has no labels, they are the ids of `city`'s points, in their order.
std::optional<SourceTable> listFromMatrix(const SourceTable& table, const Scenario& city,
                                          const ImportContext& context);

} // namespace relaylab::detail
