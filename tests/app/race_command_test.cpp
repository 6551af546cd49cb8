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

/// Half of a race of the script mine.py in `home`, or the rest of it.
ProgramResult runScriptRace(const QTemporaryDir& home, const QString& folder, const QString& shard) {
    return runRace(home.filePath(folder), {"--cities", "2", "--points", "8", "--threads", "1", "--shard",
                                           shard, home.filePath("mine.py")});
}

/// A search whose chromosomes have `size` genes, after `top` and `call` have run.
QByteArray searchWith(const QByteArray& top, const QByteArray& call, const QByteArray& size) {
    return top + "\ndef search(problem, rng):\n    " + call +
           "\n    for _ in range(20): problem.evaluate(rng.sample(problem.inner, " + size + "))\n";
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

    void whatAScriptUsesMustNotChange_data() {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("changed");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const char* top, const char* call, const QString& changed) {
            QTest::newRow(name) << searchWith(top, call, "SIZE") << changed
                                << "another version of " + changed + ", which mine.py imports";
        };
        row("at the top", "from sizes import SIZE", "pass", "sizes.py");
        row("in a function", "", "from sizes import SIZE", "sizes.py");
        row("through another", "", "from middle import SIZE", "sizes.py");
        row("in a package", "", "from tools.outer import SIZE", "tools/inner.py");
        row("by a computed name", "SIZE = __import__('siz' + 'es').SIZE", "pass", "sizes.py");
        QTest::newRow("a file that it reads")
            << searchWith("", "text = open(__file__[:-7] + 'sizes.py').read()", "int(text.split()[-1])")
            << "sizes.py"
            << "results are no longer the same";
    }

    void whatAScriptUsesMustNotChange() {
        QFETCH(const QByteArray, script);
        QFETCH(const QString, changed);
        QFETCH(const QString, message);
        const QTemporaryDir home;
        QDir(home.path()).mkdir("tools");
        writeFile(home.filePath("middle.py"), "from sizes import SIZE");
        writeFile(home.filePath("tools/outer.py"), "from .inner import SIZE");
        writeFile(home.filePath("mine.py"), script);
        writeFile(home.filePath(changed), "SIZE = 1");
        QCOMPARE(runScriptRace(home, "out", "1/2").status, 0);
        QVERIFY(!readFile(home.filePath("out/race.json")).contains(home.path().toUtf8()));

        writeFile(home.filePath(changed), "SIZE = 2");
        const ProgramResult refused = runScriptRace(home, "out", "2/2");
        QCOMPARE(refused.status, 2);
        QVERIFY2(refused.errors.contains(message), qPrintable(refused.errors));
        QCOMPARE(RaceFolder(home.filePath("out")).results().size(), 2U);

        writeFile(home.filePath(changed), "SIZE = 1");
        QVERIFY(runScriptRace(home, "out", "2/2").errors.contains("2 of 4 trials are already there"));
    }

    void shardsWithOtherModulesDoNotMerge() {
        const QTemporaryDir home;
        writeFile(home.filePath("mine.py"), searchWith("import sizes", "pass", "sizes.SIZE"));
        for (const QString part : {"1", "2"}) {
            writeFile(home.filePath("sizes.py"), "SIZE = " + part.toUtf8());
            QCOMPARE(runScriptRace(home, part, part + "/2").status, 0);
        }
        QVERIFY(
            merge(home.filePath("1"), {home.filePath("2")}).errors.contains("another version of sizes.py"));
    }

    void aModuleThatChangesDuringTheRaceEndsIt() {
        const QTemporaryDir home;
        writeFile(home.filePath("sizes.py"), "SIZE = 1");
        writeFile(home.filePath("mine.py"),
                  searchWith("import sizes", "open(sizes.__file__, 'w').write('SIZE = 2')", "sizes.SIZE"));
        QVERIFY(runScriptRace(home, "out", "1/1").errors.contains("another version of sizes.py"));
        QVERIFY(RaceFolder(home.filePath("out")).results().empty());
    }

    void aScriptThatNeverRepeatsItselfStillResumes() {
        const QTemporaryDir home;
        // The number of its evaluations tells each run from the one before.
        writeFile(home.filePath("mine.py"), R"(def search(problem, rng):
    with open(__file__ + ".runs", "a") as runs:
        for _ in range(runs.tell() + 1): problem.evaluate([])
        runs.write("x")
)");
        QCOMPARE(runScriptRace(home, "out", "1/2").status, 0);
        const ProgramResult result = runScriptRace(home, "out", "2/2");
        QCOMPARE(result.status, 0);
        QVERIFY2(result.errors.contains("mine.py gives other results each time"), qPrintable(result.errors));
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
