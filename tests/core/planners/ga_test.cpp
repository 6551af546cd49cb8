#include "core/experiments/generator.h"
#include "core/planners/decoder.h"
#include "core/planners/exact.h"
#include "core/planners/planner.h"
#include "core/planners/replay.h"
#include "core/planners/run_recorder.h"
#include "core/planners/stall.h"
#include "core/planners/two_stage_ga.h"
#include "tests/support/oracle.h"
#include "tests/support/scenarios.h"

#include <QTest>

#include <set>

using namespace relaylab;
using namespace relaylab::test;

namespace {

struct Tally : GaObserver {
    void selected(std::span<const Individual> population, std::span<const int> contestants,
                  int winner) override {
        for (const int contestant : contestants) {
            QVERIFY(population[winner].fitness >= population[contestant].fitness);
        }
    }
    void crossed(const Individual& /*first*/, const Individual& /*second*/,
                 const Crossover& crossover) override {
        kinds.insert(crossover.kind);
        failures += crossover.failed[0] ? 1 : 0;
        const bool isGentle =
            crossover.kind == CrossoverKind::SingleGene || crossover.kind == CrossoverKind::InsideSwap;
        QCOMPARE(isGentle, crossover.similarity >= 0.5);
    }
    void mutated(const Genes& /*result*/, const Mutation& /*mutation*/) override { ++mutations; }
    void rejected(const Genes& /*genes*/, const Birth& birth) override {
        draws += birth.source == Birth::Source::Drawn ? 1 : 0;
    }
    void admitted(const Individual& individual, const Birth& /*birth*/, const Route& /*route*/,
                  const StageTwo* stages) override {
        QVERIFY(!repeatsAPoint(individual.genes));
        QCOMPARE(stages->byVehicle.droneLegs(), 0);
        QCOMPARE(stages->triedCaseTwo, stages->change < 0.5);
        cheapest = std::min(cheapest, individual.cost);
    }

    std::set<CrossoverKind> kinds;
    int failures = 0;
    int mutations = 0;
    int draws = 0;
    double cheapest = 1e9;
};

std::multiset<PointIndex> pooled(const Genes& first, const Genes& second) {
    std::multiset<PointIndex> pool(first.begin(), first.end());
    pool.insert(second.begin(), second.end());
    return pool;
}

/// Three legs of 5 km in the morning, on roads so slow that drones are cheaper.
Scenario slowRoads() {
    Scenario scenario = scenarioWith({{0, 0}, {5, 0}, {10, 0}, {15, 0}});
    scenario.day.vehicleSpeedKmh = 15.0;
    return scenario;
}

} // namespace

class GaTest : public QObject {
    Q_OBJECT

private slots:
    void similarityIsEquation14() {
        QCOMPARE(similarity({1, 2, 3}, {3, 2, 1}), 1.0);
        QCOMPARE(similarity({1, 2, 3, 4}, {3, 4, 5}), (1 - 2.0 / 4) * (1 - 1.0 / 3));
        QCOMPARE(similarity({1, 2}, {3}), 0.0);
        QCOMPARE(similarity({}, {3}), 0.0);
    }

