#include "core/experiments/generator.h"
#include "core/planners/planner_table.h"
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
            const PlanOptions usual{entry.planner, 1, {.population = 12, .generations = 6}};
            PlanOptions other = usual;
            for (const auto& field : gaFields()) {
                if (std::ranges::count(entry.settings, field.key) == 0) {
                    field.set(other.ga, field.range.highest <= 1 ? 1 : 3);
                }
            }
            for (const SwitchField& field : gaSwitches()) {
                other.ga.*field.member = std::ranges::count(entry.settings, field.key) > 0;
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
            const Plan plan = searchParcel(network, network.scenario().parcels[0],
                                           {planner, 1, {.population = 20, .generations = 9}}, {}, nullptr,
                                           [&](SearchStep step) { steps.push_back(std::move(step)); });
            QCOMPARE(steps.empty(), !isSearch(planner));
            if (isSearch(planner)) {
                QVERIFY(std::ranges::is_sorted(steps, {}, &SearchStep::evaluations));
                QVERIFY(steps.back().best);
                QVERIFY(*steps.back().best == plan.route);
            }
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
