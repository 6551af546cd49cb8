#include "core/experiments/generator.h"
#include "core/planners/cancellation.h"
#include "core/planners/exact.h"
#include "core/planners/planner.h"
#include "tests/support/oracle.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

constexpr GaSettings quickGa{.population = 20, .generations = 15};

Plan planFirst(const Scenario& scenario, Planner planner) {
    return planParcel(networkOf(scenario), scenario.parcels.front(), {planner, 1, quickGa});
}

/// Plans them in turn, so that `exact` remembers each for the next, and then each without that memory.
bool optimaAreThoseOfFreshStarts(std::vector<Scenario> scenarios) {
    const auto optimumOf = [](const Scenario& scenario) { return planFirst(scenario, Planner::Exact).route; };
    std::vector<Route> inTurn;
    std::ranges::transform(scenarios, std::back_inserter(inTurn), optimumOf);
    for (std::size_t index = 0; index < scenarios.size(); ++index) {
        scenarios[index].parameters.snapKm +=
            1.0 + static_cast<double>(index); // a question that is new to it
    }
    return std::ranges::equal(scenarios, inTurn, {}, optimumOf);
}

} // namespace

class PlannerTest : public QObject {
    Q_OBJECT

private slots:
    void exactEqualsBruteForce() {
        int onTime = 0;
        int late = 0;
        int waiting = 0;
        for (Seed seed = 1; seed <= 150; ++seed) {
            const Scenario scenario = roughScenario(seed, 3 + static_cast<int>(seed % 3));
            const Trip trip = firstTrip(networkOf(scenario));
            const Plan plan = planFirst(scenario, Planner::Exact);
            const BruteForce expected = bruteForce(scenario, trip, trip.deadline);
            const QByteArray which = QByteArray::number(static_cast<int>(seed));
            QVERIFY2((plan.status == Status::Delivered) == expected.leastCost.has_value(), which);
            if (expected.leastCost) {
                ++onTime;
                waiting += plan.route.legs.front().depart > trip.release ? 1 : 0;
                QVERIFY2(isClose(plan.route.cost(), *expected.leastCost), which);
                QVERIFY2(isClose(plan.route.legs.back().arrive, expected.arrivalAtLeastCost.value()), which);
                continue;
            }
            const Minute horizon = plan.hasRoute() ? plan.route.readyAt(0) : trip.deadline + lateHorizon;
            const auto earliest = bruteForce(scenario, trip, horizon).earliestArrival;
            QVERIFY2(plan.hasRoute() == earliest.has_value(), which);
            QVERIFY2(!earliest || isClose(plan.route.legs.back().arrive, *earliest), which);
            late += earliest ? 1 : 0;
        }
        // Otherwise the cases above would not test what they claim to.
        QVERIFY(onTime > 50);
        QVERIFY(late > 10);
        QVERIFY(waiting > 10);
    }

    void everyPlanRepricesAndNothingBeatsExact() {
        for (Seed seed = 1; seed <= 120; ++seed) {
            const Scenario scenario = seed % 2 == 0
                                          ? roughScenario(seed, 12)
                                          : generateScenario({.points = 20, .parcels = 1, .seed = seed});
            const Trip trip = firstTrip(networkOf(scenario));
            const Plan exact = planFirst(scenario, Planner::Exact);
            for (const Planner planner : allPlanners()) {
                const Plan plan = planFirst(scenario, planner);
                QCOMPARE(plan.reason.has_value(), plan.status != Status::Delivered);
                if (!plan.hasRoute()) {
                    QVERIFY(plan.route.legs.empty());
                    continue;
                }
                QCOMPARE(faultOf(scenario, trip, plan.route), QString());
                QCOMPARE(trip.isOnTime(plan.route), plan.status == Status::Delivered);
                if (plan.status == Status::Delivered) {
                    QCOMPARE(exact.status, Status::Delivered);
                    QVERIFY(exact.route.cost() <= plan.route.cost() * (1 + 1e-11));
                } else {
                    QVERIFY(plan.fastestReady.value() <= plan.route.readyAt(0));
                }
            }
        }
    }

    void whatExactRemembersChangesNothing() {
        for (Seed seed = 1; seed <= 30; ++seed) {
            Random random(seed);
            std::vector edited{roughScenario(seed, 9)};
            for (int edit = 0; edit < 14; ++edit) {
                Scenario next = edited.back();
                Point& point = next.points[random.below(9)];
                const std::array<std::function<void()>, 7> edits{
                    [&] {
                        point.position = {14 * random.uniform(), 14 * random.uniform()};
                    },
                    [&] { point.activity = 0.5 + random.uniform(); },
                    [&] { next.parcels[0].weightKg = 10 - next.parcels[0].weightKg; },
                    [&] { next.parcels[0].deadline += 40; },
                    [&] { next.day.vehicleSpeedKmh = 10 + 60 * random.uniform(); },
                    [&] { next.links.resize(next.links.size() / 2); },
                    [&] {
                        next.zones = {{.centre = point.position, .radiusKm = 4, .level = 10, .announced = 0}};
                    }};
                edits.at(random.below(7))();
                edited.push_back(next);
            }
            QVERIFY2(optimaAreThoseOfFreshStarts(edited), qPrintable(QString::number(seed)));
        }
    }

