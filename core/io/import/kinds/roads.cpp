#include "core/io/import/kinds/link_editor.h"
#include "core/io/import/kinds/matrix.h"
#include "core/io/import/values/units.h"
#include "core/io/text.h"
#include "core/model/rounding.h"

#include <QRegularExpression>

#include <set>

namespace relaylab::detail {
namespace {

/// More would not fit into a scenario file.
constexpr std::size_t mostRoads = 500000;

/// Programs number the points from 0 or from 1, whatever their ids are. Returns nothing if the ends are ids
/// or names.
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
    std::vector<std::string> ids = mapped(city.points, &Point::id);
    if (auto number = firstNumberOf(columns, city)) {
        columns.context().warn(
            Import::tr("The ends are not the points' ids, so they are taken as the points' "
                       "places in their list, counted from %1.")
                .arg(*number));
        for (Point& point : city.points) {
            point.id = std::to_string((*number)++);
        }
    }
    return ids;
}

struct GivenRoad {
    Quantity length;
    double straightKm = 0;
    const SourceRow* row = nullptr;
};

using GivenRoads = std::map<std::pair<PointIndex, PointIndex>, GivenRoad>;

/// Whether the cell holds a value that cannot be a distance, and that programs write for "no road".
bool saysNoRoad(const QString& cell) {
    static const QRegularExpression code(
        QStringLiteral(
            R"(^(?:-1(?:[.,]0+)?|-9+|inf|infinity|∞|x|9{10,}|2147483647|4294967295|[\d.]+e\+?[1-9]\d+)$)"),
        QRegularExpression::CaseInsensitiveOption);
    return cell.contains(code);
}

/// Whether the number is often written for "no road", although it may also be a real distance.
bool maySayNoRoad(double number) {
    static const QRegularExpression code(QStringLiteral(R"(^(?:0|9{3,}(?:\.9+)?|10{4,}|32767|65535)$)"));
    return (number == 0 || number >= 999) && QString::number(number, 'g', 12).contains(code);
}

/// Each road's length divided by the straight line. Possible codes for "no road" count only if
/// `keepsDoubtful`.
std::vector<double> detoursOf(const GivenRoads& roads, double kmPerUnit, bool keepsDoubtful) {
    std::vector<double> detours;
    for (const auto& [ends, road] : roads) {
        if (road.straightKm > 0 && (keepsDoubtful || !maySayNoRoad(road.length.number))) {
            detours.push_back(road.length.inBaseUnit(kmPerUnit) / road.straightKm);
        }
    }
    return detours;
}

double roadUnit(const GivenRoads& roads, const Columns& columns) {
    // Roads are a little longer than the straight line, which tells km from metres.
    const std::vector<double> sure = detoursOf(roads, 1, false);
    const double detour = quantile(sure.empty() ? detoursOf(roads, 1, true) : sure, 0.5);
    const QString ifNotKm = detour >= 950 && detour <= 3000 ? QStringLiteral("m") : QString();
    const QString likely = detour >= 0.95 && detour <= 3 ? QStringLiteral("km") : ifNotKm;
    const QString titled = lengthUnitInTitle(columns.title());
    return columns.unit("distance", titled.isEmpty() ? likely : titled);
}

/// Drops the roads whose number means "no road", and reports them together with the rows in `codes`.
void dropCodes(GivenRoads& roads, double kmPerUnit, std::set<const SourceRow*> codes,
               const Columns& columns) {
    std::set<const SourceRow*> absurd;
    std::erase_if(roads, [&](const auto& entry) {
        const GivenRoad& road = entry.second;
        const double km = road.length.inBaseUnit(kmPerUnit);
        const bool isCode = maySayNoRoad(road.length.number) &&
                            (km > 3 * road.straightKm + 2 || (km == 0 && road.straightKm > 0.5));
        if (isCode || km > 10 * road.straightKm + 100) {
            (isCode ? codes : absurd).insert(road.row);
        }
        return isCode;
    });
    const auto warn = [&](const QString& text, const SourceRow& first) {
        columns.context().warn(text.arg(listText({columns.text(first, "distance")}), columns.placeOf(first)));
    };
    if (!codes.empty()) {
        warn(Import::tr("%n value(s) taken as a code for \"no road\", so those legs keep their estimate. The "
                        "first is %1, in %2.",
                        nullptr, static_cast<int>(codes.size())),
             **codes.begin());
    }
    if (!absurd.empty()) {
        warn(
            Import::tr("%n road(s) over ten times the straight line. The first is %1, in %2. Check the unit, "
                       "and empty the cells that mean \"no road\".",
                       nullptr, static_cast<int>(absurd.size())),
            **absurd.begin());
    }
}

} // namespace

