#include "core/io/file_error.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/scenarios.h"

#include <QJsonDocument>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#ifdef Q_OS_UNIX
#include <sys/resource.h>

#include <csignal>
#endif

using namespace relaylab;
using namespace relaylab::test;

namespace {

QByteArray versionOne() {
    return readFile(sourcePath("tests/data/format-version-1.json"));
}

/// A valid file with two points, A and B, and `more` keys. Single quotes stand for double ones.
QByteArray fileWith(const QByteArray& more,
                    const QByteArray& points = "{'id':'A','x':0,'y':0},{'id':'B','x':6,'y':0}") {
    QByteArray text = "{'format':'relaylab-scenario','version':1,'points':[" + points + "]";
    text += (more.isEmpty() ? "" : ",") + more + "}";
    return text.replace('\'', '"');
}

QByteArray parcelWith(const QByteArray& keys) {
    return fileWith("'parcels':[{'id':'P','from':'A'," + keys + "}]");
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const FileError& error) {
        return error.message();
    }
    return QStringLiteral("no error");
}

} // namespace

class ScenarioFileTest : public QObject {
    Q_OBJECT

private slots:
    void onlyAJsonObjectHasOneOfOurFormats() {
        const QTemporaryDir folder;
        const auto formatOf = [path = folder.filePath("any")](const QByteArray& bytes) {
            writeFile(path, bytes);
            return ownFormatOf(path);
        };
        const QByteArray mark = R"("format": "relaylab-lesson"})";
        const QByteArray padding(10000, ' ');
        QCOMPARE(formatOf("\xef\xbb\xbf{" + mark), "relaylab-lesson");
        QCOMPARE(formatOf(padding + '{' + padding + mark), "relaylab-lesson");
        QCOMPARE(formatOf("lesson = {" + mark), QByteArray());
        QCOMPARE(formatOf(padding), QByteArray());
    }

    void versionOneOpensWhole() {
        const Scenario scenario = readScenario(versionOne()).scenario;
        QCOMPARE(scenario.name, "Every key 每个键");
        QCOMPARE(scenario.parameters.drone.energyPerMinute, 7.0);
        QCOMPARE(scenario.ga.fitness, Fitness::Cost);
        QCOMPARE(valueAt(scenario.day.vehicleFlow, 0), 2.1);
        QCOMPARE(scenario.links[0].roadKm, 7.1);
        QCOMPARE(scenario.zones[2].duration(), 480);
        QCOMPARE(scenario.parcels[0].deadline, 1560);
        QCOMPARE(scenario.pointOf(scenario.parcels[0].to), 1);
        QCOMPARE(scenario.baseMap->areas[0][0].size(), 4U);
        QCOMPARE(QJsonDocument::fromJson(writeScenario(scenario)), QJsonDocument::fromJson(versionOne()));
    }

    void unknownKeysAreNamedOnce() {
        const QStringList warnings = readScenario(versionOne()).warnings;
        QCOMPARE(warnings.size(), 8);
        for (const char* place :
             {"points[0].colour is an unknown key, found 2 times", "parameters.drone.model",
              "slots.vehicle_flow.r2", "parcels[0].to.floor", "notes"}) {
            QCOMPARE(warnings.filter(place).size(), 1);
        }
    }

    void roundTripIsExact() {
        for (Seed seed = 1; seed <= 20; ++seed) {
            const Scenario scenario = roughScenario(seed, 6);
            QVERIFY(readScenario(writeScenario(scenario)).scenario == scenario);
        }
        QVERIFY(readScenario(writeScenario({})).scenario == Scenario());
    }

