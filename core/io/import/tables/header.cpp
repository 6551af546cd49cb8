#include "core/io/import/tables/header.h"

#include "core/io/import/values/cells.h"
#include "core/io/import/values/headings.h"
#include "core/io/import/values/units.h"
#include "core/planners/cancellation.h"

#include <QRegularExpression>

#include <set>

namespace relaylab::detail {
namespace {

std::optional<Moment> anyMoment(const QString& cell) {
    const auto dayFirst = parseMoment(cell, DateOrder::DayFirst, {2000, 1, 1});
    return dayFirst ? dayFirst : parseMoment(cell, DateOrder::MonthFirst, {2000, 1, 1});
}

bool holdsValues(const SourceRow& row) {
    return std::ranges::any_of(row.cells.mid(0, columnsToSearch), [](const QString& cell) {
        return parseDegrees(cell) || parseDegreePair(cell) || anyMoment(cell);
    });
}

bool cellFits(const QString& cell, Values values) {
    // A small number can be a spreadsheet's time, but under an unknown heading it rarely is.
    const auto isWrittenMoment = [&] {
        constexpr double leastStamp = 1e7;
        const auto number = parseAnyDecimal(cell);
        return (!number || *number > leastStamp) && anyMoment(cell);
    };
    switch (values) {
    case Values::Number:
        return (!splitNumber(cell).number.isEmpty() && !cell.contains(u':')) || saysNoRain(cell) ||
               (cell.size() > 2 && saysTooLittle(cell));
    case Values::Degrees:
        return parseDegrees(cell) && std::abs(parseDegrees(cell)->value) <= limits::longitude.highest;
    case Values::Pair:
        return parseDegreePair(cell).has_value();
    case Values::Time:
        return isWrittenMoment() && anyMoment(cell)->time;
    case Values::Date:
        return isWrittenMoment() && anyMoment(cell)->date.isValid();
    case Values::Ends:
        return !cell.contains(u':') || !isWrittenMoment();
    case Values::Ids:
    case Values::Text:
        break;
    }
    return true;
}

/// Whether the last row is called a total and is one. A petrol station may have that name too.
bool endsWithTotal(Rows rows) {
    static const QRegularExpression word(
        QStringLiteral(
            R"(^(?:(?:grand )?totals?|totale|sum|summe|gesamt|suma|[合总總][计計]|합계|итого|всего):?$)"),
        QRegularExpression::CaseInsensitiveOption);
    if (rows.size() < 3 || rows.back().cells.filter(word).isEmpty()) {
        return false;
    }
    const auto numberAt = [](const SourceRow& row, qsizetype column) {
        return parseAnyDecimal(row.cells.value(column));
    };
    bool hasSum = false;
    for (qsizetype column = 0; column < std::min(rows.back().cells.size(), columnsToSearch); ++column) {
        if (const auto total = numberAt(rows.back(), column)) {
            double sum = 0;
            for (const SourceRow& row : rows.first(rows.size() - 1)) {
                sum += numberAt(row, column).value_or(0);
            }
            if (std::abs(sum - *total) > 1e-3 * std::abs(sum)) {
                return false;
            }
            hasSum = true;
        }
    }
    return hasSum;
}

class HeaderFinder {
    Q_DECLARE_TR_FUNCTIONS(HeaderFinder)

public:
    HeaderFinder(const SourceTable& table, const Layout& layout, const ImportContext& context)
        : table_(table), layout_(layout), context_(context) {}

    [[nodiscard]] HeadedTable find() const {
        const std::vector<Rows> blocks = blocksOf(table_, context_.stop);
        Part chosen = choose(blocks);
        HeadedTable result{.header = chosen.header,
                           .columns = match(chosen.header, chosen.rows, Match::Words)};
        int titles = 0;
        for (const Rows block : blocks) {
            const Rows top = block.first(std::min(block.size(), rowsToSearch));
            // Files that were joined repeat their header.
            const auto header = std::ranges::find_if(top, [&](const SourceRow& row) {
                return chosen.header != nullptr && row.cells == chosen.header->cells;
            });
            if (header != top.end() || block.data() == chosen.block.data()) {
                const Rows rows = header != top.end() ? block.subspan(header - top.begin() + 1) : chosen.rows;
                titles += static_cast<int>(block.size() - rows.size()) - (chosen.header != nullptr ? 1 : 0);
                addRows(rows, result);
            } else if (block.data() < chosen.block.data() && block.size() == 1) {
                ++titles;
            } else {
                warnOfUnusedRows(block, context_);
            }
        }
        if (endsWithTotal(result.rows)) {
            context_.warn(
                tr("Row %1 is the total of the others, and is not used.").arg(result.rows.back().number));
            result.rows.pop_back();
        }
        if (titles > 0) {
            context_.note(tr("%n row(s) above the table taken as a title.", nullptr, titles));
        }
        return result;
    }

private:
    enum class Match { Whole, Words };

    struct Part {
        Rows block;
        const SourceRow* header = nullptr;
        Rows rows;
    };

