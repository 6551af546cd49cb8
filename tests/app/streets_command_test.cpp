#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/osm_text.h"
#include "tests/support/program.h"
#include "tests/support/scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

class StreetsCommandTest : public QObject {
    Q_OBJECT

private:
    QTemporaryDir folder_;
    QString town_ = smallTown().savedAs(folder_.filePath("town.osm"));

private slots:
    void oneFileGivesStreetsAndPoints() {
        const ProgramResult both =
            runProgram("relaylab-cli", {"import", "--streets", town_, "--points", town_, "--tags",
                                        "shop=supermarket,shop=convenience"});
        QCOMPARE(both.status, 0);
        QCOMPARE(readScenario(both.output).scenario.points.size(), 5);
        const Scenario alone =
            readScenario(runProgram("relaylab-cli", {"import", "--streets", town_}).output).scenario;
        QVERIFY(alone.streets);
        QVERIFY(alone.points.size() == 3);
        QVERIFY(alone.name == "town");
        QVERIFY(
            !readScenario(runProgram("relaylab-cli", {"import", "--points", town_}).output).scenario.streets);
    }

    void aTownWithoutShopsGetsJunctions() {
        const ProgramResult result =
            runProgram("relaylab-cli", {"import", "--streets", town_, "--tags", "shop=bakery"});
        QVERIFY(result.errors.contains("made up"));
        QVERIFY(readScenario(result.output).scenario.points.size() > 10);
    }

    void slipsAreNamed() {
        for (const auto& [options, cause] : std::initializer_list<std::pair<QStringList, const char*>>{
                 {{"--streets", town_, "--crop", "1,2,3"}, "west, south, east and north"},
                 {{"--streets", town_, "--crop", "10,10,11,11"}, "within the crop"},
                 {{"--streets", town_, "--tags", "shop"}, "a key and a value"},
                 {{"--points", town_, "--tags", "shop=bakery"}, "3 × shop=supermarket"},
                 {{"--streets", sourcePath("README.md")}, "not an OpenStreetMap extract"},
                 {{"--streets", town_, "-o", town_}, "town.osm"}}) {
            const ProgramResult result = runProgram("relaylab-cli", QStringList("import") + options);
            QVERIFY2(result.status == 2, qPrintable(result.errors));
            QVERIFY2(result.errors.contains(cause), qPrintable(result.errors));
        }
        QCOMPARE(readFile(town_), smallTown().bytes());
    }

    void geoJsonFollowsTheDrivenPath() {
        const QString city = folder_.filePath("city.json");
        runProgram("relaylab-cli", {"import", "--streets", town_, "-o", city});
        Scenario scenario = loadScenario(city).scenario;
        scenario.parcels = {{.id = "P",
                             .from = scenario.points[0].id,
                             .to = scenario.points[1].id,
                             .release = 480,
                             .deadline = 600,
                             .weightKg = 50}};
        saveScenario(scenario, city);
        const QJsonDocument plan = QJsonDocument::fromJson(
            runProgram("relaylab-cli", {"plan", city, "--planner", "exact", "--format", "geojson"}).output);
        QCOMPARE(plan["attribution"].toString(), "© OpenStreetMap contributors");
        const QJsonArray line = plan["features"][0]["geometry"]["coordinates"].toArray();
        QVERIFY(line.size() > 3);
        // The town has no slanting street.
        for (qsizetype index = 1; index < line.size(); ++index) {
            const auto change = [&](int axis) {
                return std::abs(line[index][axis].toDouble() - line[index - 1][axis].toDouble());
            };
            QVERIFY(std::min(change(0), change(1)) < 1e-5);
        }
    }

    void oneCommandAnimatesARoute() {
        const QString baltimore = sharedDataPath("streets/baltimore.osm.pbf");
        const QString gif = folder_.filePath("route.gif");
        const ProgramResult result =
            runProgram("relaylab", {baltimore.isEmpty() ? town_ : baltimore, "--export", gif});
        QVERIFY2(result.status == 0, qPrintable(result.errors));
        QVERIFY2(result.errors.contains("km of streets"), qPrintable(result.errors));
        QVERIFY(readFile(gif).startsWith("GIF89a"));
        QVERIFY(readFile(gif).count("\x21\xf9\x04") >= 100);
    }

    void anExportedMapHasTheCredit() {
        const QString svg = folder_.filePath("map.svg");
        QCOMPARE(runProgram("relaylab", {town_, "--export", svg}).status, 0);
        QVERIFY(readFile(svg).contains("OpenStreetMap contributors"));
    }
};

QTEST_GUILESS_MAIN(StreetsCommandTest)
#include "streets_command_test.moc"
