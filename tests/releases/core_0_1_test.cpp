// A user's program on `core`, written against release 0.1.0, with which it passes too. It must keep compiling
// and passing as it is. program.cpp covers the planners' routes.

#include "core/experiments/analysis.h"
#include "core/experiments/statistics.h"
#include "core/experiments/what_if.h"
#include "core/io/experiments/experiment_folder.h"
#include "core/io/experiments/experiment_tables.h"
#include "core/io/export/csv.h"
#include "core/io/export/plan_report.h"
#include "core/io/files.h"
#include "core/io/import/import.h"
#include "core/io/language.h"
#include "core/io/plan_text.h"
#include "core/io/projection.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "core/model/day_presets.h"
#include "core/model/equations.h"
#include "core/model/leg_explanation.h"
#include "core/model/link_pricer.h"
#include "core/model/rounding.h"
#include "core/planners/cancellation.h"
#include "core/planners/exact.h"
#include "core/planners/greedy.h"
#include "core/planners/memetic_ga.h"
#include "core/planners/replay.h"
#include "core/planners/run_recorder.h"
#include "core/planners/stall.h"
#include "core/planners/two_stage_ga.h"

#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;

class FirstCoreTest : public QObject {
    Q_OBJECT

    const Scenario city_ = generateScenario({.points = 9, .parcels = 2, .seed = 5});
    const Network network_{std::make_shared<const Scenario>(city_)};
    const Trip trip_ = tripOf(city_, city_.parcels.front()).value();
    const Route optimum_ = cheapestRoute(network_, trip_).value();
    const GaSettings settings_{.population = 10, .generations = 3};

private slots:
    void timesPlacesAndDays() {
        QCOMPARE(parseClock("25:30").value(), 1530);
        QCOMPARE(formatClock(timeOfDay(1530)), "01:30");
        QCOMPARE(readyAfter(480.2), 481);
        QCOMPARE(rounded(1.256, 2), 1.26);
        QCOMPARE(distance({0, 0}, {3, 4}), 5.0);
        QCOMPARE(distanceToSegment({1, 2}, {0, 0}, {3, 0}), 2.0);
        QCOMPARE(valuesOf(resampled(std::vector{1.0, 3.0}, 2, 1), 1).front(), 2.0);
        QCOMPARE(valueAt(presetDay(DayPreset::Calm, 48).weather, 7), 1.0);
        QVERIFY(limits::weatherLevel.contains(10));
        Scenario scenario = city_;
        setSlotsPerDay(scenario, 24);
        QCOMPARE(scenario.parameters.slotLength(), 60);
        QCOMPARE(scenario.findPoint(scenario.points[3].id).value(), 3);
        QCOMPARE(scenario.snap(placeOf(scenario, scenario.parcels[0].from)).value(), trip_.origin);
    }

    void parametersAndPrices() {
        const Parameters parameters;
        check(parameters);
        QVERIFY_THROWS_EXCEPTION(std::exception, check(GaSettings{.population = 0}));
        QCOMPARE(rangeOf("mutation").highest, 1.0);
        QCOMPARE(nameOf(fitnessNamed("cost").value()), "cost");
        QCOMPARE(parameterFields().front().get(parameters), 48.0);
        QCOMPARE(gaFields().front().get(settings_), 10.0);
        QCOMPARE(weatherFactor(parameters, Mode::Drone, 5), std::exp(-1.0));
        QCOMPARE(flowFactor(parameters, Mode::Vehicle, idealFlow(parameters, Mode::Vehicle)), 1.0);
        QCOMPARE(pricePerMinute(parameters, Mode::Drone), 1.6);
        QCOMPARE(travelMinutes(15, 30), 30.0);
        QVERIFY(isWithinRange(parameters.drone, 20));
        const Leg leg = optimum_.legs.front();
        QCOMPARE(network_.link(leg.from, leg.to).km(leg.mode), leg.km);
        QCOMPARE(LinkPricer(network_, leg.from, leg.to, trip_.weightKg).quote(leg.mode, leg.depart).leg, leg);
        QVERIFY(!legsFrom(network_, leg.from, leg.depart, 1).empty());
        QCOMPARE(explainLeg(network_, trip_, optimum_, 0).quote.leg, leg);
    }

