// A user's program on what release 0.2.0 added to `core`, with which it passes too. It must keep compiling
// and passing as it is.

#include "core/io/experiments/experiment_tables.h"
#include "core/io/experiments/sweep_text.h"
#include "core/io/export/aligned_text.h"
#include "core/io/files.h"
#include "core/io/formats/import_file.h"
#include "core/io/number_text.h"
#include "core/io/race/entrant_text.h"
#include "core/io/race/race_file.h"
#include "core/io/race/race_folder.h"
#include "core/io/race/race_tables.h"
#include "core/io/race/race_text.h"
#include "core/io/scenario_file.h"
#include "core/io/scripts/python_script.h"
#include "core/io/setting_text.h"
#include "core/io/streets/street_import.h"
#include "core/planners/annealing.h"
#include "core/planners/ants.h"
#include "core/planners/diagnosis.h"
#include "core/planners/evaluator.h"
#include "core/planners/journey.h"
#include "core/planners/random_search.h"
#include "core/planners/script_search.h"

#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;

namespace {

QString inputPath(const QString& name) {
    return RELAYLAB_SOURCE_DIR "/tests/data/release-inputs/" + name;
}

/// A user may derive from Script, so it can gain no function that must be overridden.
class Unstartable final : public Script {
public:
    [[nodiscard]] std::string name() const override { return "mine"; }
    [[nodiscard]] std::string digest() const override { return "1"; }
    [[nodiscard]] bool defines(Function function) const override { return function == Function::Search; }
    [[nodiscard]] std::unique_ptr<ScriptRun> start(const Network& /*network*/, const Trip& /*trip*/,
                                                   Seed /*seed*/,
                                                   const std::stop_token& /*stop*/) const override {
        throw ScriptError("it cannot start", 3);
    }
};

} // namespace

class SecondCoreTest : public QObject {
    Q_OBJECT

    const Scenario city_ = generateScenario({.points = 9, .parcels = 2, .seed = 5});
    const Network network_{std::make_shared<const Scenario>(city_)};
    const Parcel parcel_ = city_.parcels.front();
    const Trip trip_ = tripOf(city_, parcel_).value();

private slots:
    void searches() {
        for (const PlannerEntry& entry : {describeRandomSearch(), describeAnnealing(), describeAnts()}) {
            QCOMPARE(entryOf(entry.planner).name, entry.name);
            QVERIFY(isSearch(entry.planner));
            const PlanOptions options{.planner = entry.planner, .ga = {.evaluations = 50}};
            SearchStep last;
            const Plan plan = searchParcel(network_, parcel_, options, {}, nullptr,
                                           [&](SearchStep step) { last = std::move(step); });
            QCOMPARE(recordOf(last, 0).summary.bestSoFar.value(), plan.route.cost());

            const PlanRequest request{network_, trip_, "P1", options};
            Evaluator evaluator(request);
            QCOMPARE(evaluator.evaluate(genesOf(plan.route)).value(), plan.route);
            QCOMPARE(evaluator.finish().status, Status::Delivered);
        }
        QVERIFY(plannerTable().size() >= 8);
    }

    void settingsAndDiagnosis() {
        GaSettings settings;
        const Setting& setting = applySetting(settings, "fitness=cost");
        QCOMPARE(&setting, settingNamed("fitness"));
        QCOMPARE(settingWord(setting, valueOf(settings, "fitness")), "cost");
        QCOMPARE(parseSetting(setting, "printed"), 1.0);
        QVERIFY(allowedText(setting).contains("printed"));
        QCOMPARE(std::ranges::count(allSettings(), "patience", &Setting::key), 1);
        QCOMPARE(varied({}, Variation::NoSelection).ga.tournamentSize, 1);
        const std::vector<GenerationRecord> barren(3);
        QCOMPARE(diagnose({}, barren, {}, std::nullopt).at(0).kind, Finding::Kind::NoneValid);
    }

    void surprises() {
        Scenario scenario = city_;
        scenario.zones = {{.centre = {500, 500}, .announced = trip_.release + 1}};
        const Network network(std::make_shared<const Scenario>(scenario));
        QVERIFY(canBeSurprised(scenario, trip_));
        QVERIFY(network.knownAt(trip_.release).zones().empty());
        QCOMPARE(announcementsFor(network.zones(), trip_), std::vector{trip_.release + 1});
        const PlanOptions options{.planner = Planner::Exact, .policy = Policy::Replan};
        const Plan journey = travel({network, trip_, "P1", options});
        QCOMPARE(outlookAt(journey, trip_.release), 0);
        QCOMPARE(keptJourney(network, trip_, journey).route, expectedPlan(journey, trip_, 0).route);
    }

    void scripts() {
        const auto script = withPrint(*loadScript(inputPath("search.py"), {.timeoutSeconds = 60}), {});
        QCOMPARE(usedFunctionsText(*script), "search");
        const PlanOptions options = withScript({.ga = {.evaluations = 30}}, script);
        QVERIFY(runsScript(options));
        QCOMPARE(options.planner, scriptSearchEntry().planner);
        QCOMPARE(planParcel(network_, parcel_, options).history.back().evaluations, 30);
        QVERIFY(scriptSeed(1, "P1") != scriptSeed(1, "P2"));
        const Entrant own{"own", withScript({}, std::make_shared<const Unstartable>())};
        QVERIFY(stampOf(own) == (ScriptStamp{"mine", "1"}));
        QVERIFY_THROWS_EXCEPTION(ScriptError, runLap(network_, parcel_, own, 1, 10));
    }

