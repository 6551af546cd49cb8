#include "core/io/text.h"
#include "tests/support/importing.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

namespace {

/// The signs of the first point's latitude and longitude, or the refusal.
QString quarterOf(const QByteArray& rows) {
    const Imported imported = read(rows);
    const auto origin = imported.scenario.geoOrigin;
    return origin ? QString(origin->latitude < 0 ? "S" : "N") + (origin->longitude < 0 ? "W" : "E")
                  : imported.error;
}

/// The weather's level at each of these hours, or the refusal.
QString levelsAt(const QByteArray& rows, const std::vector<int>& hours, const ImportOptions& options = {}) {
    const Imported day = readInto(ImportKind::Weather, rows, options);
    if (!day.error.isEmpty()) {
        return day.error;
    }
    QStringList levels;
    for (const int hour : hours) {
        levels << QString::number(valueAt(day.scenario.day.weather, 2 * hour));
    }
    return levels.join(' ');
}

/// Each parcel's release and deadline, or the refusal.
QString windowsOf(const QByteArray& rows, const ImportOptions& options = {}) {
    const Imported sent = readInto(ImportKind::Parcels, rows, options);
    if (!sent.error.isEmpty()) {
        return sent.error;
    }
    QStringList windows;
    for (const Parcel& parcel : sent.scenario.parcels) {
        windows << clockText(parcel.release) + '-' + clockText(parcel.deadline);
    }
    return windows.join(' ');
}

/// The km of each road, or the refusal.
QString roadsOf(const QByteArray& rows, const ImportOptions& options = {}) {
    const Imported roads = readInto(ImportKind::Roads, rows, options);
    QStringList lengths;
    for (const Link& link : roads.scenario.links) {
        lengths << QString::number(link.roadKm.value(), 'g', 3);
    }
    return roads.error.isEmpty() ? lengths.join(' ') : roads.error;
}

} // namespace

/// Values whose meaning depends on their heading, their title or their neighbours.
class ImportMeaningTest : public QObject {
    Q_OBJECT

private slots:

    void theHemisphereIsKept() {
        QCOMPARE(quarterOf("Name,Latitude (°S),Longitude (°W)\nA,33.4,70.6"), "SW");
        QCOMPARE(quarterOf("Latitude N,Longitude W\n40.7,74.0"), "NW");
        QCOMPARE(quarterOf("Latitude N,Longitude W\n40.7,-74.0"), "NW");
        QCOMPARE(quarterOf("South latitude,lon_w\n33.4,70.6"), "SW");
        QCOMPARE(quarterOf("南纬,西经\n33.4,70.6"), "SW");
        QCOMPARE(quarterOf("Latitude (N/S),Longitude (negative west)\n52.5,13.4"), "NE");
        QCOMPARE(quarterOf("Shop's latitude (D M S),Longitude (E/W)\n52.5,13.4"), "NE");
        QVERIFY(quarterOf("lat,Longitude W\n51.5,0.1\n51.5,-0.1").contains("only some"));
        QCOMPARE(read("lat,Longitude W\n40.7,74.0").report.warnings.filter("as west").size(), 1);

        QCOMPARE(quarterOf("Nombre;Latitud;Longitud\nSol;40°24'N;3°42'O"), "NW");
        QCOMPARE(quarterOf("Nom;Coordonnées\nGare;47.2 N 1.5 O"), "NW");
        QCOMPARE(quarterOf("Nom;Latitude;Longitude (°O)\nGare;47.2;1.5"), "NW");
        QCOMPARE(quarterOf("Breite;Länge\n52.5 N;13.4 O"), "NE");
        QCOMPARE(quarterOf("lat;lon\n49.4;0.3 O\n49.4;0.1 E"), "NW");
        QCOMPARE(quarterOf("lat;lon\n49.4;0.3 O\n49.4;0.1 W"), "NE");
        const Imported unclear = read("lat;lon\n40.4;3.7 O\n40.4;-3.6", {.skipBadRows = true});
        QVERIFY(unclear.error.startsWith("row 2: lon is \"3.7 O\": O is west"));
    }

