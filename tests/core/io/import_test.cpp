#include "core/io/export/plan_report.h"
#include "core/io/files.h"
#include "core/io/import/import.h"
#include "core/io/scenario_file.h"
#include "tests/support/importing.h"
#include "tests/support/scenarios.h"

#include <QJsonDocument>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void sampleParcelsGetTimeForTheirLength() {
        const auto windowOf = [](const QByteArray& table) {
            const Parcel parcel = read(table, {.scale = 1, .randomParcels = 1}).scenario.parcels.at(0);
            return parcel.deadline - parcel.release;
        };
        QCOMPARE(windowOf("name,x,y\nA,0,0\nB,10,0"), 5 * 60);
        QCOMPARE(windowOf("name,x,y\nA,0,0\nB,80,0"), 16 * 60);
    }

    void aMissingWeightIsReported() {
        const Imported result = readInto(ImportKind::Parcels, "from,to,weight\nA,B,n/a\nB,C,2");
        QCOMPARE(result.error, QString());
        QVERIFY(result.report.notes.join(' ').contains("For 1 of them, the weight is missing"));
    }
    void savedAnyWayGivesTheSamePoints_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("name");
        const auto row = [](const char* tag, const QByteArray& bytes, const char* name = "A") {
            QTest::newRow(tag) << bytes << name;
        };
        const QString simplified = "名称,经度,纬度\n联华,121.5,31.25\nB,121.4,31.2\n";
        row("mark and CR", "\xef\xbb\xbfname,lon,lat\rA,121.5,31.25\rB,121.4,31.2");
        row("UTF-16 without a mark",
            encoded("UTF-16LE", "name\tlon\tlat\r\nA\t121.5\t31.25\r\nB\t121.4\t31.2"));
        row("GBK", encoded("GBK", simplified), "联华");
        row("GBK, one word", encoded("GBK", "name,lon,lat\n人民广场,121.5,31.25\nB,121.4,31.2"), "人民广场");
        row("Big5", encoded("Big5", "名稱,經度,緯度\n臺北,121.5,31.25\nB,121.4,31.2"), "臺北");
        row("Big5, one word", encoded("Big5", "name,lon,lat\n台北車站,121.5,31.25\nB,121.4,31.2"),
            "台北車站");
        row("German",
            encoded("windows-1252", "Bezeichnung;Breite;Länge\nÄrztehaus;31,25;121,5\nB;31,2;121,4"),
            "Ärztehaus");
        row("1252, one word", encoded("windows-1252", "name,lon,lat\nMüller,121.5,31.25\nB,121.4,31.2"),
            "Müller");
        row("sep line", "sep=|\nname|lon|lat\nA|121.5|31.25\nB|121.4|31.2");
        row("title and gaps",
            "Shops, 2024\n\n NAME , Longitude (deg) , LATITUDE ,\nA, 121.5 , 31.25,\n,,\nB,121.4,31.2\n\n");
        row("quoted", "name,lon,lat\n\"A, \"\"1\"\"\",\"121,5\",\"31,25\"\nB,\"121,4\",\"31,2\"", "A, \"1\"");
        row("one cell", "name,location\nA,\"(31.25, 121.5)\"\nB,31.2 121.4");
        row("WKT", "WKT;name\nPOINT (121.5 31.25);A\nPOINT(121.4 31.2);B");
        row("degree signs", "name,lat,lon\nA,31°15′N,121°30′00″E\nB,N 31.2°,121.4° E");
        row("degrees in one cell", "name;coordinates\nA;31°15'N 121°30'E\nB;31.2°N, 121.4°E");
        row("X and Y", "X,Y,name\n121.500,31.250,A\n121.400,31.200,B");
        row("no header", "A 31.25 121.5\nB 31.2 121.4");
        row("GeoJSON",
            R"({"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"A"},"geometry":{"type":"Point","coordinates":[121.5,31.25]}},
        {"type":"Feature","properties":{"name":"B"},"geometry":{"type":"Polygon","coordinates":[[[121.3,31.1],[121.4,31.1],[121.5,31.1],[121.5,31.3],[121.3,31.3],[121.3,31.1]]]}}]})");
        row("xlsx",
            workbookWith(
                R"(<row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c><c r="E2" t="s"><v>2</v></c></row>
        <row><c/><c t="inlineStr"><is><t>A</t></is></c><c><f>1+1</f><v>121.5</v></c><c r="E3"><v>31.25</v></c></row>
        <row><c/><c t="str"><v>B</v></c><c><v>1.214E2</v></c><c/><c><v>31.2</v></c></row>)"));
    }

    void savedAnyWayGivesTheSamePoints() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, name);
        Scenario clean = read("name,lon,lat\nA,121.5,31.25\nB,121.4,31.2\n").scenario;
        // 0.1° east and 0.05° north at this latitude are 9.526 and 5.544 km.
        QVERIFY(isClose(distance(clean.points[0].position, clean.points[1].position), 11.023, 1e-3));
        clean.points[0].name = name.toStdString();
        const Imported imported = read(bytes);
        QCOMPARE(imported.error, QString());
        QCOMPARE(writeScenario(imported.scenario), writeScenario(clean));
    }

    void doubtAndDamageAreNamed_data() {
        QTest::addColumn<ImportKind>("kind");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        QTest::addColumn<QString>("question");
        ImportKind kind = ImportKind::Points;
        const auto row = [&](const QByteArray& bytes, const char* message, const char* question) {
            QTest::newRow(message) << kind << bytes << message << question;
        };
        row("", "no rows", "");
        row("name,lon,lat\n", "a header, but no rows", "");
        row("name,colour\nA,red", "no columns were found", "columns");
        row("A;9,1;48,7", "whether longitude or latitude", "order");
        row("name,lon,lat\nA,31.2,121.5\nB,1,2", "row 2: lat is \"121.5\"", "skip");
        row("name,lon,lat\nA,1,2\n\nB,,2", "row 4: lon is \"\"", "skip");
        row("name,lon,lat\nA,0,0\nB,1,2", "lies in the ocean", "skip");
        row("name,lon,lat\nA,121,5,31,2\nB,1,2", "row 2 has 5 cells", "skip");
        row("name,lon,lat\n\"A,1,2\nB,1,2", "row 2: a quotation mark opens", "");
        row("name;x;y\nA;1.234;5", "a decimal mark or a thousands mark", "decimal");
        row("名称,经度,纬度\n上海,121,31\n北京\xff,116,40", "row 3 is not valid UTF-8", "encoding");
        row("x,y\n" + QByteArray("1,2\n").repeated(2001), "has 2001 points, and there is room for 2000",
            "keep");
        row(QByteArray(6000000, ','), "too large", "");
        row(R"({"type":"Point","coordinates":[500000,4000000]})", "WGS 84", "");
        row("DIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n2 1 1", "may be cut off", "");
        row(workbookWith("<row><c t=\"s\"><v>9</v></c></row>"), "row 1: the workbook is damaged", "");
        row(workbookWith(QByteArray(140000000, ' ')), "too large unpacked", "");
        kind = ImportKind::Parcels;
        row("from,to\nA,Z\nA,B", "row 2: to is \"Z\": no point", "skip");
        row("from,to,release\nA,B,8\nA,B,9:00", "release is \"8\"", "skip");
        row("from,to,release,deadline\nA,B,22:00,02:00\nA,B,8:00,9:00", "it must be after the release",
            "skip");
        row("from,to,release\nA,B,1/2/2024 8:00\nA,B,1/3/2024 8:00", "the day or the month first",
            "date-order");
        kind = ImportKind::Weather;
        row("time,wind\n08:00,5", "names no unit", "unit:wind");
        row("time,level\n2024-01-01 08:00,5\n2024-01-02 08:00,5", "from 2024-01-01 to 2024-01-02", "date");
        kind = ImportKind::Roads;
        row("from,to,distance\nA,B,77", "\"distance\" names no unit", "unit:distance");
    }

    void doubtAndDamageAreNamed() {
        QFETCH(const ImportKind, kind);
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, message);
        const Imported imported = readInto(kind, bytes);
        QVERIFY2(imported.error.contains(message), qPrintable(imported.error));
        QTEST(imported.report.question, "question");
    }

    void leftOutRowsAreReported() {
        const Imported imported = read("name,x,y\nA,1,2\nTotal,,\nB,3,4", {.skipBadRows = true});
        QCOMPARE(imported.scenario.points.size(), 2U);
        QCOMPARE(imported.report.notes.filter("row 3").size(), 1);
    }

    void timesInAnyForm() {
        for (const char* times :
             {"8:00;13:30", "08:00:00;13:30:00", "8:00 AM;1:30 p.m.", "2024-05-01 08:00;2024-05-01T13:30:00",
              "01.05.2024 08:00;13.30 Uhr", "5/1/2024 8:00 AM;5/1/2024 1:30 PM", "0,333333333;0.5625",
              "45413.33333333;45413.5625", "上午8:00;下午1点30分"}) {
            const Imported imported =
                readInto(ImportKind::Parcels, QByteArray("起点;终点;发布时刻;截止时间\nA;C;") + times);
            QVERIFY2(imported.scenario.parcels == (std::vector<Parcel>{{"P1", "A", "C", 480, 810}}),
                     qPrintable(times + imported.error));
        }
        QCOMPARE(readInto(ImportKind::Parcels, "from,to,release,due\nA,B,2024-02-28 23:00,2024-02-29 02:00")
                     .scenario.parcels.at(0)
                     .deadline,
                 1560);
    }

    void thinningSpreadsAndKeepsTheOrder() {
        const Scenario scenario =
            read("id,x,y\nw,0,0\nw2,0.1,0\nm,10,0\nm2,10.4,0\ne2,19.9,0\ne,20,0", {.keep = 3}).scenario;
        QCOMPARE(scenario.points.at(0).id + scenario.points.at(1).id + scenario.points.at(2).id, "wme");
    }

    void instancesAndRoads() {
        const Scenario tsp =
            read("NAME: t\nDIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n10 "
                 "20\n30\nDISPLAY_DATA_SECTION\n1 0 0\n2 100 0\n3 0 50\nEOF")
                .scenario;
        QCOMPARE(tsp.points.at(1).position.x, 30);
        QVERIFY(isClose(tsp.links.at(5).roadKm.value(), 3 * tsp.links.at(0).roadKm.value(), 1e-3));
        const Scenario solomon =
            read("C\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD.\n0 0 0 0 0 999 0\n1 5 5 10 20 90 9", {.scale = 0.5})
                .scenario;
        QVERIFY(solomon.parcels == (std::vector<Parcel>{{"P1", "0", "1", 480, 570}}));
        QVERIFY(solomon.points[1].position.x == 2.5);
        const std::vector<Link> links{{"A", "B", 7.1}, {"B", "A", 7.5}};
        QVERIFY(readInto(ImportKind::Roads, "from,to,distance\nA,A,0\nA,B,7100\nB,A,7500").scenario.links ==
                links);
        QVERIFY(readInto(ImportKind::Roads, ";A;B\nA;0;7,1\nB;7,5;0").scenario.links == links);
    }

    void weatherFollowsTheTable() {
        const Imported imported =
            readInto(ImportKind::Weather,
                     "time,wind_speed (km/h),rain "
                     "(in),visibility\n2024-01-01T00:00,0,0,9000\n2024-01-02T00:00,36,0,NA\n"
                     "2024-01-02T06:00,0,0.4,9000\n2024-01-02T12:00,0,0,150\n2024-01-02T18:00,10,0,8000",
                     {.date = {2024, 1, 2}, .units = {{"visibility", "m"}}});
        QCOMPARE(valuesOf(resampled(imported.scenario.day.weather, 48, 4), 4),
                 (std::vector<double>{7, 8, 10, 1}));
    }

    void trafficIsFitted() {
        const QByteArray counts = "time,count\n00:00,100\n00:00,100\n06:00,200\n12:00,300\n18:00,400";
        const Imported line = readInto(ImportKind::Traffic, counts, {.meanFlow = 2.5});
        QVERIFY(isClose(valueAt(line.scenario.day.vehicleFlow, 12), 2));
        QVERIFY(isClose(line.report.fits.at(0).line.rSquared, 1));
        QCOMPARE(valueAt(readInto(ImportKind::Traffic, counts, {.slotMeans = true, .meanFlow = 2.5})
                             .scenario.day.vehicleFlow,
                         23),
                 2);
        const Scenario perLink =
            readInto(ImportKind::Traffic, "from,to,hour,count\nA,B,8,10\nB,A,8,20", {.mode = Mode::Drone})
                .scenario;
        QVERIFY(isClose(valueAt(perLink.links.at(1).droneFlow.value(), 0), 2));
    }

    void exportedPointsImportUnchanged() {
        Scenario scenario = scenarioWith({{0, 0}, {-6.125, 3.5}, {12.001, 250}, {1, 1}});
        const std::array names{"=1+1", " 市场, \"二\"\n", "'quoted", ""};
        for (std::size_t index = 0; index < names.size(); ++index) {
            scenario.points[index].name = names.at(index);
        }
        scenario.points[1].activity = 1.125;
        for (const auto origin : {std::optional<GeoOrigin>(), std::optional(GeoOrigin{179.99, -41.3})}) {
            scenario.geoOrigin = origin;
            const QByteArray csv = pointsToCsv(scenario);
            QVERIFY(csv.startsWith("\xef\xbb\xbf"));
            QVERIFY(csv.contains(",'=1+1,"));
            const Scenario again = read(csv).scenario;
            QVERIFY(again.points == scenario.points);
            QVERIFY(again.geoOrigin == origin);
        }
    }

    void geoJsonIsLongitudeFirstAndCutAtTheDateLine() {
        Scenario scenario = scenarioWith({{-6, 0}, {-1, 0}, {5, 0}});
        scenario.geoOrigin = {180, 0};
        const std::vector plans{planParcel(networkOf(scenario), scenario.parcels[0], {Planner::Exact})};
        const QJsonDocument json =
            QJsonDocument::fromJson(planToGeoJson({scenario, {Planner::Exact, 9}, scenario.parcels, plans}));
        QVERIFY(isClose(json["features"][0]["geometry"]["coordinates"][0][0].toDouble(), 180 - 6 / 111.3195,
                        1e-7));
        QCOMPARE(json["features"][1]["geometry"]["type"], "MultiLineString");
        QCOMPARE(json["relaylab"]["seed"], 9);
    }

    void wholeFiles_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<ImportKind>("kind");
        QTest::addColumn<ImportOptions>("options");
        QTest::addColumn<int>("count");
        const auto add = [](const char* name, const QByteArray& bytes, int count,
                            const ImportOptions& options = {}, ImportKind kind = ImportKind::Points) {
            QTest::newRow(name) << bytes << kind << options << count;
        };
        const QByteArray nodes =
            "DIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 30 10\n3 12 40\n";
        add("TSPLIB", "NAME : three\nTYPE : TSP\n" + nodes + "EOF\n", 3);
        add("VRPLIB", "TYPE : CVRP\n" + nodes + "DEMAND_SECTION\n1 0\n2 4\n3 7\nDEPOT_SECTION\n1\n-1\nEOF\n",
            3);
        add("Solomon",
            "T2\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n\n"
            "0 20 20 0 0 900 0\n1 35 28 10 60 300 15\n",
            2);
        add("GBK, thinned",
            encoded("GBK", "名称,经度,纬度\n东门,120.1,30.1\n南桥,120.2,30.0\n西市,120.0,30.2\n"), 2,
            {.keep = 2});
        add("no header", "\xef\xbb\xbfNord;9,18;48,82\nOst;9,25;48,78\n", 2, {.order = "lonlat"});
        add("base map", R"({"type": "LineString", "coordinates": [[120, 30], [120.1, 30.1]]})", 1, {},
            ImportKind::BaseMap);
        QByteArray weather = "time,wind,rain\n";
        QByteArray traffic = "date_time,traffic_volume\n";
        for (int hour = 0; hour < 48; ++hour) {
            const QByteArray time = QDateTime({2024, 5, 1}, {0, 0}, Qt::UTC)
                                        .addSecs(qint64{3600} * hour)
                                        .toString("yyyy-MM-dd HH:mm")
                                        .toLatin1();
            weather += time + ',' + QByteArray::number(hour % 20) + ",0.1\n";
            traffic += time + ',' + QByteArray::number(200 + 10 * hour) + '\n';
        }
        add("one day of weather", weather, 24,
            {.date = {2024, 5, 2}, .units = {{"wind", "km/h"}, {"rain", "mm"}}}, ImportKind::Weather);
        add("two days of traffic", traffic, 48, {}, ImportKind::Traffic);

        // Real files add rows where they lie beside the checkout.
        const auto row = [&](const char* name, int count, const ImportOptions& options = {},
                             ImportKind kind = ImportKind::Points) {
            if (const QString path = sharedDataPath(name); !path.isEmpty()) {
                add(name, readFile(path), count, options, kind);
            }
        };
        row("cities/shanghai_supermarkets.csv", 529);
        row("cities/berlin_supermarkets.csv", 1351);
        row("cities/singapore_stations.csv", 213);
        row("cities/shanghai_metro_lines.geojson", 20, {}, ImportKind::BaseMap);
        row("cities/berlin_districts.geojson", 12, {}, ImportKind::BaseMap);
        row("instances/berlin52.tsp", 52);
        row("instances/bays29.tsp", 29);
        row("instances/A-n32-k5.vrp", 32);
        row("instances/C101.txt", 101);
        row("instances/mfstsp_buffalo_25/tbl_locations.csv", 26);
        row("as-saved/gbk_shanghai_sights.csv", 25);
        row("as-saved/utf16_tab_shanghai_supermarkets.txt", 80);
        row("as-saved/semicolon_decimal_comma_db_stations.csv", 50, {.keep = 50});
        row("as-saved/bom_no_header_decimal_comma_stuttgart.csv", 76, {.order = "lonlat"});
        row("as-saved/title_above_header_bom_canada.csv", 200);
        row("as-saved/latlon_one_column_chicago_groceries.csv", 506);
        row("as-saved/stops.txt", 91); // stations, each with two platforms
        row("as-saved/overpass_valencia_supermarkets.geojson", 173);
        row("as-saved/xlsx_wuhan_metro.xlsx", 219);
        row("series/shanghai_2017_may_aug_hourly.csv", 24,
            {.date = {2017, 6, 10}, .units = {{"wind", "km/h"}, {"rain", "mm"}}}, ImportKind::Weather);
        row("series/nyc_jfk_2013_hourly.csv", 24,
            {.date = {2013, 1, 31}, .units = {{"wind", "mph"}, {"rain", "in"}, {"visibility", "mi"}}},
            ImportKind::Weather);
        row("series/open-meteo-40.74N74.04W11m.csv", 24, {.date = {2025, 9, 1}}, ImportKind::Weather);
        row("series/i94_2018-04-02_to_2018-04-22.csv", 21 * 24, {}, ImportKind::Traffic);
    }

    void wholeFiles() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const ImportKind, kind);
        QFETCH(const ImportOptions, options);
        const Imported imported = read(bytes, options, kind);
        QCOMPARE(imported.error, QString());
        QTEST(imported.report.count, "count");
    }
};

QTEST_GUILESS_MAIN(ImportTest)
#include "import_test.moc"
