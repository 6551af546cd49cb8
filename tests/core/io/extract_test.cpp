#include "core/io/file_error.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/io/streets/sea.h"
#include "core/io/streets/street_import.h"
#include "core/model/cancellation.h"
#include "tests/support/osm_text.h"
#include "tests/support/scenarios.h"
#include "tests/support/street_oracle.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

QString faultOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const FileError& error) {
        return error.message();
    }
    return {};
}

double areaOf(const Water::Path& ring) {
    double twice = 0;
    Position before = ring.back();
    for (const Position corner : ring) {
        twice += before.x * corner.y - corner.x * before.y;
        before = corner;
    }
    return std::abs(twice) / 2;
}

} // namespace

class ExtractTest : public QObject {
    Q_OBJECT

private:
    Extract extractOf(const OsmText& text, const ExtractOptions& options = {}) {
        return readExtract(text.savedAs(folder_.filePath("town.osm")), options);
    }
    Scenario cityOf(const OsmText& text, const ExtractChoice& choice = {}) {
        report_ = {};
        return importCity({}, extractOf(text), choice, {}, report_);
    }

    QTemporaryDir folder_;
    ImportReport report_;

private slots:
    void tagsDecideWhoMayDriveWhichWay_data() {
        QTest::addColumn<QString>("tags");
        QTest::addColumn<QString>("expected");
        for (const auto& [tags, expected] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"highway=living_street", "both"},
                 {"highway=tertiary_link", "both"},
                 {"highway=footway", "none"},
                 {"highway=track", "none"},
                 {"highway=service access=private", "none"},
                 {"highway=service access=no motorcar=yes", "both"},
                 {"highway=primary access=yes motor_vehicle=no", "none"},
                 {"highway=primary vehicle=no motor_vehicle=destination", "both"},
                 {"highway=primary oneway=yes", "east"},
                 {"highway=primary oneway=true", "east"},
                 {"highway=primary oneway=1", "east"},
                 {"highway=primary oneway=-1", "west"},
                 {"highway=motorway", "east"},
                 {"highway=motorway oneway=no", "both"},
                 {"highway=primary junction=roundabout", "east"}}) {
            QTest::newRow(tags) << tags << expected;
        }
    }

    void tagsDecideWhoMayDriveWhichWay() {
        QFETCH(const QString, tags);
        const RawStreets raw = extractOf(OsmText().way({{0, 0}, {1, 0}}, tags)).streets;
        QString found = raw.ways.empty() ? "none" : "both";
        if (!raw.ways.empty() && raw.ways[0].isOneWay) {
            found = raw.nodes[raw.ways[0].nodes[0]].x < raw.nodes[raw.ways[0].nodes[1]].x ? "east" : "west";
        }
        QTEST(found, "expected");
    }

    void placesAreNodesAndTheCentresOfAreas() {
        const Scenario city = cityOf(smallTown());
        QCOMPARE(city.points.size(), 3);
        const LonLat centre = unproject(city.geoOrigin.value(), city.points[2].position);
        QVERIFY(std::abs(centre.longitude - 0.012) < 1e-5);
        QVERIFY(std::abs(centre.latitude - 0.012) < 1e-5);
        QCOMPARE(city.points[2].name, "Supermarket");
        QCOMPARE(cityOf(smallTown().node({2.1, 3}, "shop=supermarket name=West")).points[1].name, "West 2");
        QCOMPARE(city.streets->credit(), "© OpenStreetMap contributors");
        QCOMPARE(city.streets->water().areas.size(), 1);
        QCOMPARE(cityOf(smallTown(), usualChoice(extractOf(smallTown()))).points.size(), 5);
    }

    void aCropWhileReadingGivesWhatACropAfterwardsDoes() {
        const ExtractChoice choice{.crop = parseCrop("-0.001,-0.001,0.021,0.021")};
        const Scenario after = cityOf(smallTown(), choice);
        const Scenario during =
            importCity({}, extractOf(smallTown(), {.crop = choice.crop}), choice, {}, report_);
        for (const Scenario* city : {&after, &during}) {
            QCOMPARE(city->points.size(), 2);
            QVERIFY(std::abs(city->streets->totalKm() - 6 * (1.1132 + 1.1057)) < 0.01);
        }
    }

    void aWayWithAMissingNodeIsCutThere() {
        const double wholeKm = cityOf(smallTown()).streets->totalKm();
        QVERIFY(std::abs(wholeKm - cityOf(smallTown().lose({2, 2})).streets->totalKm() -
                         2 * (1.1132 + 1.1057)) < 0.01);
        QVERIFY(report_.warnings.join(u' ').contains("Cut 2 road"));
    }

    void filesThatGiveNoStreetsSayWhy() {
        const auto fault = [this](const OsmText& text) { return faultOf([&] { cityOf(text); }); };
        QVERIFY(fault(OsmText().node({0, 0}, "shop=supermarket")).contains("no streets that a car may use"));
        QVERIFY(fault(OsmText().way({{0, 0}, {1, 0}}, "highway=primary").lose({0, 0}))
                    .contains("lacks their nodes"));
        QVERIFY(fault(OsmText().way({{0, 0}, {1, 0}}, "highway=motorway")).contains("none leads back"));
        QVERIFY(fault(OsmText().way({{0, 0}, {400, 0}}, "highway=primary")).contains("span over 300 km"));
        QVERIFY(
            faultOf([this] { extractOf(smallTown(), {.mostNodes = 20}); }).contains("too large for a city"));
    }

    void aCutOffFileIsRefused() {
        std::vector files{smallTown().bytes()};
        if (!sharedDataPath("streets").isEmpty()) {
            files.push_back(readFile(sharedDataPath("streets/baltimore.osm.pbf")));
            files.push_back(readFile(sharedDataPath("streets/krems.osm.gz")));
        }
        for (const QByteArray& bytes : files) {
            for (const double share : {0.0001, 0.3, 0.99}) {
                writeFile(folder_.filePath("cut"),
                          bytes.first(std::lround(share * static_cast<double>(bytes.size()))));
                const QString fault = faultOf([this] { readExtract(folder_.filePath("cut")); });
                QVERIFY2(fault.contains("cut off"), qPrintable(fault));
            }
        }
    }

    void readingReportsProgressAndStops() {
        const QString path = smallTown().savedAs(folder_.filePath("town.osm"));
        std::vector<double> shares;
        readExtract(path, {.onProgress = [&](double share) { shares.push_back(share); }});
        QVERIFY(shares.size() > 1);
        QVERIFY(std::ranges::is_sorted(shares));
        QVERIFY(shares.back() == 1);
        std::stop_source source;
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, readExtract(path, {.onProgress = [&](double /*share*/) { source.request_stop(); }},
                                   source.get_token()));
    }

    void theSeaLiesRightOfTheCoast() {
        const MapBox box{{0, 0}, {10, 10}};
        const std::vector<Water::Path> northwards{{{3, 5}, {3, 12}}, {{3, -2}, {3, 5}}};
        QCOMPARE(areaOf(detail::seaOf(northwards, box, std::array{Position{1, 1}}).at(0)), 70);
        QVERIFY(detail::seaOf(northwards, box, std::array{Position{9, 9}}).empty());

        const auto strait = detail::seaOf(
            {{{3, -2}, {3, 12}}, {{5, 12}, {5, -2}}, {{4, 1}, {4.5, 1}, {4, 2}, {4, 1}}}, box, {});
        QCOMPARE(strait.size(), 2);
        QCOMPARE(areaOf(strait[0]), 20);
        QCOMPARE(areaOf(strait[1]), 0.25);
    }

    void extractsMatchBoostsDijkstra_data() {
        QTest::addColumn<QString>("path");
        for (const QString name : {"crooked-town.osm.pbf", "crooked-town.osm.gz"}) {
            QTest::newRow(qPrintable(name)) << sourcePath("tests/data/made-up/" + name);
        }
        for (const QString name : {"baltimore.osm.pbf", "krems.osm.gz", "porto_alegre.osm.pbf"}) {
            if (const QString path = sharedDataPath("streets/" + name); !path.isEmpty()) {
                QTest::newRow(qPrintable(name)) << path;
            }
        }
    }

    void extractsMatchBoostsDijkstra() {
        QFETCH(const QString, path);
        const Extract extract = readExtract(path);
        const Scenario made = importCity({}, extract, usualChoice(extract), {.keep = 12}, report_);
        const Network network = networkOf(readScenario(writeScenario(made)).scenario);
        std::vector<Position> places;
        std::ranges::transform(made.points, std::back_inserter(places), &Point::position);
        QVERIFY(places.size() >= 9);
        for (const auto& [ends, road] : roadsByTheBook(extract.streets, places)) {
            QVERIFY(ends.first == ends.second ||
                    std::abs(network.link(ends.first, ends.second).roadKm - road.km) < 1e-4);
        }
    }

    void streetsOutliveSaving() {
        for (Seed seed = 1; seed <= 20; ++seed) {
            Scenario scenario = scenarioWith({{0, 0}, {5, 5}});
            RawStreets raw = roughStreets(seed, 8, 6);
            raw.water = {.areas = {{{{0, 0}, {1, 0}, {1, 1}}}}, .lines = {{{-3, 2}, {4, 4.5}}}};
            raw.credit = "<b>\"Somebody\"</b>";
            scenario.streets = buildStreets(raw).streets;
            const StreetLayout layout = scenario.streets->layout();
            const QByteArray bytes = writeScenario(scenario);
            scenario = {}; // or the reader would hand the same streets back
            QVERIFY(readScenario(bytes).scenario.streets->layout() == layout);
        }
    }

    void theFirstFileWithStreetsStillOpens() {
        const Network network =
            networkOf(loadScenario(sourcePath("tests/data/format-version-1-streets.json")).scenario);
        QCOMPARE(network.scenario().streets->water().areas.size(), 1);
        // From West to East: two joins of 0.1, and 4 blocks east and 3 north.
        QVERIFY(std::abs(network.link(0, 1).roadKm - (4.2 * 1.1132 + 3 * 1.1057)) < 0.002);
    }

    void damagedStreetsAreRefusedOrSound() {
        QJsonObject file =
            QJsonDocument::fromJson(readFile(sourcePath("tests/data/format-version-1-streets.json")))
                .object();
        const QJsonObject streets = file["streets"].toObject();
        Random random(1);
        int refusals = 0;
        for (int trial = 0; trial < 1000; ++trial) {
            QJsonObject damaged = streets;
            const QString key = trial % 4 == 0 ? "water" : "roads";
            QByteArray bytes = QByteArray::fromBase64(streets[key].toString().toLatin1());
            bytes[static_cast<int>(random.uniform() * static_cast<double>(bytes.size()))] =
                static_cast<char>(256 * random.uniform() - 128);
            damaged[key] = QString::fromLatin1(bytes.toBase64());
            file["streets"] = damaged;
            const QString fault = faultOf([&] {
                QVERIFY(std::isfinite(
                    networkOf(readScenario(QJsonDocument(file).toJson()).scenario).link(0, 1).roadKm));
            });
            QVERIFY2(fault.isEmpty() || fault.contains("streets"), qPrintable(fault));
            refusals += fault.isEmpty() ? 0 : 1;
        }
        QVERIFY(refusals > 100);
    }
};

QTEST_GUILESS_MAIN(ExtractTest)
#include "extract_test.moc"
