#include "core/model/cancellation.h"
#include "core/model/leg_explanation.h"
#include "core/model/road_table.h"
#include "core/planners/exact.h"
#include "tests/support/scenarios.h"
#include "tests/support/street_oracle.h"

#include <QTest>

#include <future>

using namespace relaylab;
using namespace relaylab::test;

namespace {

using Places = std::vector<Position>;

/// Each street's length is rounded to a millimetre.
constexpr double toleranceKm = 2e-5;

/// Driven anticlockwise only.
RawStreets oneWaySquare() {
    RawStreets raw;
    raw.addWay(Places{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}}, StreetClass::Primary, true);
    return raw;
}

Network networkOn(const RawStreets& raw, const Places& places, std::vector<Zone> zones = {}) {
    Scenario scenario = scenarioWith(places);
    scenario.streets = buildStreets(raw).streets;
    scenario.zones = std::move(zones);
    return networkOf(scenario);
}

Places scattered(Random& random, int count, double km) {
    Places places;
    while (std::ssize(places) < count) {
        places.push_back({km * (1.2 * random.uniform() - 0.1), km * (1.2 * random.uniform() - 0.1)});
    }
    return places;
}

double lengthOf(const Places& path) {
    return detail::kmOf(detail::lengthAlong(path));
}

} // namespace

class StreetsTest : public QObject {
    Q_OBJECT

private slots:
    void bendsAreNoJunctions() {
        RawStreets raw;
        raw.addWay(Places{{0, 0}, {1, 0}, {2, 0}});
        raw.addWay(Places{{4, 0}, {3, 0}, {2, 0}});
        raw.addWay(Places{{1, 0}, {1, 1}, {1, 2}}, StreetClass::Service);
        raw.addWay(Places{{4, 0}, {4, 3}}, StreetClass::Service, true); // with no way back
        raw.addWay(Places{{3, -1}, {3, 1}});                            // a bridge that joins nothing
        const auto [streets, droppedKm] = buildStreets(raw);
        QCOMPARE(streets->layout().junctionCount, 4);
        QCOMPARE(streets->all().size(), 3);
        QCOMPARE(streets->totalKm(), 6);
        QCOMPARE(droppedKm, 5);
        const std::vector<int> seen = streets->streetsIn({{0.5, 1.5}, {1.5, 3}});
        QCOMPARE(seen.size(), 1);
        QCOMPARE(streets->all()[seen.front()].kind, StreetClass::Service);
        QVERIFY(streets->join({3.5, 2}).place == (Position{3.5, 0}));
        QCOMPARE(streets->join({3.5, 2}).km, 2);
    }

