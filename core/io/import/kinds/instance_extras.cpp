#include "core/experiments/generator.h"
#include "core/io/import/kinds/point_steps.h"
#include "core/model/rounding.h"

namespace relaylab::detail {
namespace {

const Point* originOf(const Order& order, const SourceTable& table, const PointsByRow& points) {
    const Position target = points.at(order.to)->position;
    const Point* nearest = nullptr;
    for (const int row : order.from ? std::vector{*order.from} : table.depots) {
        const auto found = points.find(row);
        if (found != points.end() && (nearest == nullptr || distance(found->second->position, target) <
                                                                distance(nearest->position, target))) {
            nearest = found->second;
        }
    }
    return nearest;
}

} // namespace

std::vector<Link> instanceRoads(const SourceTable& table, const PointsByRow& points, double detour,
                                const ImportContext& context) {
    std::vector<Link> links;
    if (table.distances.empty()) {
        return links;
    }
    if (!GeneratorSettings::normalFlowPointRange.contains(static_cast<double>(points.size()))) {
        context.ask(
            "keep",
            Import::tr("with a distance for every link, the limit is %1 points. Choose how many to keep.")
                .arg(GeneratorSettings::normalFlowPointRange.highest));
    }
    double straight = 0;
    double given = 0;
    for (const auto& [fromRow, from] : points) {
        for (const auto& [toRow, to] : points) {
            if (from != to) {
                straight += distance(from->position, to->position);
                given += table.distances[fromRow][toRow];
                links.push_back({from->id, to->id, table.distances[fromRow][toRow]});
            }
        }
    }
    const double scale = given > 1e-9 ? detour * straight / given : 0;
    for (Link& link : links) {
        link.roadKm = std::min(limits::notNegative.highest, rounded(link.roadKm.value() * scale, 3));
    }
    context.note(Import::tr("The instance's distances became %1 road distances, at %2 km for each unit.")
                     .arg(links.size())
                     .arg(scale, 0, 'g', 4));
    return links;
}

std::vector<Parcel> instanceParcels(const SourceTable& table, const PointsByRow& points,
                                    const ImportContext& context) {
    constexpr Minute opening = 8 * minutesPerHour;
    std::vector<Parcel> parcels;
    int capped = 0;
    for (const Order& order : table.orders) {
        if (const Point* from = points.contains(order.to) ? originOf(order, table, points) : nullptr) {
            const double due = order.dueMinutes.value_or(4 * minutesPerHour);
            const double window = std::clamp<double>(due, 1, limits::deliveryWindow);
            const std::string& to = points.at(order.to)->id;
            capped += window != due ? 1 : 0;
            parcels.push_back({'P' + to, from->id, to, opening, opening + static_cast<Minute>(window)});
        }
    }
    if (table.orders.empty()) {
        return parcels;
    }
    context.note(table.orders.front().from
                     ? Import::tr("Each pickup and its delivery make a parcel of 1 kg, released at "
                                  "08:00. Demands and ready times are not used.")
                     : Import::tr("Each customer gets a parcel of 1 kg from the nearest depot, "
                                  "released at 08:00. Demands and ready times are not used."));
    if (std::ranges::any_of(table.orders, [](const Order& order) { return order.dueMinutes.has_value(); })) {
        context.note(Import::tr("Due times are read as minutes after 08:00."));
    }
    if (capped > 0) {
        context.warn(Import::tr("%n due time(s) capped, since a parcel has from 1 min to 48 h. The "
                                "file may count in another unit than minutes.",
                                nullptr, capped));
    }
    if (const auto lost = static_cast<int>(table.orders.size() - parcels.size()); lost > 0) {
        context.warn(Import::tr("%n parcel(s) left out with the points that were not kept.", nullptr, lost));
    }
    return parcels;
}

} // namespace relaylab::detail
