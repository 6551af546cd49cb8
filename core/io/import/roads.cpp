#include "core/io/import/columns.h"
#include "core/io/import/link_editor.h"
#include "core/io/import/matrix.h"
#include "core/io/import/units.h"
#include "core/io/text.h"
#include "core/model/rounding.h"

#include <set>

namespace relaylab::detail {
namespace {

struct Roads {
    Q_DECLARE_TR_FUNCTIONS(Roads)
};

/// More would not fit into a scenario file.
constexpr std::size_t mostRoads = 500000;

/// Programs number the points from 0 or from 1, whatever their ids are. Nothing where the ends are ids or
/// names.
std::optional<int> firstNumberOf(const Columns& columns, const Scenario& city) {
    const PointFinder points(city);
    std::set<int> numbers;
    std::size_t known = 0;
    for (const SourceRow& row : columns.rows()) {
        for (const char* role : {"from", "to"}) {
            bool isNumber = false;
            const bool isNew = numbers.insert(columns.text(row, role).toInt(&isNumber)).second;
            if (!isNumber) {
                return std::nullopt;
            }
            known += isNew && points.find(columns.text(row, role)) ? 1 : 0;
        }
    }
    const int first = *numbers.begin();
    const qint64 room = std::ssize(city.points) + first - 1 - *numbers.rbegin();
    // Where some are ids too, only a full set from 0 shows that they are not meant as such.
    const bool isClear =
        known == 0 ? room == 0 || (first == 0 && room > 0) : first == 0 && room == 0 && !points.find("0");
    return isClear && (first == 0 || first == 1) ? std::optional(first) : std::nullopt;
}

/// Gives the points of `city` their numbers as ids, and returns their own.
std::vector<std::string> numberIfNeeded(Scenario& city, const Columns& columns) {
    std::vector<std::string> ids;
    std::ranges::transform(city.points, std::back_inserter(ids), &Point::id);
    if (auto number = firstNumberOf(columns, city)) {
        columns.context().warn(Roads::tr("The ends are not the points' ids, so they are taken as the points' "
                                         "places in their list, counted from %1.")
                                   .arg(*number));
        for (Point& point : city.points) {
            point.id = std::to_string((*number)++);
        }
    }
    return ids;
}

} // namespace

void importRoads(Scenario& scenario, const SourceTable& table, const ImportContext& context) {
    // The file knows nothing of any thinning.
    Scenario city{.points = context.options.allPoints.empty() ? scenario.points : context.options.allPoints};
    const auto matrix = context.options.columns.empty() ? listFromMatrix(table, city, context) : std::nullopt;
    const Columns columns(matrix ? *matrix : table, context,
                          {.roles = {"from", "to", "distance"}, .needs = {{"from", "to", "distance"}}});
    columns.require(Roads::tr("from, to and distance"));
    std::vector<std::optional<PointIndex>> kept;
    const PointFinder present(scenario);
    for (const std::string& id : numberIfNeeded(city, columns)) {
        const auto point = present.find(toQString(id));
        kept.push_back(point && scenario.points[*point].id == id ? point : std::nullopt);
    }
    const PointFinder points(city);

    std::map<std::pair<PointIndex, PointIndex>, Quantity> roads;
    int thinnedOut = 0;
    columns.forEachRow([&](const SourceRow& row) {
        const auto from = kept[points.read(columns, row, "from")];
        const auto to = kept[points.read(columns, row, "to")];
        const Quantity given = columns.quantity(row, "distance", {0, 1e9});
        if (!from || !to) {
            ++thinnedOut;
        } else if (from != to && roads.emplace(std::pair(*from, *to), given).first->second.inBaseUnit(1) !=
                                     given.inBaseUnit(1)) {
            columns.refuse(row, "distance", Roads::tr("an earlier row gives this link another distance"));
        }
    });
    const auto detoursAt = [&](double kmPerUnit) {
        std::vector<double> detours;
        for (const auto& [ends, given] : roads) {
            if (const double straight =
                    distance(scenario.points[ends.first].position, scenario.points[ends.second].position);
                straight > 0) {
                detours.push_back(given.inBaseUnit(kmPerUnit) / straight);
            }
        }
        return detours;
    };
    if (roads.size() + scenario.links.size() > mostRoads) {
        throw FileError(
            Roads::tr("the file has %1 distances, and the limit is %2.").arg(roads.size()).arg(mostRoads));
    }
    // Roads are a little longer than the straight line, which tells km from metres.
    const double detour = quantile(detoursAt(1), 0.5);
    const QString ifNotKm = detour >= 950 && detour <= 3000 ? QStringLiteral("m") : QString();
    const QString likely = detour >= 0.95 && detour <= 3 ? QStringLiteral("km") : ifNotKm;
    const QString titled = lengthUnitInTitle(columns.title());
    const double kmPerUnit = columns.unit("distance", titled.isEmpty() ? likely : titled);

    LinkEditor links(scenario);
    int oneWay = 0;
    for (const auto& [ends, given] : roads) {
        links.between(ends.first, ends.second).roadKm =
            std::min(limits::notNegative.highest, rounded(given.inBaseUnit(kmPerUnit), 6));
        oneWay += roads.contains({ends.second, ends.first}) ? 0 : 1;
    }
    context.report.count = static_cast<int>(roads.size());
    context.note(Roads::tr("Found %n road distance(s).", nullptr, context.report.count));
    const std::vector<double> detours = detoursAt(kmPerUnit);
    if (!detours.empty()) {
        context.note(Roads::tr("The median road is %1 times the straight line.")
                         .arg(quantile(detours, 0.5), 0, 'f', 2));
    }
    if (const auto tooShort = std::ranges::count_if(detours, [](double ratio) { return ratio < 0.9; });
        tooShort > 0) {
        context.warn(Roads::tr(
            "%n road(s) shorter than the straight line. Check the unit and the order of the points.", nullptr,
            static_cast<int>(tooShort)));
    }
    if (thinnedOut > 0) {
        context.note(
            Roads::tr("%n distance(s) left out with the points that were not kept.", nullptr, thinnedOut));
    }
    if (oneWay > 0) {
        context.note(
            Roads::tr("For %n of them the way back is not given, and stays an estimate.", nullptr, oneWay));
    }
}

} // namespace relaylab::detail
