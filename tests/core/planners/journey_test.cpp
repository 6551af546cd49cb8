#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/planners/journey.h"
#include "tests/support/oracle.h"
#include "tests/support/scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <set>

using namespace relaylab;
using namespace relaylab::test;

namespace {

constexpr GaSettings quick{.population = 20, .generations = 8, .evaluations = 400};

Plan journeyOf(const Scenario& scenario, Policy policy = Policy::Replan, Planner planner = Planner::Exact,
               const GaSettings& settings = quick) {
    return planParcel(networkOf(scenario), scenario.parcels.front(),
                      {.planner = planner, .ga = settings, .policy = policy});
}

Zone randomSurprise(const Scenario& scenario, Random& random, Minute earliest) {
    const Position near = scenario.points[random.below(static_cast<int>(scenario.points.size()))].position;
    return {.kind = static_cast<ZoneKind>(random.below(3)),
            .centre = {near.x + random.uniform(), near.y + random.uniform()},
            .radiusKm = 1 + 4 * random.uniform(),
            .level = 10,
            .speedFactor = 0.2,
            .announced = earliest + random.below(60)};
}

Scenario surprisedCity(Seed seed, int points) {
    Scenario scenario = roughScenario(seed, points);
    Random random(seed, "surprises");
    for (int count = 0; count < 3; ++count) {
        scenario.zones.push_back(randomSurprise(scenario, random, scenario.parcels.front().release));
    }
    return scenario;
}

/// A to D over B or the detour C. Drones are the only way, and reach one point at a time.
Scenario islands() {
    Scenario scenario = scenarioWith({{0, 0}, {8, 0}, {12, 6}, {16, 0}});
    scenario.day.vehicleSpeedKmh = 0.1;
    return scenario;
}

/// Between B and D.
Zone closure(Minute announced) {
    return {.kind = ZoneKind::NoFly, .centre = {12, 0}, .radiusKm = 1, .announced = announced};
}

std::vector<Minute> replanTimes(const Plan& plan) {
    std::vector<Minute> times;
    for (const Outlook& outlook : plan.outlooks) {
        if (outlook.isReplanned) {
            times.push_back(outlook.at);
        }
    }
    return times;
}

} // namespace

class JourneyTest : public QObject {
    Q_OBJECT

private slots:
    void hindsightMatchesTheReference() {
        for (const QString name : {"surprises-1", "surprises-2"}) {
            const QString stem = sourcePath("tests/data/reference/" + name);
            const LoadedScenario loaded = loadScenario(stem + ".json");
            QCOMPARE(loaded.warnings, QStringList());
            QVERIFY(readScenario(writeScenario(loaded.scenario)).scenario == loaded.scenario);
            const Network network = networkOf(loaded.scenario);
            const QJsonArray expected =
                QJsonDocument::fromJson(readFile(stem + ".expected.json"))["parcels"].toArray();
            QCOMPARE(expected.size(), std::ssize(loaded.scenario.parcels));
            for (int index = 0; index < expected.size(); ++index) {
                const Plan plan = planParcel(network, loaded.scenario.parcels[index],
                                             {.planner = Planner::Exact, .policy = Policy::Hindsight});
                const QJsonValue cost = expected[index].toObject().value("hindsight_cost");
                QCOMPARE(plan.status == Status::Delivered, cost.isDouble());
                QVERIFY(!cost.isDouble() || isClose(plan.route.cost(), cost.toDouble()));
            }
        }
    }

    void hindsightMatchesBruteForce() {
        int delivered = 0;
        for (Seed seed = 1; seed <= 60; ++seed) {
            const Scenario scenario = surprisedCity(seed, 5);
            const Trip trip = firstTrip(networkOf(scenario));
            const auto least = bruteForce(scenario, trip, trip.deadline).leastCost;
            const Plan plan = journeyOf(scenario, Policy::Hindsight);
            QCOMPARE(plan.status == Status::Delivered, least.has_value());
            QVERIFY(!least || isClose(plan.route.cost(), *least));
            delivered += least ? 1 : 0;
        }
        QVERIFY(delivered > 20);
    }

    void everyJourneyIsAtTruePricesAndNeverBeatsHindsight() {
        int replanned = 0;
        for (Seed seed = 1; seed <= 40; ++seed) {
            const Scenario scenario = surprisedCity(seed, 8);
            const Network network = networkOf(scenario);
            const Trip trip = firstTrip(network);
            const Plan hindsight = journeyOf(scenario, Policy::Hindsight);
            for (const Planner planner : allPlanners()) {
                const Plan replan = journeyOf(scenario, Policy::Replan, planner);
                const Plan keep = journeyOf(scenario, Policy::Keep, planner);
                replanned += replanTimes(replan).empty() ? 0 : 1;
                QVERIFY(replanTimes(keep).empty());
                QVERIFY(replan.outlooks.empty() || keptJourney(network, trip, replan).route == keep.route);
                for (const Plan& plan : {replan, keep}) {
                    Trip rest = trip;
                    for (const Leg& leg : plan.route.legs) {
                        const Leg priced =
                            priceByTheBook(scenario, leg.from, leg.to, leg.mode, leg.depart, trip.weightKg)
                                .value();
                        QVERIFY(leg.from == rest.origin);
                        QVERIFY(leg.depart >= rest.release);
                        QVERIFY(isClose(leg.cost, priced.cost));
                        QVERIFY(isClose(leg.arrive, priced.arrive));
                        rest = {.origin = leg.to, .release = leg.ready()};
                    }
                    QCOMPARE(plan.hasRoute(), rest.origin == trip.destination);
                    QCOMPARE(plan.status == Status::Delivered, plan.hasRoute() && trip.isOnTime(plan.route));
                    QVERIFY(plan.outlooks.empty() || plan.outlooks.back().expected == plan.route);
                    QVERIFY(plan.status != Status::Delivered ||
                            (hindsight.status == Status::Delivered &&
                             !isCheaper(plan.route.cost(), hindsight.route.cost())));
                }
            }
        }
        QVERIFY(replanned > 100);
    }