    void races() {
        const EntrantChoice choice = parseEntrant("paper:population=10,name=small");
        QCOMPARE(entrantText(choice), "paper:population=10,name=small");
        const Race race{.entrants = {entrantOf(choice), entrantOf(parseEntrant("exact"))},
                        .budget = 40,
                        .seeds = 1,
                        .givenCities = {{"town", std::make_shared<const Scenario>(city_)}}};
        QCOMPARE(faultOf(readRace(writeRace(race))), QString());
        QCOMPARE(cityName(race, 0) + parcelId(race, heatAt(race, 1)), "townP2");
        QVERIFY(!fairnessNotes(race.entrants).isEmpty());
        const QTemporaryDir home;
        RaceFolder folder(home.filePath("race"), race);
        folder.record(0, runHeat(race, 0));
        runHeats(race, Shard().missingFrom(folder.results(), race.heatCount()), 1,
                 [&](int index, const HeatResult& result) { folder.record(index, result); });
        folder.mergeInto(home.path());
        QVERIFY(RaceFolder::holdsRace(home.path()));
        QCOMPARE(RaceFolder(home.path()).writeTables().heats, 2);
        const RaceAnalysis analysis = analyseRace(race, folder.results());
        QCOMPARE(analysis.ranking.at(0).entrant, 1);
        QCOMPARE(tracesToCsv(race, folder.results()), readFile(home.filePath("runs.csv")));
        QCOMPARE(curvesToCsv(race, analysis), readFile(home.filePath("curves.csv")));
        QCOMPARE(rankingToCsv(race, analysis), readFile(home.filePath("ranking.csv")));
        QCOMPARE(duelsToCsv(race, analysis), readFile(home.filePath("tests.csv")));
        QCOMPARE(rankingRow(race, analysis.ranking[0]).size(), rankingHeadings().size());
        QVERIFY(raceReport(race, analysis).contains(raceScope(race)));
    }

    void foldersOfOnesOwn() {
        const QTemporaryDir home;
        TrialFolder folder(home.path(), "mine.txt");
        folder.claim("any text", {"table.csv"});
        folder.requireDefinition("any text");
        QVERIFY_THROWS_EXCEPTION(FileError, folder.requireDefinition("another text"));
        folder.record(4, {"a", "b"}, {});
        QByteArrayList found;
        folder.forEachTrial(
            [&](int index, const QByteArrayList& words) { found << QByteArray::number(index) << words; });
        QCOMPARE(found.join(), "4ab");
    }

    void sweepsOfChoices() {
        const Sweep sweep{
            "fitness", parseSweptValues("fitness", "text,cost", "--values"), "generations", {2}};
        QVERIFY(isSweptChoice(sweep.key));
        QCOMPARE(everyValueOf(sweep.key).size(), 3U);
        QCOMPARE(sweptWord(sweep.key, sweep.valuesAt(1).front().value), "cost");
        QCOMPARE(fileStemOf(sweep), "fitness-by-generations");
        const Experiment experiment{
            .sweeps = {sweep}, .planners = {Planner::Paper}, .repeats = 1, .base = city_};
        const ExperimentResults results{{0, runTrial(experiment, 0)}, {1, runTrial(experiment, 1)}};
        std::vector<ValueTest> tests = valueTests(experiment, results, 0);
        sortByFinding(tests);
        QVERIFY(findingText(sweep, tests.at(0), wordingOfOptions()).contains("fitness"));
        QCOMPARE(valueTestsToCsv(sweep, tests).count('\n'), std::ssize(tests) + 1);
        QCOMPARE(leastRepeatsFor(1), 6);
    }

    void streets() {
        RawStreets raw;
        raw.addWay(std::vector<Position>{{0, 0}, {3, 0}, {3, 4}});
        const auto streets = buildStreets(raw).streets;
        QCOMPARE(streets->totalKm(), 7.0);
        QCOMPARE(streets->join({1, 1}).km, 1.0);
        QVERIFY(streets->drivenPath({0, 0}, {3, 4}).size() >= 3);

        QVERIFY(isExtract(inputPath("town.osm")));
        const Extract extract = readExtract(inputPath("town.osm"), {.tags = parseTags("shop=bakery")});
        ImportReport report;
        const Scenario town =
            importCity({}, extract, {.tags = {"shop=bakery"}, .crop = parseCrop("9,-1,11,1")}, {}, report);
        QCOMPARE(qRound(Network(std::make_shared<const Scenario>(town)).link(0, 1).roadKm), 1);
    }

    void filesAndTexts() {
        ImportReport report;
        QVERIFY(isImportFile(inputPath("points.csv")));
        const ImportFile file = openImportFile(inputPath("points.csv"));
        QCOMPARE(importFileInto({}, ImportKind::Points, file, {}, report).points.size(), 3U);
        QVERIFY(formatFilters(ImportKind::Points).contains("*.csv"));
        const Session session{.planner = Planner::Ants, .seed = 7, .parcelId = "P2"};
        QVERIFY(readScenario(writeScenario(city_, session)).session == session);
        QVERIFY(isSameFile(inputPath("points.csv"), inputPath("./points.csv")));
        QVERIFY_THROWS_EXCEPTION(
            FileError, checkMayReplace(inputPath("points.csv"), {"a scenario", {"json"}, "relaylab"}));
        QCOMPARE(fixed(1.26) + signedFixed(2) + plainNumber(0.5), "1.3+2.00.5");
        QCOMPARE(aligned({{"a", "1"}, {"bc", "23"}}, 1).count(u'\n'), 2);
    }
};

QTEST_GUILESS_MAIN(SecondCoreTest)
#include "core_0_2_test.moc"
