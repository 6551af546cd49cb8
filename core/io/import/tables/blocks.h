#pragma once

#include "core/io/import/context.h"

namespace relaylab::detail {

using Rows = std::span<const SourceRow>;

/// How many of the row's cells are whole, known headings.
int knownHeadingsIn(const SourceRow& row);

/// Splits a file into the tables that it holds one below the other, each with its titles. Footnotes form a
/// block of their own.
std::vector<Rows> blocksOf(const SourceTable& table, const std::stop_token& stop);

} // namespace relaylab::detail
