#include "core/io/files.h"
#include "tests/support/import_cases.h"
#include "tests/support/map_files.h"
#include "tests/window_support/driver.h"
#include "ui/exchange/import_dialog.h"

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

class ImportDialogTest : public QObject {
    Q_OBJECT

private slots:
    void theDialogGivesTheRightResult_data() { addImportCaseRows(); }

    void theDialogGivesTheRightResult() {
        QFETCH(const int, index);
        const ImportCase& given = importCases().at(index);
        Driver ui;
        ui.load({});
        const QStringList actions{"importPoints", "importParcels", "importRoads", "importWeather",
                                  "importTraffic"};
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
                         [&] { ui.action(actions.at(static_cast<int>(file.first)))->trigger(); });
        }
        given.check({outcome.scenario ? std::optional(ui.scenario()) : std::nullopt, outcome.messages});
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
        ui.answering({Driver::pickFile(path), answer}, [&] { ui.action("importPoints")->trigger(); });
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
                     [&] { ui.action("importBaseMap")->trigger(); });
        QVERIFY(ui.scenario().baseMap != nullptr);
        QCOMPARE(ui.scenario().baseMap->lines.at(0).at(1).x, 3.0);
    }
};

QTEST_MAIN(ImportDialogTest)
#include "import_dialog_test.moc"
