#include "core/io/scenario_file.h"
#include "core/planners/diagnosis.h"
#include "core/planners/replay.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

using Kind = Finding::Kind;

struct Diagnosed {
    Diagnosed(const Scenario& scenario, const PlanOptions& options) {
        const Network network(std::make_shared<const Scenario>(scenario));
        const Trip trip = firstTrip(network);
        RunRecorder recorder(trip, options.ga, {},
                             [this](GenerationRecord record) { records.push_back(std::move(record)); });
        const Plan plan = planParcel(network, scenario.parcels[0], options, {}, &recorder);
        const Plan exact = planParcel(network, scenario.parcels[0], {Planner::Exact});
        population = replay(*makeGa(network, trip, scenario.parcels[0].id, options), options.ga.generations)
                         .population;
        findings =
            diagnose(options, records, population,
                     plan.hasRoute() ? std::optional(explainStall(network, trip, plan.route, exact.route))
                                     : std::nullopt);
    }

    [[nodiscard]] std::optional<Finding> find(Kind kind) const {
        const auto found = std::ranges::find(findings, kind, &Finding::kind);
        return found == findings.end() ? std::nullopt : std::optional(*found);
    }

    std::vector<GenerationRecord> records;
    std::vector<Individual> population;
    std::vector<Finding> findings;
};

Scenario london() {
    return loadScenario(RELAYLAB_SOURCE_DIR "/resources/examples/london.json").scenario;
}

} // namespace

class DiagnosisTest : public QObject {
    Q_OBJECT

private slots:
    void theOpeningExampleIsExplained() {
        const Diagnosed run(london(), {});
        const Finding ties = run.find(Kind::FitnessTies).value();
        QCOMPARE(ties.count, std::ranges::count(run.population, 1.0, &Individual::fitness));
        QVERIFY(!Diagnosed(london(), varied({}, ties.test)).find(Kind::FitnessTies));

        const Finding few = run.find(Kind::FewValid).value();
        QCOMPARE(few.count, 64);
        QVERIFY(Diagnosed(london(), varied({}, few.test)).population.size() > 64);

        const Finding rise = run.find(Kind::MeanRises).value();
        QVERIFY(rise.second > rise.first);
        QCOMPARE(rise.test, Variation::NoSelection);

        const Finding lost = run.find(Kind::BestLost).value();
        QCOMPARE(run.records[lost.count].cost.value().lowest, lost.first);
        QVERIFY(run.records[lost.count + 1].cost.value().lowest > lost.first);
        QVERIFY(!Diagnosed(london(), varied({}, lost.test)).find(Kind::BestLost));
    }

    void theLargestCauseLeads() {
        const PlanOptions options{.seed = 10};
        const Finding first = Diagnosed(london(), options).findings.front();
        QCOMPARE(first.kind, Kind::PartlyTiming);
        QCOMPARE(qRound(10 * first.first), 43);
        QCOMPARE(qRound(10 * first.second), 44);
        // Its test changes the timing and nothing else.
        QVERIFY(varied(options, first.test) == (PlanOptions{.seed = 10, .ga = {.timing = Timing::Best}}));

        // Before any breeding, the points are the greater fault.
        const Diagnosed early(london(), {.ga = {.generations = 0}});
        QCOMPARE(early.findings.back().kind, Kind::PartlyTiming);
        QVERIFY(early.findings.back().first < early.findings.back().second / 2);
        QVERIFY(early.findings.size() > 1);
    }

    void everyVariationSpendsTheSameEvaluations() {
        const Network network = networkOf(london());
        const auto spent = [&](const PlanOptions& options) {
            return planParcel(network, network.scenario().parcels[0], options).history.back().evaluations;
        };
        const PlanOptions live{.ga = {.population = 20, .generations = 30, .patience = 10}};
        for (const Variation variation :
             {Variation::LargerPopulation, Variation::FitnessByCost, Variation::NoSelection,
              Variation::Memetic, Variation::BestTiming}) {
            QVERIFY(spent(varied(live, variation)) != spent(live));
            QCOMPARE(spent(variedAtEqualWork(live, variation, spent(live))), spent(live));
        }
    }

    void aWholeSearchMeetsABuiltInGaWithItsTiming() {
        const PlanOptions builtIn = varied({Planner::Script}, Variation::BuiltIn);
        QCOMPARE(builtIn.planner, Planner::Paper);
        QCOMPARE(builtIn.ga.timing, Timing::Best);
    }

    void hardSelectionLosesDiversity() {
        const PlanOptions options{
            .ga = {.generations = 30, .tournamentSize = 10, .mutationRate = 0, .fitness = Fitness::Cost}};
        const Finding lost = Diagnosed(london(), options).find(Kind::LostDiversity).value();
        QVERIFY(Diagnosed(london(), varied(options, lost.test)).records.back().diversity > lost.first);
    }

    void aGapThatIsAllTiming() {
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
        scenario.parameters.drone.payloadKg = 0;
        scenario.zones.push_back({.kind = ZoneKind::Jam,
                                  .centre = {3, 0},
                                  .radiusKm = 9,
                                  .speedFactor = 0.4,
                                  .from = 480,
                                  .to = 540});
        const PlanOptions options{.ga = {.population = 6, .generations = 2}};
        const Finding timing = Diagnosed(scenario, options).findings.front();
        QCOMPARE(timing.kind, Kind::AllTiming);
        QCOMPARE(Diagnosed(scenario, varied(options, timing.test)).findings.front().kind, Kind::Solved);
    }

    void nothingValid() {
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
        scenario.parcels[0].deadline = 490;
        const PlanOptions options{.ga = {.population = 6, .generations = 2}};
        const Finding none = Diagnosed(scenario, options).findings.front();
        QCOMPARE(none.kind, Kind::NoneValid);
        QVERIFY(Diagnosed(scenario, varied(options, none.test)).find(Kind::Solved));
    }
};

QTEST_GUILESS_MAIN(DiagnosisTest)
#include "diagnosis_test.moc"
