#include "core/io/import/tables/columns.h"

#include "core/io/import/values/headings.h"
#include "core/io/import/values/units.h"
#include "core/io/text.h"
#include "core/planners/cancellation.h"

#include <QRegularExpression>

#include <set>

namespace relaylab::detail {
namespace {

/// The error for an empty cell. Many of these do not suggest that the table is being misread.
class BlankCell : public FileError {
public:
    using FileError::FileError;
};

QString quotedCell(const QString& text) {
    return oneLine(text.left(40).toStdString());
}

} // namespace

Columns::Columns(const SourceTable& table, const ImportContext& context, Layout layout)
    : table_(table), context_(context), layout_(std::move(layout)) {
    for (const auto& [role, choice] : context.options.columns) {
        if (!layout_.roles.contains(role)) {
            context.ask("columns", tr("\"%1\" is not a role of a column here. The roles are: %2.")
                                       .arg(role, layout_.roles.join(QLatin1String(", "))));
        }
    }
    HeadedTable found = findHeader(table, layout_, context);
    header_ = found.header;
    units_ = found.units;
    rows_ = std::move(found.rows);
    columns_ = std::move(found.columns);
    publish();
    findCompanions();
    for (const auto& [role, choice] : context.options.columns) {
        if (choice != u"none" && (!has(role) || columns_.at(role) >= context.report.headings.size())) {
            context.report.question = "columns";
            throw WrongTable(tr("there is no column \"%1\". The columns are: %2.")
                                 .arg(choice, listText(context.report.headings)));
        }
    }
}

bool Columns::isComplete() const {
    return layout_.isMetBy(columns_);
}

std::optional<int> Columns::columnOf(const QString& role) const {
    return has(role) ? std::optional(columns_.at(role)) : std::nullopt;
}

std::vector<int> Columns::unusedColumns() const {
    std::vector<int> unused;
    for (int column = 0; column < context_.report.headings.size(); ++column) {
        const auto isThis = [column](const auto& entry) { return entry.second == column; };
        if (std::ranges::none_of(columns_, isThis) && std::ranges::none_of(companions_, isThis)) {
            unused.push_back(column);
        }
    }
    return unused;
}

std::vector<int> Columns::unusedDateColumns() const {
    std::vector<int> dates = unusedColumns();
    std::erase_if(dates, [this](int column) {
        return column >= columnsToSearch || !columnFits(rows_, column, Values::Date) ||
               Heading(headingAt(column)).rulesOut("date") || mayBeLongId(rows_.front().cells.value(column));
    });
    return dates;
}

void Columns::removeRows(const std::function<bool(const SourceRow&)>& isOther) {
    std::erase_if(rows_, isOther);
    publish();
}

bool Columns::hasAll(const QStringList& roles) const {
    return std::ranges::all_of(roles, [this](const QString& role) { return has(role); });
}

void Columns::assign(const QString& role, std::optional<int> column) {
    if (column) {
        columns_[role] = *column;
    } else {
        columns_.erase(role);
    }
    publish();
    findCompanions();
}

void Columns::findCompanions() {
    companions_.clear();
    // From the left, so that a column between two times goes to the one before it.
    std::map<int, QString> owners;
    for (const auto& [role, column] : columns_) {
        owners[column] = role;
    }
    for (const auto& [owner, role] : owners) {
        for (const int column : unusedColumns()) {
            if (column < columnsToSearch && !companions_.contains(role) &&
                isCompanion(rows_, column, headingAt(column), role, owner)) {
                companions_[role] = column;
            }
        }
    }
}

void Columns::publish() const {
    ImportReport& report = context_.report;
    report.headings = header_ != nullptr ? header_->cells : QStringList();
    report.firstRows.clear();
    report.firstRowNumbers.clear();
    for (const SourceRow& row : rows().first(std::min(rows_.size(), rowsToSearch))) {
        report.firstRows.push_back(row.cells);
        report.firstRowNumbers.push_back(row.number);
        report.headings.resize(std::max(report.headings.size(), row.cells.size()));
    }
    report.roles.clear();
    for (const QString& role : layout_.roles) {
        report.roles.push_back({role, roleLabel(role), columnOf(role)});
    }
}

void Columns::require(const QString& wanted) const {
    if (!isComplete()) {
        context_.report.question = "columns";
        const QStringList& seen = header_ != nullptr ? header_->cells : rows_.front().cells;
        throw WrongTable((header_ != nullptr ? tr("no columns were found for %1. Choose them, or give them "
                                                  "such headings. The headings are: %2.")
                                             : tr("no columns were found for %1. Choose them, or give them "
                                                  "such headings. The first row is: %2."))
                             .arg(wanted, listText(seen)));
    }
    if (rows_.empty()) {
        throw WrongTable(tr("the table has a header, but no rows."));
    }
    const auto nameOf = [this](int column) {
        return headingAt(column).isEmpty() ? QString::number(column + 1) : quotedCell(headingAt(column));
    };
    QStringList used;
    QStringList absent;
    for (const QString& role : layout_.roles) {
        if (has(role)) {
            used << QStringLiteral("%1 = %2").arg(role, nameOf(columns_.at(role)));
            used.back() += companions_.contains(role) ? " + " + nameOf(companions_.at(role)) : QString();
        } else if (layout_.extras.contains(role)) {
            absent << role;
        }
    }
    context_.note(tr("Columns: %1.").arg(used.join(QLatin1String(", "))));
    QStringList unused;
    for (const int column : unusedColumns()) {
        if (!headingAt(column).isEmpty() ||
            std::ranges::any_of(context_.report.firstRows,
                                [column](const QStringList& row) { return !row.value(column).isEmpty(); })) {
            unused << nameOf(column);
        }
    }
    if (!unused.isEmpty()) {
        context_.warn(tr("Columns not used: %1.").arg(listText(unused)));
    }
    if (!absent.isEmpty()) {
        context_.note(tr("No column was found for: %1.").arg(absent.join(QLatin1String(", "))));
    }
}

QString Columns::headingAt(int column) const {
    const QString unit = units_ != nullptr ? units_->cells.value(column) : QString();
    QString words = header_ != nullptr ? header_->cells.value(column) : QString();
    if (!isBareUnit(unit)) {
        return words;
    }
    return words + (unit.startsWith(u'(') || unit.startsWith(u'[') ? u' ' + unit : " (" + unit + u')');
}

QString Columns::heading(const QString& role) const {
    return has(role) ? headingAt(columns_.at(role)) : QString();
}

QString Columns::title() const {
    QStringList texts;
    for (const SourceRow* row = header_; row != nullptr && row != table_.rows.data() && header_ - row < 3;) {
        texts = (--row)->cells + texts;
    }
    return texts.join(u' ');
}

QString Columns::placeOf(const SourceRow& row) const {
    if (table_.origin == SourceTable::Origin::List) {
        return tr("entry %1").arg(row.number);
    }
    return (table_.origin == SourceTable::Origin::Features ? tr("feature %1") : tr("row %1")).arg(row.number);
}

void Columns::checkWidth(const SourceRow& row) const {
    // An unquoted comma shifts every cell after it, which would be misread without a sign.
    if (header_ != nullptr && table_.origin == SourceTable::Origin::Text &&
        row.cells.size() > header_->width) {
        throw FileError(
            tr("%1 has %2 cells, and the header %3. A cell that holds the separator needs quotation marks.")
                .arg(placeOf(row))
                .arg(row.cells.size())
                .arg(header_->cells.size()));
    }
}

void Columns::previewRows(const std::function<void(const SourceRow&)>& read) const {
    for (const SourceRow& row : rows_) {
        try {
            read(row);
        } catch (const FileError&) {
            if (!context_.report.question.isEmpty()) {
                throw;
            }
        }
    }
}

void Columns::forEachRow(const std::function<void(const SourceRow&)>& read) const {
    constexpr int enoughFaults = 100;
    const bool skips = context_.options.skipBadRows;
    int seen = 0;
    int faults = 0;
    int unreadable = 0;
    QString firstFault;
    for (auto row = rows_.begin(); row != rows_.end() && (skips || unreadable < enoughFaults);
         ++row, ++seen) {
        throwIfCancelled(context_.stop);
        try {
            checkWidth(*row);
            read(*row);
        } catch (const TableFault&) {
            throw;
        } catch (const FileError& error) {
            if (!context_.report.question.isEmpty()) {
                throw;
            }
            const bool isBlank = dynamic_cast<const BlankCell*>(&error) != nullptr;
            if (!isBlank && faults < enoughFaults && row + 1 != rows_.end() && knownHeadingsIn(*row) >= 2) {
                throw FileError(
                    tr("%1 looks like the header of another table. Put that table into a file of its own.")
                        .arg(placeOf(*row)));
            }
            if (++faults == 1) {
                firstFault = error.message();
            }
            unreadable += isBlank ? 0 : 1;
        }
    }
    if (faults == 0) {
        return;
    }
    if (!skips && rows_.size() == 1) {
        throw FileError(firstFault);
    }
    // Where so many rows fail, the table is being read in the wrong way, and the others only happen to pass.
    if (!skips && ((unreadable > 1 && 3 * unreadable >= seen) || (faults > 1 && faults == seen))) {
        throw FileError(tr("%1 Of the first %2 rows, %3 cannot be read.")
                            .arg(firstFault, QString::number(seen), QString::number(faults)));
    }
    if (!skips) {
        context_.ask("skip", firstFault);
    }
    if (faults == std::ssize(rows_)) {
        throw FileError(tr("no row could be read. The first: %1").arg(firstFault));
    }
    context_.warn(tr("%n row(s) left out. The first: %1", nullptr, faults).arg(firstFault));
}

QString Columns::text(const SourceRow& row, const QString& role) const {
    static const QRegularExpression guarded(QStringLiteral(R"(^'['=+\-@\t\r\n])"));
    const auto column = columns_.find(role);
    const QString cell = column == columns_.end() ? QString() : row.cells.value(column->second);
    if (const auto companion = companions_.find(role); companion != companions_.end()) {
        return withCompanion(cell, row.cells.value(companion->second));
    }
    // Our own exports put an apostrophe before text that a spreadsheet would take for a formula.
    return cell.startsWith(u'\'') && cell.contains(guarded) ? cell.mid(1) : cell;
}

bool Columns::isMissing(const SourceRow& row, const QString& role) const {
    return isMissingCell(text(row, role));
}

void Columns::refuse(const SourceRow& row, const QString& role, const QString& cause) const {
    const QString column = heading(role).isEmpty() ? roleLabel(role) : quotedCell(heading(role));
    const QString message =
        tr("%1: %2 is \"%3\": %4.").arg(placeOf(row), column, quotedCell(text(row, role)), cause);
    if (isMissing(row, role)) {
        throw BlankCell(message);
    }
    throw FileError(message);
}

QChar Columns::decimalMark(const QString& role) const {
    if (!context_.options.decimal.isEmpty()) {
        return context_.options.decimal == u"comma" ? u',' : u'.';
    }
    QChar& mark = decimalMarks_[columns_.at(role)];
    const SourceRow* doubtful = nullptr;
    for (auto row = rows_.begin(); mark.isNull() && row != rows_.end(); ++row) {
        const QString cell =
            row->isStoredNumber(columns_.at(role)) ? QString() : splitNumber(text(*row, role)).number;
        mark = provenDecimalMark(cell);
        // A point may group thousands only if commas may be decimal marks, as in files separated by
        // semicolons.
        const bool isDoubtful =
            couldBeThousands(cell, u',') || (table_.separator == u';' && couldBeThousands(cell, u'.'));
        if (doubtful == nullptr && isDoubtful) {
            doubtful = &*row;
        }
    }
    for (const SourceRow& row :
         rows().first(mark.isNull() && doubtful != nullptr ? std::min(rows_.size(), rowsToSearch) : 0)) {
        for (const auto& [other, column] : columns_) {
            if (mark.isNull() && !row.isStoredNumber(column)) {
                mark = provenDecimalMark(row.cells.value(column));
            }
        }
    }
    if (mark.isNull() && doubtful != nullptr) {
        context_.ask("decimal",
                     tr("%1: \"%2\" may have a decimal mark or a thousands mark. Choose the decimal mark.")
                         .arg(placeOf(*doubtful), text(*doubtful, role)));
    }
    if (mark.isNull()) {
        mark = u'.';
    }
    return mark;
}

double Columns::number(const SourceRow& row, const QString& role, const Range& range) const {
    return numberIn(text(row, role), row, role, range);
}

Quantity Columns::quantity(const SourceRow& row, const QString& role, const Range& range, Flags flags) const {
    const NumberCell cell = splitNumber(text(row, role));
    const auto factor = cell.suffix.isEmpty() ? std::nullopt : unitFactor(role, cell.suffix);
    const bool isFlagged = !cell.prefix.isEmpty() || (!factor && !cell.suffix.isEmpty());
    const bool isKnownFlag = factor || cell.suffix.isEmpty() ||
                             (cell.suffix.size() == 1 && QStringView(u"sVE*+)]").contains(cell.suffix));
    const bool isRead = !isFlagged || (flags == Flags::Allowed && isKnownFlag);
    return {numberIn(isRead ? cell.number : QString(), row, role, range), factor, isFlagged};
}

double Columns::numberIn(const QString& digits, const SourceRow& row, const QString& role,
                         const Range& range) const {
    const auto value =
        parseDecimal(digits, row.isStoredNumber(columns_.at(role)) ? QChar(u'.') : decimalMark(role));
    if (!value || !range.contains(*value)) {
        refuse(row, role, tr("it must be %1").arg(rangeText(range)));
    }
    return *value;
}

double Columns::degrees(const SourceRow& row, const QString& role, Degrees::Axis axis) const {
    const bool isLatitude = axis == Degrees::Axis::Latitude;
    static const QRegularExpression grouped(QStringLiteral(R"(^-?\d{1,3}([.,])\d{3}(\1\d{3})+$)"));
    if (text(row, role).contains(grouped)) {
        refuse(row, role,
               tr("a spreadsheet has put thousands marks into the coordinate, so its decimal mark is lost. "
                  "Export the coordinates again, as text"));
    }
    const auto read = parseDegrees(text(row, role));
    if (!read || (read->axis != axis && read->axis != Degrees::Axis::Unknown) ||
        !(isLatitude ? limits::latitude : limits::longitude).contains(read->value)) {
        refuse(row, role,
               isLatitude ? tr("it must be a latitude, from -90 to 90 degrees")
                          : tr("it must be a longitude, from -180 to 180 degrees"));
    }
    return withSide(*read, row, role, axis);
}

QStringList Columns::cellsOf(const QString& role) const {
    QStringList cells;
    for (const SourceRow& row : rows_) {
        if (!isMissing(row, role)) {
            cells << text(row, role);
        }
    }
    return cells;
}

bool Columns::isOWest(const SourceRow& row, const QString& role) const {
    if (!isOWest_) {
        QChar side = sideInHeading(heading(role), Degrees::Axis::Longitude);
        if (side.isNull() || side == u'O') {
            side = sideOfO(cellsOf(role), context_.report.headings);
        }
        if (side.isNull()) {
            throw TableFault(
                tr("%1: %2 is \"%3\": O is west in Spanish and French, and east in German. Write W or E "
                   "instead, or name the side in the heading, as in \"Longitude W\".")
                    .arg(placeOf(row), quotedCell(heading(role)), quotedCell(text(row, role))));
        }
        isOWest_ = side == u'W';
        context_.warn(side == u'W' ? tr("The letter O is taken as west, judging by the rest of the table.")
                                   : tr("The letter O is taken as east, judging by the rest of the table."));
    }
    return isOWest_.value_or(false);
}

bool Columns::isNegatedByHeading(const SourceRow& row, const QString& role, Degrees::Axis axis) const {
    if (const auto known = negated_.find({role, axis}); known != negated_.end()) {
        return known->second;
    }
    const QChar side = sideInHeading(heading(role), axis);
    const bool isNegated = side == u'S' || side == u'W' || (side == u'O' && isOWest(row, role));
    if (isNegated) {
        const QStringList cells = cellsOf(role);
        const qsizetype negative = cells.filter(QRegularExpression("[-−–]")).size();
        if (negative > 0 && negative < cells.size()) {
            throw TableFault(tr("the heading \"%1\" names the south or the west, but only some of its "
                                "numbers have a minus sign. Take the side out of the heading, and give a "
                                "minus sign to all in the south or the west.")
                                 .arg(quotedCell(heading(role))));
        }
        context_.warn((side == u'S' ? tr("The latitudes under \"%1\" are taken as south.")
                                    : tr("The longitudes under \"%1\" are taken as west."))
                          .arg(quotedCell(heading(role))));
    }
    return negated_[{role, axis}] = isNegated;
}

double Columns::withSide(const Degrees& read, const SourceRow& row, const QString& role,
                         Degrees::Axis axis) const {
    const bool isNegative = read.letter.isNull() ? isNegatedByHeading(row, role, axis)
                                                 : read.letter == u'O' && isOWest(row, role);
    return isNegative ? -std::abs(read.value) : read.value;
}

DateOrder Columns::dateOrder() const {
    if (!context_.options.dateOrder.isEmpty()) {
        return context_.options.dateOrder == u"mdy" ? DateOrder::MonthFirst : DateOrder::DayFirst;
    }
    std::set<QDate> doubtful;
    for (auto row = rows_.begin(); !dateOrder_ && row != rows_.end(); ++row) {
        for (const QString role : {"time", "date", "release", "deadline", "release_date", "deadline_date"}) {
            const auto dayFirst = parseMoment(text(*row, role), DateOrder::DayFirst, table_.firstSerialDay);
            const auto monthFirst =
                parseMoment(text(*row, role), DateOrder::MonthFirst, table_.firstSerialDay);
            if (dayFirst.has_value() != monthFirst.has_value()) {
                dateOrder_ = dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
            } else if (dayFirst && dayFirst->date != monthFirst->date) {
                doubtful.insert(dayFirst->date);
            }
        }
        // A file that has gone on this long without a doubtful date writes its dates unambiguously.
        if (!dateOrder_ && doubtful.empty() && row - rows_.begin() > 1000) {
            dateOrder_ = DateOrder::DayFirst;
        }
    }
    // With a single date, only the times matter, unless the user asks for a date.
    if (!dateOrder_ && std::ssize(doubtful) > (context_.options.date.isValid() ? 0 : 1)) {
        context_.ask("date-order",
                     tr("dates such as %1 may have the day or the month first. Choose the order.")
                         .arg(doubtful.begin()->toString(u"d/M/yyyy")));
    }
    return *(dateOrder_ = dateOrder_.value_or(DateOrder::DayFirst));
}

bool Columns::holdsClockDigits(const QString& role) const {
    static const QRegularExpression digits(QStringLiteral(R"(^(?:(?:[01]?\d|2[0-4])?[0-5]\d|0)$)"));
    const auto [entry, isNew] = clockDigits_.try_emplace(role, false);
    if (isNew) {
        QStringList cells;
        for (auto row = rows_.begin();
             row != rows_.end() && (cells.isEmpty() || cells.back().contains(digits)); ++row) {
            cells << (isMissing(*row, role) ? QStringList() : QStringList{text(*row, role)});
        }
        // "480" may as well be minutes, so the column must show its form by leading zeros or by whole hours.
        const auto all = [&](const std::function<bool(const QString&)>& test) {
            return std::ranges::all_of(cells, test);
        };
        entry->second =
            !cells.isEmpty() && cells.back().contains(digits) &&
            !all([](const QString& cell) { return cell.size() < 3; }) &&
            (all([](const QString& cell) { return cell.size() == 4; }) ||
             all([](const QString& cell) { return cell.toInt() % 100 == 0 || cell.toInt() % 100 == 30; }));
        if (entry->second) {
            context_.note(
                tr("In \"%1\", a time such as 0830 is read as 08:30.").arg(quotedCell(heading(role))));
        }
    }
    return entry->second;
}

bool Columns::holdsDottedClock(const QString& role) const {
    static const QRegularExpression dotted(QStringLiteral(R"(^[0-4]?\d[.,][0-5]\d$)"));
    // Small numbers may be a spreadsheet's days, and quarters may be decimal hours.
    static const QRegularExpression beyondDays(QStringLiteral(R"(^(?:0?[3-9]|[1-4]\d)[.,])"));
    static const QRegularExpression quarter(QStringLiteral("(?:25|50)$"));
    const auto [entry, isNew] = dottedClocks_.try_emplace(role, false);
    if (isNew) {
        const QStringList cells = cellsOf(role);
        const qsizetype quarters = cells.filter(quarter).size();
        entry->second =
            cells.filter(dotted).size() == cells.size() && !cells.filter(beyondDays).isEmpty() &&
            (quarters == 0 || quarters + cells.filter(QRegularExpression("00$")).size() < cells.size());
        if (entry->second) {
            context_.warn(
                tr("In \"%1\", a time such as 8.30 is read as 08:30.").arg(quotedCell(heading(role))));
        }
    }
    return entry->second;
}

Moment Columns::moment(const SourceRow& row, const QString& role) const {
    const QString cell = text(row, role);
    if (looksNumeric(cell) && holdsDottedClock(role)) {
        return {.time = cell.chopped(3).toInt() * minutesPerHour + cell.right(2).toInt()};
    }
    if (looksNumeric(cell) && holdsClockDigits(role)) {
        return {.time = cell.toInt() / 100 * minutesPerHour + cell.toInt() % 100};
    }
    // A sheet's number is a number of days, even where it is short.
    const bool isDays =
        table_.origin == SourceTable::Origin::Sheet && cell.toDouble() >= 1 && cell.toDouble() < 3;
    const auto read = parseMoment(isDays ? QString::number(cell.toDouble(), 'f', 9) : cell, dateOrder(),
                                  table_.firstSerialDay);
    if (!read) {
        refuse(row, role, tr("it must be a time such as 08:30, 8:30 AM or 2024-05-01 08:30"));
    }
    return *read;
}

double Columns::unit(const QString& role, const QString& fallback) const {
    if (!has(role)) {
        return 1;
    }
    const auto namesItsUnit = [&](const SourceRow& row) {
        return unitFactor(role, splitNumber(text(row, role)).suffix).has_value();
    };
    // Zero is the same in any unit.
    const auto needsUnit = [&](const SourceRow& row) {
        const QString digits = splitNumber(text(row, role)).number;
        return !digits.isEmpty() && digits != u"0" && !namesItsUnit(row);
    };
    if (std::ranges::none_of(rows_, needsUnit) && std::ranges::any_of(rows_, namesItsUnit)) {
        context_.report.units.erase(role);
        context_.note(tr("Unit of %1: as each cell says.").arg(role));
        return 1;
    }
    const auto chosen = context_.options.units.find(role);
    QString name =
        chosen != context_.options.units.end() ? chosen->second : unitInHeading(role, heading(role));
    const bool isAssumed = name.isEmpty();
    if (isAssumed && !fallback.isEmpty() && hintsAtUnit(heading(role))) {
        context_.report.units[role].clear();
        context_.ask("unit:" + role,
                     tr("the unit of the column \"%1\" is not known. Choose one of: %2, or a multiple such "
                        "as \"0.6 %3\".")
                         .arg(quotedCell(heading(role)), unitsOf(role).join(QLatin1String(", ")), fallback));
    }
    if (isAssumed) {
        name = fallback;
    }
    context_.report.units[role] = name;
    const auto factor = unitFactor(role, name);
    if (!factor) {
        context_.ask("unit:" + role,
                     tr("the column \"%1\" names no unit. Choose one of: %2.")
                         .arg(quotedCell(heading(role)), unitsOf(role).join(QLatin1String(", "))));
    }
    context_.note((isAssumed ? tr("Unit of %1: %2, assumed.") : tr("Unit of %1: %2.")).arg(role, name));
    if (name == u"jin") {
        context_.warn(
            tr("A jin is taken as 0.5 kg. For that of Taiwan or Hong Kong, choose the unit \"0.6 kg\"."));
    }
    return *factor;
}

PointFinder::PointFinder(const Scenario& scenario) {
    for (PointIndex point = 0; point < std::ssize(scenario.points); ++point) {
        ids_.emplace(toQString(scenario.points[point].id), point);
        names_.emplace(toQString(scenario.points[point].label()).simplified().toLower(), point);
    }
}

std::optional<PointIndex> PointFinder::find(const QString& text) const {
    if (const auto byId = ids_.find(text); byId != ids_.end()) {
        return byId->second;
    }
    const QString name = text.simplified().toLower();
    return names_.count(name) == 1 ? std::optional(names_.find(name)->second) : std::nullopt;
}

PointIndex PointFinder::read(const Columns& columns, const SourceRow& row, const QString& role) const {
    const auto point = find(columns.text(row, role));
    if (!point) {
        columns.refuse(row, role,
                       names_.contains(columns.text(row, role).simplified().toLower())
                           ? Columns::tr("several points have this name, so use an id")
                           : Columns::tr("no point has this id or name"));
    }
    return *point;
}

} // namespace relaylab::detail
