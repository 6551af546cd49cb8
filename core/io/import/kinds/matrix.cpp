#include "core/io/import/kinds/matrix.h"

#include "core/io/import/values/units.h"
#include "core/io/text.h"

#include <QRegularExpression>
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
    QString title;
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
    return mapped(rows, [](const SourceRow& row) { return row.cells.front(); });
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
    // An empty corner above a diagonal of zeros belongs to labels, even where those are numbers.
    const bool hasCorner = rows.front().cells.front().isEmpty() && !rows[1].cells.value(1).isEmpty();
    const bool isBare = !hasCorner && isBareSquare(rows, 0);
    if (isBare && rows.size() == city.points.size()) {
        QStringList ids = mapped(city.points, [](const Point& point) { return toQString(point.id); });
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

/// A part of the file: its titles, and the rows below them.
struct MatrixPart {
    Rows rows;
    std::size_t titles = 0;

    [[nodiscard]] Rows body() const { return rows.subspan(titles); }
};

/// A title or the same labels again begin a new part.
std::vector<MatrixPart> splitAtTitles(Rows rows, const PointFinder& points) {
    std::vector<MatrixPart> parts{{rows.first(0)}};
    for (const SourceRow& row : rows) {
        const QStringList labels =
            parts.back().body().empty() ? QStringList() : parts.back().body().front().cells;
        const QString& first = row.cells.front();
        const bool isTitle = row.cells.size() == 1 && !looksNumeric(first) && !isMissingCell(first) &&
                             !points.find(first) && !labels.contains(first);
        if (!labels.isEmpty() && (isTitle || (labels.size() > 2 && row.cells.mid(1) == labels.mid(1)))) {
            parts.push_back({Rows(&row, 0)});
        }
        parts.back().rows = Rows(parts.back().rows.data(), parts.back().rows.size() + 1);
        parts.back().titles += isTitle ? 1 : 0;
    }
    return parts;
}

std::optional<Matrix> findTitled(const MatrixPart& part, const Scenario& city, const ImportContext& context) {
    auto matrix = part.body().size() < 2 ? std::nullopt : findMatrix(part.body(), city, context);
    if (matrix) {
        const auto above = static_cast<std::size_t>(matrix->rows.data() - part.rows.data());
        QStringList texts;
        for (const SourceRow& row : part.rows.first(above > part.titles ? above - 1 : above)) {
            texts << row.cells;
        }
        texts << matrix->corner;
        matrix->title = texts.join(u' ').trimmed();
    }
    return matrix;
}

/// 1 where a title speaks of distances, -1 for times or costs, and 0 where it does not say.
int distanceInTitle(const QString& title) {
    const auto has = [&](const char* pattern) {
        return title.toLower().contains(QRegularExpression(QString::fromUtf8(pattern)));
    };
    if (!lengthUnitInTitle(title).isEmpty()) {
        return 1;
    }
    if (has(R"((?<!\p{L})(?:mins?|minut\p{L}*|secs?|se[ck]und\p{L}*|seconds?|мин\p{L}*)(?!\p{L})|(?:[(\[]|in )(?:h|s|hours?)\b|分钟|分鐘|[(（][分秒분])")) {
        return -1;
    }
    if (has("dist|entfernung|strecke|距离|距離|里程|거리|расстоян")) {
        return 1;
    }
    return has(R"(\b(?:times?|durations?|costs?|fares?|prices?|speeds?|temps|tiempos?)\b|zeit|dauer|durée|kosten|时间|時間|耗时|费用|시간|врем)")
               ? -1
               : 0;
}

/// The one matrix of the file that holds distances.
std::optional<Matrix> chooseMatrix(Rows rows, const Scenario& city, const ImportContext& context) {
    const std::vector<MatrixPart> parts = splitAtTitles(rows, PointFinder(city));
    std::multimap<int, std::pair<const MatrixPart*, QString>, std::greater<>> found;
    for (const MatrixPart& part : std::span(parts).first(std::min(parts.size(), rowsToSearch))) {
        ImportReport trial;
        if (const auto matrix = findTitled(part, city, {context.options, trial, context.stop})) {
            found.insert({distanceInTitle(matrix->title), {&part, matrix->title}});
        }
    }
    if (found.empty()) {
        return std::nullopt;
    }
    const int fit = found.begin()->first;
    const auto [chosen, title] = found.begin()->second;
    if (fit < 0) {
        throw FileError(Matrix::tr("row %1: the matrix is headed \"%2\", so it does not hold distances. Road "
                                   "distances are needed, under a title such as \"Distance (km)\".")
                            .arg(QString::number(chosen->rows.front().number), listText({title})));
    }
    if (found.count(fit) > 1) {
        throw FileError(Matrix::tr("rows %1 and %2 each begin a matrix. Put the one with the road distances "
                                   "into a file of its own.")
                            .arg(chosen->rows.front().number)
                            .arg(std::next(found.begin())->second.first->rows.front().number));
    }
    for (const MatrixPart& part : parts) {
        if (&part != chosen) {
            warnOfUnusedRows(part.rows, context);
        }
    }
    return findTitled(*chosen, city, context);
}

} // namespace

std::optional<SourceTable> listFromMatrix(const SourceTable& table, const Scenario& city,
                                          const ImportContext& context) {
    const auto matrix = chooseMatrix(table.rows, city, context);
    if (!matrix) {
        return std::nullopt;
    }
    const QString inCorner = unitInHeading("distance", matrix->corner);
    const QString unit = inCorner.isEmpty() ? lengthUnitInTitle(matrix->title) : inCorner;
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
