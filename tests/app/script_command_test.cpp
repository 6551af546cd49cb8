#include "tests/support/program.h"
#include "tests/support/python.h"
#include "tests/support/scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace relaylab::test;

class ScriptCommandTest : public QObject {
    Q_OBJECT

    ScriptFolder folder_;

    [[nodiscard]] ProgramResult plan(const QStringList& more) const {
        return runProgram("relaylab-cli",
                          QStringList{"plan", folder_.filePath("city.json"), "--format", "json"} + more);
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

    void allElseWorksWithoutPython() {
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", folder_.filePath("nowhere").toLocal8Bit());
        qunsetenv("RELAYLAB_PYTHON");
        const ProgramResult result = plan({"--script", folder_.write("")});
        const int ants = plan({"--planner", "ants", "--evaluations", "300"}).status;
        qputenv("PATH", path);
        useSystemPython();
        QCOMPARE(ants, 0);
        QCOMPARE(result.status, 2);
        QVERIFY(result.errors.contains("Scripts need Python 3, and none was found"));
    }
};

QTEST_GUILESS_MAIN(ScriptCommandTest)
#include "script_command_test.moc"
