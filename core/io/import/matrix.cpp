#include "core/io/import/matrix.h"

#include "core/io/import/blocks.h"
#include "core/io/import/units.h"
#include "core/io/text.h"

#include <QSet>

namespace relaylab::detail {
namespace {

struct Matrix {
    Q_DECLARE_TR_FUNCTIONS(Matrix)

public:
    std::span<const SourceRow> rows;
    int firstColumn = 0;
    QStringList rowLabels;
    QStringList columnLabels;
    QString corner;
};

bool isNoDistance(const QString& cell) {
    const QString digits = splitNumber(cell).number;
    return isMissingCell(cell) || (!digits.isEmpty() && std::ranges::none_of(digits, [](QChar digit) {
               return digit > u'0' && digit <= u'9';
           }));
}

/// Whether the rows hold a square of numbers from that column on, with nothing on its diagonal.
bool isBareSquare(std::span<const SourceRow> rows, int firstColumn) {
    for (int place = 0; place < std::ssize(rows); ++place) {
        const QStringList cells = rows[place].cells.mid(firstColumn);
        if (cells.size() > std::ssize(rows) || !isNoDistance(cells.value(place)) ||
            std::ranges::any_of(cells, [](const QString& cell) {
                return !isMissingCell(cell) && splitNumber(cell).number.isEmpty();
            })) {
            return false;
        }
    }
    return rows.size() > 1 && std::ranges::any_of(rows, [&](const SourceRow& row) {
               return row.cells.size() + 1 >= firstColumn + std::ssize(rows);
           });
}

QStringList firstCells(std::span<const SourceRow> rows) {
    QStringList cells;
    std::ranges::transform(rows, std::back_inserter(cells),
                           [](const SourceRow& row) { return row.cells.front(); });
    return cells;
}

/// Labels on both sides, below any titles. The rows may list the points in another order than the columns.
std::optional<Matrix> findLabelled(std::span<const SourceRow> rows, const PointFinder& points) {
    for (std::size_t place = 0; place + 2 < rows.size() && place < 10; ++place) {
        const QStringList& top = rows[place].cells;
        const auto below = rows.subspan(place + 1);
        const bool isInOrder =
            top.value(1) == below[0].cells.front() && top.value(2) == below[1].cells.front();
        const auto isShuffled = [&] {
            const QStringList side = firstCells(below);
            return side.size() + 1 == top.size() &&
                   QSet<QString>(side.begin(), side.end()) == QSet<QString>(top.begin() + 1, top.end());
        };
        if (!points.find(top.front()) &&
            (isInOrder || (std::ssize(below) + 1 == top.size() && isShuffled()))) {
            return Matrix{below, 1, firstCells(below), top.mid(1), top.front()};
        }
    }
    return std::nullopt;
}

std::optional<Matrix> findMatrix(std::span<const SourceRow> rows, const Scenario& city,
                                 const ImportContext& context) {
    const bool isBare = isBareSquare(rows, 0);
    if (isBare && rows.size() == city.points.size()) {
        QStringList ids;
        std::ranges::transform(city.points, std::back_inserter(ids),
                               [](const Point& point) { return toQString(point.id); });
        context.warn(Matrix::tr(
            "The matrix has no labels, so its rows and columns are taken in the order of the points."));
        return Matrix{rows, 0, ids, ids};
    }
    // A symmetric matrix without labels has the same first row and column too.
    if (isBare && rows.size() != city.points.size() + 1) {
        throw FileError(Matrix::tr("the matrix has no labels and %1 rows, but there are %2 points. Put the "
                                   "points' ids along its top and down its side.")
                            .arg(rows.size())
                            .arg(city.points.size()));
    }
    if (rows.front().cells.size() + 1 == std::ssize(rows) && isBareSquare(rows.subspan(1), 0) &&
        knownHeadingsIn(rows.front()) < 2) {
        return Matrix{rows.subspan(1), 0, rows.front().cells, rows.front().cells};
    }
    if (auto labelled = findLabelled(rows, PointFinder(city))) {
        return labelled;
    }
    return isBareSquare(rows, 1) ? std::optional(Matrix{rows, 1, firstCells(rows), firstCells(rows)})
                                 : std::nullopt;
}

} // namespace

std::optional<SourceTable> listFromMatrix(const SourceTable& table, const Scenario& city,
                                          const ImportContext& context) {
    const auto matrix = findMatrix(table.rows, city, context);
    if (!matrix) {
        return std::nullopt;
    }
    const QString unit = unitInHeading("distance", matrix->corner);
    SourceTable list{.origin = SourceTable::Origin::Sheet,
                     .separator = table.separator,
                     .rows = {{0, {"from", "to", unit.isEmpty() ? "distance" : "distance (" + unit + u')'}}}};
    for (qsizetype place = 0; place < std::ssize(matrix->rows); ++place) {
        const SourceRow& row = matrix->rows[place];
        for (qsizetype column = matrix->firstColumn; column < row.cells.size(); ++column) {
            if (!isMissingCell(row.cells[column])) {
                list.rows.push_back(
                    {.number = row.number,
                     .cells = {matrix->rowLabels[place],
                               matrix->columnLabels.value(column - matrix->firstColumn), row.cells[column]},
                     .storedNumbers = QBitArray(3, row.isStoredNumber(column))});
                checkTableSize(std::ssize(list.rows), 0);
            }
        }
    }
    return list;
}

} // namespace relaylab::detail