    void waysWithoutARoundTripGiveNoStreets() {
        RawStreets raw;
        QVERIFY(!buildStreets(raw).streets);
        raw.addWay(Places{{0, 0}, {1, 0}}, StreetClass::Motorway, true);
        QVERIFY(!buildStreets(raw).streets);
        raw.ways.front().nodes.push_back(7);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, buildStreets(raw));
    }

    void aOneWayStreetIsLeftOnlyForwards() {
        const Network network = networkOn(oneWaySquare(), {{1, -0.5}, {3, 0.25}, {1, -0.5}});
        QCOMPARE(network.link(0, 1).roadKm, 0.5 + 2 + 0.25);
        QCOMPARE(network.link(1, 0).roadKm, 0.25 + 14 + 0.5);
        QCOMPARE(network.link(0, 2).roadKm, 1);
        QCOMPARE(network.link(0, 0).roadKm, 0);
        QVERIFY(network.path(0, 1, Mode::Vehicle) == (Places{{1, -0.5}, {1, 0}, {3, 0}, {3, 0.25}}));
        QVERIFY(network.path(1, 0, Mode::Vehicle) ==
                (Places{{3, 0.25}, {3, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}, {1, 0}, {1, -0.5}}));
        QVERIFY(network.path(1, 0, Mode::Drone) == (Places{{3, 0.25}, {1, -0.5}}));
    }

    void aLinksOwnRoadComesFirst() {
        Scenario scenario = networkOn(oneWaySquare(), {{3, 0}, {1, 0}}).scenario();
        const auto explained = [&] {
            const Network network = networkOf(scenario);
            const Route route{{LinkPricer(network, 0, 1, 1).quote(Mode::Vehicle, 480).leg}};
            return explainLeg(network, firstTrip(network), route, 0);
        };
        QCOMPARE(explained().roadKm, 14);
        QCOMPARE(explained().straightKm, 2);
        scenario.links = {{.from = "A", .to = "B", .roadKm = 5}};
        QCOMPARE(explained().quote.leg.km, 5);
        QCOMPARE(networkOf(scenario).link(1, 0).roadKm, 2);
    }

    void aZoneMeetsTheVehicleOnItsRoadAndTheDroneInTheAir() {
        const auto levels = [](Position centre, PointIndex from) {
            const Network network =
                networkOn(oneWaySquare(), {{3, 0}, {1, 0}}, {{.centre = centre, .radiusKm = 0.5}});
            const LinkPricer pricer(network, from, 1 - from, 1);
            return std::pair(pricer.quote(Mode::Vehicle, 480).mean.level,
                             pricer.quote(Mode::Drone, 480).mean.level);
        };
        QCOMPARE(levels({2, 4.5}, 0), std::pair(8.0, 1.0));
        QCOMPARE(levels({2, 4.5}, 1), std::pair(1.0, 1.0));
        QCOMPARE(levels({2, 0}, 0), std::pair(1.0, 8.0));
        QCOMPARE(levels({2, 0}, 1), std::pair(8.0, 8.0));
    }

    void drivesMatchBoostsDijkstra() {
        for (Seed seed = 1; seed <= 150; ++seed) {
            const RawStreets raw = roughStreets(seed, 3 + static_cast<int>(seed % 12), 6);
            Random random(seed);
            Places places = scattered(random, 8, 6);
            places.push_back(places.front() + Position{0.01, 0.02});
            places.push_back(rounded(raw.nodes[4], 5));
            const Network network = networkOn(raw, places);
            for (const auto& [ends, road] : roadsByTheBook(raw, places)) {
                if (ends.first != ends.second) {
                    const double km = network.link(ends.first, ends.second).roadKm;
                    const Places path = network.path(ends.first, ends.second, Mode::Vehicle);
                    QVERIFY2(std::abs(km - road.km) < toleranceKm, qPrintable(QString("seed %1: %2, %3, %4")
                                                                                  .arg(seed)
                                                                                  .arg(km)
                                                                                  .arg(road.km)
                                                                                  .arg(lengthOf(path))));
                    QVERIFY2(std::abs(lengthOf(path) - km) < toleranceKm,
                             qPrintable(QString("seed %1: %2, %3, %4")
                                            .arg(seed)
                                            .arg(km)
                                            .arg(road.km)
                                            .arg(lengthOf(path))));
                    QVERIFY(path.front() == places[ends.first]);
                    QVERIFY(path.back() == places[ends.second]);
                }
            }
        }
    }

    void nothingDependsOnWhatWasRemembered() {
        for (const RawStreets& raw : {gridStreets(41, 0.25), roughStreets(5, 30, 10)}) {
            const auto used = buildStreets(raw).streets;
            Random random(3);
            Places places = scattered(random, 9, 10);
            for (int step = 0; step < 30; ++step) {
                // Some land on junctions, and some on each other.
                const Position place =
                    step % 7 == 0 ? places.back() : rounded(scattered(random, 1, 10).front(), step % 3);
                places.erase(places.begin() + step % 5, places.begin() + step % 5 + (step % 4 == 3 ? 2 : 1));
                places.insert(places.begin() + step % 6, step % 4 == 1 ? 2 : 1, place);
                const auto table = used->roadTables().tableOf(places, {});
                const auto unused = buildStreets(raw).streets;
                const detail::RoadTable fresh(*unused, places, nullptr, {}, step % 2 == 0 ? 0 : 1U << 30U);
                for (int pair = 0; pair < std::ssize(places) * std::ssize(places); ++pair) {
                    const auto [from, to] = std::div(pair, static_cast<int>(places.size()));
                    QVERIFY(table->km(from, to) == fresh.km(from, to));
                    const Places path = table->drive(from, to).corners();
                    QVERIFY(path == fresh.drive(from, to).corners());
                    QVERIFY(path == used->drivenPath(places[from], places[to]));
                    const auto touches = [&](Position start, Position end) {
                        return distanceToSegment({5, 4}, start, end) <= 1;
                    };
                    QCOMPARE(table->drive(from, to).touches({5, 4}, 1),
                             std::ranges::adjacent_find(path, touches) != path.end());
                }
            }
        }
    }

    void aMovedPointCostsTwoSearches() {
        const auto streets = buildStreets(gridStreets(20, 0.5)).streets;
        Random random(1);
        Places places = scattered(random, 50, 10);
        const auto first = streets->roadTables().tableOf(places, {});
        QCOMPARE(first->searches(), 50);
        QCOMPARE(streets->roadTables().tableOf(places, {}), first);
        for (int step = 0; step < 10; ++step) {
            places[7].x += 0.1;
            QCOMPARE(streets->roadTables().tableOf(places, {})->searches(), 2);
        }
        QCOMPARE(first.use_count(), 1); // old tables are let go
    }

    void plannersStopWhileTheyLookForRoads() {
        const Network network = networkOn(gridStreets(20, 0.5), {{0, 0}, {3, 3}});
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, network.prepareRoads(stop.get_token()));
        QVERIFY_THROWS_EXCEPTION(Cancelled, cheapestRoute(network, firstTrip(network), stop.get_token()));
        QCOMPARE(network.link(0, 1).roadKm, 6);
    }

    void threadsShareTheStreets() {
        Random random(2);
        const RawStreets raw = roughStreets(2, 25, 10);
        const Scenario city = networkOn(raw, scattered(random, 12, 10)).scenario();
        const auto drag = [](Scenario scenario, int point) {
            std::vector<double> kms;
            for (int step = 0; step < 40; ++step) {
                scenario.points[point].position.x += 0.05;
                kms.push_back(networkOf(scenario).link(point, 11).roadKm);
            }
            return kms;
        };
        std::vector<std::future<std::vector<double>>> drags;
        drags.reserve(4);
        for (int point = 0; point < 4; ++point) {
            drags.push_back(std::async(std::launch::async, drag, city, point));
        }
        Scenario apart = city;
        apart.streets = buildStreets(raw).streets;
        for (int point = 0; point < 4; ++point) {
            QVERIFY(drags[point].get() == drag(apart, point));
        }
    }

    void exactMatchesBruteForce() {
        int delivered = 0;
        int changedByZones = 0;
        for (Seed seed = 1; seed <= 60; ++seed) {
            Scenario scenario = roughScenario(seed, 5);
            const RawStreets raw = roughStreets(seed, 7, 12);
            scenario.streets = buildStreets(raw).streets;
            Places places;
            std::ranges::transform(scenario.points, std::back_inserter(places), &Point::position);
            const Network network = networkOf(scenario);
            const Trip trip = firstTrip(network);
            const BruteForce best = bruteForce(scenario, trip, trip.deadline, roadsByTheBook(raw, places));
            const auto route = cheapestRoute(network, trip);
            QCOMPARE(route.has_value(), best.leastCost.has_value());
            if (route && best.leastCost) {
                QVERIFY2(isClose(route->cost(), *best.leastCost, 1e-5), qPrintable(QString::number(seed)));
                ++delivered;
                scenario.zones.clear();
                changedByZones += cheapestRoute(networkOf(scenario), trip) != route ? 1 : 0;
            }
        }
        QVERIFY2(delivered >= 20, qPrintable(QString("%1, %2").arg(delivered).arg(changedByZones)));
        QVERIFY2(changedByZones >= 5, qPrintable(QString("%1, %2").arg(delivered).arg(changedByZones)));
    }
};

QTEST_GUILESS_MAIN(StreetsTest)
#include "streets_test.moc"
