#include "core/model/link_pricer.h"
#include "tests/support/oracle.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

Scenario sixKmApart() {
    return scenarioWith({{0, 0}, {6, 0}});
}

Quote quoteOf(const Scenario& scenario, Mode mode, Minute depart, double weightKg = 1) {
    const Network network = networkOf(scenario);
    return LinkPricer(network, 0, 1, weightKg).quote(mode, depart);
}

} // namespace

class PricingTest : public QObject {
    Q_OBJECT

private slots:
    void workedExample() {
        Scenario scenario = sixKmApart();
        std::vector<double> weather(48, 5);
        std::fill_n(weather.begin(), 17, 1);
        scenario.day.weather = weather;

        const Quote early = quoteOf(scenario, Mode::Vehicle, 480);
        QVERIFY(isClose(early.mean.flow, 1.317148, 1e-6));
        QVERIFY(isClose(early.leg.minutes(), 22.116404, 1e-7));
        QVERIFY(isClose(early.leg.cost, 11.058202248254505));
        const Quote later = quoteOf(scenario, Mode::Vehicle, 500);
        QCOMPARE(later.mean.level, 3.0);
        QVERIFY(isClose(later.leg.minutes(), 24.405544, 1e-7));
        QVERIFY(isClose(later.leg.cost, 12.202772, 1e-7));
        for (const Minute depart : {480, 500}) {
            const Quote drone = quoteOf(scenario, Mode::Drone, depart);
            QVERIFY(isClose(drone.leg.minutes(), 7.577584, 1e-7));
            QVERIFY(isClose(drone.leg.cost, 12.124134, 1e-7));
        }
    }

    void namesEachObstacle() {
        QCOMPARE(quoteOf(scenarioWith({{0, 0}, {20, 0}}), Mode::Drone, 480).obstacle, std::nullopt);
        QCOMPARE(quoteOf(scenarioWith({{0, 0}, {20.01, 0}}), Mode::Drone, 480).obstacle,
                 Obstacle::OutOfRange);
        QCOMPARE(quoteOf(sixKmApart(), Mode::Drone, 480, 5).obstacle, std::nullopt);
        QCOMPARE(quoteOf(sixKmApart(), Mode::Drone, 480, 5.1).obstacle, Obstacle::TooHeavy);
        QCOMPARE(quoteOf(scenarioWith({{0, 0}, {60, 0}}), Mode::Vehicle, 480).obstacle, Obstacle::TooSlow);
    }

    void noFlyZoneCountsInEverySlotOfTheLeg() {
        Scenario scenario = sixKmApart();
        scenario.zones.push_back(
            {.kind = ZoneKind::NoFly, .centre = {3, 1}, .radiusKm = 1, .from = 510, .to = 540});
        QCOMPARE(quoteOf(scenario, Mode::Drone, 502).obstacle, std::nullopt);
        QCOMPARE(quoteOf(scenario, Mode::Drone, 503).obstacle, Obstacle::NoFlyZone);
        QCOMPARE(quoteOf(scenario, Mode::Vehicle, 515).obstacle, std::nullopt);
        QCOMPARE(quoteOf(scenario, Mode::Drone, 540).obstacle, std::nullopt);
    }

    void mildStormDoesNotShelter() {
        Scenario scenario = sixKmApart();
        scenario.day.weather = 7.0;
        scenario.zones.push_back({.centre = {3, 0}, .level = 2});
        QCOMPARE(quoteOf(scenario, Mode::Drone, 480).mean.level, 7.0);
    }

    void zoneTimesWrap() {
        QCOMPARE((Zone{.from = 22 * 60, .to = 2 * 60}.duration()), 240);
        QCOMPARE((Zone{.from = 22 * 60, .to = 26 * 60}.duration()), 240);
        QCOMPARE((Zone{.from = 600, .to = 600}.duration()), minutesPerDay);
        QVERIFY((Zone{.from = 22 * 60, .to = 26 * 60}.appliesInSlotStartingAt(90)));
        QVERIFY(!(Zone{.from = 22 * 60, .to = 26 * 60}.appliesInSlotStartingAt(120)));
    }

