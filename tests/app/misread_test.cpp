#include "core/io/scenario_file.h"
#include "tests/support/import_cases.h"
#include "tests/support/program.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

class MisreadTest : public QObject {
    Q_OBJECT

private slots:
    void theCommandGivesTheRightResult_data() { addImportCaseRows(); }

    void theCommandGivesTheRightResult() {
        QFETCH(const int, index);
        const ImportCase& given = importCases().at(index);
        const QStringList flags{"--points", "--parcels", "--roads", "--weather", "--traffic"};
        QStringList arguments{"import"};
        for (const auto& [kind, file] : given.files) {
            arguments << flags.at(static_cast<int>(kind)) << sourcePath("tests/data/inputs/" + file);
        }
        if (given.wind) {
            arguments << "--weather-columns"
                      << "wind=" + given.wind->first << "--wind-unit" << given.wind->second;
        }
        const ProgramResult result = runProgram("relaylab-cli", arguments);
        QCOMPARE(result.status, result.output.isEmpty() ? 2 : 0);
        given.check({result.status == 0 ? std::optional(readScenario(result.output).scenario) : std::nullopt,
                     result.errors});
    }
};

QTEST_GUILESS_MAIN(MisreadTest)
#include "misread_test.moc"
