#include "tests/support/oracle.h"

#include "tests/support/scenarios.h"

#include <cmath>
#include <map>
#include <numbers>
#include <set>

namespace relaylab::test {
namespace {

struct SlotValues {
    double level = 0;
    double speed = 0;
    double flow = 0;
    bool noFly = false;
};

bool applies(const Zone& zone, const std::vector<Position>& path, Minute slotStart) {
    const bool isOn = zone.to > zone.from ? slotStart >= zone.from && slotStart < zone.to
                                          : slotStart >= zone.from || slotStart < zone.to;
    return isOn && std::ranges::adjacent_find(path, [&](Position from, Position to) {
                       return distanceToSegment(zone.centre, from, to) <= zone.radiusKm;
                   }) != path.end();
}

SlotValues valuesIn(const Scenario& scenario, const Point& from, const Point& to, const Link& link, Mode mode,
                    int slot, Minute depart, const std::vector<Position>& path) {
    const Day& day = scenario.day;
    const bool byVehicle = mode == Mode::Vehicle;
    SlotValues values{valueAt(day.weather, slot), valueAt(day.vehicleSpeedKmh, slot)};
    const auto& own = byVehicle ? link.vehicleFlow : link.droneFlow;
    const double derived = valueAt(byVehicle ? day.vehicleFlow : day.droneFlow, slot) *
                           std::sqrt(from.activity * to.activity) *
                           std::exp(-distance(from.position, to.position) / scenario.parameters.flowReachKm);
    values.flow = std::max(0.0, own ? valueAt(*own, slot) : derived);
    double factor = 1;
    for (const Zone& zone : scenario.zones) {
        if (depart >= zone.announced.value_or(0) &&
            applies(zone, path, slot * scenario.parameters.slotLength())) {
            values.level = std::max(values.level, zone.kind == ZoneKind::Storm ? zone.level : 1);
            factor = std::min(factor, zone.kind == ZoneKind::Jam ? zone.speedFactor : 1);
            values.noFly = values.noFly || zone.kind == ZoneKind::NoFly;
        }
    }
    values.speed *= factor;
    return values;
}

Link linkBetween(const Scenario& scenario, const Point& from, const Point& to) {
    const auto found = std::ranges::find_if(
        scenario.links, [&](const Link& link) { return link.from == from.id && link.to == to.id; });
    return found == scenario.links.end() ? Link() : *found;
}

class Enumeration {
public:
    Enumeration(const Scenario& scenario, const Trip& trip, Minute latest, const RoadBook& roads)
        : scenario_(scenario), trip_(trip), latest_(latest), roads_(roads) {
        visit(trip.origin, {trip.origin}, {{trip.release, 0.0}});
    }

    BruteForce result;

private:
    /// `costs` is the least cost of being ready at `here` at each minute, along one order of points.
    void visit(PointIndex here, const std::set<PointIndex>& visited, const std::map<Minute, double>& costs) {
        for (PointIndex next = 0; next < std::ssize(scenario_.points); ++next) {
            if (visited.contains(next)) {
                continue;
            }
            std::map<Minute, double> onward;
            auto reached = costs.begin();
            double cost = reached->second;
            for (const Leg& leg : legsBetween(here, next)) {
                for (; reached != costs.end() && reached->first <= leg.depart; ++reached) {
                    cost = std::min(cost, reached->second);
                }
                if (leg.depart < costs.begin()->first) {
                    continue;
                }
                if (next == trip_.destination) {
                    record(cost + leg.cost, leg.arrive);
                } else {
                    double& known = onward.try_emplace(leg.ready(), cost + leg.cost).first->second;
                    known = std::min(known, cost + leg.cost);
                }
            }
            if (!onward.empty()) {
                std::set<PointIndex> longer = visited;
                longer.insert(next);
                visit(next, longer, onward);
            }
        }
    }

    const std::vector<Leg>& legsBetween(PointIndex from, PointIndex to) {
        const auto [entry, isNew] = legs_.try_emplace({from, to});
        for (Minute depart = trip_.release; isNew && depart < latest_; ++depart) {
            for (const Mode mode : modes) {
                const auto leg = priceByTheBook(scenario_, from, to, mode, depart, trip_.weightKg, roads_);
                if (leg && leg->ready() <= latest_) {
                    entry->second.push_back(*leg);
                }
            }
        }
        return entry->second;
    }

