#include "tests/support/import_cases.h"

#include "core/io/text.h"
#include "tests/support/scenarios.h"

#include <QTest>

namespace relaylab::test {
namespace {

using Check = std::function<void(const ImportOutcome&)>;

/// Compares a text made from the scenario. `said` must be among the messages.
Check gives(const std::function<QString(const Scenario&)>& describe, const QString& expected,
            const QString& said = {}) {
    return [=](const ImportOutcome& outcome) {
        QVERIFY2(outcome.scenario.has_value(), qPrintable(outcome.messages));
        QCOMPARE(describe(outcome.scenario.value()), expected);
        QVERIFY2(outcome.messages.contains(said), qPrintable(outcome.messages));
    };
}

Check refuses(const QString& said) {
    return [=](const ImportOutcome& outcome) {
        QVERIFY(!outcome.scenario);
        QVERIFY2(outcome.messages.contains(said), qPrintable(outcome.messages));
        QVERIFY2(!outcome.messages.contains("--skip-bad-rows"), qPrintable(outcome.messages));
    };
}

template <class Item, class Describe>
QString listed(const std::vector<Item>& items, Describe describe) {
    QStringList texts;
    std::ranges::transform(items, std::back_inserter(texts), describe);
    return texts.join("; ");
}

QString labels(const Scenario& scenario) {
    return listed(scenario.points, [](const Point& point) { return toQString(point.label()); });
}

QString ids(const Scenario& scenario) {
    return listed(scenario.points, [](const Point& point) { return toQString(point.id); });
}

/// How many points there are, and how far apart the first two lie.
QString spread(const Scenario& scenario) {
    return QStringLiteral("%1 points, %2 km")
        .arg(scenario.points.size())
        .arg(distance(scenario.points.at(0).position, scenario.points.at(1).position), 0, 'f', 1);
}

/// The level at 01:00, 09:00, 13:00 and 17:00.
QString levels(const Scenario& scenario) {
    return listed(std::vector{2, 18, 26, 34},
                  [&](int slot) { return QString::number(valueAt(scenario.day.weather, slot)); });
}

QString parcels(const Scenario& scenario) {
    return listed(scenario.parcels, [&](const Parcel& parcel) {
        const auto idOf = [&](const ParcelEnd& end) {
            const auto point = scenario.pointOf(end);
            return point ? toQString(scenario.points[*point].id) : QStringLiteral("nowhere");
        };
        return QStringLiteral("%1 %2>%3 %4 %5kg")
            .arg(toQString(parcel.id), idOf(parcel.from), idOf(parcel.to), clockText(parcel.deadline),
                 QString::number(parcel.weightKg));
    });
}

QString roads(const Scenario& scenario) {
    return listed(scenario.links, [](const Link& link) {
        return QStringLiteral("%1>%2 %3")
            .arg(toQString(link.from), toQString(link.to))
            .arg(link.roadKm.value());
    });
}

} // namespace

const std::vector<ImportCase>& importCases() {
    static const std::vector<ImportCase> cases = [] {
        std::vector<ImportCase> all;
        const auto points = [&](const char* file, const Check& check) {
            all.push_back({{{ImportKind::Points, file}}, check});
        };
        const auto onto = [&](const char* city, ImportKind kind, const char* file, const Check& check) {
            all.push_back({{{ImportKind::Points, city}, {kind, file}}, check});
        };
        const auto weather = [&](const char* file, const Check& check) {
            onto("city.csv", ImportKind::Weather, file, check);
        };
        points("format-a.kml", gives(spread, "2 points, 6.5 km", "KML"));
        points("format-b.json", gives(spread, "2 points, 5.3 km", "Overpass JSON"));
        points("format-c.zip", gives(spread, "2 points, 5.3 km", "GTFS"));
        points("format-d.gpx", gives(spread, "2 points, 5.8 km", "GPX"));
        weather("tenths-a.csv", gives(levels, "1; 2; 2; 3", "0.1 m/s"));
        weather("tenths-b.csv", gives(levels, "1; 4; 4; 8", "10 m"));
        for (const char* file : {"sst-by-rels.xlsx", "dotted-target.xlsx", "chartsheet-first.xlsx"}) {
            points(file, gives(labels, "Alpha; Beta; Gamma"));
        }
        points("minimal-package.xlsx", gives(ids, "cs1"));
        points("ids-17-digits.xlsx", gives(ids, "1.1; 2.2"));
        points("ids-zero-format.xlsx", gives(ids, "01067; 01069"));
        points("escapes.xlsx", gives(labels, "Main St\r\nGate 2; lot_x0031_"));
        points("later-sheet-a.xlsx", gives(labels, "Alder Yard; Birch Kiosk", "Sheet: Lockers"));
        onto("later-sheet-b.xlsx", ImportKind::Parcels, "later-sheet-b.xlsx",
             gives(parcels, "P1 A>B 12:00 1kg"));
        onto("abc.csv", ImportKind::Parcels, "mixed-decimal.xlsx",
             gives(parcels, "P1 A>B 12:00 1.125kg; P2 B>C 12:00 2.5kg; P3 A>C 12:00 3kg"));
        weather("hour-as-time.xlsx", gives(levels, "1; 7; 2; 2"));
        weather("wind-dropped-a.csv", gives(levels, "1; 7; 7; 10"));
        weather("sections-a.csv", gives(levels, "1; 1; 5; 5", "Rows 8 to 9 stand apart"));
        onto("city.csv", ImportKind::Parcels, "parcel-columns-a.csv",
             gives(parcels, "K-501 A>B 12:00 14.5kg; K-502 C>D 13:00 0.4kg"));
        points("headings-a.csv", gives(spread, "3 points, 4.9 km"));
        points("property-outranks.geojson", gives(
                                                [](const Scenario& scenario) {
                                                    return QStringLiteral("%1, %2")
                                                        .arg(scenario.geoOrigin.value().longitude)
                                                        .arg(scenario.geoOrigin.value().latitude);
                                                },
                                                "13.45, 52.5"));
        points("semicolons-in-field.csv", gives(labels, "S0; S1; S2; S3; S4; S5; S6; S7"));
        points("codepage-a.csv", gives(labels, "Kiosk Wałowa; Sklep Łąkowy; Punkt Zachęta"));
        points("codepage-c.csv", gives(labels, "솔밭 보관함; 한빛 상점"));
        points("thousands-dots-a.csv", refuses("thousands marks"));
        all.push_back({{{ImportKind::Points, "city.csv"}, {ImportKind::Weather, "stamp-a.txt"}},
                       gives(levels, "1; 5; 5; 8"),
                       std::pair{"F", "m/s"}});
        weather("daily-a.csv", refuses("the file is daily"));
        weather("missing-code-a.csv", gives(levels, "1; 1; 1; 1", "999999, in row 3"));
        weather("missing-code-c.csv", gives(levels, "1; 7; 7; 4", "A trace"));
        weather("snow-a.csv", gives(levels, "1; 4; 4; 5"));
        onto("city.csv", ImportKind::Traffic, "daily-c.csv", refuses("the counts have no time of day"));
        points("names-a.csv", gives(labels, "青松店; 白鷺店; 紅葉店"));
        points("names-c.tsv", gives(labels, "Alder Yard; Birch Kiosk; Cedar Locker"));
        points("platforms-a.txt", gives(spread, "2 points, 5.3 km"));
        points("stops.txt", gives(ids, "S1; S2"));
        points("instance-a.vrp", gives(parcels, "P3 2>3 13:00 1kg; P5 4>5 16:20 1kg"));
        points("instance-c.vrp", gives(parcels, "P2 1>2 11:00 1kg; P3 1>3 13:00 1kg", "No depot is named"));
        points("seconds.vrp", gives(parcels, "P2 1>2 56:00 1kg; P3 1>3 56:00 1kg", "2 due times capped"));
        points("two-depots.vrp", gives(parcels, "P3 1>3 12:00 1kg; P4 2>4 12:00 1kg"));
        points("comment.vrp", gives(ids, "1; 2; 3"));
        points("unordered-matrix.tsp", gives(roads, "3>1 39; 3>2 35.1; 1>3 39; 1>2 3.9; 2>3 35.1; 2>1 3.9"));
        points("geom.tsp", gives(spread, "3 points, 11.1 km"));
        points("metres-a.csv", gives(spread, "3 points, 5.0 km", "taken as metres"));
        points("stray-a.csv", gives(spread, "5 points, 11.1 km", "Far from all others: row 6"));
        points("degrees-as-km-a.csv", gives(spread, "3 points, 11.3 km"));
        onto("parcel-xy-a.points.csv", ImportKind::Parcels, "parcel-xy-a.csv",
             [](const ImportOutcome& outcome) {
                 // The dialog, which imports one file at a time, has to ask for the points' scale.
                 (outcome.scenario ? gives(parcels, "P1 A>D 12:00 1kg; P2 A>C 12:00 1kg")
                                   : refuses("Choose the scale at which the points were imported"))(outcome);
             });
        onto("matrix-index-a.points.csv", ImportKind::Roads, "matrix-index-a.csv",
             gives(roads, "cs1>cs2 8.2; cs1>cs3 5.6; cs2>cs1 8.4; cs2>cs3 11; cs3>cs1 5.5; cs3>cs2 11.2"));
        onto("city.csv", ImportKind::Roads, "matrix-index-b.csv",
             gives(roads, "A>B 8.2; A>C 5.6; A>D 10.3; B>A 8.4; B>C 11; B>D 5.9; C>A 5.5; C>B 11.2; C>D 9.9; "
                          "D>A 10.1; D>B 6; D>C 9.8"));
        return all;
    }();
    return cases;
}

void addImportCaseRows() {
    QTest::addColumn<int>("index");
    for (int index = 0; index < std::ssize(importCases()); ++index) {
        QTest::newRow(qPrintable(importCases()[index].files.back().second)) << index;
    }
}

} // namespace relaylab::test
