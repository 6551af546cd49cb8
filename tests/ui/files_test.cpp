#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/map_samples.h"
#include "tests/window_support/driver.h"

#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QTimer>

#include <clocale>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

void nudge(Driver& ui) {
    ui.map().setFocus();
    ui.key(Qt::Key_A, Qt::ControlModifier);
    ui.key(Qt::Key_Right);
}

void editAtRandom(Workspace& workspace, Random& random) {
    const Scenario& now = workspace.scenario();
    const Position place{random.normal(0, 9), random.normal(0, 9)};
    Picked some = edits::everything(now);
    const auto thin = [&](auto& items) {
        std::erase_if(items, [&](const auto& /*item*/) { return random.chance(0.8); });
    };
    thin(some.points);
    thin(some.zones);
    thin(some.parcels);
    const std::vector<Edit> choices{
        [&](Scenario& scenario) { edits::addPoint(scenario, place); },
        [&](Scenario& scenario) {
            edits::addZone(scenario, static_cast<ZoneKind>(random.below(3)), place, 2);
        },
        [&](Scenario& scenario) {
            edits::addParcel(scenario, some.points.empty() ? ParcelEnd(place) : some.points.front(), place,
                             random.below(1440));
        },
        [&](Scenario& scenario) { edits::move(scenario, some, place); },
        [&](Scenario& scenario) { edits::remove(scenario, some); },
        [&](Scenario& scenario) { edits::duplicate(scenario, some.size() < 6 ? some : Picked(), place); },
        [&](Scenario& scenario) {
            setSlotsPerDay(scenario, std::array{1, 4, 45, 48, 96}.at(random.below(5)));
        },
        [&](Scenario& scenario) {
            edits::setSlots(scenario, dayFields()[random.below(4)], random.below(96),
                            std::vector(3, 1 + 8 * random.uniform()));
        },
        [&](Scenario& scenario) {
            edits::useReading(scenario, static_cast<edits::Reading>(random.below(2)));
        },
        [&](Scenario& scenario) {
            if (some.points.size() > 1) {
                edits::setLink(scenario, {some.points[0], some.points[1], 5.0, Line{0.1, 1}});
            }
        }};
    workspace.document.edit("edit", choices[random.below(static_cast<int>(choices.size()))],
                            random.chance(0.1) ? Document::Step::JoinPrevious : Document::Step::New);
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void aThousandEditsUndoToTheFirstFile() {
        const QByteArray first = readFile(sourcePath("tests/data/format-version-1.json"));
        Workspace workspace;
        workspace.planning.setHeld(true);
        workspace.document.replace(readScenario(first).scenario);
        Random random(7);
        for (int edit = 0; edit < 1000; ++edit) {
            editAtRandom(workspace, random);
            if (random.chance(0.1)) {
                workspace.document.undo();
            }
            const QByteArray saved = writeScenario(workspace.scenario());
            QCOMPARE(writeScenario(readScenario(saved).scenario), saved);
        }
        const QByteArray last = writeScenario(workspace.scenario());
        const int steps = workspace.document.undoStack().index();
        QVERIFY(steps > 500);
        for (int step = 0; step < steps; ++step) {
            workspace.document.undo();
        }
        QCOMPARE(writeScenario(workspace.scenario()), first);
        for (int step = 0; step < steps; ++step) {
            workspace.document.redo();
        }
        QCOMPARE(writeScenario(workspace.scenario()), last);
    }

    void aBadFileKeepsTheScenario() {
        Driver ui;
        ui.loadExample();
        nudge(ui);
        const Snapshot before = ui.workspace.document.snapshot();
        writeFile(ui.home.filePath("bad.json"), "{\n<b>");
        QString message;
        ui.answering({Driver::pickFile(ui.home.filePath("bad.json")), Driver::readMessage(message)},
                     [&] { ui.key(Qt::Key_O, Qt::ControlModifier); });
        QVERIFY2(message.contains("bad.json: line 2"), qPrintable(message));
        QCOMPARE(ui.workspace.document.snapshot(), before);
    }

    void savesAndLoadsUnderAGermanLocale() {
        QLocale::setDefault(QLocale::German);
        // NOLINTNEXTLINE(concurrency-mt-unsafe): no window, and so no worker, exists yet
        const bool hasSystemLocale = std::setlocale(LC_ALL, "de_DE.UTF-8") != nullptr;
        const auto restore = qScopeGuard([] {
            QLocale::setDefault(QLocale::c());
            // NOLINTNEXTLINE(concurrency-mt-unsafe): the window has gone by then
            static_cast<void>(std::setlocale(LC_ALL, "C.UTF-8"));
        });
        QVERIFY2(hasSystemLocale || qEnvironmentVariableIsEmpty("CI"),
                 "CI must have the de_DE.UTF-8 locale.");
        Driver ui;
        ui.load(scenarioWith({{0.25, 0}, {6, 0}}));
        Driver::click(ui.map(), ui.pixelOf("A"));
        ui.key(Qt::Key_F2);
        Driver::type(*ui.find("name"), "上海超市");
        Driver::type(*ui.find("activity"), "1,125", false);
        const QString path = ui.home.filePath("城市");
        ui.answering({Driver::pickFile(path)}, [&] { ui.key(Qt::Key_S, Qt::ControlModifier); });
        QVERIFY(
            readFile(path + ".relaylab").contains(R"("name":"上海超市","x":0.25,"y":0,"activity":1.125)"));
        QVERIFY(loadScenario(path + ".relaylab").scenario == ui.scenario());
        QCOMPARE(ui.window.windowTitle(), "城市.relaylab — Relay Lab");
        QCOMPARE(QSettings().value("files/recent").toStringList(), QStringList{path + ".relaylab"});
    }

    void aFailedSaveSaysSoAndKeepsTheWork() {
        Driver ui;
        ui.workspace.document.replace(scenarioWith({{0, 0}}), ui.home.filePath("gone/city.json"));
        nudge(ui);
        QString message;
        ui.answering({Driver::pressButton(QMessageBox::Save), Driver::readMessage(message)},
                     [&] { ui.window.close(); });
        QVERIFY(message.contains("city.json: cannot be written"));
        QVERIFY(ui.window.isVisible());
        QVERIFY(ui.workspace.document.isModified());
        ui.answering({Driver::pressButton(QMessageBox::Cancel)},
                     [&] { ui.key(Qt::Key_N, Qt::ControlModifier); });
        QCOMPARE(ui.scenario().points.size(), 1U);
        ui.answering({Driver::pressButton(QMessageBox::Discard)}, [&] { ui.window.close(); });
        QVERIFY(!ui.window.isVisible());
    }

    void aDroppedFileOpens() {
        Driver ui;
        ui.drop(sourcePath("tests/data/format-version-1.json"));
        QTRY_COMPARE(ui.scenario().points.size(), 2U);
        QVERIFY(ui.mapMessages().contains("unknown key"));
    }

    void theLayoutIsRememberedAndResets() {
        Driver ui;
        ui.loadExample();
        const int usual = ui.map().width();
        QSplitterHandle& handle = *ui.find<QSplitter>("explore")->handle(1);
        const QPoint grip = handle.mapTo(&ui.window, handle.rect().center());
        Driver::drag(ui.window, grip, grip - QPoint(100, 0));
        const int dragged = ui.map().width();
        QVERIFY(dragged < usual - 90);
        MainWindow& other = ui.window.openAnother();
        QTRY_COMPARE(other.map().width(), dragged);
        ui.action("resetLayout")->trigger();
        QTRY_COMPARE(ui.map().width(), usual);
    }

    /// The killed program is this test again, editing in two windows.
    void autosaveOutlivesAKill() {
        if (qEnvironmentVariableIsSet("RELAYLAB_VICTIM_DATA")) {
            Driver victim;
            qputenv("XDG_DATA_HOME", qgetenv("RELAYLAB_VICTIM_DATA"));
            for (const char* name : {"first", "second"}) {
                Document& document = victim.window.openAnother().workspace().document;
                document.replace({}, name);
                document.edit("edit", [name](Scenario& scenario) { scenario.name = name; });
            }
            QTest::qWait(60000);
            return;
        }
        Driver ui;
        const QDir folder(ui.home.filePath("data/relaylab/relaylab/autosave"));
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("RELAYLAB_VICTIM_DATA", ui.home.filePath("data"));
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"autosaveOutlivesAKill"});
        QTRY_COMPARE_WITH_TIMEOUT(QDir(folder.path()).entryList({"*.json"}).size(), 2, 60000);
        QVERIFY(!ui.window.files().recover());
        victim.kill();
        QVERIFY(victim.waitForFinished());

        QVERIFY(ui.window.files().recover());
        MainWindow& other = ui.window.openAnother();
        QVERIFY(other.files().recover());
        QVERIFY(!Autosave::hasAnythingToRecover());
        QCOMPARE((std::set{ui.scenario().name, other.workspace().scenario().name}),
                 (std::set<std::string>{"first", "second"}));
        QCOMPARE(ui.workspace.document.path(),
                 QDir().absoluteFilePath(QString::fromStdString(ui.scenario().name)));
        QVERIFY(ui.workspace.document.isModified());
        ui.workspace.document.saveAs(ui.home.filePath("saved.json"));
        QTRY_COMPARE(QDir(folder.path()).entryList({"*.json"}).size(), 1);
    }

    void aValueTypedWithoutEnterOutlivesAShortcut_data() {
        QTest::addColumn<int>("key");
        QTest::addColumn<int>("modifiers");
        QTest::newRow("theme") << int{Qt::Key_T} << int{Qt::ControlModifier};
        QTest::newRow("presenter") << int{Qt::Key_F11} << 0;
        QTest::newRow("run") << int{Qt::Key_F5} << 0;
        QTest::newRow("another tab") << int{Qt::Key_1} << int{Qt::ControlModifier};
    }

    void aValueTypedWithoutEnterOutlivesAShortcut() {
        QFETCH(const int, key);
        QFETCH(const int, modifiers);
        Driver ui;
        ui.loadExample("figure-1");
        ui.key(Qt::Key_6, Qt::ControlModifier);
        Driver::type(*ui.find("drone.speed_kmh"), "42", false);
        ui.key(static_cast<Qt::Key>(key), Qt::KeyboardModifiers(modifiers));
        ui.settle();
        QCOMPARE(ui.scenario().parameters.drone.speedKmh, 42.0);
    }

    void thePlannerSeedPinsAndRouteAreSavedAndAutosaved() {
        Driver ui;
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}, {12, 0}});
        ui.load(scenario);
        Driver::choose(*ui.find("plannerChoice"), 1);
        ui.key(Qt::Key_F7);
        Driver::type(*ui.find("seed"), "7");
        ui.key(Qt::Key_F6);
        ui.settle();
        QVERIFY(!ui.workspace.document.isModified());
        ui.key(Qt::Key_P, Qt::ControlModifier);
        QVERIFY(ui.workspace.document.isModified());
        ui.map().setFocus();
        ui.key(Qt::Key_M);
        ui.settle();
        Driver::click(ui.map(), ui.pixelOf("B"));
        const Session session = ui.workspace.document.session();
        QCOMPARE(session.pins.at(0).samples.size(), 21U);
        const QString copies = ui.home.filePath("data/relaylab/relaylab/autosave");
        const auto autosaved = [&] {
            const QFileInfoList files = QDir(copies).entryInfoList({"*.json"});
            return files.isEmpty() ? std::nullopt : loadScenario(files.front().filePath()).session;
        };
        QTRY_VERIFY(autosaved() == session);

        const QString path = ui.home.filePath("city.json");
        ui.answering({Driver::pickFile(path)}, [&] { ui.key(Qt::Key_S, Qt::ControlModifier); });
        ui.key(Qt::Key_F7);
        Driver::type(*ui.find("seed"), "8");
        ui.key(Qt::Key_F6);
        QVERIFY(ui.workspace.document.isModified());
        ui.answering({Driver::pressButton(QMessageBox::Discard)},
                     [&] { ui.key(Qt::Key_N, Qt::ControlModifier); });
        Driver::choose(*ui.find("plannerChoice"), 0);
        QVERIFY(ui.workspace.shelf.pinned().empty());
        QVERIFY(ui.window.files().open(path));
        QCOMPARE(ui.workspace.planning.planner(), Planner::Memetic);
        QCOMPARE(ui.find<Field>("seed")->text(), "7");
        QVERIFY(ui.workspace.shelf.pinned() == session.pins);
        QCOMPARE(ui.workspace.myRoute.steps().at(0).pointId, "B");
        QVERIFY(!ui.workspace.document.isModified());
    }

    void droppedJsonThatIsNoScenarioIsImported() {
        Driver ui;
        const auto accept = [&](QDialog& dialog) {
            QTRY_VERIFY(ui.text("notes").contains("Found"));
            dialog.findChild<QPushButton*>("importButton")->click();
        };
        ui.answering({accept}, [&] { ui.drop(sourcePath("tests/data/inputs/format-b.json")); });
        QCOMPARE(ui.workspace.scenario().points.at(1).name, "Birch Kiosk");

        const QString list = ui.home.filePath("list.json");
        writeFile(list, R"({"points": [{"name": "Elm", "lat": 51.1, "lon": 17}]})");
        ui.answering({accept}, [&] { ui.drop(list); });
        QCOMPARE(ui.workspace.scenario().points.at(0).name, "Elm");
    }

    void aDroppedExtractGivesItsPlaces() {
        Driver ui;
        const QString path = ui.home.filePath("town.relaylab");
        writeFile(path, smallExtract());
        ui.answering({[&](QDialog& dialog) {
                         QTRY_VERIFY(ui.text("notes").contains("tagged shop=supermarket"));
                         dialog.findChild<QPushButton*>("importButton")->click();
                     }},
                     [&] { ui.drop(path); });
        QCOMPARE(ui.workspace.scenario().points.at(1).name, "Oak");
    }

    void droppedLinesBecomeTheBaseMap() {
        Driver ui;
        ui.key(Qt::Key_N, Qt::ControlModifier);
        const QString track = ui.home.filePath("track.gpx");
        writeFile(track, "<gpx><trk><trkseg><trkpt lat='51.1' lon='17'/><trkpt lat='51.2' "
                         "lon='17'/></trkseg></trk></gpx>");
        ui.answering({[&](QDialog& /*dialog*/) {
                         QTRY_VERIFY(ui.text("notes").contains("for the base map"));
                         QTest::mouseClick(ui.find("importButton"), Qt::LeftButton);
                     }},
                     [&] { ui.drop(track); });
        QTRY_VERIFY(ui.workspace.scenario().baseMap != nullptr);
        QCOMPARE(ui.workspace.scenario().baseMap->lines.size(), 1U);
    }

    void aNameWithADotStillGetsItsEnding() {
        Driver ui;
        ui.load(scenarioWith({{0, 0}}));
        for (const auto& [typed, saved] :
             {std::pair{"mine0.2", "mine0.2.relaylab"}, {"mine.JSON", "mine.JSON"}}) {
            ui.answering({Driver::pickFile(ui.home.filePath(typed))},
                         [&] { ui.action("saveAs")->trigger(); });
            QCOMPARE(ui.workspace.document.path(), ui.home.filePath(saved));
        }
        ui.answering({Driver::pickFile(ui.home.filePath("mine0.2")), Driver::pressButton("Replace")},
                     [&] { ui.action("saveAs")->trigger(); });
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
