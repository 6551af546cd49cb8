#include "tests/window_support/driver.h"
#include "ui/common/pens.h"
#include "ui/explore/map/map_layers.h"

#include <QApplication>
#include <QMenu>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

/// A goes to D.
Scenario diamond() {
    return scenarioWith({{0, 0}, {6, 0}, {6, 8}, {12, 0}});
}

QStringList legendOf(const Driver& ui) {
    QImage image(ui.map().size(), QImage::Format_RGB32);
    QPainter painter(&image);
    MapCanvas canvas(painter, ui.map().viewport(), ui.workspace);
    canvas.isOnScreen = true;
    paintMap(canvas);
    QStringList texts;
    std::ranges::transform(canvas.legend, std::back_inserter(texts), &MapCanvas::LegendEntry::text);
    return texts;
}

} // namespace

class ExploreTest : public QObject {
    Q_OBJECT

private slots:
    void aParcelsEndsAreProperties() {
        Driver ui;
        ui.load(diamond());
        ui.key(Qt::Key_5, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.find("destination")->property("currentText").toString(), "D");
        Driver::choose(*ui.find("destination"), 2);
        Driver::choose(*ui.find("origin"), 1);
        ui.settle();
        QVERIFY(ui.scenario().parcels[0].from == ParcelEnd("B"));
        QCOMPARE(ui.workspace.playback.shownRoute().legs.back().to, 2);
    }

    void copyAndPasteAlsoBetweenScenarios() {
        Driver ui;
        ui.load(diamond());
        Driver::click(ui.map(), ui.pixelOf("C"));
        ui.key(Qt::Key_C, Qt::ControlModifier);
        ui.key(Qt::Key_V, Qt::ControlModifier);
        ui.key(Qt::Key_V, Qt::ControlModifier);
        const auto& points = ui.scenario().points;
        QCOMPARE(points.size(), 6U);
        QVERIFY(points[4].position != points[2].position);
        QVERIFY(points[5].position != points[4].position);
        QCOMPARE(ui.undoSteps(), 2);

        ui.key(Qt::Key_A, Qt::ControlModifier);
        ui.key(Qt::Key_X, Qt::ControlModifier);
        QVERIFY(ui.scenario().points.empty());
        ui.load({});
        ui.key(Qt::Key_V, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.scenario().points.size(), 6U);
        QCOMPARE(placeOf(ui.scenario(), ui.scenario().parcels.at(0).to), (Position{12, 0}));
        QVERIFY(ui.workspace.results().optimum());
    }