    void twinsAreOneMinuteApartEvenAtNoSpeed() {
        Scenario scenario = scenarioWith({{1, 1}, {1, 1}});
        scenario.day.vehicleFlow = 1e6;
        QCOMPARE(quoteOf(scenario, Mode::Vehicle, 480).leg.cost, 0.5);
    }

    void placesSnapToTheNearestPoint() {
        const Scenario scenario = scenarioWith({{0.6, 0}, {0, 0}, {0, 0}});
        QCOMPARE(scenario.snap({0.2, 0}), 1);
        QCOMPARE(scenario.snap({1.1, 0}), 0);
        QCOMPARE(scenario.snap({1.101, 0}), std::nullopt);
    }

    void agreesWithTheBookAndHoldsItsPrice() {
        for (Seed seed = 1; seed <= 40; ++seed) {
            const Network network = networkOf(roughScenario(seed, 3));
            const LinkPricer pricer(network, 0, 2, 1);
            for (const Mode mode : modes) {
                Quote held{.holdsUntil = -1};
                for (Minute depart = 1300; depart < 1560; ++depart) {
                    held = depart > held.holdsUntil ? pricer.quote(mode, depart) : held;
                    QCOMPARE(pricer.quote(mode, pricer.quote(mode, depart).holdsFrom).minutes, held.minutes);
                    const auto expected = priceByTheBook(network.scenario(), 0, 2, mode, depart, 1);
                    QCOMPARE(!held.obstacle, expected.has_value());
                    QVERIFY(!expected || isClose(held.leg.cost, expected->cost));
                }
            }
        }
    }

    void legsOverHundredsOfSlotsAgreeWithTheBook() {
        int longLegs = 0;
        for (Seed seed = 1; seed <= 40; ++seed) {
            Scenario scenario = roughScenario(seed, 5);
            for (Series* series : {&scenario.day.weather, &scenario.day.vehicleSpeedKmh,
                                   &scenario.day.vehicleFlow, &scenario.day.droneFlow}) {
                *series = resampled(*series, scenario.parameters.slotsPerDay, 1440);
            }
            scenario.links.clear();
            scenario.parameters.slotsPerDay = 1440;
            scenario.parameters.maxLegSlots = 200;
            const Network network = networkOf(scenario);
            Random random(seed);
            for (int trial = 0; trial < 16; ++trial) {
                const PointIndex to = 1 + trial % 4;
                const Mode mode = modes.at(trial / 8);
                const Minute depart = random.below(minutesPerDay);
                const auto expected = priceByTheBook(scenario, 0, to, mode, depart, 1);
                const auto leg = LinkPricer(network, 0, to, 1).leg(mode, depart);
                QCOMPARE(leg.has_value(), expected.has_value());
                QVERIFY(!leg || isClose(leg->cost, expected.value().cost));
                longLegs += leg && leg->minutes() > 48 ? 1 : 0;
            }
        }
        QVERIFY(longLegs > 20);
    }

    void resamplingKeepsTheDay() {
        const Series day = std::vector<double>{1, 3, 5, 9};
        QVERIFY(resampled(day, 4, 2) == Series(std::vector<double>{2, 7}));
        QVERIFY(resampled(resampled(day, 4, 8), 8, 4) == day);
        QVERIFY(resampled(2.5, 4, 8) == Series(2.5));
        const Series line = Line{0.5, 1};
        QCOMPARE(valueAt(resampled(line, 4, 2), 1), (valueAt(line, 2) + valueAt(line, 3)) / 2);
    }

    void clockTimes() {
        QCOMPARE(parseClock("8:05"), 485);
        QCOMPARE(parseClock("26:00"), 1560);
        QCOMPARE(formatClock(1560), "26:00");
        for (const char* text :
             {"", "8", "8:5", "08:60", "-1:00", ":30", "1000:00", "08:00:00", "+8:00", "a:00"}) {
            QVERIFY2(!parseClock(text), text);
        }
    }

    void networkRefusesImpossibleParameters() {
        Scenario scenario = sixKmApart();
        scenario.parameters.slotsPerDay = 7;
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, networkOf(scenario));
    }
};

QTEST_APPLESS_MAIN(PricingTest)
#include "pricing_test.moc"
