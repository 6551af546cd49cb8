#include "core/io/files.h"
#include "tests/support/import_cases.h"
#include "tests/support/map_files.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/exchange/import_dialog.h"
#include "ui/exchange/import_kinds.h"

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

const QByteArray rainAndTraffic = "time,rain (mm),count\n08:00,0,410\n09:00,3,520\n10:00,9,380\n";

} // namespace

class ImportDialogTest : public QObject {
    Q_OBJECT

private slots:
    void theDialogGivesTheRightResult_data() { addImportCaseRows(); }

    void theDialogGivesTheRightResult() {
        QFETCH(const int, index);
        const ImportCase& given = importCases().at(index);
        Driver ui;
        ui.load({});
        ImportOutcome outcome;
        for (const auto& file : given.files) {
            const auto answer = [&](QDialog& shown) {
                auto& dialog = dynamic_cast<ImportDialog&>(shown);
                const auto choose = [&](const char* name, const QString& ending) {
                    auto* choice = ui.find<QComboBox>(name);
                    Driver::choose(*choice,
                                   choice->findText(ending, Qt::MatchEndsWith | Qt::MatchCaseSensitive));
                    QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 60000);
                };
                QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 60000);
                // The dialog may ask, but it must never take a file for something else.
                auto* kind = ui.find<QComboBox>("importKind");
                if (kind->currentIndex() != static_cast<int>(file.first)) {
                    QVERIFY2(kind->currentIndex() < 0 || !dialog.imported(), qPrintable(kind->currentText()));
                    Driver::choose(*kind, static_cast<int>(file.first));
                    QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 60000);
                }
                if (given.wind && file.first == ImportKind::Weather) {
                    choose("column:wind", given.wind->first);
                    choose("unit:wind", given.wind->second);
                }
                const QString fault = ui.text("fault");
                outcome = {.messages =
                               ui.text("notes") + ui.text("advice") + fault.left(1).toLower() + fault.mid(1)};
                const bool isRead = dialog.imported() != nullptr;
                QTest::mouseClick(ui.find(isRead ? "importButton" : "cancelButton"), Qt::LeftButton);
                outcome.scenario = isRead ? std::optional(Scenario()) : std::nullopt;
            };
            ui.answering({Driver::pickFile(sourcePath("tests/data/inputs/" + file.second)), answer},
                         [&] { ui.action("import")->trigger(); });
        }
        given.check({outcome.scenario ? std::optional(ui.scenario()) : std::nullopt, outcome.messages});
    }

    void theKindIsDetected_data() {
        using enum ImportKind;
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<std::vector<ImportKind>>("kinds");
        const auto add = [](const char* name, const QByteArray& bytes, const std::vector<ImportKind>& kinds) {
            QTest::newRow(name) << bytes << kinds;
        };
        add("points", "name,lon,lat\nElm,17.01,51.1\nOak,17.05,51.12\n", {Points});
        add("points without a header", "Elm;9,18;48,82\nOak;9,17;48,74\n", {Points});
        add("parcels", "from,to,release,deadline\nA,C,08:00,12:00\n", {Parcels});
        add("parcels by place", "from_x,from_y,to_x,to_y\n0,0,12,0\n", {Parcels});
        add("roads", "from,to,km\nA,B,7.5\nB,C,8\n", {Roads});
        add("a matrix of roads", ",A,B,C\nA,0,7,14\nB,7,0,8\nC,14,8,0\n", {Roads});
        add("weather", "time,wind (m/s)\n08:00,3\n09:00,11\n", {Weather});
        add("traffic", "time,count\n08:00,410\n09:00,520\n", {Traffic});
        add("traffic on links", "from,to,time,count\nA,B,08:00,410\nA,B,09:00,520\n", {Traffic});
        add("weather and traffic", rainAndTraffic, {Weather, Traffic});
        add("lines", R"({"type":"LineString","coordinates":[[17,51],[17.1,51]]})", {BaseMap});
        add("districts", R"({"type":"Polygon","coordinates":[[[17,51],[17.1,51],[17,51.1],[17,51]]]})",
            {Points, BaseMap});
        add("prose", "Dear class,\nsee you on Monday.\n", {});
        for (const auto& [name, kinds] : std::map<const char*, std::vector<ImportKind>>{
                 {"cities/berlin_supermarkets.csv", {Points}},
                 {"cities/berlin_districts.geojson", {Points, BaseMap}},
                 {"cities/singapore_stations.csv", {Points}},
                 {"series/i94_2018-04-02_to_2018-04-22.csv", {Weather, Traffic}},
                 {"series/nyc_jfk_2013_hourly.csv", {Weather}},
                 {"series/open-meteo-40.74N74.04W11m.csv", {Weather}},
                 {"instances/A-n32-k5.vrp", {Points}},
                 {"instances/bays29.tsp", {Points}},
                 {"instances/C101.txt", {Points}},
                 {"as-saved/bom_no_header_decimal_comma_stuttgart.csv", {Points}},
                 {"as-saved/latlon_one_column_chicago_groceries.csv", {Points}},
                 {"as-saved/title_above_header_bom_canada.csv", {Points}},
                 {"as-saved/stops.txt", {Points}},
                 {"as-saved/xlsx_wuhan_metro.xlsx", {Points}}}) {
            if (const QString path = sharedDataPath(name); !path.isEmpty()) {
                add(name, readFile(path), kinds);
            }
        }
    }

    void theKindIsDetected() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const std::vector<ImportKind>, kinds);
        const auto numbers = [](const std::vector<ImportKind>& list) {
            QString text;
            for (const ImportKind kind : list) {
                text += QString::number(static_cast<int>(kind));
            }
            return text;
        };
        ImportReport sample;
        QCOMPARE(numbers(likelyKinds(scenarioWith({{0, 0}, {6, 0}, {12, 0}}), {bytes}, {.order = "lonlat"},
                                     sample)),
                 numbers(kinds));
    }

    void anUnclearFileIsAskedAboutAndTheChoiceCanChange() {
        Driver ui;
        ui.load(scenarioWith({{0, 0}, {6, 0}}));
        const Day before = ui.scenario().day;
        writeFile(ui.home.filePath("day.csv"), rainAndTraffic);
        const auto answer = [&](QDialog& dialog) {
            QTRY_VERIFY(dialog.findChild<QLabel*>("kindQuestion"));
            QVERIFY(ui.text("kindQuestion").contains("Weather / Traffic counts"));
            QVERIFY(ui.rowCount("importTable") > 0);
            QVERIFY(!ui.find("importButton")->isEnabled());
            QCOMPARE(layoutFaults(dialog), QStringList());
            Driver::choose(*ui.find("importKind"), static_cast<int>(ImportKind::Traffic));
            QTRY_VERIFY(ui.text("notes").contains("becomes a flow"));
            Driver::choose(*ui.find("importKind"), static_cast<int>(ImportKind::Weather));
            QTRY_VERIFY(!ui.text("notes").contains("becomes a flow"));
            QTest::mouseClick(ui.find("importButton"), Qt::LeftButton);
        };
        ui.answering({answer}, [&] { ui.drop(ui.home.filePath("day.csv")); });
        QVERIFY(ui.scenario().day.weather != before.weather);
        QVERIFY(ui.scenario().day.vehicleFlow == before.vehicleFlow);
    }

    void aLayerIsChosenInTheDialog() {
        Driver ui;
        FileSet files = shapefileOf("shops", ShapeType::Point, {{"Elm", {{{15, 52}}}}}, degreesSystem());
        files.merge(shapefileOf("stops", ShapeType::Point, {{"Oak", {{{15, 53}}}}}, degreesSystem()));
        const QString path = ui.home.filePath("town.zip");
        writeFile(path, zipOf(files));
        const auto answer = [&](QDialog& /*dialog*/) {
            QTRY_VERIFY(ui.text("advice").contains("Layer: shops"));
            auto* layers = ui.find<QComboBox>("sheet");
            Driver::choose(*layers, layers->findText("stops"));
            QTRY_VERIFY(ui.text("advice").contains("Layer: stops"));
            QTest::mouseClick(ui.find("importButton"), Qt::LeftButton);
        };
        ui.answering({Driver::pickFile(path), answer}, [&] { ui.action("import")->trigger(); });
        QCOMPARE(ui.scenario().points.at(0).name, "Oak");
    }

    void aLoosePlanarShapefileAsksForItsScale() {
        Driver ui;
        ui.load({});
        for (const auto& [name, bytes] :
             shapefileOf("road", ShapeType::Line, {{"A", {{{1000, 0}, {3000, 0}}}}}, {})) {
            writeFile(ui.home.filePath(name), bytes);
        }
        const auto answer = [&](QDialog& /*dialog*/) {
            QTRY_VERIFY(ui.text("fault").contains("unit is not known"));
            Driver::type(*ui.find("scale"), "0.001");
            QTRY_VERIFY(ui.text("notes").contains("Found"));
            QTest::mouseClick(ui.find("importButton"), Qt::LeftButton);
        };
        ui.answering({Driver::pickFile(ui.home.filePath("road.shp")), answer},
                     [&] { ui.action("import")->trigger(); });
        QVERIFY(ui.scenario().baseMap != nullptr);
        QCOMPARE(ui.scenario().baseMap->lines.at(0).at(1).x, 3.0);
    }
};

QTEST_MAIN(ImportDialogTest)
#include "import_dialog_test.moc"
