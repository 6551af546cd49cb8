#include "core/io/files.h"
#include "core/io/race/race_folder.h"
#include "core/io/race/race_tables.h"
#include "core/io/scenario_file.h"
#include "tests/support/program.h"
#include "tests/support/scenarios.h"

#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

ProgramResult runRace(const QString& folder, const QStringList& more) {
    return runProgram(
        "relaylab-cli",
        QStringList{"experiment", "race", "--out", folder, "--evaluations", "300", "--seeds", "2"} + more);
}

ProgramResult runSmallRace(const QString& folder, const QStringList& more = {}) {
    return runRace(folder, QStringList{"--cities", "3", "--parcels", "2", "--points", "10", "paper",
                                       "annealing", "nearest"} +
                               more);
}

ProgramResult merge(const QString& folder, const QStringList& sources) {
    return runProgram("relaylab-cli", QStringList{"experiment", "merge", "--out", folder} + sources);
}

QByteArray tablesIn(const QString& folder) {
    QByteArray all;
    for (const char* name : {"runs.csv", "curves.csv", "ranking.csv", "tests.csv"}) {
        all += readFile(folder + u'/' + name);
    }
    return all;
}

} // namespace

class RaceCommandTest : public QObject {
    Q_OBJECT

private slots:
    void threadsShardsAndInterruptionsChangeNothing() {
        const QTemporaryDir home;
        const ProgramResult whole = runSmallRace(home.filePath("whole"), {"--threads", "1"});
        QCOMPARE(whole.status, 0);
        QVERIFY(whole.output.contains("two stages"));
        const QByteArray tables = tablesIn(home.filePath("whole"));

        for (const QString part : {"1", "2"}) {
            const ProgramResult shard =
                runSmallRace(home.filePath(part), {"--shard", part + "/2", "--threads", "3"});
            QVERIFY(shard.errors.contains("6 trial"));
            QVERIFY(!QFile::exists(home.filePath(part + "/ranking.csv")));
        }
        QCOMPARE(merge(home.filePath("merged"), {home.filePath("2"), home.filePath("1")}).output,
                 whole.output);
        QCOMPARE(tablesIn(home.filePath("merged")), tables);

        const QString journal = home.filePath("1/journal-1-of-2.txt");
        writeFile(journal, readFile(journal).chopped(9));
        QVERIFY(runSmallRace(home.filePath("1")).errors.contains("5 of 12 trials are already there"));
        QCOMPARE(tablesIn(home.filePath("1")), tables);
    }

    void aRowCanBeRunAgainByHand() {
        const QTemporaryDir home;
        QCOMPARE(runSmallRace(home.path()).status, 0);
        const QStringList lines = QString(readFile(home.filePath("runs.csv"))).split(u'\n');
        QVERIFY(lines.front().startsWith("entrant,city,parcel,seed,evaluations,best,"));
        const QStringList ends = lines.filter(",true");
        QCOMPARE(ends.size(), 3 * 12);
        const QStringList row = ends.filter("annealing").back().split(u',');
        QCOMPARE(row[4], "300");
        const QString city = home.filePath("city.json");
        runProgram("relaylab-cli",
                   {"generate", "--seed", row[1], "--points", "10", "--parcels", "2", "-o", city});
        const QByteArray plan =
            runProgram("relaylab-cli", {"plan", city, "--planner", "annealing", "--parcel", row[2], "--seed",
                                        row[3], "--evaluations", "300", "--format", "json"})
                .output;
        QCOMPARE(QJsonDocument::fromJson(plan)["parcels"][0]["cost"].toDouble(), row[5].toDouble());
    }

    void scenarioFilesStandInForGeneratedCities() {
        const QTemporaryDir home;
        saveScenario(generateScenario({.points = 8, .parcels = 2}), home.filePath("north.json"));
        saveScenario(generateScenario({.points = 8, .parcels = 1, .seed = 2}), home.filePath("south.json"));
        const QStringList arguments{"--scenario", home.filePath("north.json"),
                                    "--scenario", home.filePath("south.json"),
                                    "exact",      "cheapest:name==1+1"};
        QVERIFY(runRace(home.filePath("out"), arguments).output.startsWith("2 scenario"));
        const QByteArray runs = readFile(home.filePath("out/runs.csv"));
        QCOMPARE(runs.count("\nexact,north,"), 4);
        QCOMPARE(runs.count("\n'=1+1,south,P1,"), 2);
        QCOMPARE(merge(home.filePath("copy"), {home.filePath("out")}).status, 0);
        QCOMPARE(tablesIn(home.filePath("copy")), tablesIn(home.filePath("out")));
        QCOMPARE(runRace(home.filePath("other"), arguments + QStringList{"--points", "9"}).status, 2);
    }