    void crossoversDoWhatFigure3Shows() {
        const Genes first{1, 2, 3, 4};
        const Genes second{5, 6, 1};
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            const auto kind = static_cast<CrossoverKind>(round % 4);
            const Crossover result = cross(kind, first, second, random);
            const auto& [places, otherPlaces] = result.places;
            const Genes& child = result.children[0];
            QCOMPARE(pooled(child, result.children[1]), pooled(first, second));
            QCOMPARE(result.failed[0], std::ranges::count(child, 1) > 1);
            Genes expected = first;
            if (kind == CrossoverKind::CutAndSplice) {
                expected.resize(places[0]);
                expected.insert(expected.end(), second.begin() + otherPlaces[0], second.end());
            } else if (kind == CrossoverKind::InsideSwap) {
                std::swap(expected[places[0]], expected[places[1]]);
                QVERIFY(child != first);
            } else {
                QCOMPARE(places.size() > 1, kind == CrossoverKind::SeveralGenes);
                for (std::size_t index = 0; index < places.size(); ++index) {
                    expected[places[index]] = second[otherPlaces[index]];
                }
            }
            QCOMPARE(child, expected);
            QCOMPARE(pooled(cross(kind, {}, {7}, random).children[0], {}).count(1), 0U);
        }
    }

    void drawsAndMutationsUseFreePointsOnly() {
        const Trip trip{.origin = 2, .destination = 5};
        Random random(1);
        std::set<std::size_t> lengths;
        for (int round = 0; round < 300; ++round) {
            Genes genes;
            GeneDraw(genes, trip, 7, 10, random.fork()).finish();
            lengths.insert(genes.size());
            const Genes before = genes;
            const auto mutation = mutate(genes, trip, 7, random);
            QCOMPARE(mutation.has_value(), !genes.empty() && genes.size() < 5);
            QCOMPARE(genes != before, mutation.has_value());
            genes.insert(genes.end(), {2, 5});
            QVERIFY(!repeatsAPoint(genes));
        }
        QCOMPARE(lengths, (std::set<std::size_t>{0, 1, 2, 3, 4, 5}));
    }

    void theScreenRulesOutOnlyInvalidChromosomes() {
        int ruledOut = 0;
        for (Seed seed = 1; seed <= 60; ++seed) {
            const Network network = networkOf(roughScenario(seed, 8));
            const Trip trip = firstTrip(network);
            const StageOneScreen screen(network, trip, {});
            LegCache legs(network, 1);
            Random random(seed);
            for (int round = 0; round < 100; ++round) {
                Genes genes;
                GeneDraw draw(genes, trip, 8, 3, random.fork());
                if (!screen.mayPass(draw)) {
                    draw.finish();
                    QVERIFY(!stageOne(legs, trip, genes));
                    ++ruledOut;
                }
            }
        }
        QVERIFY(ruledOut > 1000);
    }

    void caseOneKeepsDepartures() {
        const Network network = networkOf(slowRoads());
        const Trip trip = firstTrip(network);
        LegCache legs(network, 1);
        const Route byVehicle = stageOne(legs, trip, {1, 2}).value();
        const StageTwo stage = stageTwo(legs, trip, byVehicle, 0.5);
        QCOMPARE(stage.caseOne.droneLegs(), 3);
        QCOMPARE(stage.caseOne.legs[2].depart, byVehicle.legs[2].depart);
        QCOMPARE(stage.change, 1 - std::exp(stage.caseOne.cost() - byVehicle.cost()));
        QVERIFY(!stage.triedCaseTwo);
    }

    void caseTwoOutrunsAJam() {
        Scenario scenario = slowRoads();
        scenario.zones.push_back({.kind = ZoneKind::NoFly, .centre = {12, 0}, .from = 510, .to = 900});
        scenario.zones.push_back({.kind = ZoneKind::NoFly, .centre = {7, 0}, .from = 510, .to = 900});
        const Network network = networkOf(scenario);
        const Trip trip = firstTrip(network);
        LegCache legs(network, 1);
        const StageTwo stage = stageTwo(legs, trip, stageOne(legs, trip, {1, 2}).value(), 0.5);
        QCOMPARE(stage.caseOne.droneLegs(), 1);
        QVERIFY(stage.caseTwoWon);
        QCOMPARE(stage.result().droneLegs(), 3);
        QCOMPARE(stage.result().legs[1].depart, stage.result().legs[0].ready());
        QCOMPARE(faultOf(scenario, trip, stage.result()), QString());
    }

    void threeFitnessFunctions() {
        const Network network = networkOf(scenarioWith({{0, 0}, {25, 0}, {30, 0}, {35, 0}}));
        const Route route{
            {{0, 1, Mode::Vehicle, 0, 90}, {1, 2, Mode::Vehicle, 90, 151}, {2, 3, Mode::Vehicle, 151, 211}}};
        QCOMPARE(fitnessOf(network, {.fitness = Fitness::Text}, route, 50), (1 - 2.0 / 4) * (1 - 1.0 / 4));
        QCOMPARE(fitnessOf(network, {.fitness = Fitness::Printed}, route, 50), 2.0 / 3);
        QCOMPARE(fitnessOf(network, {.fitness = Fitness::Cost}, route, 50), 0.02);
    }

    void observingAndCheckpointsChangeNothing() {
        const Network network = networkOf(generateScenario({.points = 20}));
        const TwoStageGa fresh(network, firstTrip(network), {.population = 31, .generations = 30}, Random(3));
        const auto plain = fresh.clone();
        auto observed = fresh.clone();
        Tally tally;
        while (!plain->finished()) {
            const double before = plain->summary().bestSoFar.value_or(1e9);
            plain->step();
            observed = observed->clone();
            observed->step(&tally);
            QVERIFY(plain->summary() == observed->summary());
            QVERIFY(plain->summary().bestSoFar.value_or(1e9) <= before);
            QVERIFY(plain->population().size() <= 31);
        }
        QCOMPARE(plain->summary().generation, 30);
        QVERIFY(plain->best() == observed->best());
        QCOMPARE(plain->best().value().cost(), tally.cheapest);
        QCOMPARE(tally.kinds.size(), 4U);
        QVERIFY(tally.failures > 0);
        QVERIFY(tally.mutations > 0);
    }

    void givesUpDrawingWhenNothingIsValid() {
        Scenario scenario = slowRoads();
        scenario.parcels[0].deadline = 485;
        const Network network = networkOf(scenario);
        TwoStageGa ga(network, firstTrip(network), {.population = 10}, Random(1));
        Tally tally;
        ga.step(&tally);
        QCOMPARE(tally.draws, 200);
        QVERIFY(ga.population().empty());
        QVERIFY(!ga.best());
    }

    void recordsAndReplaysAgreeWithTheRun() {
        const Network network = networkOf(generateScenario({.points = 20}));
        const Trip trip = firstTrip(network);
        for (const Planner planner : {Planner::Paper, Planner::Memetic}) {
            const PlanOptions options{planner, 2, {.population = 25, .generations = 12}};
            const Route optimum = cheapestRoute(network, trip).value();
            std::vector<GenerationRecord> records;
            RunRecorder recorder(trip, options.ga, optimum,
                                 [&](GenerationRecord record) { records.push_back(std::move(record)); });
            const Plan plan = planParcel(network, network.scenario().parcels[0], options, {}, &recorder);
            QVERIFY(plan == planParcel(network, network.scenario().parcels[0], options));
            QVERIFY(records.back().champion->route == plan.route);

            const ReplayedGeneration replayed = replay(*records[3].checkpoint, 9);
            QVERIFY(replayed.summary == plan.history[9]);
            double shared = 0;
            double withFirstLeg = 0;
            for (const Individual& first : replayed.population) {
                withFirstLeg += withEnds(trip, first.genes)[1] == optimum.legs[0].to ? 1 : 0;
                for (const Individual& second : replayed.population) {
                    shared += &first != &second ? sharedLegs(first.genes, second.genes) : 0;
                }
            }
            const auto count = static_cast<double>(replayed.population.size());
            QVERIFY(isClose(records[9].diversity, 1 - shared / count / (count - 1)));
            QVERIFY(isClose(records[9].watchedLegs[0], withFirstLeg / count, 1e-6));
        }
    }

    void aLongLineOfAncestorsIsFreed() {
        std::shared_ptr<const Ancestor> line;
        for (int generation = 0; generation < 300000; ++generation) {
            auto child = std::make_shared<Ancestor>(Individual(), Birth(), generation);
            child->parent = std::move(line);
            line = std::move(child);
        }
        const std::weak_ptr<const Ancestor> parent = line->parent;
        line.reset();
        QVERIFY(parent.expired());
    }

    void theDecoderFindsTheOptimumsTiming() {
        for (Seed seed = 1; seed <= 200; ++seed) {
            const Network network = networkOf(roughScenario(seed, 7));
            const Trip trip = firstTrip(network);
            Decoder decoder(network, trip);
            if (const auto optimum = cheapestRoute(network, trip)) {
                const Route decoded = decoder.cheapest(genesOf(*optimum)).value();
                QCOMPARE(faultOf(network.scenario(), trip, decoded), QString());
                QVERIFY(isClose(decoded.cost(), optimum->cost()));
                QCOMPARE(explainStall(network, trip, decoded, *optimum).wrongTiming, 0);
            } else if (const auto fastest = fastestRoute(network, trip)) {
                QVERIFY(!decoder.cheapest(genesOf(*fastest)));
                QVERIFY(isClose(decoder.fastest(genesOf(*fastest)).value().legs.back().arrive,
                                fastest->legs.back().arrive));
            }
        }
    }

    void memeticFindsWhatOnlyDronesAndWaitsReach() {
        for (Seed seed = 1; seed <= 6; ++seed) {
            const Network network = networkOf(generateScenario(
                {.points = 20, .parcels = 1, .deadlineHours = seed % 2 == 0 ? 1.5 : 8, .seed = seed}));
            const Parcel& parcel = network.scenario().parcels[0];
            const Plan exact = planParcel(network, parcel, {Planner::Exact});
            const Plan memetic = planParcel(network, parcel, {Planner::Memetic, 1, {.generations = 40}});
            QCOMPARE(memetic.status == Status::Delivered, exact.status == Status::Delivered);
            QVERIFY(!memetic.hasRoute() || isClose(memetic.route.cost(), exact.route.cost()));
        }
    }

    void eachMemeticSwitchChangesTheRun() {
        const Network network = networkOf(generateScenario({.points = 25, .deadlineHours = 6}));
        const PlanOptions all{Planner::Memetic, 1, {.population = 20, .generations = 10}};
        const Parcel& parcel = network.scenario().parcels[0];
        for (const SwitchField& field : gaSwitches()) {
            PlanOptions without = all;
            without.ga.*field.member = false;
            const Plan plan = planParcel(network, parcel, without);
            QVERIFY(plan.history != planParcel(network, parcel, all).history);
            QCOMPARE(faultOf(network.scenario(), firstTrip(network), plan.route), QString());
        }
    }

    void refusesImpossibleSettings() {
        const Network network = networkOf(slowRoads());
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 TwoStageGa(network, firstTrip(network), {.population = 0}, Random(1)));
    }
};

QTEST_APPLESS_MAIN(GaTest)
#include "ga_test.moc"