    void noPlanDependsOnALaterAnnouncement() {
        int changed = 0;
        for (Seed seed = 1; seed <= 30; ++seed) {
            Scenario scenario = surprisedCity(seed, 8);
            Scenario other = scenario;
            Random random(seed, "later");
            const Minute cut = scenario.parcels.front().release + 1 + random.below(50);
            std::erase_if(other.zones, [cut](const Zone& zone) { return !zone.isKnownAt(cut - 1); });
            other.zones.push_back(randomSurprise(other, random, cut));
            const auto before = [cut](Plan plan) {
                std::erase_if(plan.route.legs, [cut](const Leg& leg) { return leg.depart >= cut; });
                std::erase_if(plan.outlooks, [cut](const Outlook& outlook) { return outlook.at >= cut; });
                return std::pair(plan.route, plan.outlooks);
            };
            GaSettings settings = quick;
            settings.carriesOver = seed % 2 == 0;
            scenario.zones.push_back(randomSurprise(other, random, cut));
            for (const Planner planner : allPlanners()) {
                const Plan one = journeyOf(scenario, Policy::Replan, planner, settings);
                const Plan another = journeyOf(other, Policy::Replan, planner, settings);
                QVERIFY(before(one) == before(another));
                changed += one.route != another.route ? 1 : 0;
            }
        }
        QVERIFY(changed > 20);
    }

    void anAnnouncementMayComeAtAnyMinute() {
        Scenario scenario = islands();
        const Route planned = journeyOf(scenario).route;
        QCOMPARE(planned.legs.size(), 2U);
        const Minute release = scenario.parcels[0].release;
        const Minute atB = planned.legs[1].depart;
        const auto check = [&](Minute announced, const std::vector<Minute>& replans, std::size_t legs) {
            scenario.zones = {closure(announced)};
            const Plan plan = journeyOf(scenario);
            return replanTimes(plan) == replans && plan.route.legs.size() == legs &&
                   plan.status == Status::Delivered;
        };
        QVERIFY(check(release, {}, 3));
        QVERIFY(check(release + 1, {atB}, 3));
        QVERIFY(check(atB, {atB}, 3));
        QVERIFY(check(atB + 1, {}, 2));
        QVERIFY(check(planned.readyAt(0) + 5, {}, 2));

        scenario.zones = {closure(release + 1), closure(release + 1), closure(release + 2)};
        QCOMPARE(replanTimes(journeyOf(scenario)), std::vector{atB});
    }

    void aKeptPlanWaitsForItsLeg() {
        Scenario scenario = islands();
        scenario.zones = {closure(481)};
        scenario.zones[0].to = 13 * minutesPerHour;
        const Plan kept = journeyOf(scenario, Policy::Keep);
        QCOMPARE(kept.status, Status::Late);
        QCOMPARE(kept.reason, Reason::Surprised);
        QCOMPARE(kept.route.legs.back().depart, 13 * minutesPerHour);
    }

    void aWaitingParcelReplansAtOnceEvenPastItsDeadline() {
        Scenario scenario = islands();
        scenario.zones = {closure(481), closure(800)};
        scenario.zones[0].radiusKm = 3.9;
        scenario.zones[0].to = 15 * minutesPerHour;
        for (const Planner planner : allPlanners()) {
            const Plan plan = journeyOf(scenario, Policy::Replan, planner);
            QCOMPARE(replanTimes(plan).back(), 800);
            QVERIFY(plan.status != Status::Delivered);
        }
        QCOMPARE(journeyOf(scenario).status, Status::Late);
    }

    void aStrandedParcelKeepsTheLegsThatItMade() {
        Scenario scenario = islands();
        scenario.zones = {closure(481)};
        scenario.zones[0].radiusKm = 30;
        for (const Policy policy : {Policy::Keep, Policy::Replan}) {
            const Plan plan = journeyOf(scenario, policy);
            QCOMPARE(plan.status, Status::NoRoute);
            QCOMPARE(plan.reason, Reason::Stranded);
            QCOMPARE(plan.deadEnd, 1);
            QCOMPARE(plan.route.legs.size(), 1U);
        }
    }

    void aCarriedPopulationIsCutToTheNewOrigin() {
        Scenario scenario = islands();
        scenario.zones = {closure(481)};
        GaSettings settings = quick;
        settings.carriesOver = true;
        const Outlook outlook =
            journeyOf(scenario, Policy::Replan, Planner::Memetic, settings).outlooks.at(1);
        QCOMPARE(std::set(outlook.carried.begin(), outlook.carried.end()), (std::set<Genes>{{}, {2}}));

        // With one evaluation, only an inherited chromosome can be the answer.
        const Network network = networkOf(islands());
        settings.evaluations = 1;
        const PlanOptions options{.planner = Planner::Memetic, .ga = settings, .carried = {{1, 2}}};
        QCOMPARE(planParcel(network, network.scenario().parcels[0], options).route.legs.size(), 3U);
    }
};

QTEST_GUILESS_MAIN(JourneyTest)
#include "journey_test.moc"
