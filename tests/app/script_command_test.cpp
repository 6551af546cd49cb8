#include "core/io/files.h"
#include "tests/support/program.h"
#include "tests/support/python.h"
#include "tests/support/scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QTest>

using namespace relaylab::test;

class ScriptCommandTest : public QObject {
    Q_OBJECT

    ScriptFolder folder_;

    [[nodiscard]] ProgramResult plan(const QStringList& more) const {
        return runProgram("relaylab-cli",
                          QStringList{"plan", folder_.filePath("city.json"), "--format", "json"} + more);
    }

    /// With only these folders on the PATH, and no Python named.
    [[nodiscard]] ProgramResult planWithPath(const QStringList& folders, const QStringList& more) const {
        const QByteArray path = qgetenv("PATH");
        const QByteArray python = qgetenv("RELAYLAB_PYTHON");
        qputenv("PATH", folders.join(u':').toLocal8Bit());
        qunsetenv("RELAYLAB_PYTHON");
        ProgramResult result = plan(more);
        qputenv("PATH", path);
        qputenv("RELAYLAB_PYTHON", python);
        return result;
    }

    static void writeProgram(const QString& path, const QByteArray& text) {
        relaylab::writeFile(path, text);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }

private slots:
    void initTestCase() {
        useSystemPython();
        QCOMPARE(runProgram("relaylab-cli", {"generate", "--points", "12", "--parcels", "1", "-o",
                                             folder_.filePath("city.json")})
                     .status,
                 0);
    }

    void aWholeSearchIsThePlanner() {
        const ProgramResult result =
            plan({"--evaluations", "300", "--script", folder_.write(R"(def search(problem, rng):
    print("hello")
    while True:
        problem.evaluate(rng.sample(problem.inner, 2))
)")});
        QCOMPARE(result.status, 0);
        QVERIFY(result.errors.contains("hello"));
        const QJsonDocument json = QJsonDocument::fromJson(result.output);
        QCOMPARE(json["planner"].toString(), "script");
        QCOMPARE(json["script"]["name"].toString(), "mine.py");
        QCOMPARE(json["parcels"][0]["history"].toArray().last()["evaluations"].toInt(), 300);
    }

    void operatorsGoIntoTheNamedGa() {
        const QString script = sourcePath("resources/scripts/order_crossover.py");
        const ProgramResult result =
            plan({"--planner", "memetic", "--evaluations", "400", "--script", script});
        QCOMPARE(QJsonDocument::fromJson(result.output)["planner"].toString(), "memetic");
        QCOMPARE(plan({"--planner", "exact", "--script", script}).status, 2);
    }

    void aFaultGivesExitTwo() {
        const ProgramResult result = plan({"--script-timeout", "1", "--script",
                                           folder_.write("def mutate(g, p, r):\n    while True: pass")});
        QCOMPARE(result.status, 2);
        QVERIFY2(result.errors.contains("in mutate(): no answer"), qPrintable(result.errors));
        QVERIFY(result.output.isEmpty());
    }

    void aBrokenPythonHidesNoWorkingOne_data() {
        QTest::addColumn<QByteArray>("broken");
        QTest::addColumn<QString>("working");
        QTest::newRow("it fails") << QByteArray("#!/bin/sh\necho no such version\nexit 127\n") << "python";
        QTest::newRow("it does nothing") << QByteArray("#!/bin/sh\n") << "python";
        QTest::newRow("it cannot start") << QByteArray("#!/nowhere/sh\n") << "python";
        QTest::newRow("a later python3") << QByteArray("#!/bin/sh\nexit 1\n") << "python3";
    }

    void aBrokenPythonHidesNoWorkingOne() {
        QFETCH(const QByteArray, broken);
        QFETCH(const QString, working);
        const QTemporaryDir first;
        const QTemporaryDir second;
        writeProgram(first.filePath("python3"), broken);
        const QStringList arguments{"--script", folder_.write("def search(p, r): p.evaluate([])")};
        const ProgramResult alone = planWithPath({first.path()}, arguments);
        QCOMPARE(alone.status, 2);
        QVERIFY2(alone.errors.contains(first.filePath("python3")), qPrintable(alone.errors));

        QVERIFY(
            QFile::link(QStandardPaths::findExecutable(qEnvironmentVariable("RELAYLAB_PYTHON", "python3")),
                        second.filePath(working)));
        const ProgramResult result = planWithPath({first.path(), second.path()}, arguments);
        QCOMPARE(result.errors, QString("Note: %1 does not work as Python 3, so the script runs in %2.\n")
                                    .arg(first.filePath("python3"), second.filePath(working)));
        QCOMPARE(result.output, plan(arguments).output);
    }

    void allElseWorksWithoutPython() {
        const QStringList nowhere{folder_.filePath("nowhere")};
        const ProgramResult result = planWithPath(nowhere, {"--script", folder_.write("")});
        const int ants = planWithPath(nowhere, {"--planner", "ants", "--evaluations", "300"}).status;
        QCOMPARE(ants, 0);
        QCOMPARE(result.status, 2);
        QVERIFY(result.errors.contains("Scripts need Python 3, and none was found"));
    }
};

QTEST_GUILESS_MAIN(ScriptCommandTest)
#include "script_command_test.moc"
