#include "core/experiments/race_analysis.h"
#include "core/io/file_error.h"
#include "core/io/race/entrant_text.h"
#include "core/io/race/race_text.h"
#include "core/planners/cancellation.h"
#include "core/planners/planner_table.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

std::vector<Entrant> entrantsOf(const QStringList& texts) {
    std::vector<Entrant> entrants;
    for (const QString& text : texts) {
        entrants.push_back(entrantOf(parseEntrant(text)));
    }
    return entrants;
}

QString refusalOf(const QString& text) {
    try {
        parseEntrant(text);
    } catch (const FileError& error) {
        return error.message();
    }
    return {};
}

/// Entrants "a", "b", … with 100 evaluations, on parcels whose optimum is 100.
struct MadeUpRace {
    MadeUpRace(int parcels, int seeds,
               const std::function<std::vector<Trace>(int parcel, int repeat)>& tracesOf)
        : race{.budget = 100, .seeds = seeds, .cities = parcels} {
        RaceResults results;
        for (int index = 0; index < race.heatCount(); ++index) {
            results[index] = {100, tracesOf(index % parcels, index / parcels)};
        }
        for (std::size_t entrant = 0; entrant < results[0].traces.size(); ++entrant) {
            race.entrants.push_back({std::string(1, static_cast<char>('a' + entrant))});
        }
        analysis = analyseRace(race, results);
        sentences = raceSentences(race, analysis);
    }

    Race race;
    RaceAnalysis analysis;
    QStringList sentences;
};

Trace reaching(double cost, int evaluations = 10) {
    return {{{evaluations, cost}}, 100};
}

Trace failing() {
    return {{}, 100};
}

} // namespace

class RaceAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void aLapIsThePlannersOwnRun() {
        const Network network = networkOf(generateScenario({.points = 15, .parcels = 1}));
        const Parcel& parcel = network.scenario().parcels.front();
        for (const Planner planner : allPlanners()) {
            std::size_t heard = 0;
            const Lap lap = runLap(network, parcel, {"", {.planner = planner}}, 7, 555, {},
                                   [&](const Gain&) { ++heard; });
            const Plan plan =
                planParcel(network, parcel, {.planner = planner, .seed = 7, .ga = {.evaluations = 555}});
            QCOMPARE(lap.evaluations, isSearch(planner) ? 555 : 1);
            QCOMPARE(heard, lap.gains.size());
            QCOMPARE(plan.status, Status::Delivered);
            QVERIFY(lap.gains.at(heard - 1).route == plan.route);
            QVERIFY(lap.gains.back().evaluations <= lap.evaluations);
            QVERIFY(std::ranges::is_sorted(lap.gains, {}, &Gain::evaluations));
        }
    }

    void aGaOutrunsItsGenerationsButNotItsPatience() {
        const Network network = networkOf(generateScenario({.points = 10, .parcels = 1}));
        const Parcel& parcel = network.scenario().parcels.front();
        QCOMPARE(
            runLap(network, parcel, {"", {.ga = {.population = 4, .generations = 2}}}, 1, 5000).evaluations,
            5000);
        QVERIFY(runLap(network, parcel, {"", {.ga = {.population = 4, .patience = 2}}}, 1, 5000).evaluations <
                5000);

        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, runLap(network, parcel, {}, 1, 5000, source.get_token()));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 runLap(network, parcel, {.absentScript = ScriptStamp()}, 1, 10));
    }

    void entrantsReadBackAsWritten() {
        for (const QString text : {"annealing", "paper:tournament=1,elites=0", "mine.py",
                                   "memetic:script=mine.py", "C:/a,b/mine.py:mutation=1,name=Mine, mutated",
                                   "ants:sight=0", "paper:fitness=cost,crossover_kind=single_gene"}) {
            QCOMPARE(entrantText(parseEntrant(text)), text);
        }
        QCOMPARE(parseEntrant("paper: elites=0, tournament=1").ga,
                 (GaSettings{.tournamentSize = 1, .elites = 0}));
        QCOMPARE(parseEntrant("paper:script=work/mine.py"), parseEntrant("work/mine.py"));
        QCOMPARE(entrantName(parseEntrant("work/mine.py")), "mine.py");
        QCOMPARE(entrantName(parseEntrant("random:name=Luck")), "Luck");
    }

    void aFaultyEntrantIsRefusedWithItsCause() {
        for (const auto& [text, cause] : {std::pair{"papr", "one of paper,"},
                                          {"", "must start with"},
                                          {"paper:tournament=0", "from 1 to 100"},
                                          {"paper:tournament", "KEY=VALUE"},
                                          {"random:tournament=1", "no effect on random"},
                                          {"paper:generations=5", "same evaluations"},
                                          {"ants:script=mine.py", "no operators"},
                                          {"a.py:script=b.py", "one value"}}) {
            QVERIFY2(refusalOf(text).contains(cause), qPrintable(refusalOf(text)));
            QVERIFY(refusalOf(text).startsWith(u'"' + QString(text)));
        }
    }

    void notesNameOnlyWhatDiffers() {
        QCOMPARE(fairnessNotes(entrantsOf({"paper", "paper:tournament=1"})), QStringList());
        const QStringList notes = fairnessNotes(entrantsOf({"paper", "memetic", "random"}));
        QCOMPARE(notes.size(), 3);
        QVERIFY(notes.filter("two stages").value(0).contains("(paper). To compare"));
        QVERIFY(notes.filter("bounds").value(0).endsWith("(memetic)."));
        QCOMPARE(fairnessNotes(entrantsOf({"memetic:local_search=0,guided_draws=0", "random"})),
                 QStringList());
    }

    void heatsCoverEveryParcelOfEveryCity() {
        Race race{.seeds = 2};
        for (const int parcels : {2, 0, 1}) {
            race.givenCities.push_back(
                {"", std::make_shared<const Scenario>(generateScenario({.parcels = parcels}))});
        }
        QStringList heats;
        for (int index = 0; index < race.heatCount(); ++index) {
            const Heat heat = heatAt(race, index);
            heats << QString::fromStdString(std::to_string(heat.city) + parcelId(race, heat) + '/' +
                                            std::to_string(heat.repeat));
        }
        QCOMPARE(heats.join(u' '), "0P1/0 0P2/0 2P1/0 0P1/1 0P2/1 2P1/1");
        QVERIFY(heatAt(race, 0).seed != heatAt(race, 2).seed);
        QVERIFY(heatAt(race, 0).seed != heatAt(race, 3).seed);
    }

    void curvesAndTargetsAreAsWorkedByHand() {
        const std::vector<Trace> runs{{{{1, 150}, {10, 104}, {40, 100}}, 100},
                                      reaching(108, 20),
                                      reaching(100.5, 50),
                                      reaching(120, 2),
                                      failing()};
        const Standing only = MadeUpRace(5, 1, [&](int parcel, int) {
                                  return std::vector{runs[parcel]};
                              }).analysis.ranking.at(0);
        const auto at = [&](int evaluations) {
            return *std::ranges::find(only.curve, evaluations, &Checkpoint::evaluations);
        };
        QVERIFY(std::isinf(at(10).medianGap));
        QCOMPARE(at(20).medianGap, 20.0);
        QCOMPARE(at(100).lowerGap, 0.5);
        QCOMPARE(at(100).medianGap, 8.0);
        QCOMPARE(at(100).upperGap, 20.0);
        QCOMPARE(at(10).shares, (std::array{0.2, 0.2, 0.0, 0.0}));
        QCOMPARE(at(100).shares, (std::array{0.6, 0.4, 0.4, 0.2}));
        QCOMPARE(only.expectedEvaluations[0], (10 + 20 + 50 + 100 + 100) / 3.0);
        QCOMPARE(only.expectedEvaluations[3], 40 + 4 * 100.0);
        QCOMPARE(only.failures, 1);
        QCOMPARE(only.meanGap.value_or(0), (0 + 8 + 0.5 + 20) / 4);
    }

    void manySeedsOfFewParcelsProveNothing() {
        const MadeUpRace made(3, 50, [](int, int repeat) {
            return std::vector{reaching(120 + repeat), reaching(115)};
        });
        QCOMPARE(made.analysis.duels.at(0).quality.test.pValue, 0.25);
        QCOMPARE(made.analysis.ranking.at(0).entrant, 1);
        QCOMPARE(made.analysis.ranking.at(1).place, 1);
        QVERIFY(made.sentences.at(0).contains("no difference can be told from luck"));
        QVERIFY(made.sentences.at(1).startsWith(
            "b and a do not clearly differ: the first ends better on 3 of 3"));
    }

    void aFailureCountsAgainstItsEntrant() {
        // Two of a's three runs are optimal, so neither a median nor a mean of its routes would show the
        // third.
        const MadeUpRace made(10, 3, [](int, int repeat) {
            return std::vector{repeat == 0 ? failing() : reaching(100), reaching(115)};
        });
        QCOMPARE(made.analysis.ranking.at(0).entrant, 1);
        QCOMPARE(made.analysis.ranking.at(1).place, 2);
        QCOMPARE(made.analysis.ranking.at(1).failures, 10);
        QVERIFY(made.sentences.at(0).startsWith("b beats a: it ends better on 10 of 10"));
    }

    void speedDecidesBetweenEqualEnds() {
        const MadeUpRace made(10, 1, [](int, int) {
            return std::vector{reaching(100, 50), reaching(100, 5), reaching(100 + 1e-13, 50),
                               reaching(101, 1)};
        });
        std::vector<std::pair<int, int>> places;
        for (const Standing& standing : made.analysis.ranking) {
            places.emplace_back(standing.entrant, standing.place);
        }
        QVERIFY(places == (std::vector<std::pair<int, int>>{{1, 1}, {0, 2}, {2, 2}, {3, 4}}));
        QCOMPARE(made.sentences.size(), 6);
        QVERIFY(made.sentences.at(0).startsWith("b beats a only on speed"));
        QVERIFY(made.sentences.at(3).startsWith("a and c end alike on every parcel"));
        // Three tests of quality and five of speed are defined, and each is won ten times in ten.
        QCOMPARE(made.analysis.duels.at(0).speed.adjustedPValue, 8 * 2 / 1024.0);
    }

    void equalEntrantsSeldomGetAWinner() {
        Random random(1);
        int decided = 0;
        for (int round = 0; round < 200; ++round) {
            const MadeUpRace made(12, 2, [&](int parcel, int) {
                const auto draw = [&] {
                    return reaching(100 + parcel * random.uniform(), random.between(1, 100));
                };
                return std::vector{draw(), draw(), draw()};
            });
            decided += std::ranges::any_of(made.analysis.duels, &Duel::isDecided) ? 1 : 0;
        }
        QVERIFY2(decided <= 10, qPrintable(QString::number(decided)));
    }

    void aParcelThatNobodyCanDeliverIsLeftOut() {
        const Race race{.entrants = entrantsOf({"random"}),
                        .seeds = 1,
                        .cities = 1,
                        .generator = {.points = 10, .parcels = 1, .deadlineHours = 0.02}};
        const RaceAnalysis analysis = analyseRace(race, {{0, runHeat(race, 0)}});
        QVERIFY(analysis.ranking.empty());
        QCOMPARE(analysis.parcelsLeftOut, 1);
        QVERIFY(raceReport(race, analysis).contains("left out"));
    }
};

QTEST_GUILESS_MAIN(RaceAnalysisTest)
#include "race_analysis_test.moc"
