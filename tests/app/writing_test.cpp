#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/program.h"
#include "tests/support/scenarios.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

/// Runs a line of the shell in `folder`, with the project's programs on its path.
ProgramResult shell(const QTemporaryDir& folder, const QString& line) {
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.start("sh", {"-c", "PATH=\"$0:$PATH\"; " + line, QCoreApplication::applicationDirPath()});
    process.waitForFinished(120000);
    return {process.exitCode(), process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace

/// No command destroys a file that it was not meant to replace.
class WritingTest : public QObject {
    Q_OBJECT

private slots:
    void aRedirectedOutputIsAppendedTo_data() {
        QTest::addColumn<QString>("line");
        QTest::newRow("stdout") << "relaylab-cli generate -o /dev/stdout >> log";
        QTest::newRow("stderr") << "relaylab-cli generate -o /dev/stderr 2>> log";
        QTest::newRow("descriptor") << "relaylab-cli generate -o /dev/fd/5 5>> log";
        QTest::newRow("link") << "ln -s /dev/stdout out; relaylab-cli generate -o out >> log";
    }

    void aRedirectedOutputIsAppendedTo() {
        QFETCH(const QString, line);
        const QTemporaryDir folder;
        writeFile(folder.filePath("log"), "earlier\n");
        QCOMPARE(shell(folder, line).status, 0);
        QCOMPARE(readFile(folder.filePath("log")),
                 "earlier\n" + shell(folder, "relaylab-cli generate").output);
    }

    void aShortWriteNamesItsCause() {
        const QTemporaryDir folder;
        saveScenario(scenarioWith({{0, 0}}), folder.filePath("city.json"));
        const QByteArray before = readFile(folder.filePath("city.json"));
        for (const char* command : {"generate -o city.json", "generate --points 900 -o city.json",
                                    "experiment sweep --out runs --parameter mutation --values 0,1 "
                                    "--planners nearest --repeats 200"}) {
            const ProgramResult result =
                shell(folder, QStringLiteral("ulimit -f 4; relaylab-cli ") + command);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.errors.contains("cannot be written: File too large"), qPrintable(result.errors));
        }
        QCOMPARE(readFile(folder.filePath("city.json")), before);
    }

    void anotherKindOfFileIsNotReplaced_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("victim");
        QTest::newRow("screenshot") << "relaylab --screenshot city.json"
                                    << "city.json";
        QTest::newRow("export") << "relaylab --export city.json"
                                << "city.json";
        QTest::newRow("generate") << "relaylab-cli generate -o runs.csv"
                                  << "runs.csv";
        QTest::newRow("an input") << "relaylab-cli import --points ./shops.json -o shops.json"
                                  << "shops.json";
        for (const char* victim :
             {"homework.json", "sorted.json", "answers.json", "shops.json", "homework.relaylab"}) {
            QTest::addRow("generate over %s", victim)
                << QStringLiteral("relaylab-cli generate -o ") + victim << victim;
        }
        QTest::newRow("import") << "relaylab-cli import --points shops.json -o answers.json"
                                << "answers.json";
        QTest::newRow("marks") << "relaylab-cli lesson mark homework.json answers.json -o runs.csv"
                               << "runs.csv";
        QTest::newRow("tables") << "relaylab-cli experiment paper --repeats 1 --out ."
                                << "runs.csv";
    }

    void anotherKindOfFileIsNotReplaced() {
        QFETCH(const QString, line);
        QFETCH(const QString, victim);
        const QTemporaryDir folder;
        saveScenario(scenarioWith({{0, 0}}), folder.filePath("city.json"));
        writeFile(folder.filePath("runs.csv"), "my,marathons\n");
        writeFile(folder.filePath("shops.json"), R"({"type":"Point","coordinates":[13.4,52.5]})");
        const QByteArray homework = readFile(sourcePath("tests/data/lesson-version-2.json"));
        writeFile(folder.filePath("homework.json"), homework);
        writeFile(folder.filePath("homework.relaylab"), homework);
        writeFile(folder.filePath("sorted.json"),
                  R"({"scenario": {"format": "relaylab-scenario"}, "format": "relaylab-lesson"})");
        writeFile(folder.filePath("answers.json"), readFile(sourcePath("tests/data/answers-version-1.json")));
        const QByteArray before = readFile(folder.filePath(victim));
        const ProgramResult result = shell(folder, line);
        QCOMPARE(result.status, 2);
        QVERIFY2(result.errors.contains(victim), qPrintable(result.errors));
        QCOMPARE(readFile(folder.filePath(victim)), before);
    }

    void aCommandReplacesItsOwnEarlierOutput() {
        const QTemporaryDir folder;
        QCOMPARE(shell(folder, "relaylab-cli generate -o city && relaylab-cli generate --points 5 -o city && "
                               "relaylab city --screenshot shot && relaylab city --screenshot shot")
                     .status,
                 0);
        QCOMPARE(loadScenario(folder.filePath("city")).scenario.points.size(), 5U);
        QCOMPARE(shell(folder, "relaylab-cli generate -o a.json && relaylab-cli generate -o a.json").status,
                 0);
    }

    void aNameThatOpenWouldHideGetsANote() {
        const QTemporaryDir folder;
        QVERIFY(shell(folder, "relaylab-cli generate -o mine0.2").errors.contains("only under All files"));
        QVERIFY(QFile::exists(folder.filePath("mine0.2")));
        QCOMPARE(shell(folder, "relaylab-cli generate -o mine0.2.json").errors, QString());
    }
};

QTEST_GUILESS_MAIN(WritingTest)
#include "writing_test.moc"
