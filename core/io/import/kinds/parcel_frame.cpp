#include "core/io/import/kinds/parcel_frame.h"

#include "core/io/import/point_spread.h"
#include "core/io/import/values/units.h"

#include <set>

namespace relaylab::detail {
namespace {

struct Reading {
    PlanarFrame frame;
    QString note;
};

Reading scaledBy(double scale) {
    return {[scale](Position end) {
                return scale == 1 ? end : rounded({end.x * scale, end.y * scale}, 6);
            },
            Import::tr("The ends' x and y are read at %1 km for each unit.").arg(scale, 0, 'g', 4)};
}

Reading asDegrees(GeoOrigin origin, bool isXLongitude) {
    return {[=](Position end) {
                const LonLat place = isXLongitude ? LonLat{end.x, end.y} : LonLat{end.y, end.x};
                const bool isValid =
                    limits::longitude.contains(place.longitude) && limits::latitude.contains(place.latitude);
                return isValid ? rounded(project(origin, place), 3) : Position{qInf(), qInf()};
            },
            isXLongitude ? Import::tr("The ends' x and y are taken as longitude and latitude.")
                         : Import::tr("The ends' x and y are taken as latitude and longitude.")};
}

std::vector<Position> firstEnds(const Columns& columns) {
    std::vector<Position> ends;
    for (const SourceRow& row : columns.rows().first(std::min<std::size_t>(columns.rows().size(), 200))) {
        for (const QString end : {"from", "to"}) {
            const auto x = parseDegrees(columns.text(row, end + "_x"));
            const auto y = parseDegrees(columns.text(row, end + "_y"));
            if (x && y && !columns.has(end)) {
                ends.push_back({x->value, y->value});
            }
        }
    }
    return ends;
}

} // namespace

PlanarFrame frameOfEnds(const Columns& columns, const Scenario& scenario) {
    const ImportContext& context = columns.context();
    const std::vector<Position> ends = firstEnds(columns);
    const auto stated = unitFactor(
        "distance", unitInHeading("distance", columns.heading(columns.has("from_x") ? "from_x" : "to_x")));
    std::vector<Reading> readings{scaledBy(stated.value_or(context.options.scale.value_or(1)))};
    if (ends.empty() || scenario.points.empty()) {
        return readings.front().frame;
    }
    if (!stated) {
        readings.push_back(scaledBy(1));
    }
    if (!stated && scenario.geoOrigin) {
        readings.push_back(asDegrees(*scenario.geoOrigin, true));
        readings.push_back(asDegrees(*scenario.geoOrigin, false));
    }
    const std::vector<Position> places = mapped(scenario.points, &Point::position);
    const auto bounds = boundsOf(places);
    const Position middle = medianOf(places);
    const double reach = 3 * distance(bounds.first, bounds.second) + 20;
    const auto inCity = [&](const Reading& reading) {
        return std::ranges::count_if(
            ends, [&](Position end) { return distance(reading.frame(end), middle) < reach; });
    };
    // Too small a scale gathers all ends at one point, so the number of points reached is compared first.
    const auto fitOf = [&](const Reading& reading) {
        std::set<PointIndex> reached;
        for (const Position end : ends) {
            if (const auto point = scenario.snap(reading.frame(end))) {
                reached.insert(*point);
            }
        }
        return std::pair(reached.size(), inCity(reading));
    };
    const Reading& best = *std::ranges::max_element(readings, {}, fitOf);
    if (!stated && !context.options.scale && inCity(best) < std::ssize(ends)) {
        context.ask("scale",
                    Import::tr("some ends lie far outside the city, so their x and y may not be in km. "
                               "Choose the scale at which the points were imported."));
    }
    context.note(best.note);
    return best.frame;
}

} // namespace relaylab::detail