    void operatorsAndStages() {
        Random random(1, "stream");
        QCOMPARE(random.distinct(3, 9).size(), 3U);
        QCOMPARE(similarity({1, 2}, {1, 2}), 1.0);
        QVERIFY(!repeatsAPoint(withEnds(trip_, {})));
        QCOMPARE(cross(CrossoverKind::SingleGene, {1, 2}, {3, 4}, random).children[0].size(), 2U);
        QCOMPARE(operatorOf(CrossoverKind::SingleGene), Operator::SingleGene);
        QCOMPARE(sharedLegs({1, 2}, {1, 2}), 1.0);
        Genes genes{1, 2};
        const Mutation mutation = mutate(genes, {.origin = 0, .destination = 8}, 9, random).value();
        QCOMPARE(genes.at(mutation.place), mutation.inserted);

        const Plan plan = planParcel(network_, city_.parcels.front(), {.ga = settings_});
        LegCache legs(network_, trip_.weightKg);
        const Route byVehicle = stageOne(legs, trip_, genesOf(plan.route)).value();
        QCOMPARE(stageTwo(legs, trip_, byVehicle, settings_.changeThreshold).result(), plan.route);
        QVERIFY(fitnessOf(network_, settings_, byVehicle, plan.route.cost()) > 0);
        const Stall stall = explainStall(network_, trip_, plan.route, optimum_);
        QCOMPARE(optimum_.cost() + stall.wrongPoints + stall.wrongTiming, plan.route.cost());
    }

