#pragma once

#include "core/io/import/context.h"
#include "core/io/import/values/vocabulary.h"

namespace relaylab::detail {

using Rows = std::span<const SourceRow>;

inline constexpr std::size_t rowsToSearch = 50;
inline constexpr qsizetype columnsToSearch = 300;

/// The column of each role, from 0.
using Assignment = std::map<QString, int>;

/// The columns that one kind of import looks for.
struct Layout {
    QStringList roles;
    /// Sets of roles, of which any one makes the table readable.
    std::vector<QStringList> needs;
    /// Roles that could take the wrong column. They are matched by single words only while `needs` is not
    /// met.
    QStringList rivals;
    /// Roles whose absence the user is told of.
    QStringList extras;

    [[nodiscard]] bool isMetBy(const Assignment& columns) const;
};

/// The part of a file that an import reads.
struct HeadedTable {
    const SourceRow* header = nullptr;
    const SourceRow* units = nullptr; ///< a row of units under the header
    std::vector<SourceRow> rows;
    Assignment columns;
};

/// Whether most of the column's cells are what a role needs.
bool columnFits(Rows rows, int column, Values values);

/// Whether the column holds a spreadsheet's numbers for recent dates. Only a heading can tell them from
/// postcodes.
bool holdsSerialDays(Rows rows, int column);

/// How many of the row's cells are whole, known headings.
int knownHeadingsIn(const SourceRow& row);

/// Splits a file into the tables that it holds one below the other, each with its titles. Footnotes form a
/// block of their own.
std::vector<Rows> blocksOf(const SourceTable& table, const std::stop_token& stop);

void warnOfUnusedRows(Rows rows, const ImportContext& context);

/// Finds the header that meets the layout, and notes the rows that it leaves out. Where none does, the rows
/// are those from the first that holds a number. `table` must outlive the result.
HeadedTable findHeader(const SourceTable& table, const Layout& layout, const ImportContext& context);

} // namespace relaylab::detail