void importRoads(Scenario& scenario, const SourceTable& table, const ImportContext& context) {
    // The file may name points that were thinned out, so it is read against all of them.
    Scenario city{.points = context.options.allPoints.empty() ? scenario.points : context.options.allPoints};
    const auto matrix = context.options.columns.empty() ? listFromMatrix(table, city, context) : std::nullopt;
    const Columns columns(matrix ? *matrix : table, context,
                          {.roles = {"from", "to", "distance"}, .needs = {{"from", "to", "distance"}}});
    columns.require(Import::tr("from, to and distance"));
    std::vector<std::optional<PointIndex>> kept;
    const PointFinder present(scenario);
    for (const std::string& id : numberIfNeeded(city, columns)) {
        const auto point = present.find(toQString(id));
        kept.push_back(point && scenario.points[*point].id == id ? point : std::nullopt);
    }
    const PointFinder points(city);

    GivenRoads roads;
    std::set<const SourceRow*> codes;
    int thinnedOut = 0;
    columns.forEachRow([&](const SourceRow& row) {
        const auto from = kept[points.read(columns, row, "from")];
        const auto to = kept[points.read(columns, row, "to")];
        if (saysNoRoad(columns.text(row, "distance"))) {
            if (from && to && from != to) {
                codes.insert(&row);
            }
            return;
        }
        const Quantity given = columns.quantity(row, "distance", {0, 1e9});
        if (!from || !to) {
            ++thinnedOut;
            return;
        }
        const GivenRoad road{given, distance(scenario.points[*from].position, scenario.points[*to].position),
                             &row};
        if (from != to && roads.emplace(std::pair(*from, *to), road).first->second.length.inBaseUnit(1) !=
                              given.inBaseUnit(1)) {
            columns.refuse(row, "distance", Import::tr("an earlier row gives this link another distance"));
        }
    });
    if (roads.size() + scenario.links.size() > mostRoads) {
        throw FileError(
            Import::tr("the file has %1 distances, and the limit is %2.").arg(roads.size()).arg(mostRoads));
    }
    const double kmPerUnit = roadUnit(roads, columns);
    dropCodes(roads, kmPerUnit, std::move(codes), columns);

    LinkEditor links(scenario);
    int oneWay = 0;
    for (const auto& [ends, road] : roads) {
        links.between(ends.first, ends.second).roadKm =
            std::min(limits::notNegative.highest, rounded(road.length.inBaseUnit(kmPerUnit), 6));
        oneWay += roads.contains({ends.second, ends.first}) ? 0 : 1;
    }
    context.report.count = static_cast<int>(roads.size());
    context.note(Import::tr("Found %n road distance(s).", nullptr, context.report.count));
    const std::vector<double> detours = detoursOf(roads, kmPerUnit, true);
    if (!detours.empty()) {
        context.note(Import::tr("The median road is %1 times the straight line.")
                         .arg(quantile(detours, 0.5), 0, 'f', 2));
    }
    if (const auto tooShort = std::ranges::count_if(detours, [](double ratio) { return ratio < 0.9; });
        tooShort > 0) {
        context.warn(Import::tr(
            "%n road(s) shorter than the straight line. Check the unit and the order of the points.", nullptr,
            static_cast<int>(tooShort)));
    }
    if (thinnedOut > 0) {
        context.note(
            Import::tr("%n distance(s) left out with the points that were not kept.", nullptr, thinnedOut));
    }
    if (oneWay > 0) {
        context.note(
            Import::tr("For %n of them the way back is not given, and stays an estimate.", nullptr, oneWay));
    }
}

} // namespace relaylab::detail
