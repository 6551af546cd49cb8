#include "core/experiments/generator.h"
#include "core/planners/decoder.h"
#include "core/planners/planner_table.h"
#include "tests/support/oracle.h"
#include "tests/support/scenarios.h"

#include <QTest>

#include <set>

using namespace relaylab;
using namespace relaylab::test;

namespace {

std::vector<Planner> searches() {
    std::vector<Planner> planners;
    std::ranges::copy_if(allPlanners(), std::back_inserter(planners), isSearch);
    return planners;
}

Plan shortPlan(const Network& network, Planner planner, Timing timing) {
    return planParcel(network, network.scenario().parcels[0],
                      {planner, 1, {.population = 20, .evaluations = 1500, .timing = timing}});
}

} // namespace

class TimingTest : public QObject {
    Q_OBJECT

private slots:
    void everySearchTimesItsRouteAsAsked() {
        int cheaperAtBest = 0;
        for (Seed seed = 1; seed <= 6; ++seed) {
            const Network network =
                networkOf(generateScenario({.points = 15, .deadlineHours = 8, .seed = seed}));
            const Trip trip = firstTrip(network);
            LegCache legs(network, trip.weightKg);
            Decoder decoder(network, trip);
            for (const Planner planner : searches()) {
                const Route staged = shortPlan(network, planner, Timing::TwoStage).route;
                QVERIFY(staged == bothStages(legs, trip, genesOf(staged), 0.5).value().result());
                const Route best = shortPlan(network, planner, Timing::Best).route;
                QVERIFY(best == decoder.cheapest(genesOf(best)));
                QCOMPARE(faultOf(network.scenario(), trip, best), "");
                cheaperAtBest +=
                    isCheaper(decoder.cheapest(genesOf(staged)).value().cost(), staged.cost()) ? 1 : 0;
            }
        }
        QVERIFY(cheaperAtBest > 0); // or these cities could not tell the two timings apart
    }

    void ownIsWhatEachPlannerAlwaysDid() {
        const Network network = networkOf(generateScenario({.points = 15, .deadlineHours = 8}));
        for (const Planner planner : searches()) {
            const Timing usual = planner == Planner::Paper ? Timing::TwoStage : Timing::Best;
            QCOMPARE(timingOf(planner, {}), usual);
            QVERIFY(shortPlan(network, planner, Timing::Own) == shortPlan(network, planner, usual));
        }
        QCOMPARE(timingOf(Planner::Memetic, {.bestTiming = false}), Timing::TwoStage);
        QCOMPARE(timingOf(Planner::Memetic, {.bestTiming = false, .timing = Timing::Best}), Timing::Best);
    }

    void aParcelThatNeedsADroneDependsOnTheTimingAlone() {
        Scenario scenario = scenarioWith({{0, 0}, {3, 1}, {6, 0}});
        scenario.parcels[0].deadline = 490;
        const Network network = networkOf(scenario);
        for (const Planner planner : searches()) {
            QCOMPARE(shortPlan(network, planner, Timing::Best).status, Status::Delivered);
            QCOMPARE(shortPlan(network, planner, Timing::TwoStage).status, Status::NoRoute);
        }
        scenario.parcels[0].deadline = 482;
        QCOMPARE(shortPlan(networkOf(scenario), Planner::Paper, Timing::Best).reason, Reason::NothingFound);
    }

    void theTimingLeavesAChromosomesFitnessAlone() {
        const Network network = networkOf(generateScenario({.points = 20, .deadlineHours = 8}));
        const Trip trip = firstTrip(network);
        const auto ga = makeGa(network, trip, "P1", {.ga = {.timing = Timing::Best}});
        ga->step();
        LegCache legs(network, trip.weightKg);
        std::set<double> compared;
        for (const Individual& member : ga->population()) {
            if (const auto byVehicle = stageOne(legs, trip, member.genes)) {
                QCOMPARE(member.fitness, fitnessOf(network, {}, *byVehicle, member.cost));
                compared.insert(member.fitness);
            }
        }
        QVERIFY(compared.size() > 1);
    }

    void theScreenRulesOutNothingThatCouldBeOnTime() {
        int ruledOut = 0;
        for (Seed seed = 1; seed <= 20; ++seed) {
            const Network network = networkOf(roughScenario(seed, 9));
            const Trip trip = firstTrip(network);
            const StageOneScreen screen(network, trip, {}, Timing::Best);
            Decoder decoder(network, trip);
            Random random(seed);
            for (int attempt = 0; attempt < 200; ++attempt) {
                Genes genes;
                const Random stream = random.fork();
                GeneDraw draw(genes, trip, network.pointCount(), 4, stream);
                if (!screen.mayPass(draw)) {
                    ++ruledOut;
                    GeneDraw(genes, trip, network.pointCount(), 4, stream).finish();
                    QVERIFY(!decoder.cheapest(genes));
                }
            }
        }
        QVERIFY(ruledOut > 0);
    }

    void thePseudocodeShowsTheTimingInUse() {
        for (const Planner planner : searches()) {
            for (const Timing timing : {Timing::TwoStage, Timing::Best}) {
                const std::vector<PseudocodeLine> lines = pseudocodeOf(planner, timing);
                QCOMPARE(std::ranges::count(lines, CodeLine::Decode, &PseudocodeLine::line),
                         timing == Timing::Best ? 1 : 0);
                QCOMPARE(std::ranges::count(lines, CodeLine::CaseTwo, &PseudocodeLine::line),
                         timing == Timing::Best ? 0 : 1);
            }
        }
    }

    void aMutationReplacesAsManyGenesAsItCan_data() {
        QTest::addColumn<int>("asked");
        QTest::addColumn<int>("points");
        QTest::addColumn<int>("replaced");
        QTest::newRow("one") << 1 << 20 << 1;
        QTest::newRow("three") << 3 << 20 << 3;
        QTest::newRow("more than the genes") << 9 << 20 << 4;
        QTest::newRow("more than the unused points") << 3 << 8 << 2;
        QTest::newRow("no unused point") << 3 << 6 << 0;
    }

    void aMutationReplacesAsManyGenesAsItCan() {
        QFETCH(const int, asked);
        QFETCH(const int, points);
        QFETCH(const int, replaced);
        const Trip trip{.origin = 0, .destination = 1};
        const Genes before{2, 3, 4, 5};
        Random random(1);
        for (int round = 0; round < 50; ++round) {
            Genes genes = before;
            const auto mutation = mutateSeveral(genes, asked, trip, points, random);
            QCOMPARE(mutation ? 1 + std::ssize(mutation->further) : 0, replaced);
            QCOMPARE(genes.size(), before.size());
            QCOMPARE(std::ranges::count_if(genes, [](PointIndex gene) { return gene > 5; }), replaced);
            QVERIFY(!repeatsAPoint(withEnds(trip, genes)));
        }
    }

    void bothGasMutateSeveralGenes() {
        struct Counts : GaObserver {
            void mutated(const Genes& /*result*/, const Mutation& mutation) override {
                seen.insert(1 + mutation.further.size());
            }
            std::set<std::size_t> seen;
        };
        const Network network = networkOf(generateScenario({.points = 20, .deadlineHours = 8}));
        for (const Planner planner : {Planner::Paper, Planner::Memetic}) {
            Counts counts;
            planParcel(network, network.scenario().parcels[0],
                       {planner, 1, {.generations = 5, .mutatedGenes = 2}}, {}, &counts);
            QCOMPARE(*counts.seen.rbegin(), 2U);
        }
    }
};

QTEST_GUILESS_MAIN(TimingTest)
#include "timing_test.moc"
