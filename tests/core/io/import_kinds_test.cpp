#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "tests/support/importing.h"
#include "tests/support/scenarios.h"

#include <QTest>

using namespace relaylab;
using namespace relaylab::test;

/// Each way of misreading a file, in forms beyond those of tests/data/inputs.
class ImportKindsTest : public QObject {
    Q_OBJECT

private slots:
};

QTEST_GUILESS_MAIN(ImportKindsTest)
#include "import_kinds_test.moc"
