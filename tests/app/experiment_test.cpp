#include "core/io/experiments/experiment_folder.h"
#include "core/io/experiments/experiment_tables.h"
#include "core/io/files.h"
#include "tests/support/program.h"
#include "tests/support/scenarios.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

QStringList sweepInto(const QString& folder) {
    return {"experiment", "sweep",    "--out", folder,      "--parameter", "generations", "--values",
            "2,6",        "--points", "10",    "--parcels", "2",           "--repeats",   "6"};
}

QByteArray tablesIn(const QString& folder) {
    QByteArray all;
    for (const char* name : {"runs.csv", "cost.csv", "success.csv", "tests.csv"}) {
        all += readFile(folder + u'/' + name);
    }
    return all;
}

QByteArray unsplit(const QTemporaryDir& home) {
    runProgram("relaylab-cli", sweepInto(home.filePath("whole")) + QStringList{"--threads", "1"});
    return tablesIn(home.filePath("whole"));
}

} // namespace

class ExperimentTest : public QObject {
    Q_OBJECT

private slots:
    void anUnknownKindOfFlowsIsRefused() {
        const QByteArray saved = writeExperiment(paperExperiment(FlowModel::Normal, 1, 1));
        QVERIFY(readExperiment(saved).generator.value().flows == FlowModel::Normal);
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 readExperiment(QByteArray(saved).replace("\"normal\"", "\"norml\"")));
    }

    void thePapersFigures() {
        const QTemporaryDir home;
        QCOMPARE(runProgram("relaylab-cli", {"experiment", "paper", "--out", home.path(), "--repeats", "1",
                                             "--shard", "1/14"})
                     .status,
                 0);
        QVERIFY(!QFile::exists(home.filePath("figure-6.csv")));
        // The other trials are made up, since only the tables' shape is tested here.
        ExperimentFolder folder(home.path());
        const TrialResult real = folder.results().at(0);
        for (const int index : folder.missingTrials(folder.results())) {
            folder.record(index, real);
        }
        QCOMPARE(runProgram("relaylab-cli", {"experiment", "paper", "--out", home.path(), "--repeats", "1"})
                     .status,
                 0);
        for (const auto& [name, start, rows] : {std::tuple{"figure-6.csv", "points,planner,mean_cost,", 30},
                                                {"figure-7.csv", "points,planner,success_rate,", 30},
                                                {"figure-8.csv", "deadline_hours,planner,mean_cost,", 40},
                                                {"figure-9.csv", "deadline_hours,planner,success_rate,", 40},
                                                {"runs.csv", "parameter,value,repeat,", 350}}) {
            const QByteArray table = readFile(home.filePath(name));
            QVERIFY2(table.startsWith(start), name);
            QVERIFY2(table.contains(",memetic,"), name);
            QCOMPARE(table.count('\n'), rows + 1);
        }
        QCOMPARE(QDir(home.path()).entryList({"*.csv"}).size(), 6); // with tests.csv
    }

    void shardsUnderGnuParallelEqualTheWhole() {
        if (QStandardPaths::findExecutable("parallel").isEmpty()) {
            QVERIFY2(qEnvironmentVariableIsEmpty("CI"), "CI must have GNU parallel.");
            QSKIP("GNU parallel is not installed.");
        }
        const QTemporaryDir home;
        const QString program = QCoreApplication::applicationDirPath() + "/relaylab-cli";
        for (const QString folder : {"together", "apart{}"}) {
            const QStringList command = QStringList{"--will-cite", "-q", "-j3", program} +
                                        sweepInto(home.filePath(folder)) +
                                        QStringList{"--shard", "{}/3", ":::", "1", "2", "3"};
            QCOMPARE(QProcess::execute("parallel", command), 0);
        }
        QCOMPARE(runProgram("relaylab-cli",
                            {"experiment", "merge", "--out", home.filePath("merged"), home.filePath("apart1"),
                             home.filePath("apart2"), home.filePath("apart3")})
                     .status,
                 0);
        const QByteArray whole = unsplit(home);
        QCOMPARE(tablesIn(home.filePath("together")), whole);
        QCOMPARE(tablesIn(home.filePath("merged")), whole);
    }

    void anInterruptedSweepResumes() {
        const QTemporaryDir home;
        const QByteArray whole = unsplit(home);
        const QString journal = home.filePath("whole/journal-1-of-1.txt");
        const QByteArray lines = readFile(journal);
        writeFile(journal, lines.left(lines.indexOf('\n', lines.size() / 2) - 1));
        QFile::remove(home.filePath("whole/runs.csv"));
        const ProgramResult resumed = runProgram("relaylab-cli", sweepInto(home.filePath("whole")));
        QVERIFY(resumed.errors.contains("of 12 trials are already there"));
        QCOMPARE(tablesIn(home.filePath("whole")), whole);

        const ProgramResult other =
            runProgram("relaylab-cli", sweepInto(home.filePath("whole")) + QStringList{"--seed", "2"});
        QCOMPARE(other.status, 2);
        QVERIFY(other.errors.contains("other settings"));
        QCOMPARE(tablesIn(home.filePath("whole")), whole);
    }

    void aFolderOfVersionOneOpens() {
        const ExperimentFolder folder(sourcePath("tests/data/experiment-version-1"));
        QCOMPARE(folder.experiment().sweeps.at(0).key, "generations");
        QCOMPARE(runsToCsv(folder.experiment(), folder.results()),
                 readFile(sourcePath("tests/data/experiment-version-1/runs.csv")));
    }

    void aFolderOfVersionTwoOpens() {
        const ExperimentFolder folder(sourcePath("tests/data/experiment-version-2"));
        QVERIFY(folder.experiment().sweeps.at(0) == (Sweep{"fitness", {1, 2}, "generations", {2, 6}}));
        QCOMPARE(runsToCsv(folder.experiment(), folder.results()),
                 readFile(sourcePath("tests/data/experiment-version-2/runs.csv")));
    }

    void aFolderOfVersionOneResumes() {
        const QTemporaryDir home;
        const QString saved = sourcePath("tests/data/experiment-version-1");
        writeFile(home.filePath("experiment.json"),
                  readFile(saved + "/experiment.json").replace("0.1.0", RELAYLAB_VERSION));
        writeFile(home.filePath("journal-1-of-1.txt"),
                  readFile(saved + "/journal-1-of-1.txt").split('\n').front());
        const ProgramResult result =
            runProgram("relaylab-cli", {"experiment", "sweep", "--out", home.path(), "--parameter",
                                        "generations", "--values", "2,6", "--points", "8", "--parcels", "2",
                                        "--repeats", "2", "--planners", "paper,exact"});
        QVERIFY2(result.errors.contains("1 of 4 trials are already there"), qPrintable(result.errors));
        QCOMPARE(ExperimentFolder(home.path()).results().size(), 4U);
    }

    void aSweepKeepsTheFivePlannersAndNamesItsTables() {
        const QTemporaryDir home;
        const ProgramResult result = runProgram("relaylab-cli", sweepInto(home.path()));
        QVERIFY(ExperimentFolder(home.path()).experiment().planners ==
                (std::vector{Planner::Paper, Planner::Nearest, Planner::Cheapest, Planner::Exact,
                             Planner::Memetic}));
        for (const QString name : {"cost.csv", "success.csv"}) {
            QCOMPARE(readFile(home.filePath("generations-" + name)), readFile(home.filePath(name)));
        }
        // Two GAs on two metrics.
        QCOMPARE(result.output.count("generations is"), 4);
        QVERIFY(readFile(home.filePath("generations-findings.txt")).endsWith(result.output));
        QCOMPARE(readFile(home.filePath("generations-value-tests.csv")).count('\n'), 5);
    }

    void aChoiceIsSweptAgainstASwitch() {
        const QTemporaryDir home;
        const ProgramResult result = runProgram(
            "relaylab-cli", {"experiment", "sweep", "--out", home.path(), "--parameter", "crossover_kind",
                             "--parameter2", "local_search", "--values2", "false,1", "--points", "6",
                             "--parcels", "1", "--repeats", "1", "--planners", "nearest"});
        QCOMPARE(result.status, 0);
        QVERIFY(result.errors.contains("None of the chosen planners reads crossover_kind"));
        QVERIFY(result.errors.contains("None of the chosen planners reads local_search"));
        const QByteArray table = readFile(home.filePath("crossover_kind-by-local_search-cost.csv"));
        QVERIFY2(table.startsWith("crossover_kind,local_search,planner,"), table);
        QVERIFY2(table.contains("\ninside_swap,1,nearest,"), table);
        QCOMPARE(table.count('\n'), 11);
        QVERIFY(
            readFile(home.filePath("runs.csv")).contains("\ncrossover_kind,single_gene,local_search,0,1,"));
    }

    void faultyOptionsOfASweepAreNamed() {
        const QTemporaryDir home;
        for (const auto& [options, message] :
             {std::pair{"fitness --values text,best", "must be one of text, printed, cost"},
              {"fitness --from 0 --to 2", "fitness is a choice"},
              {"mutation", "either --values or --from and --to"},
              {"fitness --values2 1", "needs --parameter2"},
              {"fitness --parameter2 luck", "--parameter2 is \"luck\""},
              {"fitness --parameter2 fitness", "must differ"},
              {"fitness --parameter2 mutation --values2 0,x", "--values2 is \"0,x\""}}) {
            const ProgramResult result = runProgram(
                "relaylab-cli", QStringList{"experiment", "sweep", "--out", home.path(), "--parameter"} +
                                    QString(options).split(u' '));
            QCOMPARE(result.status, 2);
            QVERIFY2(result.errors.contains(message), qPrintable(result.errors));
        }
        QVERIFY(QDir(home.path()).isEmpty());
    }
};

QTEST_GUILESS_MAIN(ExperimentTest)
#include "experiment_test.moc"
