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
};

QTEST_GUILESS_MAIN(PlannerTableTest)
#include "planner_table_test.moc"
