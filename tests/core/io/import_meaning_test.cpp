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
};

QTEST_GUILESS_MAIN(ImportMeaningTest)
#include "import_meaning_test.moc"
