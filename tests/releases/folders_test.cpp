// Merges and resumes folders that the releases' own programs saved.

#include "core/io/experiments/experiment_folder.h"
#include "core/io/files.h"
#include "core/io/race/race_folder.h"
#include "tests/support/program.h"
#include "tests/support/python.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

ProgramResult experiment(const QString& folder, const QStringList& arguments) {
    return runProgram("relaylab-cli", QStringList{"experiment"} + arguments + QStringList{"--out", folder});
}

/// The command that began the saved folder of this name, as its shard 1/2.
QStringList commandFor(const QString& name) {
    if (name == "sweep") {
        return QString("sweep --parameter generations --values 2,6 --points 8 --parcels 2 --repeats 2")
            .split(u' ');
    }
    return QString("race paper:population=10 annealing --evaluations 60 --seeds 2 --cities 2 --points 8")
               .split(u' ')
           << sourcePath("tests/data/release-inputs/search.py");
}

void replaceIn(const QString& path, const QByteArray& before, const QByteArray& after) {
    writeFile(path, readFile(path).replace(before, after));
}

/// A saved folder whose release is this one's gets another, so that the test is always across releases.
void copySaved(const QString& saved, const QString& folder) {
    QDir().mkpath(folder);
    for (const QFileInfo& file : QDir(sourcePath("tests/data/release-" + saved)).entryInfoList(QDir::Files)) {
        writeFile(folder + u'/' + file.fileName(),
                  readFile(file.filePath()).replace("\"" RELAYLAB_VERSION "\"", "\"0.0.9\""));
    }
}

/// Makes trial 2 look as if the first planner had done otherwise. A later line of a journal replaces an
/// earlier one.
void falsify(const QString& path) {
    if (RaceFolder::holdsRace(path)) {
        RaceFolder folder(path);
        HeatResult result = folder.results().at(2);
        result.traces.at(0).evaluations -= 1;
        folder.record(2, result, {9, 9});
    } else {
        ExperimentFolder folder(path);
        TrialResult result = folder.results().at(2);
        result.at(0).at(1).cost += 1;
        folder.record(2, result, {9, 9});
    }
}

std::size_t trialsIn(const QString& path) {
    return RaceFolder::holdsRace(path) ? RaceFolder(path).results().size()
                                       : ExperimentFolder(path).results().size();
}

} // namespace

class FoldersTest : public QObject {
    Q_OBJECT

    static void addSavedFolders() {
        QTest::addColumn<QString>("saved");
        QTest::addColumn<QStringList>("command");
        for (const QString saved : {"0.1.0/sweep", "0.2.0/sweep", "0.2.0/race"}) {
            QTest::newRow(qPrintable(saved)) << saved << commandFor(saved.section(u'/', 1));
        }
    }

private slots:
    void initTestCase() { useSystemPython(); }

    void aFinishedFolderOfTheFirstReleaseMerges() {
        const QTemporaryDir home;
        const QString saved = sourcePath("tests/data/release-0.1.0/finished");
        const ProgramResult result = experiment(home.path(), {"merge", saved});
        QVERIFY2(result.errors.contains("is from Relay Lab 0.1.0. This release ran 4 "),
                 qPrintable(result.errors));
        QVERIFY(ExperimentFolder(home.path()).results() == ExperimentFolder(saved).results());
    }

    void sameResultsMergeAndResume_data() { addSavedFolders(); }
    void sameResultsMergeAndResume() {
        QFETCH(const QString, saved);
        QFETCH(const QStringList, command);
        const QTemporaryDir home;
        const QString old = home.filePath("old");
        const QString half = home.filePath("half");
        copySaved(saved, old);
        QCOMPARE(experiment(home.filePath("whole"), command).status, 0);
        QCOMPARE(experiment(half, command + QStringList{"--shard", "2/2"}).status, 0);
        QCOMPARE(experiment(home.filePath("old first"), {"merge", old, half}).status, 0);
        QCOMPARE(experiment(home.filePath("new first"), {"merge", half, old}).status, 0);
        const ProgramResult resumed = experiment(old, command);
        QVERIFY2(resumed.errors.contains("2 of 4 trials are already there"), qPrintable(resumed.errors));
        QVERIFY2(resumed.errors.contains("got the same results"), qPrintable(resumed.errors));
        for (const QString folder : {"old first", "new first", "old"}) {
            QCOMPARE(readFile(home.filePath(folder + "/runs.csv")),
                     readFile(home.filePath("whole/runs.csv")));
        }
    }