    void aValueMayBeSplitOverTwoColumns() {
        QCOMPARE(levelsAt("Time,AM/PM,level\n12:00,AM,1\n8:00,AM,2\n12:00,PM,3\n8:00,PM,4", {0, 8, 12, 20}),
                 "1 2 3 4");
        QCOMPARE(levelsAt("half,hour,level\n上午,8,2\n下午,8,4", {8, 20}), "2 4");
        QCOMPARE(levelsAt("time,shift,level\n08:00,AM,2\n20:00,PM,4", {8, 20}), "2 4");
        QCOMPARE(windowsOf("from,to,release,,deadline,half\nA,B,1:00,p.m.,5:30,p.m."), "13:00-17:30");
        QCOMPARE(quarterOf("lat,N/S,lon,E/W\n33.4,S,70.6,W"), "SW");
        QCOMPARE(quarterOf("lon,lat,Direction\n13.4,52.5,S"), "NE");
    }

    void aDateIsKnownInShortHeadingsAndByItsValues() {
        for (const char* rows : {"YEAR,MO,DY,HR,level\n2025,3,14,0,2\n2025,3,15,0,9",
                                 "#YY MM DD hh mm level\n25 03 14 00 50 2\n25 03 15 00 50 9",
                                 "Day,Hour,level\n2025-03-14,0,2\n2025-03-15,0,9",
                                 "Päivä,time,level\n14.03.2025,00:00,2\n15.03.2025,00:00,9"}) {
            QCOMPARE(levelsAt(rows, {12}, {.date = {2025, 3, 14}}), "2");
        }
        QCOMPARE(levelsAt("hh,mm,level\n0,0,2\n8,30,5", {8, 9}), "2 5");
    }

    void daysWithoutDatesAreNotMerged() {
        const QByteArray twoDays = "n,hour,level\n1,0,2\n1,12,3\n2,0,9\n2,12,9";
        QVERIFY(levelsAt(twoDays, {0}).startsWith("row 4: the times of day begin to repeat"));
        QCOMPARE(levelsAt(twoDays, {0}, {.columns = {{"date", "none"}}}), "9");
        QCOMPARE(readInto(ImportKind::Weather, "hour,level\n0,2", {.date = {2025, 3, 14}})
                     .report.warnings.filter("2025-03-14 has no effect")
                     .size(),
                 1);
    }

    void aRunningTotalIsNotAnHoursRain() {
        QCOMPARE(
            levelsAt("Time,Precip. Accum. (mm),Precip. Rate (mm/h)\n0:00,0,0\n1:00,9,3\n2:00,9,0", {0, 1, 2}),
            "1 6 1");
        QCOMPARE(levelsAt("Time,Precip. Accum. (mm)\n0:00,0\n1:00,9\n2:00,9\n3:00,0", {0, 1, 2, 3}),
                 "1 8 1 1");
        QCOMPARE(levelsAt("时间,累计降水量(mm)\n6:00,503\n3:00,503\n0:00,500", {0, 3, 6}), "1 5 1");
        const QByteArray showers = "\n0:00,0\n1:00,9\n2:00,8\n3:00,0";
        QVERIFY(levelsAt("time,cumulative rain (mm)" + showers, {2}).startsWith("row 4"));
        QCOMPARE(levelsAt("time,accumulated rain 1h (mm)" + showers, {2}), "8");
    }

    void oneWetHourIsNotAWetDay() {
        const QByteArray blanks = "time,rain (mm)\n08:00,\n09:00,8.0\n10:00,\n11:00,0.0";
        QCOMPARE(levelsAt(blanks, {8, 9, 10}), "1 8 1");
        QCOMPARE(readInto(ImportKind::Weather, blanks).report.warnings.filter("taken as dry").size(), 1);
        QCOMPARE(levelsAt("time,rain (mm)\n08:00,0\n09:00,8.0\n10:00,\n11:00,0", {8, 9, 10}), "1 8 8");
        QCOMPARE(levelsAt("time,rain (mm),wind (m/s)\n08:00,1,11\n09:00,,\n10:00,,1", {9, 10}), "7 1");
        QCOMPARE(readInto(ImportKind::Weather, "time,rain (mm)\n09:00,8")
                     .report.warnings.filter("only wet")
                     .size(),
                 1);
    }

