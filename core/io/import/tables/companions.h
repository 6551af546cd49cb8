#pragma once

#include "core/io/import/tables/blocks.h"

/// Columns that only complete another: AM or PM beside a time, and N, S, E or W beside a coordinate.
namespace relaylab::detail {

/// Whether `column` completes that of `role`, which is `owner`.
bool isCompanion(Rows rows, int column, const QString& heading, const QString& role, int owner);

/// A cell together with its companion's, as one would write both in one cell.
QString withCompanion(const QString& cell, const QString& companion);

} // namespace relaylab::detail
