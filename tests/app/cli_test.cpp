#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/program.h"
#include "tests/support/scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

ProgramResult cli(const QStringList& arguments) {
    return runProgram("relaylab-cli", arguments);
}

QString everyRule() {
    return sourcePath("tests/data/reference/every-rule-1.json");
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

private slots:
    void helpAndVersion() {
        QVERIFY(cli({"--help"}).output.contains("generate"));
        QVERIFY(cli({"plan", "--help"}).output.contains("--fitness"));
        const ProgramResult version = cli({"--version"});
        QCOMPARE(version.status, 0);
        QCOMPARE(version.output, "relaylab-cli " RELAYLAB_VERSION "\n");
    }

    void jsonHasEveryField() {
        const ProgramResult result =
            cli({"plan", everyRule(), "--format", "json", "--generations", "9", "--seed", "7"});
        QCOMPARE(result.status, 0);
        const QJsonDocument plan = QJsonDocument::fromJson(result.output);
        QCOMPARE(plan["format"], "relaylab-plan");
        QCOMPARE(plan["version"], 1);
        QCOMPARE(plan["planner"], "paper");
        QCOMPARE(plan["seed"], 7);
        const QJsonValue first = plan["parcels"][0];
        QCOMPARE(first["status"], "delivered");
        QCOMPARE(first["legs"][0].toObject().keys(),
                 (QStringList{"arrive", "cost", "depart", "from", "km", "mode", "to"}));
        QCOMPARE(first["history"][9]["generation"], 9);
        QCOMPARE(first["history"][9]["best"], first["cost"]);
        const QJsonValue unserved = plan["parcels"][3];
        QCOMPARE(unserved["status"], "unserved");
        QVERIFY(unserved["cost"].isNull());
        QVERIFY(unserved["legs"].toArray().isEmpty());
        QVERIFY(unserved["reason"].toString().contains("0.5 km of the destination"));
        QCOMPARE(plan["parcels"][4]["cost"], 0);
        QVERIFY(plan["parcels"][5]["history"][0]["best"].isNull());
    }

    void bytesDoNotDependOnThreads() {
        const QStringList arguments{"plan",          everyRule(), "--format", "json",
                                    "--generations", "20",        "--threads"};
        const QByteArray single = cli(arguments + QStringList{"1"}).output;
        QVERIFY(!single.isEmpty());
        QCOMPARE(cli(arguments + QStringList{"5"}).output, single);
    }

    void tableSaysHowLate() {
        const ProgramResult result = cli({"plan", everyRule(), "--planner", "exact", "--parcel", "P6"});
        QCOMPARE(result.status, 0);
        QVERIFY(result.output.contains("No route meets the deadline of 09:10. The fastest route arrives at"));
        QVERIFY(result.output.contains("Delivered 0 of 1"));
    }

    void warningsGoToStandardError() {
        const ProgramResult result =
            cli({"plan", sourcePath("tests/data/format-version-1.json"), "--format", "json"});
        QVERIFY(result.errors.contains("notes is an unknown key"));
        QCOMPARE(QJsonDocument::fromJson(result.output)["parcels"][0]["history"].toArray().size(), 51);
    }

    void chineseNamesArePrinted_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QByteArray>("name");
        QTest::newRow("made up") << sourcePath("tests/data/made-up/chinese-town.json")
                                 << QByteArray("东门超市");
        if (const QString path = sharedDataPath("cities/shanghai-40.json"); !path.isEmpty()) {
            QTest::newRow("Shanghai") << path << QByteArray("卜蜂莲花超市");
        }
    }

    void chineseNamesArePrinted() {
        QFETCH(const QString, path);
        QFETCH(const QByteArray, name);
        QVERIFY(cli({"plan", path, "--parcel", "P1"}).output.contains(name));
    }

    void generatesWhatItCanPlan() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("城市.json");
        const QStringList arguments{"generate", "--points", "8", "--parcels", "0", "--flows", "normal"};
        QCOMPARE(cli(arguments + QStringList{"-o", path}).status, 0);
        QCOMPARE(readFile(path), cli(arguments).output);
        QCOMPARE(loadScenario(path).scenario.links.size(), 56U);
        QVERIFY(cli({"plan", path}).output.contains("no parcels"));
    }

    void importSaysWhatItGuessedOrWhichFlagItNeeds() {
        const QTemporaryDir folder;
        const QString points = folder.filePath("shops.csv");
        writeFile(points, "Nord;9,18;48,82\nOst;9,25;48,78\n");
        writeFile(folder.filePath("parcels.csv"), "Von;Nach;Abholzeit\nnord;Ost;8:30 PM\n");
        const ProgramResult refused = cli({"import", "--points", points});
        QCOMPARE(refused.status, 2);
        QVERIFY2(refused.errors.contains("shops.csv: row 1"), qPrintable(refused.errors));
        QVERIFY2(refused.errors.contains("--order lonlat|latlon"), qPrintable(refused.errors));
        const ProgramResult result = cli({"import", "--points", points, "--columns", "lon=2,lat=3",
                                          "--parcels", folder.filePath("parcels.csv")});
        QVERIFY2(result.errors.contains("Separator: \";\"."), qPrintable(result.errors));
        QVERIFY2(result.errors.contains("Found 1 parcel."), qPrintable(result.errors));
        QCOMPARE(readScenario(result.output).scenario.parcels.at(0).release, 1230);
    }

    void theWindowTakesAScreenshotOrExitsWithTwo() {
        const QTemporaryDir folder;
        QCOMPARE(runProgram("relaylab", {everyRule(), "--size", "1200x700", "--lang", "zh_CN", "--screenshot",
                                         folder.filePath("a.png")})
                     .status,
                 0);
        QCOMPARE(readFile(folder.filePath("a.png")).mid(16, 8).toHex(),
                 "000004b0000002bc"); // the PNG's width and height
        for (const QStringList& bad : {QStringList{"absent.json"}, {"--size", "big"}, {"--lang", "xx"}}) {
            const ProgramResult result =
                runProgram("relaylab", bad + QStringList{"--screenshot", folder.filePath("b.png")});
            QCOMPARE(result.status, 2);
            QVERIFY(result.errors.contains(bad.back()));
        }
    }

    void aKillDuringASaveLeavesAWholeFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("city.json");
        for (int round = 0; round < 5; ++round) {
            saveScenario(scenarioWith({{0, 0}}), path);
            const qsizetype files = QDir(folder.path()).count();
            QProcess writer;
            writer.start(QCoreApplication::applicationDirPath() + "/relaylab-cli",
                         {"generate", "--points", "150", "--flows", "normal", "-o", path});
            // The temporary file has no name until it is whole, on systems that allow that.
            while (!writer.waitForFinished(1) && QDir(folder.path()).count() == files &&
                   QFileInfo(path).size() < 1000) {
            }
            writer.kill();
            writer.waitForFinished();
            const auto points = loadScenario(path).scenario.points.size();
            QVERIFY(points == 1 || points == 150);
        }
    }

    void badInputExitsWithTwo_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("message");
        const auto row = [](const QStringList& arguments, const char* message) {
            QTest::newRow(message) << arguments << message;
        };
        row({}, "Usage");
        row({"fly"}, "fly");
        row({"plan"}, "FILE");
        row({"plan", "absent.json"}, "absent.json: cannot be read");
        row({"plan", sourcePath("LICENSE")}, "LICENSE: line 1");
        row({"plan", everyRule(), "--parcel", "Q"}, "--parcel is \"Q\"");
        row({"plan", everyRule(), "--planner", "best"}, "--planner is \"best\": it must be one of paper");
        row({"plan", everyRule(), "--population", "0"}, "--population is \"0\"");
        row({"plan", everyRule(), "--seed", "-1"}, "--seed is \"-1\"");
        row({"plan", everyRule(), "--planner", "exact", "--format", "geojson"}, "has no geo_origin");
        row({"experiment", "paper", "--out", "x", "--shard", "3/2"}, "--shard is \"3/2\"");
        row({"experiment", "sweep", "--out", "x", "--parameter", "mutation", "--values", "2"},
            "mutation is 2");
        row({"generate", "--points", "2001"}, "from 1 to 2000");
        row({"generate", "--deadline-hours", "nan"}, "--deadline-hours is \"nan\"");
        row({"generate", "--points", "900", "--flows", "normal"}, "the limit is 500");
        row({"generate", "-o", "absent/city.json"}, "absent/city.json: cannot be written");
    }

    void badInputExitsWithTwo() {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, message);
        const ProgramResult result = cli(arguments);
        QCOMPARE(result.status, 2);
        QVERIFY2(result.errors.contains(message), qPrintable(result.errors));
        QVERIFY(result.output.isEmpty());
    }

    void csvHasClockTimesBesideItsMinutes() {
        const QTemporaryDir folder;
        saveScenario(scenarioWith({{0, 0}, {6, 0}}), folder.filePath("city.json"));
        const QByteArrayList lines =
            cli({"plan", folder.filePath("city.json"), "--planner", "nearest", "--format", "csv"})
                .output.split('\n');
        QVERIFY(lines.at(0).endsWith(",relaylab_version,depart_time,arrive_time\r"));
        QVERIFY(lines.at(1).contains(",480,502.116"));
        QVERIFY2(lines.at(1).endsWith(",08:00,08:23\r"), lines.at(1));
    }

    void elitesThatFillThePopulationAreExplained() {
        const ProgramResult result = cli({"plan", everyRule(), "--population", "1"});
        QCOMPARE(result.status, 0);
        QVERIFY2(result.errors.contains("no place left for a child"), qPrintable(result.errors));
    }

    void importAddsToAScenario() {
        const QTemporaryDir folder;
        const Scenario before = loadScenario(everyRule()).scenario;
        writeFile(folder.filePath("more.csv"), "id,x,y\nNew,1,2\n");
        Scenario after = readScenario(cli({"import", "--into", everyRule(), "--points",
                                           folder.filePath("more.csv"), "--add"})
                                          .output)
                             .scenario;
        QCOMPARE(after.points.back().id, "New");
        after.points.pop_back();
        QCOMPARE(writeScenario(after), writeScenario(before));
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