    void aTitleSaysWhatAMatrixHolds() {
        const QByteArray minutes = ",A,B\nA,0,15\nB,16,0\n";
        const QByteArray km = ",A,B\nA,0,7\nB,8,0\n";
        QCOMPARE(roadsOf("Travel time (min)\n" + minutes + "\nDistance (km)\n" + km), "7 8");
        QCOMPARE(roadsOf("km" + km + "min" + minutes), "7 8");
        QCOMPARE(roadsOf("Fahrzeit\n0,15,9\n15,0,9\n9,9,0\nEntfernung\n0,7,14\n7,0,8\n14,8,0"),
                 "7 14 7 8 14 8");
        QVERIFY(roadsOf("Travel time\n" + minutes, {.units = {{"distance", "km"}}})
                    .contains("does not hold distances"));
        QVERIFY(roadsOf(minutes + '\n' + km, {.skipBadRows = true}).startsWith("rows 1 and 5 each begin"));
        QCOMPARE(roadsOf("Distances in miles, 2024\n" + km), "11.3 12.9");
        QCOMPARE(roadsOf("Distances in miles\nfrom,to,distance\nA,B,7"), "11.3");
        QCOMPARE(roadsOf("Shops within 10 miles\n" + km + "Source: a map"), "7 8");
    }

    void aCodeIsNotARoad() {
        for (const char* code : {"99999", "999", "1000000", "-1", "0", "inf", "1e30"}) {
            const QByteArray rows = QByteArray(",A,B,C\nA,0,,\nB,7,0,\nC,") + code + ',' + code + ",0";
            QCOMPARE(roadsOf(rows), "7");
            QCOMPARE(readInto(ImportKind::Roads, rows).report.warnings.filter("in row 4").size(), 1);
        }
        QCOMPARE(roadsOf("from,to,distance (m)\nA,B,9999"), "10");
        QCOMPARE(readInto(ImportKind::Roads, "from,to,km\nA,B,7\nB,A,7\nA,C,5555")
                     .report.warnings.filter("ten times")
                     .size(),
                 1);
    }

    void aParcelsDatesMayStandApart() {
        for (const char* headings :
             {"pickup date,pickup time,due date,due time",
              "Pickup Date,Pickup Time,Delivery Date,Delivery Time", "Date,Ready,Due date,Delivery time",
              "Abholdatum,Abholzeit,Lieferdatum,Lieferzeit", "发货日期,发货时间,截止日期,截止时间"}) {
            QCOMPARE(
                windowsOf(QByteArray("from,to,") + headings +
                          "\nA,B,2025-03-14,08:30,2025-03-15,11:00\nA,B,2025-03-15,09:00,2025-03-15,12:00"),
                "08:30-35:00 33:00-36:00");
        }
        QCOMPARE(
            windowsOf(
                "from,to,pickup date,delivery date\nA,B,2025-03-14,2025-03-14\nA,B,2025-03-15,2025-03-16"),
            "08:00-24:00 32:00-72:00");
        const QByteArray unknown = "from,to,Päivä,release\nA,B,2025-03-14,08:00\nA,B,2025-03-15,08:00";
        QVERIFY(windowsOf(unknown).startsWith("column 3, \"Päivä\", holds dates"));
        QCOMPARE(windowsOf(unknown, {.columns = {{"release_date", "3"}}}), "08:00-12:00 32:00-36:00");
    }

    void anUnknownUnitIsNotKg() {
        const auto weighed = [](const char* heading, const ImportOptions& options = {}) {
            return readInto(ImportKind::Parcels, QByteArray("from,to,") + heading + "\nA,B,4", options);
        };
        QCOMPARE(weighed("重量(斤)").scenario.parcels.at(0).weightKg, 2);
        QCOMPARE(weighed("重量(公斤)").scenario.parcels.at(0).weightKg, 4);
        QCOMPARE(weighed("weight (gross)").scenario.parcels.at(0).weightKg, 4);
        for (const char* heading : {"weight (stone)", "weight_mg", "重量/两", "重量(台斤)"}) {
            QCOMPARE(weighed(heading).report.question, "unit:weight");
        }
        QCOMPARE(weighed("重量(台斤)", {.units = {{"weight", "0.6 kg"}}}).scenario.parcels.at(0).weightKg,
                 2.4);
        QCOMPARE(readInto(ImportKind::Roads, "from,to,distance (min)\nA,B,9").report.question,
                 "unit:distance");
    }

