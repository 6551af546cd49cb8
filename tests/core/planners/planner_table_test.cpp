#include "core/experiments/generator.h"
#include "core/planners/cancellation.h"
#include "core/planners/planner_table.h"
#include "core/planners/settings.h"
#include "tests/support/scenarios.h"

#include <QTest>

#include <set>

using namespace relaylab;
using namespace relaylab::test;

class PlannerTableTest : public QObject {
    Q_OBJECT

private slots:
    void eachPlannerIsDescribedOnce() {
        std::set<std::pair<PlannerEntry::Hue, PlannerEntry::Dashes>> lines;
        for (const PlannerEntry& entry : plannerTable()) {
            QCOMPARE(plannerNamed(entry.name), entry.planner);
            QCOMPARE(&entryOf(entry.planner), &entry);
            QVERIFY(lines.emplace(entry.hue, entry.dashes).second);
            QCOMPARE(entry.pseudocode.empty(), !isSearch(entry.planner));
        }
    }

    void aPlannerReadsOnlyTheSettingsThatItLists() {
        const Network network(std::make_shared<const Scenario>(generateScenario({.points = 15})));
        for (const PlannerEntry& entry : plannerTable()) {
            const PlanOptions usual{
                entry.planner, 1, {.population = 12, .generations = 6, .evaluations = 600}};
            PlanOptions other = usual;
            for (const Setting& setting : allSettings()) {
                if (!entry.reads(setting.key)) {
                    const bool goesToZero = setting.get(usual.ga) == 1 && setting.range.contains(0);
                    setting.set(other.ga, goesToZero ? 0 : std::min(3.0, setting.range.highest));
                }
            }
            const Parcel& parcel = network.scenario().parcels[0];
            QVERIFY2(planParcel(network, parcel, usual) == planParcel(network, parcel, other), entry.title);
        }
    }

    void aSearchReportsStepsThatEndInItsPlan() {
        const Network network(
            std::make_shared<const Scenario>(generateScenario({.points = 15, .deadlineHours = 8})));
        for (const Planner planner : allPlanners()) {
            std::vector<SearchStep> steps;
            const Plan plan =
                searchParcel(network, network.scenario().parcels[0],
                             {planner, 1, {.population = 20, .generations = 9, .evaluations = 3000}}, {},
                             nullptr, [&](SearchStep step) { steps.push_back(std::move(step)); });
            QCOMPARE(steps.empty(), !isSearch(planner));
            if (isSearch(planner)) {
                QVERIFY(std::ranges::is_sorted(steps, {}, &SearchStep::evaluations));
                QVERIFY(steps.back().best);
                QVERIFY(*steps.back().best == plan.route);
            }
        }
    }

    void aStopEndsEverySearchOnItsWay() {
        const Network network(std::make_shared<const Scenario>(generateScenario({.points = 15})));
        for (const Planner planner : allPlanners()) {
            if (isSearch(planner)) {
                const std::stop_source source;
                int steps = 0;
                const auto stopAtTheThird = [&](const SearchStep& /*step*/) {
                    if (++steps == 3) {
                        source.request_stop();
                    }
                };
                QVERIFY_THROWS_EXCEPTION(Cancelled,
                                         searchParcel(network, network.scenario().parcels[0], {planner},
                                                      source.get_token(), nullptr, stopAtTheThird));
                QCOMPARE(steps, 3);
            }
        }
    }

    void aCapEndsEverySearchAtItsEvaluation() {
        const Network network(
            std::make_shared<const Scenario>(generateScenario({.points = 20, .deadlineHours = 8})));
        const Parcel& parcel = network.scenario().parcels[0];
        for (const Planner planner : allPlanners()) {
            for (const int cap : {1, 2, 57, 101, 640, 1999}) {
                const auto history = planParcel(network, parcel, {planner, 3, {.evaluations = cap}}).history;
                QCOMPARE(history.empty(), !isSearch(planner));
                QVERIFY(history.empty() || history.back().evaluations == cap);
                if (isGenetic(planner)) {
                    const auto whole =
                        planParcel(network, parcel, {planner, 3, {.evaluations = 2500}}).history;
                    QVERIFY(std::equal(history.begin(), history.end() - 1, whole.begin()));
                }
            }
        }
    }

    void aChosenKindOfCrossoverIsTheOnlyOne() {
        struct Kinds : GaObserver {
            void crossed(const Individual& /*first*/, const Individual& /*second*/,
                         const Crossover& crossover) override {
                seen.insert(crossover.kind);
            }
            std::set<CrossoverKind> seen;
        };
        const Network network(
            std::make_shared<const Scenario>(generateScenario({.points = 20, .deadlineHours = 8})));
        for (const auto& [choice, kind] :
             {std::pair{CrossoverChoice::CutAndSplice, CrossoverKind::CutAndSplice},
              {CrossoverChoice::SingleGene, CrossoverKind::SingleGene},
              {CrossoverChoice::SeveralGenes, CrossoverKind::SeveralGenes},
              {CrossoverChoice::InsideSwap, CrossoverKind::InsideSwap}}) {
            Kinds kinds;
            planParcel(network, network.scenario().parcels[0],
                       {.ga = {.generations = 3, .crossoverKind = choice}}, {}, &kinds);
            QVERIFY(kinds.seen == std::set{kind});
        }
    }

    void patienceEndsARunWithoutChangingIt() {
        const Network network(
            std::make_shared<const Scenario>(generateScenario({.points = 20, .deadlineHours = 8})));
        const Parcel& parcel = network.scenario().parcels[0];
        for (Seed seed = 1; seed <= 8; ++seed) {
            PlanOptions options{seed % 2 == 0 ? Planner::Paper : Planner::Memetic,
                                seed,
                                {.population = 20, .generations = 80}};
            const auto whole = planParcel(network, parcel, options).history;
            options.ga.patience = 7;
            const auto cut = planParcel(network, parcel, options).history;
            std::size_t last = 7;
            while (!whole.at(last).bestSoFar || whole.at(last).bestSoFar != whole.at(last - 7).bestSoFar) {
                ++last;
            }
            QCOMPARE(cut.size(), last + 1);
            QVERIFY(std::equal(cut.begin(), cut.end(), whole.begin()));
        }
    }
};

QTEST_GUILESS_MAIN(PlannerTableTest)
#include "planner_table_test.moc"
