#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/map_files.h"
#include "tests/support/program.h"

#include <QTemporaryDir>
#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

class MapFormatsCommandTest : public QObject {
    Q_OBJECT

private slots:
    void anyFileOfALooseShapefileStandsForAll() {
        const QTemporaryDir folder;
        for (const auto& [name, bytes] : shapefileOf(
                 "商店.v2", ShapeType::Point,
                 {{"Elm", {{{500000, 5800000}}}}, {"Oak", {{{503000, 5804000}}}}}, transverseSystem())) {
            writeFile(folder.filePath(QString(name).replace(".prj", ".PRJ")), bytes);
        }
        // The content tells the format, whatever the name.
        writeFile(folder.filePath("river.dat"),
                  zipOf({{"doc.kml", "<kml><Placemark><LineString><coordinates>15,52.3 15,52.4</coordinates>"
                                     "</LineString></Placemark></kml>"}}));
        for (const char* name : {"商店.v2.shp", "商店.v2.dbf"}) {
            const ProgramResult result =
                runProgram("relaylab-cli", {"import", "--points", folder.filePath(name), "--base-map",
                                            folder.filePath("river.dat")});
            QVERIFY2(result.status == 0, qPrintable(result.errors));
            QVERIFY(result.errors.contains("Converted from UTM"));
            const Scenario city = readScenario(result.output).scenario;
            QCOMPARE(city.points.at(1).name, "Oak");
            // On its central meridian, UTM shrinks the ground by 0.9996.
            QVERIFY(std::abs(distance(city.points[0].position, city.points[1].position) - 5.002) < 0.0015);
            QVERIFY(std::abs(city.baseMap->lines.at(0).at(0).x - city.points[0].position.x) < 0.01);
        }
    }

    void aMissingLayerNamesItsFlag() {
        const QTemporaryDir folder;
        FileSet files = shapefileOf("rivers", ShapeType::Line, {{"A", {{{15, 52}, {15, 53}}}}}, {});
        files.merge(shapefileOf("shops", ShapeType::Point, {{"Elm", {{{15, 52}}}}}, {}));
        const QString path = folder.filePath("town.zip");
        writeFile(path, zipOf(files));
        QCOMPARE(runProgram("relaylab-cli", {"import", "--points", path, "--base-map", path}).status, 0);
        const ProgramResult result =
            runProgram("relaylab-cli", {"import", "--points", path, "--point-sheet", "shops", "--base-map",
                                        path, "--sheet", "roads"});
        QCOMPARE(result.status, 2);
        QVERIFY2(result.errors.contains("The file has: rivers, shops. Use --sheet."),
                 qPrintable(result.errors));
    }
};

QTEST_GUILESS_MAIN(MapFormatsCommandTest)
#include "map_formats_command_test.moc"
