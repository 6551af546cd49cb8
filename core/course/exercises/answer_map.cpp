#include "core/course/exercises/answer_map.h"

#include "core/course/basics/routes.h"
#include "core/io/lists.h"
#include "core/planners/planner.h"

namespace relaylab {

AnswerMap mapWithRoute(const Snapshot& map, const QString& letters) {
    const PointIds ids =
        mapped(stopLettersOf(letters), [](QChar letter) { return QString(letter).toStdString(); });
    const auto points = pointsNamed(*map, ids);
    if (!points || points->size() < 2 || repeatsAPoint(*points)) {
        return {map};
    }
    const Trip trip = tripOf(*map, map->parcels.front()).value();
    const auto route = routeThrough(Network(map), trip, *points);
    return {map, route.value_or(Route()),
            route && points->front() == trip.origin && points->back() == trip.destination &&
                trip.isOnTime(*route)};
}

AnswerMap mapWithPlace(const Snapshot& map, Position place) {
    const auto moved = std::make_shared<Scenario>(*map);
    moved->points.back().position = place;
    const Plan plan = planParcel(Network(moved), moved->parcels.front(),
                                 {.planner = Planner::Exact, .findsFastest = false});
    return {moved, plan.route, plan.status == Status::Delivered};
}

} // namespace relaylab