    void plannersAndTheirRecords() {
        QCOMPARE(greedyRoute(network_, trip_, GreedyRule::NearestPoint).legs.at(0).from, trip_.origin);
        TwoStageGa paper(network_, trip_, settings_, Random(1));
        MemeticGa memetic(network_, trip_, settings_, Random(1));
        const auto made = makeGa(network_, trip_, "P1", {.ga = settings_});
        for (GeneticAlgorithm* ga : std::array<GeneticAlgorithm*, 3>{&paper, &memetic, made.get()}) {
            std::vector<GenerationRecord> records;
            RunRecorder recorder(trip_, settings_, optimum_,
                                 [&](GenerationRecord record) { records.push_back(std::move(record)); });
            ga->step(&recorder);
            const auto checkpoint = ga->clone();
            while (!ga->finished()) {
                ga->step(&recorder);
            }
            QCOMPARE(records.size(), 4U);
            QVERIFY(replay(*checkpoint, 3).summary == ga->summary());
            QVERIFY(!isCheaper(ga->best().value().cost(), optimum_.cost()));
        }
        Score score;
        score.add({.status = Status::Delivered, .route = optimum_});
        QCOMPARE(score.meanCost(), optimum_.cost());
        QCOMPARE(percentAbove(11, 10), 10.0);
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, throwIfCancelled(source.get_token()));
    }

    void statisticsAndWhatIf() {
        const std::vector<double> values{1, 2, 3, 4, 5, 6};
        QCOMPARE(quantile(values, 0.5), 3.5);
        QCOMPARE(estimateMean(values).value().mean, 3.5);
        QCOMPARE(correlation(values, values).value(), 1.0);
        QCOMPARE(fitLine(values, values).slope, 1.0);
        QCOMPARE(signedRankTest(values).pValue, 1.0 / 32);
        QCOMPARE(holmAdjusted(std::vector{0.01, 0.04}).front(), 0.02);
        QVERIFY(!whatIfTimes(trip_, WhatIf::Release).empty());
        QCOMPARE(sampleWhatIf(network_, trip_, WhatIf::Deadline, trip_.deadline).cost.value(),
                 optimum_.cost());
    }

    void experiments() {
        QCOMPARE(paperExperiment(FlowModel::Distance, 2, 1).trialCount(), 28);
        QCOMPARE(std::ranges::count(sweepKeys(), "points"), 1);
        const Experiment experiment{.sweeps = {{"weather_scale", evenlySpaced("weather_scale", 0.2, 0.4, 2)}},
                                    .planners = {Planner::Exact, Planner::Nearest},
                                    .repeats = 1,
                                    .base = city_};
        QCOMPARE(faultOf(readExperiment(writeExperiment(experiment))), QString());
        QCOMPARE(scenarioOf(experiment, trialAt(experiment, 1)).parameters.weatherScale, 0.4);
        const QTemporaryDir home;
        ExperimentFolder first(home.filePath("first"), experiment);
        ExperimentFolder second(home.filePath("second"), experiment);
        first.record(0, runTrial(experiment, 0));
        runTrials(experiment, second.missingTrials({}, {2, 2}), 1, [&](int index, const TrialResult& result) {
            second.record(index, result, Shard{2, 2});
        });
        first.merge(second);
        QCOMPARE(first.writeTables(), 0);
        const ExperimentResults results = ExperimentFolder(home.filePath("first")).results();
        QCOMPARE(results.at(0)[0][0].cost, optimum_.cost());
        const std::vector<double> rates = samplesOf(experiment, results, 0, 0, 0, Metric::SuccessRate);
        QCOMPARE(estimateOf(rates, Metric::SuccessRate).value().count, 1);
        QVERIFY(!pairedTests(experiment, results, 0).empty());
        QCOMPARE(runsToCsv(experiment, results), readFile(home.filePath("first/runs.csv")));
        QCOMPARE(costsToCsv(experiment, results, 0), readFile(home.filePath("first/cost.csv")));
        QCOMPARE(successToCsv(experiment, results, 0), readFile(home.filePath("first/success.csv")));
        QCOMPARE(testsToCsv(experiment, results), readFile(home.filePath("first/tests.csv")));
    }

    void filesAndImports() {
        const QTemporaryDir home;
        const QString path = home.filePath("city.json");
        saveScenario(city_, path);
        QVERIFY(loadScenario(path).scenario == city_);
        QVERIFY(readScenario(writeScenario(city_)).scenario == city_);
        writeFile(path, "{");
        QVERIFY_THROWS_EXCEPTION(FileError, loadScenario(path));
        ImportReport report;
        QCOMPARE(importInto({}, ImportKind::Points, pointsToCsv(city_), {}, report).points.size(), 9U);
        QVERIFY(unitsOf("wind").contains("m/s"));
        const std::vector<LonLat> places{{16.3, 48.2}, {16.4, 48.3}};
        const GeoOrigin origin = middleOf(places);
        QCOMPARE(rounded(unproject(origin, project(origin, places[0])).latitude, 6), 48.2);
    }

    void textsAndReports() {
        Language language;
        language.use("en");
        QCOMPARE(Language::current(), "en");
        QCOMPARE(clockText(480), "08:00");
        QVERIFY(durationText(90).contains("30"));
        QVERIFY(rangeText({2, 7}).contains(u'7'));
        QCOMPARE(pointLabel(city_, 0), toQString(city_.points[0].id));
        QVERIFY(plannerText(Planner::Paper) != plannerText(Planner::Exact));
        QVERIFY(modeText(Mode::Drone) != modeText(Mode::Vehicle));
        QVERIFY(statusText(Status::Late) != statusText(Status::Delivered));
        Csv csv({"name", "cost"});
        csv.text(QString("a,b")).number(1.5).endRow();
        QVERIFY(csv.bytes().contains("\"a,b\",1.5"));
        const std::vector<Plan> plans = planParcels(network_, city_.parcels, {.ga = settings_}, 1);
        const PlanReport report{city_, {.ga = settings_}, city_.parcels, plans};
        for (const QByteArray& text :
             {planToJson(report), planToCsv(report), planToTable(report), historyToCsv(report)}) {
            QVERIFY(text.contains("P2"));
        }
    }
};

QTEST_GUILESS_MAIN(FirstCoreTest)
#include "core_0_1_test.moc"