    void beaufortIsWind() {
        for (const char* heading :
             {"Windstärke (Bft)", "风力(级)", "风力等级", "Beaufort", "Wind force (Beaufort)"}) {
            QCOMPARE(levelsAt(QByteArray("time,rain (mm),") + heading + "\n0:00,0,1\n8:00,0,6\n16:00,0,3-4",
                              {0, 8, 16}),
                     "1 8 4");
        }
        QCOMPARE(levelsAt("时间,风力\n0:00,1级\n8:00,5-6级", {0, 8}), "1 8");
        QCOMPARE(levelsAt("time,wind\n0:00,6", {0}, {.units = {{"wind", "bft"}}}), "8");
        QCOMPARE(levelsAt("time,wind (Bft),mean wind (m/s)\n0:00,6,11", {0}), "7");
        QVERIFY(levelsAt("time,wind (Bft)\n0:00,40", {0}).contains("Beaufort"));
    }

    void addingAFileTwiceIsNoticed() {
        for (const char* rows : {"id,name,lon,lat\nA,Alder,13.4,52.5\nB,Birch,13.5,52.5", "x,y\n0,0\n3,4"}) {
            const Scenario once = read(rows).scenario;
            const Imported twice =
                read(rows, {.skipBadRows = true, .append = true}, ImportKind::Points, once);
            QVERIFY(twice.scenario.points == once.points);
            QCOMPARE(twice.report.warnings.filter("left out: row 2, row 3.").size(), 1);
        }
        const Imported stacked = readInto(ImportKind::Points, "id,x,y\nD,6,0", {.append = true});
        QCOMPARE(stacked.scenario.points.size(), 4U);
        QCOMPARE(stacked.report.warnings.filter("very place").size(), 1);
        const QByteArray parcels = "from,to\nA,B";
        QCOMPARE(read(parcels, {.append = true}, ImportKind::Parcels,
                      readInto(ImportKind::Parcels, parcels).scenario)
                     .report.warnings.filter("already has")
                     .size(),
                 1);
    }

    void onlyATakenIdIsReplaced() {
        const Imported added =
            readInto(ImportKind::Points, "id,x,y\nA,1,1\nD,2,2\ncs1,3,3", {.append = true});
        const std::vector<Point>& points = added.scenario.points;
        QCOMPARE(points.at(3).id + points.at(4).id + points.at(5).id, "cs2Dcs1");
        QCOMPARE(added.report.warnings.filter("A → cs2.").size(), 1);
    }

    void wordsMayStandForNoRain() {
        for (const char* words :
             {"Осадков нет", "Следы осадков", "No precipitation", "kein Niederschlag", "无降水"}) {
            QCOMPARE(levelsAt(QByteArray("Время;Осадки, мм\n0:00;") + words + "\n1:00;8\n2:00;" + words,
                              {0, 1, 2}),
                     "1 8 1");
        }
    }

    void aBuoysCodeIsNotAStorm() {
        QCOMPARE(levelsAt("#YY  MM DD hh mm WSPD  VIS\n#yr  mo dy hr mn m/s  nmi\n2025 03 14 00 00 11.0 "
                          "99.0\n2025 03 14 01 00 99.0 99.0\n2025 03 14 02 00 1.0 1.0",
                          {0, 1, 2}),
                 "7 7 7");
    }

    void hoursFrom1To24AreOneDay() {
        for (const char* rows :
             {"Date,Hour,level\n2025-03-14,1,2\n2025-03-14,9,5\n2025-03-14,24,7",
              "# STN,YYYYMMDD,HH,DD,level\n260,20250314,1,200,2\n260,20250314,9,200,5\n260,20250314,24,200,7",
              "time,level\n2025-03-14 01:00,2\n2025-03-14 09:00,5\n2025-03-14 24:00,7",
              "time,level\n2025-03-14 00:00,2\n2025-03-14 08:00,5\n2025-03-14 23:00,7\n2025-03-15 00:00,9"}) {
            QCOMPARE(levelsAt(rows, {0, 7, 8, 23}), "2 2 5 7");
        }
    }

    void stampsAreTheTimeUnderAnyHeading() {
        QCOMPARE(
            levelsAt("NUM_POSTE;AAAAMMJJHH;Vent (km/h)\n75114001;2025031400;3,6\n75114001;2025031408;39,6",
                     {0, 8}),
            "1 7");
        QCOMPARE(levelsAt(",level\n2025-03-14 00:00,2\n2025-03-14 08:00,5", {0, 8}), "2 5");
        QVERIFY(levelsAt("sensor,level\n1234567890,2", {0}).contains("no columns were found"));
    }

