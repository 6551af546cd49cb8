#include "tests/support/import_cases.h"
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
};

QTEST_MAIN(ImportDialogTest)
#include "import_dialog_test.moc"
