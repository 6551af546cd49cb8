#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/program.h"
#include "tests/support/python.h"
#include "tests/support/scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

QJsonDocument planned(const QString& path, const QStringList& more) {
    return QJsonDocument::fromJson(
        runProgram("relaylab-cli", QStringList{"plan", sourcePath(path), "--format", "json"} + more).output);
}

int replanCount(const QJsonDocument& plan) {
    int count = 0;
    for (const QJsonValueRef parcel : plan["parcels"].toArray()) {
        count += static_cast<int>(parcel.toObject().value("replans").toArray().size());
    }
    return count;
}

Scenario generated(const QStringList& options) {
    return readScenario(runProgram("relaylab-cli", QStringList{"generate"} + options).output).scenario;
}

constexpr const char* surprising = "tests/data/reference/surprises-1.json";

} // namespace

class SurpriseCommandTest : public QObject {
    Q_OBJECT

private slots:
    void onlyReplanningListsReplans() {
        const QJsonDocument plan = planned(surprising, {"--planner", "exact"});
        QCOMPARE(plan["policy"].toString(), "replan");
        QVERIFY(replanCount(plan) > 0);
        for (const QString policy : {"keep", "hindsight"}) {
            const QJsonDocument other = planned(surprising, {"--planner", "exact", "--policy", policy});
            QVERIFY(other["parcels"][0]["replans"].isArray());
            QCOMPARE(replanCount(other), 0);
        }
        const QJsonDocument plain = planned("tests/data/reference/city-15.json", {"--planner", "exact"});
        QVERIFY(plain["parcels"][0]["legs"].isArray());
        QVERIFY(plain["parcels"][0]["replans"].isUndefined());
    }

    void aScriptReplansFromItsNewOrigin() {
        useSystemPython();
        const ScriptFolder folder;
        const ProgramResult result = runProgram(
            "relaylab-cli",
            {"plan", sourcePath("resources/examples/surprise.json"), "--format", "json", "--evaluations",
             "500", "--script",
             folder.write("def search(problem, rng):\n    print(problem.origin)\n    while True:\n        "
                          "problem.evaluate(rng.sample(problem.inner, rng.randint(1, 3)))")});
        const QJsonValue parcel = QJsonDocument::fromJson(result.output)["parcels"][0];
        QCOMPARE(result.errors, "A\n" + parcel["replans"][0]["point"].toString() + u'\n');
    }

    void theGeneratorOnlyAddsSurprises() {
        Scenario three = generated({"--surprises", "3"});
        const Scenario warned = generated({"--surprises", "4", "--warning-min", "45"});
        QCOMPARE(warned.zones.size(), 4U);
        for (std::size_t index = 0; index < 3; ++index) {
            Zone& zone = three.zones.at(index);
            QVERIFY(zone.announced > three.parcels[index].release);
            QVERIFY(zone.announced == zone.from);
            zone.announced = zone.from - 45;
            QVERIFY(zone == warned.zones[index]);
        }
        three.zones.clear();
        QVERIFY(three == generated({}));
    }

    void aSweepReportsEachPolicy() {
        const QTemporaryDir home;
        const auto sweep = [&](const QString& folder, const QStringList& more) {
            return runProgram("relaylab-cli",
                              QStringList{"experiment", "sweep", "--out", home.filePath(folder), "--planners",
                                          "exact", "--repeats", "6", "--points", "12"} +
                                  more);
        };
        const QStringList swept{"--parameter", "surprises", "--values", "0,10"};
        QCOMPARE(sweep("whole", swept).status, 0);
        const QByteArray table = readFile(home.filePath("whole/surprises-policies.csv"));
        std::map<QByteArray, std::pair<double, double>> rows;
        for (const QByteArray& line : table.trimmed().split('\n').mid(1)) {
            const QByteArrayList cells = line.split(',');
            rows[cells[1] + cells[3]] = {cells[4].toDouble(), cells[8].toDouble()};
        }
        QCOMPARE(rows.size(), 6U);
        QVERIFY(rows["0keep"] == rows["0hindsight"]);
        QVERIFY(rows["0replan"] == rows["0hindsight"]);
        QVERIFY(rows["10keep"].first < rows["10replan"].first);
        QVERIFY(rows["10replan"].first <= rows["10hindsight"].first);
        QVERIFY(rows["10keep"].second > 0);
        QVERIFY(rows["10hindsight"].second == 0);

        for (const QString shard : {"1/2", "2/2"}) {
            QCOMPARE(sweep("parts", swept + QStringList{"--shard", shard}).status, 0);
        }
        QCOMPARE(readFile(home.filePath("parts/surprises-policies.csv")), table);
        QVERIFY(sweep("none", {"--parameter", "warning_min", "--values", "0,60"})
                    .errors.contains("without surprises"));
    }
};

QTEST_GUILESS_MAIN(SurpriseCommandTest)
#include "surprise_command_test.moc"