    /// The longest block that has a fitting header or, without any, the longest.
    [[nodiscard]] Part choose(std::vector<Rows> blocks) const {
        std::ranges::stable_sort(blocks, std::greater<>(), [](Rows block) { return block.size(); });
        blocks.resize(
            layout_.isMetBy(match(nullptr, {}, Match::Whole)) ? 1 : std::min(blocks.size(), rowsToSearch));
        for (const Rows block : blocks) {
            if (const auto part = withFittingHeader(block)) {
                return *part;
            }
        }
        const Rows block = blocks.front();
        const Rows top = block.first(std::min(block.size(), rowsToSearch));
        auto firstData = std::ranges::find_if(top, holdsValues);
        if (firstData == top.end()) {
            firstData = top.begin() + 1;
        }
        // One cell above a wider table is a title.
        const bool isHeaded =
            firstData != top.begin() &&
            (firstData == top.end() || (firstData - 1)->cells.size() > 1 || firstData->cells.size() == 1);
        return {block, isHeaded ? &*(firstData - 1) : nullptr, block.subspan(firstData - top.begin())};
    }

    [[nodiscard]] std::optional<Part> withFittingHeader(Rows block) const {
        if (layout_.isMetBy(match(nullptr, {}, Match::Whole)) && table_.knownColumns.empty()) {
            return std::nullopt; // the user's column numbers fit any row
        }
        for (const Match depth : {Match::Whole, Match::Words}) {
            for (std::size_t place = 0; place < std::min(block.size(), rowsToSearch); ++place) {
                if (layout_.isMetBy(match(&block[place], block.subspan(place + 1), depth))) {
                    return Part{block, &block[place], block.subspan(place + 1)};
                }
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] Assignment chosenColumns(const QStringList& headings) const {
        Assignment columns;
        for (const auto& [role, choice] : context_.options.columns) {
            const auto named =
                std::ranges::find(headings, choice.trimmed().toLower(),
                                  [](const QString& each) { return each.trimmed().toLower(); });
            if (choice.toInt() > 0 || named != headings.end()) {
                columns[role] =
                    choice.toInt() > 0 ? choice.toInt() - 1 : static_cast<int>(named - headings.begin());
            }
        }
        for (const auto& [role, column] : table_.knownColumns) {
            if (layout_.roles.contains(role) && !context_.options.columns.contains(role)) {
                columns[role] = column;
            }
        }
        return columns;
    }

    [[nodiscard]] Assignment match(const SourceRow* header, Rows rows, Match depth) const {
        const QStringList cells = header != nullptr ? header->cells.mid(0, columnsToSearch) : QStringList();
        const std::vector<Heading> headings(cells.begin(), cells.end());
        Assignment columns = chosenColumns(cells);
        assign(layout_.roles, headings, rows, Match::Whole, columns);
        if (depth == Match::Words) {
            QStringList roles = layout_.roles;
            roles.removeIf([&, isMet = layout_.isMetBy(columns)](const QString& role) {
                return isMet && layout_.rivals.contains(role);
            });
            assign(roles, headings, rows, Match::Words, columns);
            findStamps(cells, rows, columns);
        }
        return columns;
    }

    /// Finds a column of full timestamps by its values, whatever its heading is, such as "AAAAMMJJHH".
    void findStamps(const QStringList& headings, Rows rows, Assignment& columns) const {
        if (columns.empty() || rows.empty() || !layout_.roles.contains(u"time") ||
            context_.options.columns.contains("time") ||
            std::ranges::any_of(std::array{"time", "date", "hour", "slot"},
                                [&](const char* role) { return columns.contains(role); })) {
            return;
        }
        for (int column = 0; column < headings.size(); ++column) {
            if (std::ranges::none_of(columns,
                                     [column](const auto& entry) { return entry.second == column; }) &&
                !anyMoment(headings[column]) && !Heading(headings[column]).rulesOut("time") &&
                !mayBeLongId(rows.back().cells.value(column)) && columnFits(rows, column, Values::Time) &&
                columnFits(rows, column, Values::Date)) {
                columns["time"] = column;
                return;
            }
        }
    }

    /// Gives the free columns to the free roles, the best fit first.
    void assign(const QStringList& roles, const std::vector<Heading>& headings, Rows rows, Match depth,
                Assignment& columns) const {
        std::vector<std::tuple<int, qsizetype, int>> fits; // rank, role, column
        for (qsizetype role = 0; role < roles.size(); ++role) {
            throwIfCancelled(context_.stop);
            for (int column = 0;
                 column < std::ssize(headings) && !context_.options.columns.contains(roles[role]); ++column) {
                const Heading& heading = headings[column];
                if (const auto rank = depth == Match::Whole ? heading.rank(roles[role])
                                                            : heading.rankByWords(roles[role])) {
                    fits.emplace_back(*rank, role, column);
                }
            }
        }
        std::ranges::sort(fits);
        for (const auto& [rank, role, column] : fits) {
            const Values values = vocabularies().at(roles[role]).values;
            // "Location" is as often an address as a pair of coordinates.
            const bool isTrusted = depth == Match::Whole && (values != Values::Pair || rows.empty());
            const bool isFree = std::ranges::none_of(
                columns, [place = column](const auto& entry) { return entry.second == place; });
            if (isFree && !columns.contains(roles[role]) &&
                (isTrusted || columnFits(rows, column, values) ||
                 (values == Values::Date && holdsSerialDays(rows, column)))) {
                columns[roles[role]] = column;
            }
        }
    }

    /// Whether the row only says more about the columns that need values: their units, or their headings
    /// again.
    [[nodiscard]] static bool isUnderHeader(const SourceRow& row, const Assignment& columns, Match depth) {
        bool isTelling = false;
        for (const auto& [role, column] : columns) {
            const Values values = vocabularies().at(role).values;
            const QString cell = row.cells.value(column);
            if (values == Values::Text || values == Values::Ids || values == Values::Ends || cell.isEmpty()) {
                continue;
            }
            if (!isBareUnit(cell) &&
                (cellFits(cell, values) || !splitNumber(cell).number.isEmpty() || anyMoment(cell))) {
                return false;
            }
            isTelling = isTelling || isBareUnit(cell) || (depth == Match::Words && Heading(cell).rank(role));
        }
        return isTelling;
    }

    /// Whether the row of a time series has neither a time nor any number, as under a logger's header.
    [[nodiscard]] bool isSubHeading(const SourceRow& row, const Assignment& columns) const {
        const auto hasDigit = [](const QString& cell) {
            return std::ranges::any_of(cell, [](QChar character) { return character.isDigit(); });
        };
        return layout_.roles.contains(u"time") && layout_.isMetBy(columns) &&
               std::ranges::none_of(row.cells, hasDigit);
    }

    void addRows(Rows rows, HeadedTable& result) const {
        constexpr int mostRowsUnderHeader = 4;
        for (int count = 0;
             count < mostRowsUnderHeader && result.header != nullptr && rows.size() > 1 &&
             table_.origin != SourceTable::Origin::Features && table_.origin != SourceTable::Origin::List &&
             (isUnderHeader(rows.front(), result.columns, Match::Words) ||
              isSubHeading(rows.front(), result.columns));
             ++count) {
            const bool hasUnits = isUnderHeader(rows.front(), result.columns, Match::Whole);
            // "10 km" is a unit only above plain numbers.
            if (hasUnits && std::ranges::any_of(result.columns, [&](const auto& entry) {
                    const NumberCell below = splitNumber(rows[1].cells.value(entry.second));
                    return !below.number.isEmpty() && isBareUnit(below.suffix) &&
                           !splitNumber(rows.front().cells.value(entry.second)).number.isEmpty();
                })) {
                break;
            }
            if (result.rows.empty()) {
                if (hasUnits) {
                    result.units = &rows.front();
                }
                context_.note((hasUnits ? tr("Row %1 gives the units.") : tr("Row %1 is part of the header."))
                                  .arg(rows.front().number));
            }
            rows = rows.subspan(1);
        }
        result.rows.insert(result.rows.end(), rows.begin(), rows.end());
    }

    const SourceTable& table_;
    const Layout& layout_;
    const ImportContext& context_;
};

} // namespace

bool columnFits(Rows rows, int column, Values values) {
    constexpr std::size_t enough = 20;
    std::vector<QString> cells;
    for (auto row = rows.begin(); row != rows.end() && cells.size() < enough && row - rows.begin() < 2000;
         ++row) {
        if (!isMissingCell(row->cells.value(column)) && !isBareUnit(row->cells.value(column))) {
            cells.push_back(row->cells.value(column));
        }
    }
    if (values == Values::Ends || values == Values::Text) {
        return std::ranges::all_of(cells, [&](const QString& cell) { return cellFits(cell, values); });
    }
    const auto fitting =
        std::ranges::count_if(cells, [&](const QString& cell) { return cellFits(cell, values); });
    return fitting > 0 && 2 * fitting >= std::ssize(cells) &&
           (values != Values::Ids || std::set(cells.begin(), cells.end()).size() == cells.size());
}

bool holdsSerialDays(Rows rows, int column) {
    static const QRegularExpression serial(QStringLiteral(R"(^[45]\d{4}(?:[.,]0+)?$)"));
    const Rows top = rows.first(std::min(rows.size(), rowsToSearch));
    return 2 * std::ranges::count_if(
                   top, [&](const SourceRow& row) { return row.cells.value(column).contains(serial); }) >
           std::ssize(top);
}

bool Layout::isMetBy(const Assignment& columns) const {
    return std::ranges::any_of(needs, [&](const QStringList& set) {
        return std::ranges::all_of(set, [&](const QString& role) { return columns.contains(role); });
    });
}

void warnOfUnusedRows(Rows rows, const ImportContext& context) {
    if (context.report.warnings.size() < 10) {
        context.warn(
            HeaderFinder::tr("Rows %1 to %2 stand apart from the table, and are not used. They begin: %3.")
                .arg(QString::number(rows.front().number), QString::number(rows.back().number),
                     listText(rows.front().cells.mid(0, 4))));
    }
}

HeadedTable findHeader(const SourceTable& table, const Layout& layout, const ImportContext& context) {
    return HeaderFinder(table, layout, context).find();
}

} // namespace relaylab::detail
