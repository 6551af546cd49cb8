#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/window_support/driver.h"
#include "ui/shell/launch.h"

#include <QApplication>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

void writeCity(const QString& path, const char* name) {
    Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
    scenario.name = name;
    saveScenario(scenario, path);
}

QString openCity(Driver& ui) {
    QString path = ui.home.filePath("city.relaylab");
    writeCity(path, "first");
    ui.window.files().open(path);
    ui.settle();
    return path;
}

/// An autosave as a killed window leaves it. Returns its path without an ending.
QString leaveCopy(const Driver& ui, const char* name, const QString& path) {
    const QDir folder(ui.home.filePath("data/relaylab/relaylab/autosave"));
    folder.mkpath(".");
    QString stem = folder.filePath(name);
    writeCity(stem + ".json", name);
    writeFile(stem + ".path", path.toUtf8());
    writeFile(stem + ".digest", digestOfFile(path));
    return stem;
}

void rename(Driver& ui, const char* name) {
    ui.workspace.document.edit("Rename", [name](Scenario& scenario) { scenario.name = name; });
}

} // namespace

/// What other programs, and a kill, do to the open file.
class OutsideTest : public QObject {
    Q_OBJECT

private slots:
    void aChangeIsReloadedWhenNothingIsUnsaved() {
        Driver ui;
        const QString path = openCity(ui);
        for (const char* name : {"second", "third"}) {
            writeCity(path, name);
            QTRY_COMPARE(ui.scenario().name, name);
            QVERIFY(!ui.workspace.document.isModified());
        }
        QVERIFY(ui.mapMessages().contains("is reloaded"));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.scenario().name, "second");
    }

    void aChangeBesideUnsavedWorkAsks() {
        Driver ui;
        const QString path = openCity(ui);
        rename(ui, "mine");
        ui.answering({Driver::pressButton("Keep my version")}, [&] { writeCity(path, "theirs"); });
        QCOMPARE(ui.scenario().name, "mine");
        ui.answering({Driver::pressButton("Reload the file")}, [&] { writeCity(path, "theirs again"); });
        QTRY_COMPARE(ui.scenario().name, "theirs again");
    }

    void aSaveAsksBeforeItGoesOverAChange() {
        Driver ui;
        const QString path = openCity(ui);
        rename(ui, "mine");
        ui.answering({Driver::pressButton("Keep my version")}, [&] { writeCity(path, "theirs"); });
        const auto save = [&] { ui.key(Qt::Key_S, Qt::ControlModifier); };
        ui.answering({Driver::pressButton("Cancel")}, save);
        QCOMPARE(loadScenario(path).scenario.name, "theirs");
        ui.answering({Driver::pressButton("Overwrite")}, save);
        QCOMPARE(loadScenario(path).scenario.name, "mine");
        rename(ui, "mine again");
        ui.answering({}, save);
        QCOMPARE(loadScenario(path).scenario.name, "mine again");
    }

    void aBrokenOrRemovedFileLeavesTheWorkUnsaved() {
        for (const bool isRemoved : {false, true}) {
            Driver ui;
            const QString path = openCity(ui);
            writeFile(path, "{");
            if (isRemoved) {
                QFile::remove(path);
            }
            QTRY_VERIFY(ui.mapMessages().contains("cannot be reloaded"));
            QCOMPARE(ui.scenario().name, "first");
            QVERIFY(ui.workspace.document.isModified());
        }
    }

    void anEmptyLockDoesNotBlockRecovery() {
        Driver ui;
        writeFile(leaveCopy(ui, "killed", {}) + ".lock", {});
        QVERIFY(ui.window.files().recover());
        QCOMPARE(ui.scenario().name, "killed");
        QVERIFY(!Autosave::hasAnythingToRecover());
    }

    void afterAKillOneWindowHasTheFile() {
        Driver ui;
        const QString path = ui.home.filePath("city.relaylab");
        writeCity(path, "saved");
        leaveCopy(ui, "unsaved", path);
        leaveCopy(ui, "unsaved too", path);
        openFirstScenario(ui.window, ui.home.filePath("./city.relaylab"));
        QVERIFY(ui.scenario().name.starts_with("unsaved"));
        QStringList paths;
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (auto* window = qobject_cast<MainWindow*>(widget)) {
                paths << window->workspace().document.path();
            }
        }
        paths.sort();
        QCOMPARE(paths, (QStringList{{}, path}));
        QVERIFY(!ui.window.openAnother().files().open(path));
    }

    void pinsThatAReloadedFileLacksAreUnsavedWork() {
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_P, Qt::ControlModifier);
        const QString path = ui.home.filePath("city.relaylab");
        ui.workspace.document.saveAs(path);
        Scenario other = ui.scenario();
        other.name = "Outside";
        saveScenario(other, path);
        QTRY_COMPARE(ui.scenario().name, "Outside");
        QCOMPARE(ui.workspace.shelf.pinned().size(), 1U);
        QVERIFY(ui.workspace.document.isModified());
    }
};

QTEST_MAIN(OutsideTest)
#include "outside_test.moc"
