
#include "core/io/import/tables/header.h"
#include "core/io/import/values/cells.h"
#include "core/io/import/values/headings.h"
#include "core/planners/cancellation.h"

#include <set>

namespace relaylab::detail {
namespace {

/// Whether the first of `rest` heads a new table. `lastData` is the latest row with numbers, if there is one.
bool headsTable(Rows rest, bool followsGap, const SourceRow* lastData) {
    const SourceRow& row = rest.front();
    if (rest.size() < 2 || (!followsGap && lastData == nullptr) ||
        std::ranges::any_of(row.cells, looksNumeric)) {
        return false;
    }
    // A damaged row has blanks and repeats, where a header has different words.
    std::set<QString> words;
    for (const QString& cell : row.cells) {
        if (!isMissingCell(cell) && !words.insert(cell).second) {
            return false;
        }
    }
    const int known = words.size() < 2 ? 0 : knownHeadingsIn(row);
    return known >= 2 || (words.size() >= 2 && followsGap && lastData != nullptr &&
                          (known == 1 || row.width != lastData->width));
}

} // namespace

int knownHeadingsIn(const SourceRow& row) {
    return static_cast<int>(std::ranges::count_if(
        row.cells.mid(0, columnsToSearch), [](const QString& cell) { return Heading(cell).isKnown(); }));
}

std::vector<Rows> blocksOf(const SourceTable& table, const std::stop_token& stop) {
    const Rows rows(table.rows);
    if (table.origin != SourceTable::Origin::Text && table.origin != SourceTable::Origin::Sheet) {
        return {rows};
    }
    std::vector<Rows> blocks;
    std::size_t start = 0;
    const SourceRow* lastData = nullptr;
    for (std::size_t place = 0; place < rows.size(); ++place) {
        throwIfCancelled(stop);
        const SourceRow& row = rows[place];
        const bool mayHaveTitles = row.followsGap && lastData != nullptr && lastData->cells.size() > 1;
        std::size_t header = place;
        while (mayHaveTitles && header < std::min(rows.size(), place + rowsToSearch) &&
               rows[header].cells.size() == 1) {
            ++header;
        }
        if (place > start &&
            (header == rows.size() || headsTable(rows.subspan(header), row.followsGap, lastData))) {
            blocks.push_back(rows.subspan(start, place - start));
            start = std::exchange(place, header);
            lastData = nullptr;
        } else if (std::ranges::any_of(row.cells, looksNumeric)) {
            lastData = &row;
        }
    }
    blocks.push_back(rows.subspan(start));
    return blocks;
}

} // namespace relaylab::detail
