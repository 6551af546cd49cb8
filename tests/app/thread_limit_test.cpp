#include "tests/support/program.h"
#include "tests/support/scenarios.h"

#include <QTemporaryDir>
#include <QTest>

using namespace relaylab::test;

namespace {

ProgramResult runUnder(const QString& limits, const QStringList& arguments) {
    return runProgram("/bin/sh", QStringList{"-c", limits + R"(; exec "$0" "$@")",
                                             QCoreApplication::applicationDirPath() + "/relaylab-cli"} +
                                     arguments);
}

/// Every thread asks for a stack of this size, which no system has. The program's first thread does not.
constexpr const char* noThreads = "ulimit -s 500000000000";

} // namespace

class ThreadLimitTest : public QObject {
    Q_OBJECT

    QTemporaryDir home_;

private slots:
    void initTestCase() {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        QSKIP("A sanitizer needs more address space than these limits leave.");
#endif
        QDir::setCurrent(home_.path());
        QCOMPARE(
            runProgram("relaylab-cli", {"generate", "--points", "8", "--parcels", "300", "-o", "city.json"})
                .status,
            0);
    }

    void limitsChangeNoResult_data() {
        QTest::addColumn<QString>("command");
        QTest::newRow("plan") << "plan city.json --population 20 --generations 5";
        QTest::newRow("sweep")
            << "experiment sweep --out OUT --parameter weather_scale --values 0.1,1 --points 6 "
               "--parcels 1 --repeats 100 --planners exact";
        QTest::newRow("race")
            << "experiment race --out OUT random exact --evaluations 20 --points 6 --cities 70";
    }

    void limitsChangeNoResult() {
        QFETCH(const QString, command);
        const auto run = [&](const QString& limits, const QString& threads) {
            const QTemporaryDir out;
            return runUnder(limits, command.split(u' ').replaceInStrings("OUT", out.path())
                                        << "--threads" << threads);
        };
        const QByteArray expected = run("true", "1").output;
        QVERIFY(!expected.isEmpty());
        for (const QString limits :
             {"ulimit -v 2000000", "ulimit -v 400000", "ulimit -d 400000", noThreads}) {
            const ProgramResult result = run(limits, "128");
            QVERIFY2(result.status == 0, qPrintable(limits + ": " + result.errors));
            QCOMPARE(result.output, expected);
            QCOMPARE(result.errors.contains("--threads is 128, but"), limits != noThreads);
        }
    }

    void anExtractIsNotBlamedForTheLackOfThreads() {
        const ProgramResult result =
            runUnder(noThreads, {"import", "--streets", sourcePath("tests/data/release-inputs/town.osm")});
        QCOMPARE(result.status, 2);
        QVERIFY2(result.errors.contains("no room for the threads"), qPrintable(result.errors));
    }
};

QTEST_GUILESS_MAIN(ThreadLimitTest)
#include "thread_limit_test.moc"
