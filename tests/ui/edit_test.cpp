#include "core/experiments/generator.h"
#include "core/io/scenario_file.h"
#include "tests/window_support/driver.h"
#include "ui/toolkit/format.h"

#include <QApplication>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QLabel>
#include <QMenu>
#include <QTextDocumentFragment>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

/// A, B, C and D from west to east, with P1 from A to D.
Scenario town() {
    return scenarioWith({{0, 0}, {6, 3}, {12, -3}, {18, 0}});
}

void chooseFromContextMenu(Driver& ui, QPoint at, const QString& name) {
    QContextMenuEvent event(QContextMenuEvent::Mouse, at, ui.map().mapToGlobal(at));
    QCoreApplication::sendEvent(&ui.map(), &event);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu);
    const auto actions = menu->actions();
    const auto found = std::ranges::find(actions, name, &QAction::objectName);
    QVERIFY(found != actions.end());
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*found).center());
    ui.activate();
}

/// Unrounded, since B may lie halfway between two pixels.
QPointF exactPixelOfB(const Driver& ui) {
    return ui.map().viewport().toScreen(placeOf(ui.scenario(), "B"));
}

} // namespace

class EditTest : public QObject {
    Q_OBJECT

private slots:
    void buildsAScenarioFromNothing() {
        Driver ui;
        ui.key(Qt::Key_N, Qt::ControlModifier);
        for (const QPoint at : {QPoint(300, 250), QPoint(400, 220), QPoint(500, 250)}) {
            Driver::click(ui.map(), at);
        }
        ui.key(Qt::Key_A);
        Driver::click(ui.map(), {302, 251});
        QVERIFY(ui.mapMessages().contains("destination"));
        Driver::click(ui.map(), {500, 250});
        for (const Qt::Key tool : {Qt::Key_S, Qt::Key_J, Qt::Key_N}) {
            ui.key(tool);
            Driver::drag(ui.map(), {400, 400}, {430, 440});
        }
        ui.settle();
        QCOMPARE(ui.undoSteps(), 7);
        QVERIFY(ui.scenario().parcels.at(0).from == ParcelEnd("cs1"));
        QCOMPARE(ui.scenario().zones.at(2).kind, ZoneKind::NoFly);
        QVERIFY(isClose(ui.scenario().zones[0].radiusKm * ui.map().viewport().pixelsPerKm(), 50, 1e-3));
        QCOMPARE(ui.rowCount("legs"), 2);
        QCOMPARE(ui.workspace.view->tool, Tool::Select);
    }

    void aChangeIsTheDifferenceOfTheFiguresBesideIt() {
        Driver ui;
        ui.load(town());
        const QPoint start = ui.pixelOf("B");
        const QRegularExpression change(R"(([\d.]+) → ([\d.]+) \((.+?)\))");
        Driver::press(ui.map(), start);
        for (int down = 20; down < 100; down += 5) {
            Driver::moveTo(ui.map(), start + QPoint(0, down));
            ui.settle();
            const QStringList figures = change.match(ui.mapMessages()).capturedTexts();
            QCOMPARE(figures.size(), 4);
            QCOMPARE(figures[3], signedFixed(figures[2].toDouble() - figures[1].toDouble()));
        }
        Driver::release(ui.map(), start);
    }

