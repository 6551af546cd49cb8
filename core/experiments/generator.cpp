#include "core/experiments/generator.h"

#include "core/model/day_presets.h"
#include "core/model/rounding.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace relaylab {
namespace {

constexpr double cityKm = 30;
/// The paper is about parcels that cross the city.
constexpr double shortestTripKm = cityKm / 2;

/// Cuts the square into exactly `count` cells of equal area, in rows, and puts a point into each.
std::vector<Point> scatterPoints(int count, Random random) {
    const int rows = static_cast<int>(std::lround(std::sqrt(count)));
    std::vector<Point> points;
    for (int row = 0; row < rows; ++row) {
        const int before = count * row / rows;
        const int cells = count * (row + 1) / rows - before;
        for (int cell = 0; cell < cells; ++cell) {
            const double x = cityKm * (cell + random.uniform()) / cells;
            const double y = cityKm * (before + cells * random.uniform()) / count;
            const double activity = std::clamp(random.normal(1, 0.2), 0.5, 1.5);
            points.push_back({.id = "cs" + std::to_string(points.size() + 1),
                              .position = rounded(Position{x, y}, 3),
                              .activity = rounded(activity, 2)});
        }
    }
    return points;
}

/// Mostly fair weather that drifts by one level at a time.
std::vector<double> driftingWeather(int slotsPerDay, Random random) {
    std::vector<double> levels;
    int level = random.between(1, 3);
    for (int slot = 0; slot < slotsPerDay; ++slot) {
        const double draw = random.uniform();
        level = std::clamp(level + (draw < 0.2 ? 1 : 0) - (draw > 0.7 ? 1 : 0), 1, 10);
        levels.push_back(level);
    }
    return levels;
}

std::vector<Link> normalLinks(const std::vector<Point>& points, int slotsPerDay, Random random) {
    const auto line = [&] {
        const double slope = rounded(random.normal(0, 0.01), 4);
        const double atNoon = random.normal(1.5, 0.5);
        return Line{slope, rounded(atNoon - slope * slotsPerDay / 2, 3)};
    };
    std::vector<Link> links;
    for (const Point& from : points) {
        for (const Point& to : points) {
            if (&from != &to) {
                links.push_back({.from = from.id, .to = to.id, .vehicleFlow = line(), .droneFlow = line()});
            }
        }
    }
    return links;
}

/// A random pair that is far enough apart or, in a city too small for that, the farthest pair drawn.
std::pair<PointIndex, PointIndex> drawEnds(const std::vector<Point>& points, Random& random) {
    constexpr int mostDraws = 100;
    std::pair<PointIndex, PointIndex> ends;
    double longest = -1;
    for (int draw = 0; draw < mostDraws && longest < shortestTripKm; ++draw) {
        const PointIndex from = random.below(static_cast<int>(points.size()));
        const PointIndex to = random.below(static_cast<int>(points.size()));
        if (const double km = distance(points[from].position, points[to].position); km > longest) {
            longest = km;
            ends = {from, to};
        }
    }
    return ends;
}

/// Each surprise lies on a parcel's straight line, and starts with a slot in the first half of its time.
/// Asking for more surprises only adds to the list, and the warning time moves only the announcements.
std::vector<Zone> randomSurprises(const Scenario& city, const GeneratorSettings& settings) {
    constexpr Minute duration = 3 * minutesPerHour;
    const Minute slotLength = city.parameters.slotLength();
    Random random(settings.seed, "surprises");
    std::vector<Zone> zones;
    for (int index = 0; index < settings.surprises; ++index) {
        const Parcel& parcel = city.parcels[index % city.parcels.size()];
        const Position origin = placeOf(city, parcel.from);
        const Position destination = placeOf(city, parcel.to);
        const double along = 0.4 + 0.5 * random.uniform();
        const int slotCount = std::max(1, (parcel.deadline - parcel.release) / 2 / slotLength);
        const Minute start = (parcel.release / slotLength + 1 + random.below(slotCount)) * slotLength;
        Zone& zone = zones.emplace_back();
        zone.kind = static_cast<ZoneKind>(random.below(3));
        zone.centre = rounded(
            Position{std::lerp(origin.x, destination.x, along), std::lerp(origin.y, destination.y, along)},
            3);
        zone.radiusKm = rounded(2 + 3 * random.uniform(), 2);
        zone.from = timeOfDay(start);
        zone.to = timeOfDay(start + duration);
        zone.announced = std::max(0, start - settings.warningMinutes);
    }
    return zones;
}

} // namespace

std::vector<Parcel> randomParcels(const std::vector<Point>& points, const GeneratorSettings& settings) {
    Random random(settings.seed, "parcels");
    Random spread(settings.seed, "deadlines");
    std::vector<Parcel> parcels;
    for (int number = 1; number <= settings.parcels; ++number) {
        const auto [from, to] = drawEnds(points, random);
        const Minute release = random.between(7 * minutesPerHour, 17 * minutesPerHour);
        const double hours =
            settings.deadlineHours * (1 + settings.deadlineSpread * (2 * spread.uniform() - 1));
        const Minute window =
            std::clamp(static_cast<Minute>(std::lround(hours * minutesPerHour)), 1, limits::deliveryWindow);
        parcels.push_back(
            {"P" + std::to_string(number), points[from].id, points[to].id, release, release + window});
    }
    return parcels;
}

Minute comfortableWindow(double km) {
    constexpr double minutesPerKm = 12;
    constexpr Minute grain = 30;
    const double minutes = std::min<double>(minutesPerKm * km, limits::deliveryWindow);
    return grain * static_cast<Minute>(std::ceil(minutes / grain));
}

Scenario generateScenario(const GeneratorSettings& settings) {
    const bool hasOwnFlows = settings.flows == FlowModel::Normal;
    const Range points =
        hasOwnFlows ? GeneratorSettings::normalFlowPointRange : GeneratorSettings::pointRange;
    if (!points.contains(settings.points) || !GeneratorSettings::parcelRange.contains(settings.parcels) ||
        !GeneratorSettings::deadlineRange.contains(settings.deadlineHours) ||
        !GeneratorSettings::surpriseRange.contains(settings.surprises) ||
        !GeneratorSettings::warningRange.contains(settings.warningMinutes) ||
        (settings.surprises > 0 && settings.parcels == 0)) {
        throw std::invalid_argument("a generator setting is out of range");
    }

    // Each part has its own stream, so that changing one setting leaves the other parts as they were.
    Scenario scenario;
    const int slotsPerDay = scenario.parameters.slotsPerDay;
    scenario.points = scatterPoints(settings.points, Random(settings.seed, "points"));
    scenario.day = presetDay(DayPreset::RushHours, slotsPerDay);
    scenario.day.weather = driftingWeather(slotsPerDay, Random(settings.seed, "weather"));
    scenario.parcels = randomParcels(scenario.points, settings);
    scenario.zones = randomSurprises(scenario, settings);
    if (hasOwnFlows) {
        scenario.links = normalLinks(scenario.points, slotsPerDay, Random(settings.seed, "links"));
    }
    return scenario;
}

} // namespace relaylab
