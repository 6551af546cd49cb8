#include "core/io/import/columns.h"
#include "core/io/import/link_editor.h"
#include "core/model/rounding.h"

namespace relaylab::detail {
namespace {

struct Roads {
    Q_DECLARE_TR_FUNCTIONS(Roads)
};

/// More would not fit into a scenario file.
constexpr std::size_t mostRoads = 500000;

/// A square table with points along its top and down its side, as a list of from, to and distance.
std::optional<SourceTable> listFromMatrix(const SourceTable& table, const PointFinder& points) {
    const auto top = std::span(table.rows).first(std::min<std::size_t>(table.rows.size(), 10));
    const auto header = std::ranges::find_if(top, [&](const SourceRow& row) {
        // The rows below must name the columns' points in the same order, and the corner none.
        const auto names = [&](int column) {
            return &table.rows.back() - &row >= column &&
                   (&row + column)->cells.front() == row.cells.value(column);
        };
        return !points.find(row.cells.front()) && names(1) && names(2);
    });
    if (header == top.end()) {
        return std::nullopt;
    }
    SourceTable list{.origin = SourceTable::Origin::Sheet,
                     .separator = table.separator,
                     .rows = {{header->number, {"from", "to", "distance"}}}};
    for (const SourceRow& row : std::span(table.rows).subspan(header - top.begin() + 1)) {
        for (qsizetype column = 1; column < row.cells.size(); ++column) {
            if (!row.cells[column].isEmpty() && row.cells[column] != u"-") {
                list.rows.push_back(
                    {row.number, {row.cells.front(), header->cells.value(column), row.cells[column]}});
                checkTableSize(std::ssize(list.rows), 0);
            }
        }
    }
    return list;
}

} // namespace

void importRoads(Scenario& scenario, const SourceTable& table, const ImportContext& context) {
    const PointFinder points(scenario);
    const auto matrix = context.options.columns.empty() ? listFromMatrix(table, points) : std::nullopt;
    const Columns columns(matrix ? *matrix : table, context,
                          {.roles = {"from", "to", "distance"}, .needs = {{"from", "to", "distance"}}});
    columns.require(Roads::tr("from, to and distance"));

    std::map<std::pair<PointIndex, PointIndex>, double> roads;
    std::vector<double> detours;
    columns.forEachRow([&](const SourceRow& row) {
        const std::pair ends{points.read(columns, row, "from"), points.read(columns, row, "to")};
        const double given = columns.number(row, "distance", {0, 1e9});
        if (ends.first != ends.second && roads.emplace(ends, given).first->second != given) {
            columns.refuse(row, "distance", Roads::tr("an earlier row gives this link another distance"));
        }
        if (const double straight =
                distance(scenario.points[ends.first].position, scenario.points[ends.second].position);
            straight > 0) {
            detours.push_back(given / straight);
        }
    });
    if (roads.size() + scenario.links.size() > mostRoads) {
        throw FileError(
            Roads::tr("the file has %1 distances, and the limit is %2.").arg(roads.size()).arg(mostRoads));
    }
    // Roads are a little longer than the straight line, which tells km from metres.
    const double detour = quantile(detours, 0.5);
    const QString ifNotKm = detour >= 950 && detour <= 3000 ? QStringLiteral("m") : QString();
    const double kmPerUnit =
        columns.unit("distance", detour >= 0.95 && detour <= 3 ? QStringLiteral("km") : ifNotKm);

    LinkEditor links(scenario);
    int oneWay = 0;
    for (const auto& [ends, given] : roads) {
        links.between(ends.first, ends.second).roadKm =
            std::min(limits::notNegative.highest, rounded(given * kmPerUnit, 6));
        oneWay += roads.contains({ends.second, ends.first}) ? 0 : 1;
    }
    context.report.count = static_cast<int>(roads.size());
    context.note(Roads::tr("Found %n road distance(s).", nullptr, context.report.count));
    if (!detours.empty()) {
        context.note(
            Roads::tr("The median road is %1 times the straight line.").arg(detour * kmPerUnit, 0, 'f', 2));
    }
    if (oneWay > 0) {
        context.note(
            Roads::tr("For %n of them the way back is not given, and stays an estimate.", nullptr, oneWay));
    }
}

} // namespace relaylab::detail
