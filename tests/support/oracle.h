#pragma once

#include "core/model/route.h"

#include <QString>

#include <map>

/// The model written out a second time, as plainly as possible and without the product's pricing code.
namespace relaylab::test {

struct BookRoad {
    double km = 0;
    std::vector<Position> path;
};

/// The drives between the points of a scenario with streets, and else empty.
using RoadBook = std::map<std::pair<PointIndex, PointIndex>, BookRoad>;

std::optional<Leg> priceByTheBook(const Scenario& scenario, PointIndex from, PointIndex to, Mode mode,
                                  Minute depart, double weightKg, const RoadBook& roads = {});

/// What is wrong with the route, or an empty text.
QString faultOf(const Scenario& scenario, const Trip& trip, const Route& route);

struct BruteForce {
    std::optional<double> leastCost;
    std::optional<double> arrivalAtLeastCost; ///< the earliest
    std::optional<double> earliestArrival;
};

/// Tries every order of points, with every mode and every departure minute, up to `latest`.
BruteForce bruteForce(const Scenario& scenario, const Trip& trip, Minute latest, const RoadBook& roads = {});

} // namespace relaylab::test
