#include "core/io/files.h"
#include "core/io/formats/import_file.h"
#include "core/io/projection.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "tests/support/importing.h"
#include "tests/support/map_files.h"
#include "tests/support/map_samples.h"

#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

/// Each point's label and degrees, to some 100 m.
QString placesOf(const Scenario& scenario) {
    QStringList places;
    for (const Point& point : scenario.points) {
        const LonLat place = unproject(scenario.geoOrigin.value(), point.position);
        places << toQString(point.label()) + QString::asprintf(" %.3f %.3f", place.longitude, place.latitude);
    }
    return places.join("; ");
}

/// The corners of each line, and of each ring of each area.
QString cornersOf(const BaseMap& map) {
    QStringList parts;
    for (const BaseMap::Path& line : map.lines) {
        parts << QStringLiteral("line %1").arg(line.size());
    }
    for (const auto& rings : map.areas) {
        parts << "area";
        for (const BaseMap::Path& ring : rings) {
            parts.back() += QStringLiteral(" %1").arg(ring.size());
        }
    }
    return parts.join("; ");
}

QByteArray feed() {
    return zipOf({{"feed/stops.txt", "stop_id,stop_name,stop_lat,stop_lon\n1,Elm,52.02,15.01\n"},
                  {"__MACOSX/feed/._stops.txt", "junk"},
                  {"feed/route_stops.txt", "junk"},
                  {"feed/shapes.txt", "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\n"
                                      "a,52.2,15,10\nb,52,15,1\na,52,15,2\nb,52,15.1,2\na,52.1,15,9\n"}});
}

FileSet shop(Position place, const QByteArray& system, const QByteArray& name = "Elm") {
    return shapefileOf("shops", ShapeType::Point, {{name, {{place}}}}, system);
}

FileSet park() {
    return shapefileOf("park", ShapeType::Polygon,
                       {{"Park",
                         {{{15, 52}, {15, 52.04}, {15.04, 52.04}, {15.04, 52}, {15, 52}},
                          {{15, 52}, {15.02, 52}, {15.02, 52.04}, {15, 52.04}}}}},
                       degreesSystem());
}

FileSet with(FileSet files, FileSet changes) {
    changes.merge(files);
    return changes;
}

} // namespace

class MapFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void pointsAreRead_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("places");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* name, const QByteArray& bytes, const char* places, const char* said) {
            QTest::newRow(name) << bytes << places << said;
        };
        const char* elm = "Elm 15.010 52.020";
        const char* mixed = "Elm & Co 15.010 52.020; Park 15.030 52.020";
        row("KML", "\n<?xml version=\"1.0\"?>" + mixedKml(), mixed, "left out. Lines can be");
        row("KML in UTF-16", encoded("UTF-16LE", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + mixedKml()),
            mixed, "not followed");
        row("KML in GBK",
            "<?xml version='1.0' encoding='GBK'?>" + kmlWith(pin(encoded("GBK", "外滩"), "15,52")),
            "外滩 15.000 52.000", "GBK");
        row("KMZ", zipOf({{"doc.kml", kmlWith("<NetworkLink/>")}, {"files/a.kml", mixedKml()}}), mixed,
            "Layer: files/a.kml");
        row("GPX", R"(<gpx><wpt lon="15.01" lat="52.02"><name>Elm</name></wpt>)" + gpxPaths() + "</gpx>", elm,
            "2 line");
        row("GPX route", "<gpx>" + gpxPaths() + "</gpx>", "Start 15.000 52.000; End 15.000 52.100",
            "no waypoints");
        row("Overpass", overpass(), "Hall 15.020 52.020; Lake 15.010 52.010; Mall 15.050 52.050",
            "such as an entrance");
        row("Overpass that timed out",
            R"({"remark": "timed out", "elements": [{"type": "node", "id": 5, "lon": 15, "lat": 52}]})",
            "node/5 15.000 52.000", "timed out");
        row("TopoJSON", topology(), elm, "Layer: shops");
        row("GTFS", feed(), elm, "feed/stops.txt");
        row("list", R"([{"name": "Elm", "lat": 52.02, "lng": "15.01"}])", elm, "JSON list");
        row("wrapped list",
            R"({"data": {"stations": [{"name": "Elm", "location": {"lat": 52.02, "lon": 15.01}}]}})", elm,
            "");
        row("list of rows", R"([["name", "lat", "lon"], ["Elm", 52.02, 15.01]])", elm, "");
        row("list with geometry",
            R"([{"name": "Elm", "location": {"type": "Point", "coordinates": [15.01, 52.02]}}])", elm, "");
        row("list of features", '[' + pointIn("", "15.01, 52.02") + ']', elm, "GeoJSON");
        row("headings in brackets", "[name],lon,lat\nElm,15.01,52.02", elm, "");
        row("shapefile", zipOf(with(park(), shop({15.01, 52.02}, degreesSystem()))), elm, "Layer: shops");
        row("shapefile of polygons", zipOf(park()), "Park 15.030 52.020", "by the centre");
        row("shapefile with heights",
            zipOf(shapefileOf("a", ShapeType::PointWithHeight, {{"Elm", {{{15.01, 52.02}}}}}, {})), elm,
            "names no coordinate system");
        row("shapefile in GBK",
            zipOf(with(shop({15, 52}, degreesSystem(), encoded("GBK", "外滩")), {{"shops.cpg", "936"}})),
            "外滩 15.000 52.000", "936");
        // The projected numbers are PROJ's for these places.
        row("UTM", zipOf(shop({390372.6, 5817877.9}, transverseSystem())), "Elm 13.385 52.500", "from UTM");
        row("UTM, south", zipOf(shop({478000, 6677000}, transverseSystem(-51, 10000000))),
            "Elm -51.228 -30.038", "from UTM");
        row("UTM by its code", pointIn("urn:ogc:def:crs:EPSG::25833", "390372.6, 5817877.9"),
            "Elm 13.385 52.500", "from UTM");
        row("Web Mercator", pointIn("EPSG:3857", "1490011.4, 6891041.7"), "Elm 13.385 52.500",
            "from Web Mercator");
        row("another datum", pointIn("EPSG:4277", "-1.5, 52"), "Elm -1.500 52.000",
            "taken as those of WGS 84");
    }

    void pointsAreRead() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, said);
        const Imported result = read(bytes);
        QCOMPARE(result.error, "");
        QTEST(placesOf(result.scenario), "places");
        QVERIFY2(result.report.notes.join(u' ').contains(said), qPrintable(result.report.notes.join(u' ')));
    }

    void baseMapsAreRead_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("corners");
        QTest::newRow("KML") << mixedKml() << "line 2; area 5 4";
        QTest::newRow("GPX") << QByteArray("<gpx>" + gpxPaths() + "</gpx>") << "line 2; line 3";
        QTest::newRow("Overpass") << overpass() << "line 2; line 2; area 5; area 4";
        QTest::newRow("TopoJSON") << topology() << "area 5";
        QTest::newRow("GTFS") << feed() << "line 3; line 2";
        QTest::newRow("shapefile") << zipOf(with(park(), shop({15, 52}, {}))) << "area 5 4";
    }

    void baseMapsAreRead() {
        QFETCH(const QByteArray, bytes);
        const Imported result = read(bytes, {}, ImportKind::BaseMap);
        QCOMPARE(result.error, "");
        QTEST(cornersOf(*result.scenario.baseMap), "corners");
    }

    void convertedDegreesArePreviewedToTheCentimetre() {
        const Imported result = read(pointIn("EPSG:3857", "1490011.4, 6891041.7"));
        QCOMPARE(result.report.firstRows.at(0), QStringList({"13.3850001", "52.4999999", "Elm"}));
    }

    void aFeedsShapeFollowsItsSequence() {
        const Imported result = read(feed(), {}, ImportKind::BaseMap);
        QVERIFY(std::ranges::is_sorted(result.scenario.baseMap->lines.at(0), {}, &Position::y));
    }

    void overpassBringsItsCredit() {
        QCOMPARE(read(overpass(), {}, ImportKind::BaseMap).scenario.baseMap->credit,
                 "© OpenStreetMap contributors");
    }

    void aLayerIsChosenAsTheSheet() {
        QCOMPARE(placesOf(read(topology(), {.sheet = "districts"}).scenario), "Old Town 15.020 52.020");
        QCOMPARE(read(topology(), {.sheet = "roads"}).report.question, "sheet");
    }

    void otherGridsArePlanarInTheirOwnUnit() {
        const QByteArray feet = transverseSystem(15, 0, 0.9999, R"("Foot",0.3048)");
        const std::vector<Position> ends{{900000, 200000}, {910000, 200000}};
        const Imported points =
            read(zipOf(shapefileOf("a", ShapeType::Point, {{"A", {{ends[0]}}}, {"B", {{ends[1]}}}}, feet)));
        QVERIFY(!points.scenario.geoOrigin);
        QCOMPARE(distance(points.scenario.points.at(0).position, points.scenario.points.at(1).position),
                 3.048);
        QVERIFY(points.report.warnings.join(u' ').contains("Town_Grid is not converted"));

        const QByteArray road = zipOf(shapefileOf("a", ShapeType::Line, {{"Road", {ends}}}, feet));
        const Scenario both =
            readScenario(writeScenario(read(road, {}, ImportKind::BaseMap, points.scenario).scenario))
                .scenario;
        QVERIFY(distance(both.baseMap->lines.at(0).at(1), both.points.at(1).position) < 0.001);
        QVERIFY(
            read(road, {}, ImportKind::BaseMap, read(feed()).scenario).error.contains("a planar map cannot"));
    }

    void aGridThatIsOnlyNamedIsTakenAsMetres() {
        const Imported result = read(pointIn("EPSG:27700", "530000, 180000"));
        QCOMPARE(result.scenario.points.at(0).position.x, 530.0);
        QVERIFY(result.report.warnings.join(u' ').contains("taken to be the metre"));
    }

    void aGridWithoutANameAsksForItsScale() {
        QCOMPARE(read(zipOf(shop({530000, 180000}, {}))).report.question, "scale");
    }

    void propertiesBeyondTheLimitAreNamed() {
        QByteArray record = R"([{"lat": 52, "lon": 15)";
        for (int number = 100; number < 299; ++number) {
            record += ", \"tag" + QByteArray::number(number) + "\": true";
        }
        const Imported result = read(record + "}]");
        QCOMPARE(result.error, "");
        QVERIFY(result.report.notes.join(u' ').contains("Left out: tag298."));
    }

    void anExtractGivesItsTaggedPlaces() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("town.csv");
        writeFile(path, smallExtract());
        ImportReport report;
        QCOMPARE(placesOf(importFileInto({}, ImportKind::Points, openImportFile(path), {}, report)),
                 "Elm 15.010 52.020; Oak 15.030 52.040");
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 importFileInto({}, ImportKind::BaseMap, openImportFile(path), {}, report));
        QVERIFY(read(smallExtract()).error.contains("only from a file of its own"));
    }

    void anExtractIsRecognisedByItsStart() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("country.json");
        writeFile(path, smallExtract());
        // Any attempt to read it whole would fail.
        QVERIFY(QFile::resize(path, 2 * largestFileBytes));
        QVERIFY(isImportFile(path));
        QCOMPARE(openImportFile(path).bytes.size(), 0);
    }

    void damageIsNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const QByteArray& bytes, const char* message) {
            QTest::newRow(message) << bytes;
        };
        row(mixedKml().chopped(3), "the file is cut off");
        row("\n\n" + kmlWith(pin("A", "15,north")), "line 3: the coordinate \"north\"");
        row(kmlWith(pin("A", "15,5,52,5")), "with decimal points");
        row(kmlWith(pin("A", "15,52") + pin("B", "31,121")), "feature 2 lies at 31, 121");
        row(R"(<!DOCTYPE kml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>)" + kmlWith(pin("&b;", "15,52")),
            "XML entities");
        row(kmlWith(QByteArray("<Folder>").repeated(100000)), "nesting is too deep");
        row(kmlWith("<NetworkLink/>"), "only links to other files");
        row(R"(<gpx><wpt lat="52"/></gpx>)", "needs both lat and lon");
        row(R"(<gpx><trk><trkseg><trkpt lat="52" lon="15"/></trkseg></trk></gpx>)",
            "Lines can be imported as a base map");
        row(zipOf({{"doc.kml", QByteArray(70000000, ' ')}}), "doc.kml is too large unpacked");
        row(feed().chopped(30), "It may be cut off");
        row(zipOf({{"notes.doc", "a"}}), "It holds: notes.doc");
        row(R"({"elements": [{"type": "way", "id": 1, "nodes": [1, 2]}]})", "out center");
        row(topology().replace("[1, 2]", "[1]"), "geometries[0].coordinates is [1]");
        const auto lineOf = [](const QByteArray& arcs) -> QByteArray {
            return R"({"type": "Topology", "arcs": [[)" + QByteArray("[1,1],").repeated(3000) +
                   R"([1,1]]], "objects": {"a": {"type": "LineString", "arcs": [)" + arcs + "]}}}";
        };
        row(lineOf("-2"), "no such arc");
        row(lineOf(QByteArray("0,").repeated(3000) + '0'), "The limit is 4000000 corners");
        row(R"([{"lat": 52, "lon": 15}, {"lat": 52, "lon": 15}, {"lat": 152, "lon": 15}])",
            "entry 3: lat is");
        row(R"({"format": "relaylab-scenario", "points": [{"x": 1, "y": 2}]})", "open it instead");
        row(R"({"geometryType": "esriGeometryPoint", "features": [{}]})", "Esri JSON, which is not read");
        row("```json\n" + overpass(), "line 1, column 1: this is not valid JSON");
        row(pointIn("EPSG:32633", "15, 52"), "no place in the file's coordinate system");
        FileSet files = shop({15, 52}, {});
        row(files["shops.shp"], "a shapefile is several files");
        row(zipOf({{"shops.shp", files["shops.shp"]}}), "shops.shx is missing");
        row(zipOf(with(files, {{"shops.shp", files["shops.shp"].chopped(4)}})),
            "shops.shp is damaged or cut off");
        row(zipOf(with(files, {{"shops.dbf", files["shops.dbf"].chopped(9)}})),
            "shops.dbf is damaged or cut off");
        row(zipOf(with(files, {{"shops.dbf", shapefileOf("a", ShapeType::Point, {}, {})["a.dbf"]}})),
            "its .dbf has 0 rows");
    }

    void damageIsNamed() {
        QFETCH(const QByteArray, bytes);
        const QString error = read(bytes).error;
        QVERIFY2(error.contains(QTest::currentDataTag()), qPrintable(error));
    }

    void noFileThatIsCutOffIsRead() {
        for (const QByteArray& bytes : {mixedKml(), overpass(), topology(), feed()}) {
            for (qsizetype size = 0; size < bytes.size() - 2; size += 7) {
                QVERIFY2(!read(bytes.left(size)).error.isEmpty(), bytes.left(size).constData());
            }
        }
    }

    void filtersAndRefusalsFollowTheKind() {
        QVERIFY(formatFilters(ImportKind::Points).section(";;", 0, 0).contains("*.gpx"));
        QVERIFY(formatFilters(ImportKind::BaseMap).contains(";;KMZ (*.kmz);;"));
        QVERIFY(!formatFilters(ImportKind::BaseMap).contains("*.csv"));
        QVERIFY(formatFilters(ImportKind::Points).contains(";;OpenStreetMap (*.pbf"));
        QVERIFY(!formatFilters(ImportKind::Weather).contains("*.kml"));
        QVERIFY(read("a,b\n1,2", {}, ImportKind::BaseMap).error.contains(formatNames(ImportKind::BaseMap)));
    }
};

QTEST_GUILESS_MAIN(MapFormatsTest)
#include "map_formats_test.moc"