    void aDragFindsTheOptimaOfAFreshStart() {
        for (Seed seed = 1; seed <= 20; ++seed) {
            Random random(seed);
            std::vector moves{generateScenario({.points = 14, .parcels = 1, .seed = seed})};
            for (int move = 0, dragged = 0; move < 40; ++move) {
                Scenario next = moves.back();
                dragged = move % 4 == 0 ? random.below(14) : dragged;
                next.points[dragged].position = {30 * random.uniform(), 30 * random.uniform()};
                if (random.chance(0.1)) {
                    std::swap(next.parcels[0].from, next.parcels[0].to);
                }
                moves.push_back(next);
            }
            QVERIFY2(optimaAreThoseOfFreshStarts(moves), qPrintable(QString::number(seed)));
        }
    }

    void exactSeesSlotsPastTheDeadline() {
        // Only the mean of a jammed slot and the three empty ones after it gives the ideal flow of 1.5.
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
        std::vector<double> flow(48, 0);
        flow[16] = 6;
        scenario.links.push_back({"A", "B", 7.8, flow});
        scenario.parcels[0] = {"P1", "A", "B", 480, 509, 9};
        const BruteForce expected = bruteForce(scenario, firstTrip(networkOf(scenario)), 509);
        QVERIFY(isClose(planFirst(scenario, Planner::Exact).route.cost(), expected.leastCost.value()));
    }

    void nothingWaitsOnAFlatDay() {
        const Plan plan = planFirst(scenarioWith({{0, 0}, {7, 1}, {15, 0}, {22, 2}}), Planner::Exact);
        Minute ready = 480;
        QCOMPARE(plan.route.legs.size(), 3U);
        for (const Leg& leg : plan.route.legs) {
            QCOMPARE(leg.depart, ready);
            ready = leg.ready();
        }
    }

    void tiesGoToTheFirstPoint() {
        for (const double side : {-1.0, 1.0}) {
            const Scenario diamond = scenarioWith({{0, 0}, {7, side}, {7, -side}, {14, 0}});
            for (const Planner planner : {Planner::Exact, Planner::Nearest, Planner::Cheapest}) {
                QCOMPARE(planFirst(diamond, planner).route.legs.front().to, 1);
            }
        }
    }

    void tiesGoToTheVehicle() {
        Scenario twins = scenarioWith({{0, 0}, {0, 0}});
        twins.parameters.vehicle.pricePerMinute = 1.6;
        for (const Planner planner : allPlanners()) {
            const Plan plan = planFirst(twins, planner);
            QCOMPARE(plan.route.cost(), 1.6);
            QCOMPARE(plan.route.droneLegs(), 0);
        }
    }

    void onePointIsDeliveredForNothing() {
        for (const Planner planner : allPlanners()) {
            QVERIFY(planFirst(scenarioWith({{0, 0}}), planner) == Plan{.status = Status::Delivered});
        }
    }

    void failuresSayWhy() {
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
        scenario.parcels[0].deadline = 490;
        QCOMPARE(planFirst(scenario, Planner::Exact).status, Status::Delivered);
        const Plan ga = planFirst(scenario, Planner::Paper);
        QCOMPARE(ga.reason, Reason::NoValidChromosome);
        QCOMPARE(ga.fastestReady, 488);
        QCOMPARE(ga.history.size(), 16U);
        QCOMPARE(ga.history.back().bestSoFar, std::nullopt);
        QCOMPARE(planFirst(scenario, Planner::Nearest).reason, Reason::GreedyTooSlow);

        scenario.points[1].position.x = 90;
        QCOMPARE(planFirst(scenario, Planner::Cheapest).deadEnd, 0);
        QCOMPARE(planFirst(scenario, Planner::Exact).status, Status::NoRoute);
        scenario.parcels[0].to = Position{50, 50};
        QCOMPARE(planFirst(scenario, Planner::Paper).reason, Reason::DestinationUnserved);
    }

    void threadsAndOtherParcelsChangeNothing() {
        const Network network = networkOf(generateScenario({.points = 15, .parcels = 7}));
        const auto& parcels = network.scenario().parcels;
        const PlanOptions options{Planner::Paper, 5, quickGa};
        const std::vector<Plan> plans = planParcels(network, parcels, options, 1);
        QVERIFY(planParcels(network, parcels, options, 4) == plans);
        QVERIFY(planParcel(network, parcels[3], options) == plans[3]);
        QVERIFY(planParcels(network, parcels, {Planner::Paper, 6, quickGa}, 1) != plans);
    }

    void everyPlannerCanBeCancelled() {
        const Network network = networkOf(generateScenario({}));
        std::stop_source source;
        source.request_stop();
        for (const Planner planner : allPlanners()) {
            // The search for the fastest route would throw on behalf of a planner that fails.
            QVERIFY_THROWS_EXCEPTION(Cancelled, planParcels(network, network.scenario().parcels,
                                                            {.planner = planner, .findsFastest = false}, 2,
                                                            source.get_token()));
        }
    }

    void scoreFollowsEquations16And17() {
        Score score;
        score.add({.status = Status::Delivered, .route = {{Leg{.cost = 30}}}});
        score.add({.status = Status::Late, .route = {{Leg{.cost = 50}}}});
        QCOMPARE(score.meanCost(), 15.0);
        QCOMPARE(score.successRate(), 0.5);
    }
};

QTEST_APPLESS_MAIN(PlannerTest)
#include "planner_test.moc"