    void record(double cost, double arrival) {
        result.earliestArrival = std::min(result.earliestArrival.value_or(arrival), arrival);
        if (result.leastCost && isClose(cost, *result.leastCost, 1e-12)) {
            result.arrivalAtLeastCost = std::min(result.arrivalAtLeastCost.value_or(arrival), arrival);
        } else if (!result.leastCost || cost < *result.leastCost) {
            result.leastCost = cost;
            result.arrivalAtLeastCost = arrival;
        }
    }

    const Scenario& scenario_;
    const Trip& trip_;
    Minute latest_;
    const RoadBook& roads_;
    std::map<std::pair<PointIndex, PointIndex>, std::vector<Leg>> legs_;
};

} // namespace

std::optional<Leg> priceByTheBook(const Scenario& scenario, PointIndex from, PointIndex to, Mode mode,
                                  Minute depart, double weightKg, const RoadBook& roads) {
    const Parameters& parameters = scenario.parameters;
    const DroneParameters& drone = parameters.drone;
    const Link link = linkBetween(scenario, scenario.points[from], scenario.points[to]);
    const double straight = distance(scenario.points[from].position, scenario.points[to].position);
    const bool flies = mode == Mode::Drone;
    if (flies && (60 * straight / drone.speedKmh * drone.energyPerMinute > drone.energy ||
                  weightKg > drone.payloadKg)) {
        return std::nullopt;
    }
    const BookRoad road = flies || roads.empty()
                              ? BookRoad{straight * parameters.vehicle.detour,
                                         {scenario.points[from].position, scenario.points[to].position}}
                              : roads.at({from, to});
    const double km = flies ? straight : link.roadKm.value_or(road.km);
    const double sigma = flies ? drone.sigma : parameters.vehicle.sigma;
    const double price =
        flies ? drone.energyPerMinute * drone.pricePerEnergy : parameters.vehicle.pricePerMinute;
    const int first = depart / parameters.slotLength();
    SlotValues sum;
    for (int count = 1; count <= parameters.maxLegSlots; ++count) {
        const SlotValues next = valuesIn(scenario, scenario.points[from], scenario.points[to], link, mode,
                                         (first + count - 1) % parameters.slotsPerDay, depart, road.path);
        sum = {sum.level + next.level, sum.speed + next.speed, sum.flow + next.flow, sum.noFly || next.noFly};
        const double weather = parameters.weatherScale * sum.level / count;
        const double inWeather = flies ? drone.speedKmh * std::exp(-weather)
                                       : sum.speed / count / std::log(std::numbers::e + std::exp(weather));
        const double minutes =
            std::max(1.0, 60 * km / (inWeather * std::exp(-std::pow(sum.flow / count + sigma, 2))));
        if (depart + minutes <= (first + count) * parameters.slotLength() + 1e-9) {
            return flies && sum.noFly
                       ? std::nullopt
                       : std::optional(Leg{from, to, mode, depart, depart + minutes, km, minutes * price});
        }
    }
    return std::nullopt;
}

QString faultOf(const Scenario& scenario, const Trip& trip, const Route& route) {
    std::set<PointIndex> visited{trip.origin};
    PointIndex here = trip.origin;
    Minute ready = trip.release;
    for (const Leg& leg : route.legs) {
        if (leg.from != here || leg.depart < ready) {
            return QStringLiteral("a leg leaves without the parcel");
        }
        if (!visited.insert(leg.to).second) {
            return QStringLiteral("a point is visited twice");
        }
        const auto priced = priceByTheBook(scenario, leg.from, leg.to, leg.mode, leg.depart, trip.weightKg);
        if (!priced || !isClose(leg.cost, priced->cost) || !isClose(leg.arrive, priced->arrive) ||
            !isClose(leg.km, priced->km)) {
            return QStringLiteral("a leg does not re-price to its stated values");
        }
        here = leg.to;
        ready = static_cast<Minute>(std::ceil(leg.arrive - 1e-9));
    }
    return here == trip.destination ? QString() : QStringLiteral("the route ends at the wrong point");
}

BruteForce bruteForce(const Scenario& scenario, const Trip& trip, Minute latest, const RoadBook& roads) {
    return Enumeration(scenario, trip, latest, roads).result;
}

} // namespace relaylab::test
