#pragma once

#include "core/io/formats/features.h"

#include <set>

namespace relaylab::detail {

/// Builds a table from records that each name their own columns.
class PropertyTable {
    Q_DECLARE_TR_FUNCTIONS(PropertyTable)

public:
    /// `headings` come first, whether a record has them or not.
    PropertyTable(SourceTable::Origin origin, const QStringList& headings);

    /// Map data can have thousands of rare tags, so a new column may be left out unless it is `isNeeded`.
    /// Returns false if it was left out.
    bool set(SourceRow& row, const QString& heading, const QString& text, bool isNeeded = false);
    void add(const SourceRow& row);
    [[nodiscard]] int columnOf(const QString& heading) const { return columns_.at(heading); }
    /// Names the columns that were left out.
    SourceTable finish(const ImportContext& context);

private:
    SourceTable table_;
    std::map<QString, int> columns_;
    std::set<QString> leftOut_;
    qsizetype cells_ = 0;
};

} // namespace relaylab::detail