    void selectionAndMyRouteByKeyboard() {
        Driver ui;
        ui.load(diamond());
        const QImage calm = ui.map().grab().toImage();
        ui.key(Qt::Key_Right, Qt::ControlModifier);
        QVERIFY(ui.map().grab().toImage().pixel(1, 100) != calm.pixel(1, 100));
        ui.key(Qt::Key_Return);
        ui.key(Qt::Key_Up, Qt::ControlModifier);
        ui.key(Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(ui.workspace.selection.picked().points, (std::vector<std::string>{"B", "C"}));

        ui.key(Qt::Key_M);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Return, Qt::Key_Right, Qt::Key_Return}) {
            ui.key(key);
        }
        ui.settle();
        QVERIFY(ui.text("myRouteStatus").contains("Proven optimum: 22.1 (yours 0.0)"));
        QCOMPARE(ui.undoSteps(), 0);
    }

    void myRouteDoesNotGiveTheOptimumAway() {
        Driver ui;
        ui.loadExample();
        const auto showsOptimum = [&] {
            ui.workspace.view.set(&View::showsOptimum, false);
            ui.settle();
            const QImage without = ui.map().grab().toImage();
            ui.workspace.view.set(&View::showsOptimum, true);
            ui.settle();
            return ui.map().grab().toImage() != without;
        };
        QVERIFY(showsOptimum());
        ui.key(Qt::Key_M);
        QVERIFY(!showsOptimum());
    }

    void theLegendShowsALinkThatIsDrawn() {
        for (const auto& [weightKg, mode] : {std::pair{1.0, Mode::Drone}, {9.0, Mode::Vehicle}}) {
            Driver ui;
            Scenario scenario = scenarioWith({{0, 0}, {6, 0}, {3, 4}});
            scenario.day.vehicleSpeedKmh = 5.0;
            scenario.parcels[0].weightKg = weightKg;
            ui.load(scenario);
            Driver::click(ui.map(), ui.pixelOf(scenario.points[2].id));
            ui.key(Qt::Key_5, Qt::ControlModifier);
            ui.settle();
            QImage image(ui.map().size(), QImage::Format_RGB32);
            QPainter painter(&image);
            MapCanvas canvas(painter, ui.map().viewport(), ui.workspace);
            paintReach(canvas);
            QVERIFY(canvas.legend.back().text.startsWith("Cheapest links"));
            QCOMPARE(canvas.legend.back().pen, penOf(mode, 1));
        }
    }

    void findingAPointBringsItIntoView() {
        Driver ui;
        ui.loadExample("berlin");
        Driver::wheel(ui.map(), {30, 200}, 12);
        ui.workspace.document.edit("",
                                   [](Scenario& scenario) { scenario.points[3].name = "Köpenicker Hof"; });
        const std::string id = ui.scenario().points[3].id;
        QVERIFY(!ui.map().rect().contains(ui.pixelOf(id)));
        ui.answering({[&](QDialog& dialog) { Driver::type(*ui.find("findText", &dialog), "KOPENICKER h"); }},
                     [&] { ui.key(Qt::Key_F, Qt::ControlModifier); });
        QCOMPARE(ui.workspace.selection.picked().points, std::vector{id});
        QVERIFY(ui.map().rect().contains(ui.pixelOf(id)));
    }

    void aDragLeavesOnlyAGhostWhichFades() {
        Driver ui;
        ui.load(diamond());
        const QStringList atRest = legendOf(ui);
        double faintest = 1;
        const QObject listener;
        connect(&ui.workspace.ghost, &Ghost::changed, &listener,
                [&] { faintest = std::min(faintest, ui.workspace.ghost.opacity()); });
        Driver::drag(ui.map(), ui.pixelOf("B"), ui.pixelOf("B") + QPoint(0, -40));
        ui.settle();
        QCOMPARE(legendOf(ui), atRest + QStringList{"Before the change"});
        QVERIFY(ui.mapMessages().contains(" → "));
        QTRY_COMPARE_WITH_TIMEOUT(ui.mapMessages(), "", 60000);
        QVERIFY(faintest < 1);
        QCOMPARE(legendOf(ui), atRest);

        ui.key(Qt::Key_5, Qt::ControlModifier);
        QCOMPARE(legendOf(ui), atRest + (QStringList{"Drone range, 20 km", "Cheapest links at 08:00"}));
    }

    void noCardCoversAPinAStopOrALabel() {
        Driver ui;
        ui.loadExample();
        for (const Qt::Key view : {Qt::Key_F6, Qt::Key_F8}) {
            ui.key(view);
            ui.workspace.clock.setTime(500);
            ui.key(Qt::Key_S);
            ui.settle();
            MapView& map = ui.map();
            // The origin's pin goes to where the legend, a message, the zoom buttons and the switch usually
            // are.
            for (const QPoint target :
                 {QPoint(50, 30), QPoint(map.width() / 2, 30), QPoint(map.width() - 25, 40),
                  QPoint(map.width() / 3, map.height() - 40)}) {
                Driver::press(map, ui.pinOf(false), {}, Qt::MiddleButton);
                Driver::moveTo(map, target);
                Driver::release(map, target, Qt::MiddleButton);
                ui.workspace.notices.say("A notice");
                map.repaint();
                QCOMPARE(map.cardBoxes().size(), view == Qt::Key_F6 ? 5U : 4U);
                QVERIFY(std::ranges::count(map.cardBoxes(), QRectF(ui.find("surpriseSwitch")->geometry())));
                std::vector<QRectF> seen = map.labelBoxes();
                for (const bool isDestination : {false, true}) {
                    seen.emplace_back(ui.pinOf(isDestination) - QPointF(9, 9), QSizeF(18, 18));
                }
                for (const Leg& leg : ui.workspace.playback.shownRoute().legs) {
                    seen.emplace_back(ui.pixelOf(ui.scenario().points[leg.from].id) - QPointF(6, 6),
                                      QSizeF(12, 12));
                }
                for (const QRectF& card : map.cardBoxes()) {
                    QVERIFY(QRectF(map.rect()).contains(card));
                    QVERIFY(
                        std::ranges::none_of(seen, [&](const QRectF& box) { return box.intersects(card); }));
                    seen.push_back(card);
                }
            }
            ui.key(Qt::Key_Escape);
        }
    }

    void myRouteKeepsTheListedRouteOnTheMap() {
        Driver ui;
        ui.load(diamond());
        ui.key(Qt::Key_M);
        ui.settle();
        QCOMPARE(legendOf(ui), (QStringList{"Vehicle", "Drone", "Two-stage GA"}));
        QCOMPARE(ui.rowCount("legs"), 2);
        QVERIFY(ui.text("legsCaption").contains("route to beat (Two-stage GA)"));
    }

    void myRouteNamesBothEndsOfALegAndLeavesTheMapItsRoom() {
        Driver ui;
        ui.window.resize(1024, 768);
        ui.load(scenarioWith({{0, 0}, {6, 0}, {12, 0}}));
        const int usualWidth = ui.map().width();
        ui.key(Qt::Key_M);
        ui.settle();
        QVERIFY(ui.map().width() >= usualWidth);
        Driver::click(ui.map(), ui.pixelOf("B"));
        ui.settle();
        QVERIFY2(ui.text("myLeg").startsWith("A → B"), qPrintable(ui.text("myLeg")));
        ui.key(Qt::Key_Escape);
        QTRY_VERIFY(ui.find("planTabs")->isVisible());
    }

    void aReplacedParcelHasNoGhost() {
        Driver ui;
        ui.load(scenarioWith({{0, 0}, {6, 0}, {12, 0}}));
        ui.workspace.document.edit(
            "import", [](Scenario& city) { std::swap(city.parcels[0].from, city.parcels[0].to); });
        ui.settle();
        QVERIFY(ui.workspace.ghost.before() == nullptr);
    }

    void aComparedRunCanBeRemovedInExplore() {
        Driver ui;
        ui.loadExample();
        ui.workspace.trials.set(Variation::NoSelection, true);
        ui.settle();
        QVERIFY(ui.find("unpinButton")->isVisible());
        ui.click("unpinButton");
        QVERIFY(ui.workspace.trials.all().empty());
    }

    void eitherOfTwoStackedPointsCanBeChosen() {
        Driver ui;
        ui.load(scenarioWith({{0, 0}, {6, 0}, {6, 0}, {12, 0}}));
        const auto choose = [&](int entry, Qt::KeyboardModifiers modifiers = {}) {
            Driver::click(ui.map(), ui.pixelOf("B"), modifiers);
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            QVERIFY(menu);
            QCOMPARE(menu->actions().size(), 2);
            QTest::mouseClick(menu, Qt::LeftButton, {},
                              menu->actionGeometry(menu->actions()[entry]).center());
            ui.activate();
            ui.settle();
        };
        const auto& picked = ui.workspace.selection.picked().points;
        ui.key(Qt::Key_Right, Qt::ControlModifier);
        ui.key(Qt::Key_Right, Qt::ControlModifier);
        ui.key(Qt::Key_Return);
        QCOMPARE(picked, std::vector<std::string>{"C"});
        choose(0);
        choose(1, Qt::ControlModifier);
        QCOMPARE(picked, (std::vector<std::string>{"B", "C"}));

        ui.key(Qt::Key_M);
        ui.settle();
        choose(0);
        QCOMPARE(ui.workspace.myRoute.steps().at(0).pointId, "B");
        ui.key(Qt::Key_A);
        ui.settle();
        choose(0);
        choose(1);
        QVERIFY(ui.scenario().parcels.at(1).from == ParcelEnd("B"));
        QVERIFY(ui.scenario().parcels.at(1).to == ParcelEnd("C"));
        ui.key(Qt::Key_Z, Qt::ControlModifier);

        choose(0);
        Driver::drag(ui.map(), ui.pixelOf("B"), ui.pixelOf("B") + QPoint(0, 60));
        QVERIFY(placeOf(ui.scenario(), "B").y < 0);
        QCOMPARE(placeOf(ui.scenario(), "C"), (Position{6, 0}));
    }
};

QTEST_MAIN(ExploreTest)
#include "explore_test.moc"
