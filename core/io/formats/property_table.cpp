#include "core/io/formats/property_table.h"

namespace relaylab::detail {
namespace {

constexpr std::size_t mostProperties = 200;

} // namespace

PropertyTable::PropertyTable(SourceTable::Origin origin, const QStringList& headings)
    : table_{.origin = origin, .rows = {SourceRow{.cells = headings}}} {
    for (const QString& heading : headings) {
        columns_.emplace(heading, static_cast<int>(columns_.size()));
    }
}

bool PropertyTable::set(SourceRow& row, const QString& heading, const QString& text, bool isNeeded) {
    if (!columns_.contains(heading)) {
        if (columns_.size() >= mostProperties && !isNeeded && heading != u"name") {
            leftOut_.insert(heading);
            return false;
        }
        columns_.emplace(heading, static_cast<int>(columns_.size()));
        table_.rows.front().cells << heading;
    }
    const qsizetype column = columnOf(heading);
    row.cells.resize(std::max(row.cells.size(), column + 1));
    row.cells[column] = text;
    return true;
}

void PropertyTable::add(const SourceRow& row) {
    checkTableSize(std::ssize(table_.rows), cells_ += row.cells.size());
    table_.rows.push_back(row);
}

SourceTable PropertyTable::finish(const ImportContext& context) {
    if (!leftOut_.empty()) {
        context.note(tr("Only the first %1 properties are columns. Left out: %2.")
                         .arg(QString::number(mostProperties), listText({leftOut_.begin(), leftOut_.end()})));
    }
    return std::move(table_);
}

} // namespace relaylab::detail
