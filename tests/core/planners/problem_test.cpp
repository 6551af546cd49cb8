#include "core/experiments/generator.h"
#include "core/experiments/run.h"
#include "core/planners/planner_table.h"
#include "core/planners/replay.h"
#include "core/planners/route_problem.h"
#include "tests/support/job_order.h"

#include <QTest>

using namespace relaylab;
using test::JobOrder;

class ProblemTest : public QObject {
    Q_OBJECT

    const std::shared_ptr<const JobOrder> jobs_ = std::make_shared<const JobOrder>(12);
    const double optimum_ = jobs_->bound({}).value().cost;

    [[nodiscard]] RunRequest requestFor(Planner planner,
                                        RunRequest::Detail detail = RunRequest::Detail::Gains) const {
        return {
            {.problem = jobs_}, {.planner = planner, .ga = {.population = 30, .generations = 40}}, detail};
    }

private slots:
    void theToysBoundIsTheBestOfAllOrders() {
        const JobOrder few(6);
        Genes order = few.everyJob();
        double least = few.costOf(order);
        while (std::ranges::next_permutation(order).found) {
            least = std::min(least, few.costOf(order));
        }
        QCOMPARE(few.bound({}).value().cost, least);
    }

    void searchesRaceOnAPermutation() {
        std::map<Planner, double> means;
        for (const Planner planner : {Planner::Paper, Planner::Annealing, Planner::Random}) {
            RunRequest request = requestFor(planner);
            request.options = lapOptions({"entrant", request.options}, 1, 2000);
            const Run run = perform(request);
            QCOMPARE(run.evaluations, 2000);
            QVERIFY(std::ranges::is_sorted(run.gains, std::greater<>(), &Gain::cost));
            QCOMPARE(run.plan.value().history.back().bestSoFar, run.bestCost());
            QCOMPARE(perform(request).plan, run.plan);
            for (const std::optional<double>& cost : costsOverSeeds(request, 10)) {
                QVERIFY(cost.value() >= optimum_);
                means[planner] += cost.value() / 10;
            }
        }
        QVERIFY(means[Planner::Paper] < means[Planner::Random]);
        QVERIFY(means[Planner::Annealing] < means[Planner::Random]);
    }

    void theReplayBreedsWhatTheRunRecorded() {
        RunRequest request = requestFor(Planner::Paper, RunRequest::Detail::Everything);
        request.watched = jobs_->featuresOf(jobs_->bound({}).value().optimum.value());
        const Run run = perform(request);
        QCOMPARE(std::ssize(run.generations), 41);
        QVERIFY(run.generations.back().diversity < run.generations.front().diversity);
        QCOMPARE(std::ssize(run.generations.back().watchedLegs), 11);
        for (const int generation : {0, 1, 17, 40}) {
            const ReplayedGeneration replayed = replay(*run.generations.front().start, generation);
            QCOMPARE(replayed.summary, run.generations[generation].summary);
            for (const Individual& member : replayed.population) {
                QVERIFY(std::ranges::is_permutation(member.genes, jobs_->everyJob()));
                QCOMPARE(member.cost, jobs_->costOf(member.genes));
            }
        }
        const Champion& champion = *run.generations.back().champion;
        QCOMPARE(champion.cost(), run.bestCost().value());
        const Ancestor* founder = champion.ancestor.get();
        QVERIFY(founder->parent);
        while (founder->parent) {
            founder = founder->parent.get();
        }
        QCOMPARE(founder->operators, std::vector{Operator::Draw});
    }

    void aPlannerOfRoutesRefusesAnotherProblem() {
        for (const Planner planner : {Planner::Memetic, Planner::Ants, Planner::Exact}) {
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, perform(requestFor(planner)));
        }
    }

    void aRouteIsAProblemLikeAnyOther() {
        const Network network(
            std::make_shared<const Scenario>(generateScenario({.points = 15, .parcels = 3, .seed = 4})));
        for (const Parcel& parcel : network.scenario().parcels) {
            const auto route =
                std::make_shared<const RouteProblem>(network, tripOf(network.scenario(), parcel).value());
            QCOMPARE(route->bound({}).value().cost,
                     planParcel(network, parcel, {Planner::Exact}).route.cost());
            for (const Planner planner : {Planner::Paper, Planner::Annealing, Planner::Random}) {
                const PlanOptions options{.planner = planner, .ga = {.evaluations = 1500}};
                QCOMPARE(searchProblem({route, parcel.id, options}).history,
                         planParcel(network, parcel, options).history);
            }
        }
    }
};

QTEST_GUILESS_MAIN(ProblemTest)
#include "problem_test.moc"
