#include "core/model/network.h"

#include "core/model/road_table.h"

#include <optional>
#include <stdexcept>

namespace relaylab {

const Series* LinkFacts::ownFlow(Mode mode) const {
    if (measured == nullptr) {
        return nullptr;
    }
    const auto& flow = mode == Mode::Vehicle ? measured->vehicleFlow : measured->droneFlow;
    return flow ? &*flow : nullptr;
}

Network::Network(Snapshot scenario) : scenario_(std::move(scenario)) {
    check(parameters());
    for (const Zone& zone : scenario_->zones) {
        zones_.push_back(&zone);
    }
    const auto tables = std::make_shared<Tables>();
    tables_ = tables;
    const Day& day = scenario_->day;
    for (int slot = 0; slot < parameters().slotsPerDay; ++slot) {
        const double level = valueAt(day.weather, slot);
        tables->vehicleDay.push_back(
            {level, valueAt(day.vehicleSpeedKmh, slot), std::max(0.0, valueAt(day.vehicleFlow, slot))});
        tables->droneDay.push_back(
            {level, parameters().drone.speedKmh, std::max(0.0, valueAt(day.droneFlow, slot))});
    }

    constexpr int mostStretches = 48;
    tables->stretchCount = std::min(parameters().maxLegSlots, mostStretches);
    for (const Mode mode : modes) {
        if (parameters().maxLegSlots > mostStretches) {
            tables->reaches.emplace_back(parameters(), mode,
                                         mode == Mode::Vehicle ? tables->vehicleDay : tables->droneDay);
        }
        for (int slot = 0; slot < parameters().slotsPerDay; ++slot) {
            Conditions sum;
            for (int count = 1; count <= static_cast<int>(tables->stretchCount); ++count) {
                sum += cityConditions(mode, (slot + count - 1) % parameters().slotsPerDay);
                const Conditions mean = sum / count;
                tables->stretches.push_back(
                    {mean, mean.speedKmh * weatherFactor(parameters(), mode, mean.level)});
            }
        }
    }

    std::unordered_map<std::string_view, PointIndex> indices;
    for (PointIndex point = 0; point < pointCount() && !scenario_->links.empty(); ++point) {
        indices.emplace(scenario_->points[point].id, point);
    }
    for (const Link& entry : scenario_->links) {
        const auto from = indices.find(entry.from);
        const auto to = indices.find(entry.to);
        if (from == indices.end() || to == indices.end()) {
            throw std::invalid_argument("the link " + entry.from + " to " + entry.to + " has an unknown end");
        }
        tables->measuredLinks.emplace(from->second * pointCount() + to->second, &entry);
    }
}

Network Network::knownAt(Minute time) const {
    Network known = *this;
    std::erase_if(known.zones_, [time](const Zone* zone) { return !zone->isKnownAt(time); });
    return known;
}

void Network::prepareRoads(const std::stop_token& stop) const {
    if (!hasStreets() || tables_->roads != nullptr) {
        return;
    }
    std::vector<Position> positions;
    std::ranges::transform(scenario_->points, std::back_inserter(positions), &Point::position);
    const auto table = scenario_->streets->roadTables().tableOf(positions, stop);
    std::call_once(tables_->roadsOnce, [&] {
        tables_->roadsOwner = table;
        tables_->roads = table.get();
    });
}

const detail::RoadTable& Network::roads() const {
    if (tables_->roads == nullptr) {
        prepareRoads({});
    }
    return *tables_->roads;
}

std::vector<Position> Network::path(PointIndex from, PointIndex to, Mode mode) const {
    if (!hasStreets() || mode == Mode::Drone || from == to) {
        return {position(from), position(to)};
    }
    return tables_->roads != nullptr ? roads().drive(from, to).corners()
                                     : scenario_->streets->drivenPath(position(from), position(to));
}

std::vector<const Zone*> Network::zonesOnRoad(PointIndex from, PointIndex to) const {
    std::vector<const Zone*> touched;
    std::optional<detail::Drive> drive;
    for (const Zone* zone : zones_) {
        // Skip a zone that the drive is too short to reach. The margin allows for rounded lengths.
        const double leastKm = distance(position(from), zone->centre) + distance(zone->centre, position(to)) -
                               2 * zone->radiusKm;
        if (zone->kind == ZoneKind::NoFly || leastKm > 1.1 * roads().km(from, to) + 0.001) {
            continue;
        }
        if ((drive ? *drive : drive.emplace(roads().drive(from, to))).touches(zone->centre, zone->radiusKm)) {
            touched.push_back(zone);
        }
    }
    return touched;
}

LinkFacts Network::link(PointIndex from, PointIndex to) const {
    LinkFacts facts;
    facts.straightKm = straightKm(from, to);
    facts.roadKm =
        hasStreets() && from != to ? roads().km(from, to) : facts.straightKm * parameters().vehicle.detour;
    facts.flowShare = std::sqrt(scenario_->points[from].activity * scenario_->points[to].activity) *
                      std::exp(-facts.straightKm / parameters().flowReachKm);
    if (const auto found = tables_->measuredLinks.find(from * pointCount() + to);
        found != tables_->measuredLinks.end()) {
        facts.measured = found->second;
        facts.roadKm = facts.measured->roadKm.value_or(facts.roadKm);
    }
    return facts;
}

} // namespace relaylab
