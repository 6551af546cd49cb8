#pragma once

#include "core/io/import/tables/header.h"
#include "core/io/import/values/cells.h"

namespace relaylab::detail {

/// A number, with the unit that its own cell names.
struct Quantity {
    double number = 0;
    std::optional<double> unitFactor;
    bool isFlagged = false; ///< by a mark such as ">" or a station's "s" for suspect

    [[nodiscard]] double inBaseUnit(double columnFactor) const {
        return number * unitFactor.value_or(columnFactor);
    }
};

/// A table whose header has been found and whose columns have been given roles. Each reader of a cell throws
/// a FileError that names the row, the column, the value and the cause.
class Columns {
    Q_DECLARE_TR_FUNCTIONS(Columns)

public:
    Columns(const SourceTable& table, const ImportContext& context, Layout layout);

    [[nodiscard]] bool isComplete() const;
    /// If a needed column is missing, asks the user for the columns that `wanted` describes. Otherwise it
    /// reports which columns are used, unused and absent.
    void require(const QString& wanted) const;
    void assign(const QString& role, std::optional<int> column);

    /// Drops rows that the file itself marks as something else, such as the platforms of a station.
    void removeRows(const std::function<bool(const SourceRow&)>& isOther);

    [[nodiscard]] bool hasHeader() const { return header_ != nullptr; }
    [[nodiscard]] bool has(const QString& role) const { return columns_.contains(role); }
    /// Whether the user has chosen a column, or none, for this role.
    [[nodiscard]] bool isChosen(const QString& role) const { return context_.options.columns.contains(role); }
    [[nodiscard]] bool hasAll(const QStringList& roles) const;
    [[nodiscard]] std::optional<int> columnOf(const QString& role) const;
    /// The columns that have no role, counted from 0.
    [[nodiscard]] std::vector<int> unusedColumns() const;
    /// The columns that have no role and hold dates.
    [[nodiscard]] std::vector<int> unusedDateColumns() const;
    /// The heading, with its unit added if a row below the header gives one.
    [[nodiscard]] QString headingAt(int column) const;
    /// The text of the rows right above the header.
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString placeOf(const SourceRow& row) const;
    [[nodiscard]] QString heading(const QString& role) const;
    [[nodiscard]] std::span<const SourceRow> rows() const { return rows_; }
    [[nodiscard]] const SourceTable& table() const { return table_; }
    [[nodiscard]] const ImportContext& context() const { return context_; }

    /// A row that `read` refuses ends the import or, if the user has chosen so, is left out with a note.
    void forEachRow(const std::function<void(const SourceRow&)>& read) const;
    /// A first pass that ignores bad rows, which forEachRow will report later.
    void previewRows(const std::function<void(const SourceRow&)>& read) const;

    /// Empty for a role that the table lacks.
    [[nodiscard]] QString text(const SourceRow& row, const QString& role) const;
    /// Empty, or a word such as "NA".
    [[nodiscard]] bool isMissing(const SourceRow& row, const QString& role) const;
    [[nodiscard]] double number(const SourceRow& row, const QString& role, const Range& range) const;
    enum class Flags { Refused, Allowed };
    /// Reads a number and any unit in its cell. The role must be one that has units.
    [[nodiscard]] Quantity quantity(const SourceRow& row, const QString& role, const Range& range,
                                    Flags flags = Flags::Refused) const;
    [[nodiscard]] double degrees(const SourceRow& row, const QString& role, Degrees::Axis axis) const;
    /// Makes the degrees negative if the cell or its heading names the south or the west.
    [[nodiscard]] double withSide(const Degrees& read, const SourceRow& row, const QString& role,
                                  Degrees::Axis axis) const;
    /// Whether the role's times are written as "0830".
    [[nodiscard]] bool holdsClockDigits(const QString& role) const;
    [[nodiscard]] Moment moment(const SourceRow& row, const QString& role) const;
    /// The factor that converts the role's numbers to m/s, mm, km or kg. It asks the user if the file names
    /// no unit and there is no `fallback`.
    [[nodiscard]] double unit(const QString& role, const QString& fallback = {}) const;

    [[noreturn]] void refuse(const SourceRow& row, const QString& role, const QString& cause) const;

private:
    void publish() const;
    void findCompanions();
    void checkWidth(const SourceRow& row) const;
    [[nodiscard]] double numberIn(const QString& digits, const SourceRow& row, const QString& role,
                                  const Range& range) const;
    [[nodiscard]] QChar decimalMark(const QString& role) const;
    [[nodiscard]] DateOrder dateOrder() const;
    [[nodiscard]] QStringList cellsOf(const QString& role) const;
    /// Whether the role's times are written as "8.30".
    [[nodiscard]] bool holdsDottedClock(const QString& role) const;
    [[nodiscard]] bool isOWest(const SourceRow& row, const QString& role) const;
    [[nodiscard]] bool isNegatedByHeading(const SourceRow& row, const QString& role,
                                          Degrees::Axis axis) const;

    const SourceTable& table_;
    const ImportContext& context_;
    Layout layout_;
    const SourceRow* header_ = nullptr;
    const SourceRow* units_ = nullptr;
    std::vector<SourceRow> rows_;
    Assignment columns_;
    Assignment companions_;                        ///< the columns that complete those of the roles
    mutable std::map<int, QChar> decimalMarks_;    ///< by column
    mutable std::map<QString, bool> clockDigits_;  ///< by role
    mutable std::map<QString, bool> dottedClocks_; ///< by role
    mutable std::optional<DateOrder> dateOrder_;
    mutable std::optional<bool> isOWest_;
    mutable std::map<std::pair<QString, Degrees::Axis>, bool> negated_; ///< by role
};

/// Finds points by id or, failing that, by a name that only one has.
class PointFinder {
public:
    explicit PointFinder(const Scenario& scenario);

    [[nodiscard]] std::optional<PointIndex> find(const QString& text) const;
    /// Throws FileError if the cell names no point.
    [[nodiscard]] PointIndex read(const Columns& columns, const SourceRow& row, const QString& role) const;

private:
    std::map<QString, PointIndex> ids_;
    std::multimap<QString, PointIndex> names_;
};

/// Whether `column` only completes that of `role`, which is `owner`: AM or PM beside a time, and N, S, E or W
/// beside a coordinate.
bool isCompanion(Rows rows, int column, const QString& heading, const QString& role, int owner);

/// A cell together with its companion's, as one would write both in one cell.
QString withCompanion(const QString& cell, const QString& companion);

} // namespace relaylab::detail
