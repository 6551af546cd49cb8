#include "core/model/scenario.h"

#include "core/model/names.h"
#include "core/model/streets.h"

#include <algorithm>
#include <tuple>

namespace relaylab {
namespace {

constexpr detail::Names<ZoneKind, 3> zoneKindNames{{"storm", "jam", "no_fly"}};

template <class Item>
std::optional<int> indexOfId(const std::vector<Item>& items, std::string_view id) {
    const auto found = std::ranges::find(items, id, &Item::id);
    return found == items.end() ? std::nullopt : std::optional(static_cast<int>(found - items.begin()));
}

void resample(Series& series, const Range& range, int oldCount, int newCount) {
    series = resampled(series, oldCount, newCount);
    // Finer slots follow a line half a slot further, which can take it out of range.
    std::vector<double> values = valuesOf(series, newCount);
    if (!std::ranges::all_of(values, [&](double value) { return range.contains(value); })) {
        const double lowest = range.contains(range.lowest) ? range.lowest : range.lowest + 1e-3;
        std::ranges::for_each(values,
                              [&](double& value) { value = std::clamp(value, lowest, range.highest); });
        series = values;
    }
}

/// All members but the two shared ones. The binding stops compiling when a new member is missing here.
auto ownMembersOf(const Scenario& scenario) {
    const auto& [name, geoOrigin, parameters, ga, day, points, links, zones, parcels, baseMap, unknownKeys,
                 streets] = scenario;
    return std::tie(name, geoOrigin, parameters, ga, day, points, links, zones, parcels, unknownKeys);
}

} // namespace

bool Scenario::operator==(const Scenario& other) const {
    return ownMembersOf(*this) == ownMembersOf(other) &&
           (baseMap == other.baseMap || (baseMap && other.baseMap && *baseMap == *other.baseMap)) &&
           (streets == other.streets ||
            (streets && other.streets && streets->layout() == other.streets->layout()));
}

Position placeOf(const Scenario& scenario, const ParcelEnd& end) {
    const auto* place = std::get_if<Position>(&end);
    return place != nullptr ? *place : scenario.points[scenario.pointOf(end).value()].position;
}

void setSlotsPerDay(Scenario& scenario, int slotsPerDay) {
    const int oldCount = scenario.parameters.slotsPerDay;
    for (const DayField& field : dayFields()) {
        resample(scenario.day.*field.series, field.range, oldCount, slotsPerDay);
    }
    for (Link& link : scenario.links) {
        for (auto* flow : {&link.vehicleFlow, &link.droneFlow}) {
            if (*flow) {
                resample(**flow, limits::anySign, oldCount, slotsPerDay);
            }
        }
    }
    scenario.parameters.slotsPerDay = slotsPerDay;
}

std::string_view nameOf(ZoneKind kind) {
    return zoneKindNames.of(kind);
}

std::optional<ZoneKind> zoneKindNamed(std::string_view name) {
    return zoneKindNames.find(name);
}

std::span<const DayField> dayFields() {
    static constexpr std::array fields{
        DayField{"weather", limits::weatherLevel, &Day::weather},
        DayField{"vehicle_speed_kmh", limits::positive, &Day::vehicleSpeedKmh},
        DayField{"vehicle_flow", limits::anySign, &Day::vehicleFlow},
        DayField{"drone_flow", limits::anySign, &Day::droneFlow},
    };
    return fields;
}

Minute Zone::duration() const {
    return to > from ? std::min(to - from, minutesPerDay) : minutesPerDay - timeOfDay(from - to);
}

bool Zone::appliesInSlotStartingAt(Minute start) const {
    return timeOfDay(start - from) < duration();
}

bool Scenario::hasSurprises() const {
    return std::ranges::any_of(zones, [](const Zone& zone) { return zone.announced.has_value(); });
}

std::optional<PointIndex> Scenario::findPoint(std::string_view id) const {
    return indexOfId(points, id);
}

std::optional<int> Scenario::findParcel(std::string_view id) const {
    return indexOfId(parcels, id);
}

std::optional<PointIndex> Scenario::snap(Position place) const {
    // 1.1 − 0.6 is a hair over 0.5 in binary, and still has to snap.
    constexpr double rounding = 1e-9;
    const auto distanceTo = [place](const Point& point) { return distance(point.position, place); };
    const auto nearest = std::ranges::min_element(points, {}, distanceTo);
    if (nearest == points.end() || distanceTo(*nearest) > parameters.snapKm + rounding) {
        return std::nullopt;
    }
    return static_cast<PointIndex>(nearest - points.begin());
}

std::optional<PointIndex> Scenario::pointOf(const ParcelEnd& end) const {
    const auto* id = std::get_if<std::string>(&end);
    return id != nullptr ? findPoint(*id) : snap(std::get<Position>(end));
}

} // namespace relaylab
