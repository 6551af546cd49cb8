#include "core/io/files.h"
#include "tests/support/python.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/spare_copies.h"
#include "ui/shell/launch.h"

#include <QMessageBox>
#include <QPlainTextEdit>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

void openScript(Driver& ui, const QString& path) {
    ui.answering({Driver::pickFile(path)}, [&] { ui.action("openScript")->trigger(); });
    ui.activate();
}

QString plainText(const Driver& ui, const char* name) {
    return ui.find<QPlainTextEdit>(name)->toPlainText();
}

QString printing(const QString& word) {
    return "print('" + word + "')\ndef mutate(genes, problem, rng):\n    return genes[1:]\n";
}

} // namespace

class ScriptWindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useSystemPython(); }

    void aTemplateRunsBesideTheBuiltInGa() {
        Driver ui;
        ui.loadExample();
        const Plan builtIn = *ui.workspace.results().planOf(Planner::Paper);
        ui.action("repairing_mutation")->trigger();
        ui.settle();
        QVERIFY(ui.text("scriptStatus").endsWith("with your own: mutate"));
        QVERIFY(ui.text("scriptOutcome")
                    .contains("built-in GA at " + QString::number(builtIn.route.cost(), 'f', 1)));
        QVERIFY(*ui.workspace.results().planOf(Planner::Paper) != builtIn);
        ui.click("closeScript");
        QTRY_VERIFY(ui.workspace.script.path().isEmpty());
        ui.settle();
        QVERIFY(*ui.workspace.results().planOf(Planner::Paper) == builtIn);
    }

    void thePanelSavesAScriptUnderAnotherName() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.action("first_mutation")->trigger();
        ui.settle();
        const QString path = ui.home.filePath("mine.py");
        ui.answering({Driver::pickFile(path)}, [&] { ui.click("saveScriptAs"); });
        QCOMPARE(readFile(path), readFile(":/scripts/first_mutation.py"));
        QCOMPARE(ui.workspace.script.path(), path);
    }

    void aWholeSearchIsComparedAtEqualEvaluations() {
        Driver ui;
        ui.loadExample();
        ui.workspace.document.edit("", [](Scenario& scenario) { scenario.ga = {}; });
        ui.action("hill_climber")->trigger();
        ui.settle();
        QCOMPARE(ui.workspace.trials.all().front().run->generations.back().evaluations, 20000);
    }

    void savingHereOrElsewhereRunsItAgain() {
        const ScriptFolder folder;
        Driver ui;
        ui.loadExample();
        openScript(ui, folder.write(printing("one")));
        ui.settle();
        QCOMPARE(plainText(ui, "console"), "one");

        auto* editor = ui.find<QPlainTextEdit>("codeEditor");
        QTest::keyClicks(editor, "print('two'); ");
        QTRY_COMPARE(ui.text("scriptTitle"), "mine.py*");
        ui.key(Qt::Key_S, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(plainText(ui, "console"), "two\none");
        QVERIFY(readFile(folder.filePath("mine.py")).startsWith("print('two'); print('one')\n"));

        std::ignore = folder.write(printing("three"));
        QTRY_COMPARE_WITH_TIMEOUT(plainText(ui, "console"), "three", 60000);
        QTRY_COMPARE(editor->toPlainText(), printing("three"));
        QTest::keyClick(editor, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor->toPlainText(), "print('two'); " + printing("one"));
    }

    void unsavedTextIsNeverDroppedSilently() {
        const ScriptFolder folder;
        Driver ui;
        ui.loadExample();
        openScript(ui, folder.write(printing("one")));
        ui.settle();
        QTest::keyClicks(ui.find("codeEditor"), "#");
        ui.answering({Driver::pressButton("Keep my version")},
                     [&] { std::ignore = folder.write(printing("two")); });
        ui.answering({Driver::pressButton("Cancel")}, [&] { ui.click("saveScript"); });
        QTRY_COMPARE_WITH_TIMEOUT(plainText(ui, "console"), "two", 60000);
        ui.answering({Driver::pressButton(QMessageBox::Cancel)},
                     [&] { ui.action("hill_climber")->trigger(); });
        ui.answering({Driver::pressButton(QMessageBox::Cancel)}, [&] { QVERIFY(!ui.window.close()); });
        QCOMPARE(plainText(ui, "codeEditor"), u'#' + printing("one"));
    }

    void anUnsavedScriptIsRecoveredAndDoesNotRun() {
        const ScriptFolder folder;
        for (const bool isTemplate : {true, false}) {
            Driver ui;
            ui.loadExample();
            if (isTemplate) {
                ui.action("first_mutation")->trigger();
            } else {
                openScript(ui, folder.write(printing("one")));
            }
            ui.settle();
            QTest::keyClicks(ui.find("codeEditor"), "print('unsaved'); ");
            const QString typed = plainText(ui, "codeEditor");
            leaveCopyAsIfKilled(scriptCopies, "unsaved'); ");
            ui.answering({Driver::pressButton(QMessageBox::Discard)}, [&] { ui.click("closeScript"); });

            openFirstScenario(ui.window, {});
            ui.settle();
            QCOMPARE(plainText(ui, "codeEditor"), typed);
            QCOMPARE(ui.text("scriptTitle"), isTemplate ? "first_mutation.py*" : "mine.py*");
            QCOMPARE(ui.text("scriptStatus"), "The script is off.");
        }
    }

    void anErrorJumpsToItsLine() {
        const ScriptFolder folder;
        Driver ui;
        ui.loadExample();
        openScript(ui, folder.write("\n\ndef mutate(genes, problem, rng):\n    return <b>"));
        ui.settle();
        QVERIFY(ui.text("scriptError").contains("line 4"));
        openScript(ui, folder.write("def mutate(genes, problem, rng):\n\n    return genes[99]", "other.py"));
        ui.settle();
        QVERIFY(ui.text("scriptError").contains("line 3, in mutate(): IndexError"));
        auto* editor = ui.find<QPlainTextEdit>("codeEditor");
        QTest::keyClick(editor, Qt::Key_Home, Qt::ControlModifier);
        ui.click("goToError");
        QCOMPARE(editor->textCursor().blockNumber(), 2);
        QVERIFY(ui.workspace.results().optimum());
    }

    void stopEndsALoopAndItsChildren() {
        const ScriptFolder folder;
        Driver ui;
        ui.loadExample();
        openScript(ui, folder.writeLoopWithChild());
        QTRY_COMPARE_WITH_TIMEOUT(folder.survivors(), 2, 60000);
        ui.action("stop")->trigger();
        QTRY_COMPARE(folder.survivors(), 0);
        ui.settle();
        QVERIFY(!ui.workspace.script.error());
    }

    void theBreedingTableReplaysWithoutAskingAgain() {
        const ScriptFolder folder;
        Driver ui;
        ui.loadExample();
        openScript(ui, folder.write(R"(import random
def crossover(first, second, problem, rng):
    open(__file__ + ".asked", "w").close()
    return first, random.SystemRandom().sample(problem.inner, 3)
)"));
        ui.settle();
        QVERIFY(QFile::remove(folder.filePath("mine.py.asked")));
        ui.key(Qt::Key_F7);
        for (const int generation : {9, 2}) {
            ui.workspace.playback.seek(generation);
            ui.settle();
            const auto& population = ui.workspace.playback.replayed()->population;
            double total = 0;
            for (const Individual& member : population) {
                total += member.cost;
            }
            QVERIFY(isClose(total / static_cast<double>(population.size()),
                            ui.workspace.planning.run().generations[generation].summary.meanCost.value()));
        }
        QStringList told;
        for (int step = 0; step < 12; ++step) {
            ui.key(Qt::Key_Period);
            ui.settle();
            told << ui.text("operationTitle");
        }
        QVERIFY2(!told.filter("Your crossover").isEmpty(), qPrintable(told.join(u'|')));
        QVERIFY(!QFile::exists(folder.filePath("mine.py.asked")));
    }

    void openingAFileRunsNoCode() {
        const ScriptFolder folder;
        Driver ui;
        ui.loadExample();
        openScript(ui, folder.write("def search(problem, rng):\n    open(__file__ + '.ran', 'w').close()"));
        ui.settle();
        ui.answering({Driver::pickFile(folder.filePath("city.relaylab"))},
                     [&] { ui.action("saveAs")->trigger(); });
        QVERIFY(QFile::remove(folder.filePath("mine.py.ran")));
        ui.answering({Driver::pickFile(folder.filePath("city.relaylab"))},
                     [&] { ui.action("open")->trigger(); });
        ui.settle();
        QCOMPARE(ui.text("scriptStatus"), "The script is off.");
        QVERIFY(ui.workspace.planning.run().hasLanded());
        QVERIFY(!QFile::exists(folder.filePath("mine.py.ran")));
        ui.click("useScript");
        ui.settle();
        QVERIFY(QFile::exists(folder.filePath("mine.py.ran")));
    }
};

QTEST_MAIN(ScriptWindowTest)
#include "script_window_test.moc"
