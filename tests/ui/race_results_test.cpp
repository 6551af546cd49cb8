#include "core/io/files.h"
#include "core/io/race/entrant_text.h"
#include "core/io/scripts/python_script.h"
#include "tests/support/program.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/compare/race_results/race_results_panel.h"

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

/// The panel in a window of its own, with entrants as the command takes them.
struct Stand {
    explicit Stand(const QStringList& texts, const QString& language = QStringLiteral("en")) : ui(language) {
        for (const QString& text : texts) {
            entrants.push_back(entrantOf(parseEntrant(text)));
        }
        panel.resize(1000, 560);
        panel.show();
        panel.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&panel));
    }

    template <class Widget = QWidget>
    [[nodiscard]] Widget& find(const QString& name) const {
        return *ui.find<Widget>(name, &panel);
    }
    void click(const QString& name) const { Driver::click(find(name), find(name).rect().center()); }
    void settle() const {
        QVERIFY(QTest::qWaitFor([this] { return !panel.isBusy(); }, 60000));
    }
    void run(const QString& cities) const {
        Driver::type(find("racePoints"), "10");
        Driver::type(find("raceCities"), cities, false);
        click("runRaces");
    }
    [[nodiscard]] QString text(const QString& name) const { return find(name).property("text").toString(); }
    [[nodiscard]] QString paragraphs(const QString& name) const {
        QStringList texts;
        for (const QLabel* label : find(name).findChildren<QLabel*>()) {
            texts << label->text();
        }
        return texts.join(u'\n');
    }
    [[nodiscard]] QString cell(int row, int column) const {
        return find<Table>("raceRanking").model()->index(row, column).data().toString();
    }

    Driver ui;
    std::vector<Entrant> entrants;
    int budget = 300;
    ManyCities state;
    RaceResultsPanel panel{state, [this] { return entrants; }, [this] { return budget; }};
};

} // namespace

class RaceResultsTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowAgreesWithTheCommand() {
        Stand stand({"paper", "memetic", "nearest"});
        QVERIFY(!stand.find("saveRaceTables").isEnabled());
        stand.run("12");
        stand.settle();
        const QString folder = stand.ui.home.filePath("command");
        const QString report =
            runProgram("relaylab-cli", {"experiment", "race", "--out", folder, "--cities", "12", "--points",
                                        "10", "--evaluations", "300", "paper", "memetic", "nearest"})
                .output;
        QCOMPARE(stand.cell(0, 1), "memetic");
        QVERIFY(stand.paragraphs("raceSentences").contains("memetic beats nearest"));
        for (const QString& text : {stand.paragraphs("raceSentences"), stand.paragraphs("raceFairness"),
                                    stand.text("racesStatus")}) {
            QVERIFY(!text.isEmpty());
            QVERIFY2(report.contains(text), qPrintable(text));
        }

        const Chart& shares = stand.find<Chart>("raceShareChart");
        const double withinOne = shares.chartData().curves.at(2).points.back().y();
        Driver::choose(stand.find("raceTarget"), 0);
        QVERIFY(shares.chartData().yTitle.contains("10 %"));
        QVERIFY(shares.chartData().curves.at(2).points.back().y() > withinOne);

        const QDir saved(stand.ui.home.filePath("saved"));
        QVERIFY(saved.mkpath("."));
        stand.ui.answering({Driver::pickFile(saved.path())}, [&] { stand.click("saveRaceTables"); });
        stand.ui.answering({Driver::pickFile(saved.path())}, [&] { stand.click("saveRaceFigures"); });
        for (const QString name : {"runs.csv", "curves.csv", "ranking.csv", "tests.csv"}) {
            QCOMPARE(readFile(saved.filePath(name)), readFile(folder + u'/' + name));
        }
        QCOMPARE(saved.entryList({"race-*"}).size(), 15);
        QVERIFY(readFile(saved.filePath("race-within-5.svg")).contains("Runs within 5 %"));
    }

    void stopKeepsWhatHasFinished() {
        Stand stand({"paper", "random"});
        stand.run("10000");
        QCOMPARE(stand.text("runRaces"), "Stop");
        QTRY_VERIFY_WITH_TIMEOUT(!stand.cell(0, 1).isEmpty(), 60000);
        stand.click("runRaces");
        stand.settle();
        const auto finished = [&] { return stand.text("racesStatus").section(u' ', 0, 0).toInt(); };
        const int before = finished();
        QVERIFY(before > 0);
        QVERIFY(stand.text("racesStatus").contains("of 30000 trials"));

        stand.entrants.pop_back(); // Resume belongs to the race on show
        stand.click("resumeRaces");
        QTRY_VERIFY_WITH_TIMEOUT(finished() > before, 60000);
        QVERIFY(!stand.cell(1, 1).isEmpty());
    }

    void faultsAreShownAndLeaveItUsable() {
        Stand stand({"paper", "paper"});
        stand.run("0");
        QVERIFY(stand.text("racesStatus").contains("from 1 to 10000"));
        QString message;
        stand.ui.answering({Driver::readMessage(message)}, [&] { stand.run("2"); });
        QVERIFY(message.contains("Two entrants"));

        const QString script = stand.ui.home.filePath("bad.py");
        writeFile(script, "def search(problem, rng):\n    return 1 / 0\n");
        stand.entrants.back() = entrantOf(parseEntrant(script), loadScript(script));
        stand.ui.answering({Driver::readMessage(message)}, [&] {
            stand.click("runRaces");
            QTRY_VERIFY_WITH_TIMEOUT(message.contains("ZeroDivisionError"), 60000);
        });
        stand.settle();
        QCOMPARE(stand.text("runRaces"), "Run");
    }

    void aSavedRaceOpensWithoutItsScript() {
        Stand stand({});
        stand.ui.answering({Driver::pickFile(sourcePath("tests/data/race-version-1"))},
                           [&] { stand.click("openRaces"); });
        stand.settle();
        QCOMPARE(stand.find<Chart>("raceGapChart").chartData().curves.at(2).name, "mine.py");
        QVERIFY(stand.paragraphs("raceFairness").contains("(mine.py)"));
        QVERIFY(!stand.find("resumeRaces").isVisible());
    }

    void nothingIsClipped() {
        for (const char* language : {"en", "zh_CN"}) {
            Stand stand({"paper", "paper:tournament=1,elites=0", "memetic", "annealing", "random"}, language);
            QCOMPARE(layoutFaults(stand.panel).join(u'\n'), QString());
            stand.run("4");
            stand.settle();
            QCoreApplication::processEvents();
            QCOMPARE(layoutFaults(stand.panel).join(u'\n'), QString());
        }
    }
};

QTEST_MAIN(RaceResultsTest)
#include "race_results_test.moc"