    void aSpeedsUnitMayBeSpelledOut() {
        QCOMPARE(levelsAt("time,wind\nTS,meters/second\n0:00,11\n8:00,1", {0}), "7");
        QCOMPARE(levelsAt("time,wind (kilometres per hour)\n0:00,40", {0}), "7");
        QCOMPARE(levelsAt("time,wind in miles/hour\n0:00,25", {0}), "7");
    }

    void subHeadingsAreNotRows() {
        QCOMPARE(
            levelsAt("TIMESTAMP,WindSpeed_Avg,Rain_Tot\nTS,m/s,mm\n,Avg,Tot\n0:00,1,0\n8:00,11,0", {0, 8}),
            "1 7");
        QCOMPARE(levelsAt("年月日時,風速(m/s),風速(m/s),風速(m/s)\n,,,風向\n,,品質情報,\n2025/3/14 "
                          "1:00,1,8,北\n2025/3/14 8:00,11,8,北",
                          {1, 8}),
                 "1 7");
        QVERIFY(levelsAt("time,level\n,5\n8:00,2", {0}).startsWith("row 2"));
    }

    void aParcelsTimesMayCountFromMidnight() {
        QCOMPARE(windowsOf("from,to,release (min),deadline (min)\nA,B,480,720\nA,B,600,900"),
                 "08:00-12:00 10:00-15:00");
        QCOMPARE(windowsOf("from,to,ready_min,due_min\nA,B,600,900"), "10:00-15:00");
        QCOMPARE(windowsOf("from,to,release [h],deadline [s]\nA,B,8.5,43200"), "08:30-12:00");
        QCOMPARE(windowsOf("from,to,release (h),deadline (h)\nA,B,8:30,12:00"), "08:30-12:00");
        QVERIFY(windowsOf("from,to,release,deadline (min)\nA,B,08:00,600").contains("or from the release"));
    }

    void aTimeMayHaveAPoint() {
        QCOMPARE(windowsOf("from,to,release,deadline\nA,B,8.30,11.45\nA,B,0.50,12.00"),
                 "08:30-11:45 00:50-12:00");
        QVERIFY(windowsOf("from,to,release\nA,B,8.50\nA,B,9.25").contains("must be a time"));
        QVERIFY(windowsOf("from,to,release\nA,B,8.30\nA,B,9.75").contains("must be a time"));
    }

    void skippingTheOnlyRowIsNotAdvised() {
        const Imported only = readInto(ImportKind::Parcels, "from,to\nA,Z");
        QVERIFY(only.error.startsWith("row 2: to is \"Z\""));
        QCOMPARE(only.report.question, QString());
    }

    void aDateMayBeASpreadsheetsNumber() {
        QCOMPARE(
            windowsOf("from,to,Pickup Date,Pickup Time,Due Date,Delivery Time\nA,B,45730,08:30,45731,11:00"),
            "08:30-35:00");
        QCOMPARE(windowsOf("from,to,postcode,release\nA,B,45730,08:30\nA,B,45731,08:30"),
                 "08:30-12:30 08:30-12:30");
    }

    void anHourIsAnyWholeNumber() {
        for (const char* rows :
             {"1.0,2\n9.0,5\n24.0,7", "1E+00,2\n9E+00,5\n2.4E+01,7", "１,2\n９,5\n２４,7"}) {
            QCOMPARE(levelsAt(QByteArray("hour,level\n") + rows, {0, 8, 23}), "2 5 7");
        }
    }

    void aRowOfTotalsIsNotAPoint() {
        const Imported summed = read("name,x,y\nA,1,2\nB,3,4\nTotal,4,6");
        QCOMPARE(summed.scenario.points.size(), 2U);
        QCOMPARE(summed.report.warnings.filter("Row 4 is the total").size(), 1);
        QCOMPARE(read("name,x,y\nShell,1,2\nEsso,3,4\nTotal,4,5").scenario.points.size(), 3U);
    }

    void aCodeFenceIsNotARow() {
        QCOMPARE(read("```csv\nname,x,y\nA,1,2\nB,3,4\n```\n").scenario.points.size(), 2U);
    }

    void numberedLabelsAreNotDistances() { QCOMPARE(roadsOf(",0,1\n0,0,7\n1,8,0"), "7 8"); }
};

QTEST_GUILESS_MAIN(ImportMeaningTest)
#include "import_meaning_test.moc"
