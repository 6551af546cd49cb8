#include "core/experiments/generator.h"
#include "core/planners/evaluator.h"
#include "core/planners/settings.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

using Kind = StepPicture::Dot::Kind;

std::vector<SearchStep> stepsOf(Planner planner, const std::map<std::string, double>& settings) {
    const Network network = networkOf(generateScenario({.points = 25, .deadlineHours = 8}));
    PlanOptions options{planner};
    for (const auto& [key, value] : settings) {
        settingNamed(key)->set(options.ga, value);
    }
    std::vector<SearchStep> steps;
    searchParcel(network, network.scenario().parcels[0], options, {}, nullptr,
                 [&](SearchStep step) { steps.push_back(std::move(step)); });
    return steps;
}

std::ptrdiff_t countOf(std::span<const SearchStep> steps, Kind kind) {
    std::ptrdiff_t count = 0;
    for (const SearchStep& step : steps) {
        count += std::ranges::count(step.picture->dots, kind, &StepPicture::Dot::kind);
    }
    return count;
}

} // namespace

class RivalsTest : public QObject {
    Q_OBJECT

private slots:
    void annealingAndAntsComeCloseAndBeatLuck() {
        std::map<Planner, double> gaps;
        for (Seed seed = 501; seed <= 508; ++seed) {
            const Network network =
                networkOf(generateScenario({.points = 40, .parcels = 1, .deadlineHours = 6, .seed = seed}));
            const Parcel& parcel = network.scenario().parcels[0];
            const double optimum = planParcel(network, parcel, {Planner::Exact}).route.cost();
            for (const Planner planner : {Planner::Annealing, Planner::Ants, Planner::Random}) {
                const Plan plan = planParcel(network, parcel, {planner});
                QCOMPARE(plan.status, Status::Delivered);
                QCOMPARE(plan.history.back().evaluations, 20000);
                gaps[planner] += percentAbove(plan.route.cost(), optimum) / 8;
            }
        }
        for (const Planner planner : {Planner::Annealing, Planner::Ants}) {
            QVERIFY(gaps[planner] < 1);
            QVERIFY(gaps[planner] < gaps[Planner::Random]);
        }
    }

    void annealingAcceptsDearerMovesWhileItIsHot() {
        const auto steps = stepsOf(Planner::Annealing, {{"evaluations", 4000}});
        QVERIFY(std::ranges::is_sorted(steps, std::greater(),
                                       [](const SearchStep& step) { return step.picture->gauge; }));
        QVERIFY(countOf(std::span(steps).first(50), Kind::Taken) >
                3 * countOf(std::span(steps).last(50), Kind::Taken));
        QVERIFY(countOf(steps, Kind::Dropped) > 0);
    }

    void pheromoneGathersOnTheBestRoute() {
        const auto steps = stepsOf(Planner::Ants, {{"evaluations", 800}});
        const auto strongest = std::ranges::max(steps.back().picture->links, {}, &StepPicture::Link::weight);
        QVERIFY(strongest.weight > 0.5);
        QVERIFY(strongest.weight <= 1);
        QVERIFY(std::ranges::any_of(steps.back().best->legs, [&](const Leg& leg) {
            return leg.from == strongest.from && leg.to == strongest.to;
        }));
        QVERIFY(
            stepsOf(Planner::Ants, {{"evaluations", 800}, {"evaporation", 0}}).back().picture->links.empty());
    }

    void theNumberOfStepsIsKnownInAdvance() {
        for (const int budget : {1, 199, 200, 201, 999, 4001}) {
            QCOMPARE(std::ssize(stepsOf(Planner::Random, {{"evaluations", budget}})),
                     Evaluator::stepCount(budget));
        }
    }

    void watchingChangesNothing() {
        const Network network = networkOf(generateScenario({.points = 25, .deadlineHours = 8}));
        const Parcel& parcel = network.scenario().parcels[0];
        for (const Planner planner : {Planner::Annealing, Planner::Ants, Planner::Random}) {
            const PlanOptions options{planner, 4, {.evaluations = 700}};
            QVERIFY(planParcel(network, parcel, options) ==
                    searchParcel(network, parcel, options, {}, nullptr, [](const SearchStep&) {}));
        }
    }
};

QTEST_APPLESS_MAIN(RivalsTest)
#include "rivals_test.moc"
