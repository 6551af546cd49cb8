#include "tests/window_support/driver.h"

#include <QApplication>
#include <QMenuBar>
#include <QProcess>
#include <QScreen>
#include <QStandardPaths>
#include <QWindow>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

int countEntries(const QWidget& menu) {
    int count = 0;
    for (const QAction* entry : menu.actions()) {
        count += entry->isSeparator() ? 0 : 1;
        if (entry->menu() != nullptr) {
            emit entry->menu()->aboutToShow(); // some fill themselves only now
            count += countEntries(*entry->menu());
        }
    }
    return count;
}

QWidget* secondWindow(const Driver& ui) {
    const QWidgetList windows = QApplication::topLevelWidgets();
    const auto found = std::ranges::find_if(
        windows, [&](const QWidget* window) { return window != &ui.window && window->isVisible(); });
    return found == windows.end() ? nullptr : *found;
}

void editTheCity(Driver& ui) {
    ui.load(scenarioWith({{0, 0}, {6, 0}, {12, 0}}));
    ui.workspace.document.edit("", [](Scenario& scenario) { scenario.points[1].name = "Mine"; });
}

void checkOnScreenAndClose(QWidget& window) {
    QVERIFY(QTest::qWaitForWindowExposed(&window));
    // A widget can go on caching the frame that it had before its title bar came, so we ask its native
    // window.
    const QWindow& native = *window.windowHandle();
    // The window manager has placed a window once it has given it a title bar.
    QTRY_VERIFY(native.frameGeometry().height() > native.height());
    QString where;
    QDebug(&where) << window.windowTitle() << native.frameGeometry();
    QTRY_VERIFY2(window.screen()->availableGeometry().contains(native.frameGeometry()), qPrintable(where));
    window.close();
}

void runAgainUnderAWindowManager() {
    if (QStandardPaths::findExecutable("xvfb-run").isEmpty() ||
        QStandardPaths::findExecutable("openbox").isEmpty()) {
        QSKIP("This needs xvfb-run and openbox.");
    }
    const PrivateHome home;
    const QString script = R"(openbox --startup "touch '$1'" &
        while [ ! -e "$1" ] && kill -0 $!; do sleep 0.1; done
        QT_QPA_PLATFORM=xcb "$0" "$2")";
    QProcess session;
    session.setProcessChannelMode(QProcess::MergedChannels);
    session.start("xvfb-run", {"-a", "-s", "-screen 0 1366x768x24", "sh", "-c", script,
                               QCoreApplication::applicationFilePath(), home.filePath("ready"),
                               QTest::currentTestFunction()});
    QVERIFY(session.waitForFinished(-1));
    QVERIFY2(session.exitCode() == 0, session.readAll().constData());
}

} // namespace

class ShellTest : public QObject {
    Q_OBJECT

private slots:
    void theMenusHoldAtMost110Entries() {
        Driver ui;
        ui.loadExample("figure-1");
        for (int file = 0; file < 12; ++file) { // to fill the list of recent files
            ui.workspace.document.saveAs(ui.home.filePath(QStringLiteral("%1.relaylab").arg(file)));
        }
        for (const Qt::Key view : {Qt::Key_F6, Qt::Key_F7, Qt::Key_F8}) {
            ui.key(view);
            const int count = countEntries(*ui.window.menuBar());
            QVERIFY2(count <= 110, qPrintable(QString::number(count)));
        }
        QCOMPARE(ui.find<QMenu>("recentMenu")->actions().size(), 8);
    }

    void helpListsEachKeyOnceEvenWithoutAMenuEntry() {
        Driver ui;
        ui.key(Qt::Key_T, Qt::ControlModifier); // which builds all actions again
        ui.settle();
        QStringList keys;
        ui.answering({[&](QDialog& dialog) {
                         for (int row = 0; row < ui.rowCount("shortcuts"); ++row) {
                             keys << ui.cell("shortcuts", row, 1);
                         }
                         dialog.reject();
                     }},
                     [&] { ui.key(Qt::Key_F1); });
        for (const char* key :
             {"F7", "Ctrl+R", "Ctrl+.", "S", "Ctrl+2", "Alt+5", "]", "Space", "PgDown", "Ctrl+E", "Ctrl+]"}) {
            QVERIFY2(keys.count(key) == 1, key);
        }
        QVERIFY(ui.find<QTabWidget>("planTabs")->tabToolTip(1).contains("Ctrl+2"));
    }