    void otherResultsAreRefusedAndNamed_data() { addSavedFolders(); }
    void otherResultsAreRefusedAndNamed() {
        QFETCH(const QString, saved);
        QFETCH(const QStringList, command);
        const QTemporaryDir home;
        const QString old = home.filePath("old");
        const QString half = home.filePath("half");
        copySaved(saved, old);
        falsify(old);
        experiment(half, command + QStringList{"--shard", "2/2"});
        for (const ProgramResult& result :
             {experiment(old, command), experiment(half, {"merge", old}), experiment(old, {"merge", half})}) {
            QCOMPARE(result.status, 2);
            QVERIFY2(result.errors.contains(QRegularExpression("/old .*In its trial 2, .*paper")),
                     qPrintable(result.errors));
        }
        QCOMPARE(trialsIn(old), 2U);
        QCOMPARE(trialsIn(half), 2U);
    }

    void foldersOfOneReleaseMustAgreeToo() {
        for (const QString name : {"sweep", "race"}) {
            const QTemporaryDir home;
            experiment(home.filePath("whole"), commandFor(name));
            experiment(home.filePath("half"), commandFor(name) + QStringList{"--shard", "1/2"});
            falsify(home.filePath("whole"));
            const ProgramResult result = experiment(home.filePath("half"), {"merge", home.filePath("whole")});
            QVERIFY2(result.errors.contains("they hold different results. In its trial 2"),
                     qPrintable(result.errors));
            QCOMPARE(trialsIn(home.filePath("half")), 2U);
        }
    }

    void theSettingThatDiffersIsNamed_data() { addSavedFolders(); }
    void theSettingThatDiffersIsNamed() {
        QFETCH(const QString, saved);
        QFETCH(const QStringList, command);
        const QTemporaryDir home;
        const QString old = home.filePath("old");
        copySaved(saved, old);
        const QStringList other = command + QStringList{"--seed", "2", "--deadline-hours", "5"};
        experiment(home.filePath("other"), other);
        const QRegularExpression cause(
            R"(/old .*its generator.deadline_hours is 4\S*, not 5\S*; its seed is 1, not 2\.)");
        for (const ProgramResult& result :
             {experiment(old, other),
              experiment(home.filePath("merged"), {"merge", home.filePath("other"), old})}) {
            QCOMPARE(result.status, 2);
            QVERIFY2(result.errors.contains(cause), qPrintable(result.errors));
        }
    }

    void aDefinitionCountsByItsMeaning() {
        const QTemporaryDir home;
        copySaved("0.1.0/sweep", home.path());
        const QString definition = home.filePath("experiment.json");
        replaceIn(definition, "\n", "\r\n");
        replaceIn(definition, "\"elites\":1,", "\"elites\":1,\"patience\":0,");
        QVERIFY(readFile(definition).contains("patience"));
        QCOMPARE(experiment(home.path(), commandFor("sweep")).status, 0);
        replaceIn(definition, "\"patience\":0", "\"patience\":3");
        QVERIFY(experiment(home.path(), commandFor("sweep"))
                    .errors.contains("its scenario.ga.patience is 3, not "));
    }

    void aRaceThatListsItsImportsOpens() {
        const RaceFolder folder(sourcePath("tests/data/race-with-imports"));
        QCOMPARE(folder.race().entrants.at(2).absentScript.value_or(ScriptStamp()).imports.count("steps.py"),
                 1U);
        QCOMPARE(folder.results().size(), 2U);
    }
};

QTEST_GUILESS_MAIN(FoldersTest)
#include "folders_test.moc"