    void thePlanFollowsADrag() {
        Driver ui;
        ui.load(town());
        const double before = ui.workspace.results().optimum().value();
        const QPoint start = ui.pixelOf("B");
        const QPointF exact = exactPixelOfB(ui);
        Driver::press(ui.map(), start + QPoint(4, -3));
        Driver::moveTo(ui.map(), start + QPoint(4, 77));
        ui.settle();
        QVERIFY(QLineF(exactPixelOfB(ui), exact + QPointF(0, 80)).length() < 0.1);
        QVERIFY(ui.workspace.results().optimum().value() < before);
        QCOMPARE(ui.workspace.playback.generation(), 20);
        QCOMPARE(ui.workspace.ghost.before()->optimum, before);
        QVERIFY(ui.mapMessages().contains(fixed(before) + " → "));
        Driver::moveTo(ui.map(), start + QPoint(24, 77));
        Driver::release(ui.map(), start + QPoint(24, 77));
        QCOMPARE(ui.undoSteps(), 1);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.scenario().points == town().points);
        QVERIFY(!ui.workspace.document.isModified());
        ui.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(QLineF(exactPixelOfB(ui), exact + QPointF(20, 80)).length() < 0.1);
    }

    void escapeAndUndoCancelADrag() {
        Driver ui;
        ui.load(town());
        for (const auto& [key, modifier] :
             {std::pair{Qt::Key_Escape, Qt::NoModifier}, {Qt::Key_Z, Qt::ControlModifier}}) {
            Driver::press(ui.map(), ui.pixelOf("B"));
            Driver::moveTo(ui.map(), {400, 400});
            QTRY_VERIFY(ui.workspace.document.isInGesture());
            ui.key(key, modifier);
            Driver::moveTo(ui.map(), {410, 410});
            Driver::release(ui.map(), {410, 410});
            QVERIFY(ui.scenario().points == town().points);
            QCOMPARE(ui.workspace.document.undoStack().count(), 0);
            QVERIFY(ui.workspace.ghost.before() == nullptr);
        }
    }

    void movingDropsRoadsInTheSameStep() {
        Driver ui;
        Scenario scenario = town();
        scenario.links = {{"A", "B", 9.0}, {"B", "C", 9.0, 1.5}, {"C", "D", 9.0}};
        ui.load(scenario);
        Driver::drag(ui.map(), ui.pixelOf("B"), ui.pixelOf("B") + QPoint(30, 0));
        QVERIFY(ui.scenario().links == (std::vector<Link>{{"B", "C", {}, 1.5}, {"C", "D", 9.0}}));
        QVERIFY(ui.mapMessages().contains("dropped 2 measured road distances"));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.scenario().links == scenario.links);
    }

    void parcelEndsSnapAndPullApart() {
        Driver ui;
        ui.load(town());
        const auto dragEnd = [&](bool isDestination, Position target) {
            const Parcel& parcel = ui.scenario().parcels[0];
            const QPoint pin = ui.pinOf(isDestination);
            Driver::drag(ui.map(), pin,
                         pin + ui.pixelOf(target) -
                             ui.pixelOf(placeOf(ui.scenario(), isDestination ? parcel.to : parcel.from)));
            ui.settle();
        };
        dragEnd(false, {17.6, 0});
        QVERIFY(ui.scenario().parcels[0].from == ParcelEnd("D"));
        QCOMPARE(ui.text("cost"), "0.0");
        dragEnd(false, {6, 2.35});
        QVERIFY(std::holds_alternative<Position>(ui.scenario().parcels[0].from));
        QVERIFY(ui.text("reason").contains("No transit point lies within 0.5 km of the origin"));
        dragEnd(false, {6, 2.6});
        dragEnd(true, {12, -3});
        QCOMPARE(ui.cell("legs", 0, 0), "B");
        QVERIFY(ui.text("legsCaption").startsWith("The parcel reaches C at"));
        QCOMPARE(ui.undoSteps(), 4);
    }

    void deletingAnEndLeavesItsPlace() {
        Driver ui;
        ui.load(town());
        Driver::click(ui.map(), ui.pixelOf("D"));
        ui.key(Qt::Key_Delete);
        ui.settle();
        QVERIFY(ui.scenario().parcels[0].to == ParcelEnd(Position{18, 0}));
        QVERIFY(ui.text("reason").contains("destination"));
    }

    void zonesMoveAndResize() {
        Driver ui;
        Scenario scenario = town();
        scenario.zones.push_back({.centre = {4, -3}, .radiusKm = 1.5});
        ui.load(scenario);
        Driver::drag(ui.map(), ui.pixelOf(Position{4, -3}), ui.pixelOf(Position{5, -3}));
        Driver::drag(ui.map(), ui.pixelOf(Position{3.5, -3}), ui.pixelOf(Position{3, -3}));
        QVERIFY(isClose(ui.scenario().zones[0].centre.x, 5, 0.01));
        QVERIFY(isClose(ui.scenario().zones[0].radiusKm, 2, 0.03));
        QCOMPARE(ui.undoSteps(), 2);
    }

    void selectsNudgesDuplicatesAndDeletes() {
        Driver ui;
        ui.load(town());
        Driver::drag(ui.map(), ui.pixelOf(Position{4, 4}), ui.pixelOf(Position{14, -4}), Qt::ShiftModifier);
        QCOMPARE(ui.workspace.selection.picked().points, (std::vector<std::string>{"B", "C"}));
        Driver::click(ui.map(), ui.pixelOf("C"), Qt::ControlModifier);
        const QPointF exact = exactPixelOfB(ui);
        ui.key(Qt::Key_Right);
        ui.key(Qt::Key_Up, Qt::ShiftModifier);
        QVERIFY(QLineF(exactPixelOfB(ui), exact + QPointF(4, -20)).length() < 0.1);
        ui.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(ui.workspace.selection.picked().points, std::vector<std::string>{"cs1"});
        ui.key(Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(ui.workspace.selection.picked().size(), 6U);
        ui.key(Qt::Key_Delete);
        QVERIFY(ui.scenario().points.empty());
        QVERIFY(ui.scenario().parcels.empty());
        QCOMPARE(ui.undoSteps(), 4);
    }

    void contextMenus() {
        Driver ui;
        ui.load(town());
        chooseFromContextMenu(ui, {400, 60}, "addPointHere");
        chooseFromContextMenu(ui, {400, 60}, "sendTo");
        chooseFromContextMenu(ui, ui.pixelOf("B"), "delete");
        QVERIFY(ui.scenario().parcels[0].to == ParcelEnd("cs1"));
        QVERIFY(!ui.scenario().findPoint("B"));
    }

    void aNameShowsAsTyped() {
        Driver ui;
        ui.load(town());
        QTest::mouseDClick(ui.window.windowHandle(), Qt::LeftButton, {},
                           ui.map().mapTo(&ui.window, ui.pixelOf("A")));
        QTRY_COMPARE(ui.window.focusWidget()->objectName(), "name");
        Driver::type(*ui.window.focusWidget(), "<b>A</b> %1");
        ui.key(Qt::Key_1, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.cell("legs", 0, 0), "<b>A</b> %1");
        QCOMPARE(ui.find<QComboBox>("parcelChooser")->currentText(), "P1: <b>A</b> %1 → D, due 12:00");
        const QString toolTip = ui.find<Table>("legs")->model()->index(0, 0).data(Qt::ToolTipRole).toString();
        QCOMPARE(QTextDocumentFragment::fromHtml(toolTip).toPlainText(), "<b>A</b> %1");
        ui.clickCell("legs", 0, 0);
        for (const QLabel* label : ui.window.findChildren<QLabel*>()) {
            QVERIFY(!label->text().contains("<b>A") || label->textFormat() == Qt::PlainText);
        }
    }

    void theFirstParcelAcrossABlankMapIsDelivered() {
        Driver ui;
        ui.load({});
        ui.key(Qt::Key_N, Qt::ControlModifier);
        ui.key(Qt::Key_P); // already chosen, and must stay so
        for (int x = 100; x <= 800; x += 140) {
            Driver::click(ui.map(), {x, 300});
        }
        QCOMPARE(ui.scenario().points.size(), 6U);
        ui.key(Qt::Key_A);
        Driver::click(ui.map(), {100, 300});
        Driver::click(ui.map(), {800, 300});
        ui.settle();
        QCOMPARE(ui.workspace.playback.shown().value().plan.status, Status::Delivered);
    }

    void addSelectAndUndoDuringARun() {
        Driver ui;
        ui.loadExample();
        ui.workspace.playback.setPaceSeconds(60);
        ui.key(Qt::Key_5, Qt::ControlModifier);
        ui.key(Qt::Key_P);
        Driver::click(ui.map(), {700, 420});
        ui.key(Qt::Key_V);
        Driver::click(ui.map(), {700, 420});
        ui.key(Qt::Key_F5);
        QTRY_VERIFY(ui.workspace.playback.generation() >= 0);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.scenario().points.size(), 33U);
        QCOMPARE(ui.workspace.selection.picked().size(), 0U);
    }

    void anotherScenarioDuringADragAndPlayback() {
        Driver ui;
        ui.loadExample();
        const QString path = ui.home.filePath("town.json");
        saveScenario(town(), path);
        for (const bool generates : {true, false}) {
            ui.key(Qt::Key_Space);
            Driver::press(ui.map(), ui.pixelOf(ui.scenario().points.back().id));
            Driver::moveTo(ui.map(), {400, 400});
            QTRY_VERIFY(ui.workspace.document.isInGesture());
            QTRY_VERIFY(ui.workspace.clock.isPlaying());
            ui.answering({generates ? [](QDialog& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); }
                                    : Driver::pickFile(path)},
                         [&] { ui.key(generates ? Qt::Key_G : Qt::Key_O, Qt::ControlModifier); });
            Driver::moveTo(ui.map(), {420, 420});
            Driver::release(ui.map(), {420, 420});
            ui.settle();
            QVERIFY(ui.scenario().points == (generates ? generateScenario({}) : town()).points);
            QVERIFY(!ui.workspace.document.isModified());
        }
    }

    void theLimitsHold() {
        Driver ui;
        Scenario scenario = town();
        scenario.zones.resize(limits::zones, {.centre = {50, 50}});
        ui.load(scenario);
        ui.key(Qt::Key_S);
        Driver::click(ui.map(), {400, 100});
        QCOMPARE(std::ssize(ui.scenario().zones), limits::zones);
        QVERIFY(ui.mapMessages().contains("at most"));
    }
};

QTEST_MAIN(EditTest)
#include "edit_test.moc"
