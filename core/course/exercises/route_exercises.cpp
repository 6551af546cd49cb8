#include "core/course/basics/markup.h"
#include "core/course/basics/routes.h"
#include "core/course/exercises/answer_map.h"
#include "core/course/exercises/makers.h"
#include "core/io/number_text.h"
#include "core/io/text.h"
#include "core/model/link_pricer.h"
#include "core/planners/planner.h"

#include <QCoreApplication>

namespace relaylab::makers {
namespace {

/// A calm city, where a leg costs the same at every hour and so fits into a table.
class CostTable {
    Q_DECLARE_TR_FUNCTIONS(CostTable)

public:
    CostTable(int innerPoints, Random& random)
        : map(std::make_shared<const Scenario>(scatteredCity(innerPoints, random))), network_(map) {}

    [[nodiscard]] Route routeOf(Planner planner) const {
        return planParcel(network_, map->parcels.front(), {planner}).route;
    }

    /// Returns nothing for a leg that leads no closer to Z.
    [[nodiscard]] std::optional<double> cost(PointIndex from, PointIndex to) const {
        const PointIndex last = network_.pointCount() - 1;
        const auto leg = LinkPricer(network_, from, to, 1).cheaperLeg(map->parcels.front().release);
        return leg && network_.straightKm(to, last) < network_.straightKm(from, last)
                   ? std::optional(asShown(leg->cost, 1))
                   : std::nullopt;
    }

    [[nodiscard]] bool isClearlyCheapest(const Leg& leg) const {
        for (PointIndex to = 0; to < network_.pointCount(); ++to) {
            if (to != leg.to && cost(leg.from, to) == cost(leg.from, leg.to)) {
                return false;
            }
        }
        return true;
    }

    /// With the legs of `marked` in bold.
    [[nodiscard]] QString markup(const Route& marked = {}) const {
        std::vector<QStringList> rows{{tr("From ↓ to →")}};
        for (PointIndex from = 0; from + 1 < network_.pointCount(); ++from) {
            rows.front() << pointLabel(*map, from + 1);
            QStringList& row = rows.emplace_back(QStringList{pointLabel(*map, from)});
            for (PointIndex to = 1; to < network_.pointCount(); ++to) {
                const auto price = cost(from, to);
                const bool isMarked = std::ranges::any_of(
                    marked.legs, [&](const Leg& leg) { return leg.from == from && leg.to == to; });
                row << (price ? QLatin1String(isMarked ? "**%1**" : "%1").arg(fixed(*price)) : QString());
            }
        }
        return markupTable(rows);
    }

    [[nodiscard]] Blank blankFor(const Route& route) const {
        return {Blank::Kind::Route, tr("Route"), stopsOf(*map, route).join(QString())};
    }

    Snapshot map;

private:
    Network network_;
};

} // namespace

std::optional<Exercise> followGreedy(Random& random) {
    const CostTable table(5, random);
    const Route route = table.routeOf(Planner::Cheapest);
    const double optimum = table.routeOf(Planner::Exact).cost();
    // A route through every point could be had without reading the table.
    if (route.legs.size() < 3 || route.legs.size() > 5 || route.cost() < optimum + 0.5 ||
        !std::ranges::all_of(route.legs, [&](const Leg& leg) { return table.isClearlyCheapest(leg); })) {
        return std::nullopt;
    }
    return Exercise{
        .task = {CostTable::tr("The table has the rounded cost of each possible leg that leads closer to Z. "
                               "Start at A, and always take the cheapest leg on offer. Which route is that?"),
                 table.markup()},
        .working = {CostTable::tr(
                        "Take the lowest cost in A's row, then the lowest in the row of the point that it "
                        "leads to, and so on: %1. That costs %2, while the optimum costs %3.")
                        .arg(routeText(stopsOf(*table.map, route)), fixed(route.cost()), fixed(optimum)),
                    table.markup(route)},
        .map = table.map,
        .blanks = {table.blankFor(route)}};
}

std::optional<Exercise> nearOptimum(Random& random) {
    const CostTable table(5, random);
    const Route best = table.routeOf(Planner::Exact);
    const double limit = 1.05 * best.cost();
    if (table.routeOf(Planner::Cheapest).cost() <= limit ||
        !std::ranges::all_of(best.legs,
                             [&](const Leg& leg) { return table.cost(leg.from, leg.to).has_value(); })) {
        return std::nullopt;
    }
    Blank blank = table.blankFor(best);
    blank.judge = [map = table.map, limit](const QString& given) {
        const AnswerMap answered = mapWithRoute(map, given);
        // Compare the rounded values, so that the two numbers on screen always agree with the verdict.
        return answered.isDelivery && asShown(answered.route.cost(), 1) <= asShown(limit, 1);
    };
    return Exercise{
        .task = {CostTable::tr(
                     "Find a route from A to Z that costs at most %1, which is 5 % above the optimum. The "
                     "table has the rounded cost of each possible leg that leads closer to Z.")
                     .arg(fixed(limit)),
                 table.markup()},
        .working = {CostTable::tr("The optimum is %1, at %2. Always taking the cheapest leg costs %3, so "
                                  "look further ahead than the next leg.")
                        .arg(routeText(stopsOf(*table.map, best)), fixed(best.cost()),
                             fixed(table.routeOf(Planner::Cheapest).cost())),
                    table.markup(best)},
        .map = table.map,
        .blanks = {blank}};
}

} // namespace relaylab::makers