    void aScriptRunsOnlyWhenNamedAndMustNotChange() {
        const QTemporaryDir home;
        const QString script = home.filePath("mine.py");
        const QString sign = home.filePath("mine.py.ran");
        const QByteArray code = "open(r'" + sign.toUtf8() +
                                "', 'w').close()\n"
                                "def search(problem, rng):\n"
                                "    while True:\n"
                                "        problem.evaluate(rng.sample(problem.inner, 2))\n";
        writeFile(script, code);
        const QStringList arguments{"--cities", "2", "--points", "8", script, "random"};
        const ProgramResult first = runRace(home.filePath("out"), arguments + QStringList{"--threads", "2"});
        QVERIFY2(first.status == 0, qPrintable(first.errors));
        QVERIFY(QFile::remove(sign));
        const QByteArray definition = readFile(home.filePath("out/race.json"));
        QVERIFY(definition.contains("\"digest\""));
        QVERIFY(!definition.contains("problem"));
        QVERIFY(!definition.contains(home.path().toUtf8()));

        QCOMPARE(merge(home.filePath("copy"), {home.filePath("out")}).output, first.output);
        QVERIFY(!QFile::exists(sign));
        runRace(home.filePath("again"), arguments + QStringList{"--threads", "1"});
        QCOMPARE(tablesIn(home.filePath("again")), tablesIn(home.filePath("out")));

        writeFile(script, QByteArray(code).replace("inner, 2", "inner, 3"));
        const ProgramResult changed = runRace(home.filePath("out"), arguments);
        QCOMPARE(changed.status, 2);
        QVERIFY(changed.errors.contains("another version of mine.py"));
        QCOMPARE(readFile(home.filePath("out/race.json")), definition);
        QVERIFY(runRace(home.filePath("ga"), {"memetic:script=" + script}).errors.contains("whole search"));
    }

    void aFailingScriptEndsTheRaceWithItsLine() {
        const QTemporaryDir home;
        writeFile(home.filePath("bad.py"), "def mutate(genes, problem, rng):\n    return 1 / 0\n");
        const ProgramResult result =
            runSmallRace(home.filePath("out"), {home.filePath("bad.py:mutation=1,population=10")});
        QCOMPARE(result.status, 2);
        QVERIFY2(result.errors.contains(QRegularExpression("bad.py.*2.*ZeroDivisionError")),
                 qPrintable(result.errors));
    }

    void otherWorkIsNeverOverwritten() {
        const QTemporaryDir home;
        const QString folder = home.filePath("out");
        runSmallRace(folder);
        const QByteArray tables = tablesIn(folder);
        QVERIFY(runSmallRace(folder, {"--seed", "2"}).errors.contains("other settings"));
        QCOMPARE(runProgram("relaylab-cli", {"experiment", "paper", "--out", folder}).status, 2);
        runSmallRace(home.filePath("other"), {"--seed", "2"});
        QCOMPARE(merge(folder, {home.filePath("other")}).status, 2);
        QCOMPARE(tablesIn(folder), tables);

        writeFile(home.filePath("ranking.csv"), "mine");
        QVERIFY(runSmallRace(home.path()).errors.contains("holds ranking.csv"));
        QVERIFY(runSmallRace(home.filePath("new"), {"paper"})
                    .errors.contains("Two entrants are called \"paper\""));
        QVERIFY(!QFile::exists(home.filePath("new")));
    }

    void aFolderOfVersionOneOpens() {
        const RaceFolder folder(sourcePath("tests/data/race-version-1"));
        const Race& race = folder.race();
        QCOMPARE(race.entrants.at(0).options.ga.tournamentSize, 1);
        QCOMPARE(race.entrants.at(2).absentScript.value_or(ScriptStamp()).name, "mine.py");
        QCOMPARE(race.entrants.at(2).options.planner, Planner::Script);
        QCOMPARE(std::ssize(folder.results()), race.heatCount());
        QCOMPARE(tracesToCsv(race, folder.results()),
                 readFile(sourcePath("tests/data/race-version-1/runs.csv")));
    }
};

QTEST_GUILESS_MAIN(RaceCommandTest)
#include "race_command_test.moc"