    void stepAndSeedAreOnlyInInspect() {
        Driver ui;
        ui.loadExample("figure-1");
        for (const char* name : {"seed", "nextOperationButton"}) {
            ui.key(Qt::Key_F6);
            QVERIFY(!ui.find(name)->isVisible());
            ui.key(Qt::Key_F7);
            QTRY_VERIFY(ui.find(name)->isVisible());
        }
        ui.click("nextOperationButton");
        QTRY_VERIFY(ui.workspace.playback.isInsideGeneration());
    }

    void progressShowsOnlyUntilTheRunEnds() {
        Driver ui;
        ui.loadExample("figure-1");
        QVERIFY(!ui.find("progress")->isVisible());
        ui.workspace.playback.setPaceSeconds(60);
        ui.click("runButton");
        QTRY_VERIFY(ui.find("progress")->isVisible());
    }

    void inspectNamesTheParcelAndItsGap() {
        Driver ui;
        ui.loadExample();
        QCOMPARE(ui.text("runSummary"), QString());
        const QString cost = ui.text("cost");
        const QString gap = ui.text("gap").remove(u'+');
        ui.key(Qt::Key_F7);
        QTRY_VERIFY(ui.text("runSummary").startsWith("P1: Hounslow → "));
        QVERIFY(
            ui.text("runSummary").endsWith(QStringLiteral("cost %1, %2 above the optimum").arg(cost, gap)));
    }

    void aWindowOpenedForALessonClosesWithIt_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<bool>("isSaved");
        QTest::newRow("practice over edits") << "practise" << false;
        QTest::newRow("a lesson over edits") << "lesson1" << false;
        QTest::newRow("practice over a file") << "practise" << true;
    }

    void aWindowOpenedForALessonClosesWithIt() {
        QFETCH(const QString, command);
        QFETCH(const bool, isSaved);
        Driver ui;
        editTheCity(ui);
        if (isSaved) {
            ui.workspace.document.saveAs(ui.home.filePath("mine.relaylab"));
        }
        ui.action(command)->trigger();
        const QPointer<QWidget> other = secondWindow(ui);
        QVERIFY(other);
        QTest::mouseClick(ui.find("leavePresent", other), Qt::LeftButton);
        QTRY_VERIFY(other.isNull());
        QVERIFY(ui.window.isVisible());
        QCOMPARE(ui.scenario().points.at(1).name, "Mine");
    }

    void aLessonsWindowStaysOnceItHoldsAnotherCity() {
        Driver ui;
        editTheCity(ui);
        ui.action("practise")->trigger();
        const QPointer other = qobject_cast<MainWindow*>(secondWindow(ui));
        other->files().openExample("figure-1");
        other->findChild<QAction*>("lesson1")->trigger();
        QTest::mouseClick(ui.find("leavePresent", other), Qt::LeftButton);
        ui.settle();
        QVERIFY(other);
        QVERIFY(other->isVisible());
    }

    /// Offscreen windows have no frames, so this runs itself again on a virtual screen with a window manager.
    void secondWindowsOpenWhollyOnASmallScreen() {
        if (QApplication::platformName() == u"offscreen") {
            runAgainUnderAWindowManager();
            return;
        }
        Driver ui;
        editTheCity(ui);
        const auto confirm = [](QDialog& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); };
        // The first window is as large as the screen, then maximised, and then small and in a corner.
        for (const auto& arrange :
             std::vector<std::function<void()>>{[] {}, [&] { ui.window.showMaximized(); },
                                                [&] {
                                                    ui.window.showNormal();
                                                    QTRY_VERIFY(!ui.window.isMaximized());
                                                    ui.window.setGeometry(330, 130, 1024, 620);
                                                }}) {
            arrange();
            for (const char* command :
                 {"lesson1", "practise", "newWindow", "race", "showManual", "speakerNotes", "sweep"}) {
                if (command == std::string_view("sweep")) {
                    ui.answering({confirm}, [&] { ui.action(command)->trigger(); });
                } else {
                    ui.action(command)->trigger();
                }
                QVERIFY2(secondWindow(ui), command);
                checkOnScreenAndClose(*secondWindow(ui));
            }
            for (const char* command : {"showShortcuts", "exportMap", "setHomework", "paperExperiment"}) {
                ui.answering({checkOnScreenAndClose}, [&] { ui.action(command)->trigger(); });
            }
            ui.answering({checkOnScreenAndClose},
                         [&] { ui.drop(sourcePath("tests/data/import/shops.csv")); });
        }
    }
};

QTEST_MAIN(ShellTest)
#include "shell_test.moc"