    void encodingsDoNotMatter() {
        const QString text = QString::fromUtf8(versionOne()).replace("\n", "\r\n");
        const QByteArray expected = writeScenario(readScenario(versionOne()).scenario);
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(encoding, mark)(text);
                QCOMPARE(writeScenario(readScenario(bytes).scenario), expected);
            }
        }
    }

    void badInputIsExplained_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto row = [](const QByteArray& bytes, const char* message) {
            QTest::newRow(message) << bytes << message;
        };
        row(" \n", "the file is empty");
        row("{\n\"a\": 1,\n  oops}", "line 3, column 3: this is not valid JSON");
        row("{\r\"a\": 1e999}", "line 2");
        row("{\"name\":\n\"\xc9\xcf\xba\xa3\"}", "line 2, column 2: this is not UTF-8");
        row(fileWith("") + QByteArray(1, '\0') + "more", "this is not UTF-8 or UTF-16 text");
        row("[1]", "the content is [1]: it must be an object");
        row(fileWith("'a':" + QByteArray(100000, '[')), "the nesting is too deep. The limit is 32");
        row('[' + QByteArray("0,").repeated(8000000) + "0]", "The limit is 8000000 values");
        row(fileWith("'name':'a','name':'b'"), "name: this key appears twice");
        row(R"({"format":"relaylab-plan"})", "format is \"relaylab-plan\"");
        row(R"({"format":"relaylab-scenario","version":2})", "version is 2: the file is from a newer");
        row(R"({"format":"relaylab-scenario","version":1})", "points is missing");
        row(fileWith("", "{'id':'A','x':'1','y':0}"), "points[0].x is \"1\": it must be a number");
        row(fileWith("", "{'id':'A','x':0,'y':0},{'id':'A','x':1,'y':0}"),
            "points[1].id is \"A\": this id is repeated");
        row(fileWith("", QByteArray("0,").repeated(2000) + "0"),
            "it has 2001 entries, and the limit is 2000");
        row(fileWith("'parameters':{'slots_per_day':7}"), "parameters.slots_per_day is 7: it must divide");
        row(fileWith("'parameters':{'max_leg_slots':1.5}"),
            "max_leg_slots is 1.5: it must be a whole number");
        row(fileWith("'parameters':{'drone':{'speed_kmh':0}}"),
            "drone.speed_kmh is 0: it must be a number above 0");
        row(fileWith("'ga':{'fitness':'best'}"), "ga.fitness is \"best\"");
        row(fileWith("'slots':{'weather':[1,2]}"),
            "slots.weather is [1,2]: its length is 2, and the day has 48");
        row(fileWith("'slots':{'weather':11}"), "slots.weather is 11: it must be a number from 1 to 10");
        row(fileWith("'slots':{'vehicle_speed_kmh':{'slope':-1,'intercept':30}}"),
            "it reaches -18 in slot 48");
        row(fileWith("'links':[{'from':'A','to':'Z'}]"), "links[0].to is \"Z\": this id is unknown");
        row(fileWith("'links':[{'from':'A','to':'A'}]"), "two different points");
        row(fileWith("'links':[{'from':'A','to':'B'},{'from':'A','to':'B'}]"),
            "this link is repeated, as links[0]");
        row(fileWith("'zones':[{'kind':'fog'}]"), "zones[0].kind is \"fog\"");
        row(fileWith("'zones':[{'kind':'jam','x':0,'y':0,'radius_km':1,'speed_factor':1.5}]"),
            "speed_factor is 1.5");
        row(parcelWith("'to':'Q'"), "parcels[0].to is \"Q\": this id is unknown");
        row(parcelWith("'to':'B','release':'08:75'"), "parcels[0].release is \"08:75\": it must be a time");
        row(parcelWith("'to':'B','release':'08:00','deadline':'08:00'"),
            "it must be after the release, 08:00");
        row(parcelWith("'to':'B','release':'08:00','deadline':'56:01'"), "at most 48 h after the release");
        row(fileWith("'base_map':{'lines':[[[1]]]}"), "base_map.lines[0][0] is [1]: it must be a pair");
    }

    void badInputIsExplained() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, message);
        const QString actual = errorOf([&] { readScenario(bytes); });
        QVERIFY2(actual.contains(message), qPrintable(actual));
    }

    void nestingUpToTheLimitIsKept() {
        const QByteArray nested = QByteArray(31, '[') + QByteArray(31, ']');
        const Scenario scenario = readScenario(fileWith("'deep':" + nested)).scenario;
        QCOMPARE(readScenario(writeScenario(scenario)).scenario.unknownKeys[0].json, nested.toStdString());
    }

    void fileErrorsNameTheFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("big.json");
        QVERIFY(errorOf([&] { loadScenario(path); }).startsWith(path + ": cannot be read"));
        QVERIFY(errorOf([&] { loadScenario(folder.path()); }).contains("it is a folder"));
        writeFile(path, "{");
        QVERIFY(errorOf([&] { loadScenario(path); }).startsWith(path + ": line 1"));
        QVERIFY(QFile::resize(path, largestFileBytes + 1));
        QVERIFY(errorOf([&] { loadScenario(path); }).contains("too large. The limit is 64 MB"));
    }

    void aShortWriteKeepsTheOldFile() {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = folder.filePath("city.json");
        writeFile(path, "old");
        QVERIFY(std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit tight{100, before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tight);
        const QString message = errorOf([&] { saveScenario(roughScenario(1, 3), path); });
        setrlimit(RLIMIT_FSIZE, &before);
        QVERIFY2(message.startsWith(path + ": cannot be written"), qPrintable(message));
        QCOMPARE(readFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"city.json"});
#else
        QSKIP("Needs a file size limit.");
#endif
    }

    void aSessionTravelsWithItsScenario() {
        const LoadedScenario loaded =
            loadScenario(sourcePath("tests/data/format-version-1-session.relaylab"));
        const Session expected{Planner::Memetic,
                               std::numeric_limits<Seed>::max(),
                               "P1",
                               {{Planner::Paper,
                                 3,
                                 {.mutationRate = 0.9},
                                 "P1",
                                 22.5,
                                 true,
                                 {{0, 100, {}, 0}, {1, 180, 24.25, 0.5}}}},
                               {{"A", "C", {{"B", Mode::Drone, 15}, {"C"}}}}};
        QCOMPARE(loaded.warnings, QStringList());
        QVERIFY(loaded.session == expected);
        QByteArray saved = writeScenario(loaded.scenario, loaded.session);
        QVERIFY(readScenario(saved).session == expected);

        const LoadedScenario damaged = readScenario(saved.replace("memetic", "psychic"));
        QVERIFY(damaged.scenario == loaded.scenario);
        QVERIFY(!damaged.session);
        QVERIFY(damaged.warnings.at(0).contains("relaylab_session.planner"));
    }

    void aCityWithABaseMapEqualsItselfWhenReadAgain() {
        const QString path = sourcePath("resources/examples/london.json");
        const Scenario city = loadScenario(path).scenario;
        Scenario again = loadScenario(path).scenario;
        QVERIFY(again.baseMap != city.baseMap);
        QVERIFY(again == city);
        BaseMap other = *city.baseMap;
        other.areas.pop_back();
        again.baseMap = std::make_shared<const BaseMap>(other);
        QVERIFY(again != city);
        again.baseMap.reset();
        QVERIFY(again != city);
    }
};

QTEST_GUILESS_MAIN(ScenarioFileTest)
#include "scenario_file_test.moc"
