#include "ui/workspace/edits.h"

#include "core/experiments/generator.h"
#include "core/model/rounding.h"
#include "core/planners/settings.h"

#include <algorithm>
#include <map>
#include <set>

namespace relaylab::ui {
namespace {

template <class Visit>
void forEachKind(Visit visit) {
    visit(&Picked::points);
    visit(&Picked::zones);
    visit(&Picked::parcels);
}

template <class Value>
std::set<Value> asSet(const std::vector<Value>& values) {
    return {values.begin(), values.end()};
}

/// Hands out "P1", "P2" and so on, passing over the ids in use.
class IdSource {
public:
    template <class Item>
    IdSource(std::string prefix, const std::vector<Item>& items) : prefix_(std::move(prefix)) {
        for (const Item& item : items) {
            used_.insert(item.id);
        }
    }

    std::string next() {
        while (used_.contains(prefix_ + std::to_string(++number_))) {
        }
        return prefix_ + std::to_string(number_);
    }

private:
    std::string prefix_;
    std::set<std::string> used_;
    int number_ = 0;
};

bool hasNoValues(const Link& link) {
    return link == Link{link.from, link.to};
}

void shift(ParcelEnd& end, Position offset) {
    if (auto* place = std::get_if<Position>(&end)) {
        *place = edits::tidied(*place + offset);
    }
}

} // namespace

bool Picked::contains(const Picked& other) const {
    Picked rest = other;
    rest.remove(*this);
    return rest.size() == 0;
}

void Picked::add(const Picked& other) {
    Picked missing = other;
    missing.remove(*this);
    forEachKind([&](auto kind) { std::ranges::copy(missing.*kind, std::back_inserter(this->*kind)); });
}

void Picked::remove(const Picked& other) {
    forEachKind([&](auto kind) {
        std::erase_if(this->*kind,
                      [gone = asSet(other.*kind)](const auto& item) { return gone.contains(item); });
    });
}

namespace edits {

Position tidied(Position place) {
    const auto tidy = [](double km) {
        return std::clamp(rounded(km, 3), limits::coordinate.lowest, limits::coordinate.highest);
    };
    return {tidy(place.x), tidy(place.y)};
}

double tidiedRadius(double radiusKm) {
    return std::max(0.01, tidied({radiusKm, 0}).x);
}

Picked everything(const Scenario& scenario) {
    Picked all;
    std::ranges::transform(scenario.points, std::back_inserter(all.points), &Point::id);
    std::ranges::transform(scenario.parcels, std::back_inserter(all.parcels), &Parcel::id);
    for (int zone = 0; zone < std::ssize(scenario.zones); ++zone) {
        all.zones.push_back(zone);
    }
    return all;
}

Picked addPoint(Scenario& scenario, Position place) {
    scenario.points.push_back({.id = IdSource("cs", scenario.points).next(), .position = tidied(place)});
    return {.points = {scenario.points.back().id}};
}

Picked addZone(Scenario& scenario, ZoneKind kind, Position centre, double radiusKm) {
    scenario.zones.push_back({.kind = kind, .centre = tidied(centre), .radiusKm = tidiedRadius(radiusKm)});
    return {.zones = {static_cast<int>(scenario.zones.size()) - 1}};
}

Picked addParcel(Scenario& scenario, const ParcelEnd& from, const ParcelEnd& to, Minute release) {
    const Minute start = timeOfDay(release);
    const Minute window = std::max(
        4 * minutesPerHour, comfortableWindow(distance(placeOf(scenario, from), placeOf(scenario, to))));
    scenario.parcels.push_back({IdSource("P", scenario.parcels).next(), from, to, start, start + window});
    return {.parcels = {scenario.parcels.back().id}};
}

void setDeadline(Parcel& parcel, Minute deadline) {
    parcel.deadline = std::clamp(
        deadline, parcel.release + 1,
        std::max(parcel.release + 1, std::min(parcel.release + limits::deliveryWindow, latestClockTime)));
}

Picked duplicate(Scenario& scenario, const Picked& picked, Position offset) {
    return paste(scenario, Scenario(scenario), picked, offset);
}

Picked paste(Scenario& scenario, const Scenario& source, const Picked& picked, Position offset) {
    Picked copies;
    IdSource pointIds("cs", scenario.points);
    std::map<std::string, std::string> copyOf;
    for (const std::string& id : picked.points) {
        Point point = source.points[source.findPoint(id).value()];
        point.id = copyOf[id] = copies.points.emplace_back(pointIds.next());
        point.position = tidied(point.position + offset);
        scenario.points.push_back(std::move(point));
    }
    for (const int index : picked.zones) {
        Zone zone = source.zones[index];
        zone.centre = tidied(zone.centre + offset);
        copies.zones.push_back(static_cast<int>(scenario.zones.size()));
        scenario.zones.push_back(std::move(zone));
    }
    IdSource parcelIds("P", scenario.parcels);
    for (const std::string& id : picked.parcels) {
        Parcel parcel = source.parcels[source.findParcel(id).value()];
        parcel.id = copies.parcels.emplace_back(parcelIds.next());
        for (ParcelEnd* end : {&parcel.from, &parcel.to}) {
            if (const auto* point = std::get_if<std::string>(end);
                point != nullptr && copyOf.contains(*point)) {
                *end = copyOf[*point];
            } else if (point != nullptr &&
                       (!scenario.findPoint(*point) || placeOf(scenario, *end) != placeOf(source, *end))) {
                *end = placeOf(source, *end); // the same id is another point here
            }
        }
        scenario.parcels.push_back(std::move(parcel));
    }
    return copies;
}

int move(Scenario& scenario, const Picked& picked, Position offset) {
    if (tidied(offset) == Position()) {
        return 0;
    }
    const auto points = asSet(picked.points);
    const auto parcels = asSet(picked.parcels);
    for (Point& point : scenario.points) {
        if (points.contains(point.id)) {
            point.position = tidied(point.position + offset);
        }
    }
    for (const int index : picked.zones) {
        scenario.zones[index].centre = tidied(scenario.zones[index].centre + offset);
    }
    for (Parcel& parcel : scenario.parcels) {
        if (parcels.contains(parcel.id)) {
            shift(parcel.from, offset);
            shift(parcel.to, offset);
        }
    }
    const auto hasMoved = [&](const Link& link) {
        return points.contains(link.from) || points.contains(link.to);
    };
    int dropped = 0;
    for (Link& link : scenario.links) {
        if (link.roadKm && hasMoved(link)) {
            link.roadKm.reset();
            ++dropped;
        }
    }
    std::erase_if(scenario.links, [&](const Link& link) { return hasMoved(link) && hasNoValues(link); });
    return dropped;
}

void remove(Scenario& scenario, const Picked& picked) {
    const auto points = asSet(picked.points);
    const auto parcels = asSet(picked.parcels);
    std::erase_if(scenario.parcels, [&](const Parcel& parcel) { return parcels.contains(parcel.id); });
    for (Parcel& parcel : scenario.parcels) {
        for (ParcelEnd* end : {&parcel.from, &parcel.to}) {
            if (const auto* id = std::get_if<std::string>(end); id != nullptr && points.contains(*id)) {
                *end = placeOf(scenario, *end);
            }
        }
    }
    std::erase_if(scenario.links,
                  [&](const Link& link) { return points.contains(link.from) || points.contains(link.to); });
    std::erase_if(scenario.points, [&](const Point& point) { return points.contains(point.id); });
    for (const int index : std::set<int, std::greater<>>(picked.zones.begin(), picked.zones.end())) {
        scenario.zones.erase(scenario.zones.begin() + index);
    }
}

void setRelease(Parcel& parcel, Minute release) {
    const Minute window = parcel.deadline - parcel.release;
    parcel.release = std::clamp(release, 0, latestClockTime - window);
    parcel.deadline = parcel.release + window;
}

Link linkBetween(const Scenario& scenario, const std::string& from, const std::string& to) {
    const auto found = std::ranges::find_if(
        scenario.links, [&](const Link& link) { return link.from == from && link.to == to; });
    return found == scenario.links.end() ? Link{from, to} : *found;
}

void setLink(Scenario& scenario, const Link& link) {
    auto entry = std::ranges::find(scenario.links, linkBetween(scenario, link.from, link.to));
    if (entry != scenario.links.end()) {
        entry = scenario.links.erase(entry);
    }
    if (!hasNoValues(link)) {
        scenario.links.insert(entry, link);
    }
}

void setSlots(Scenario& scenario, const DayField& field, int firstSlot, std::span<const double> values) {
    const std::vector<double> before = valuesOf(scenario.day.*field.series, scenario.parameters.slotsPerDay);
    std::vector<double> day = before;
    for (std::size_t index = 0; index < values.size(); ++index) {
        day[(firstSlot + index) % day.size()] = values[index];
    }
    if (day != before) {
        const bool isFlat = std::ranges::count(day, day.front()) == std::ssize(day);
        scenario.day.*field.series = isFlat ? Series(day.front()) : Series(day);
    }
}

void useReading(Scenario& scenario, Reading reading) {
    const bool asPrinted = reading == Reading::AsPrinted;
    scenario.parameters.weatherScale = asPrinted ? 1 : Parameters().weatherScale;
    scenario.ga.fitness = asPrinted ? Fitness::Printed : GaSettings().fitness;
    scenario.ga.maxGenes = asPrinted ? limits::points : GaSettings().maxGenes;
}

int changesFrom(Reading reading, const Scenario& scenario) {
    Scenario preset;
    useReading(preset, reading);
    const auto changesIn = [&](auto fields, auto owner) {
        return std::ranges::count_if(fields, [&](const auto& field) {
            return field.get(scenario.*owner) != field.get(preset.*owner);
        });
    };
    return static_cast<int>(changesIn(parameterFields(), &Scenario::parameters) +
                            changesIn(allSettings(), &Scenario::ga));
}

} // namespace edits
} // namespace relaylab::ui
