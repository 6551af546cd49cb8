#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/support/osm_text.h"
#include "tests/window_support/driver.h"
#include "tests/window_support/layout_check.h"
#include "ui/exchange/street_dialog.h"

#include <QCheckBox>
#include <QTextBrowser>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

using DialogSteps = std::function<void(StreetDialog&)>;

void awaitPreview(const StreetDialog& dialog) {
    QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 60000);
}

std::function<void(QDialog&)> inDialog(Driver& ui, const DialogSteps& steps, const char* button) {
    return [&ui, steps, button](QDialog& shown) {
        auto& dialog = dynamic_cast<StreetDialog&>(shown);
        awaitPreview(dialog);
        steps(dialog);
        QTest::mouseClick(ui.find(button), Qt::LeftButton);
    };
}

void dropExtract(
    Driver& ui, const QString& path, const DialogSteps& steps = [](StreetDialog&) {},
    const char* button = "importButton") {
    ui.answering({inDialog(ui, steps, button)}, [&] { ui.drop(path); });
    ui.settle();
}

QString townFile(const Driver& ui) {
    return smallTown().savedAs(ui.home.filePath("town.osm"));
}

void loadRiverTown(Driver& ui) {
    ui.workspace.planning.setPlanner(Planner::Exact);
    ui.loadExample("river-town");
}

bool isNear(const QColor& first, const QColor& second) {
    return std::abs(first.red() - second.red()) + std::abs(first.green() - second.green()) +
               std::abs(first.blue() - second.blue()) <
           30;
}

} // namespace

class StreetsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aDroppedExtractBecomesACityInOneUndoStep() {
        Driver ui;
        ui.loadExample();
        const Scenario before = ui.scenario();
        const Viewport view = ui.map().viewport();
        dropExtract(ui, townFile(ui), [&](StreetDialog& dialog) {
            QCOMPARE(ui.find<QCheckBox>("shop=supermarket")->text(), "Supermarkets (3)");
            QVERIFY(!ui.find("amenity=parcel_locker")->isEnabled());
            QVERIFY(!ui.find("ownPoints")->isVisible());
            QCOMPARE(dialog.imported()->points.size(), 5);
            QCOMPARE(layoutFaults(dialog), QStringList());
            QTest::mouseClick(ui.find("shop=convenience"), Qt::LeftButton, {}, {8, 8});
            awaitPreview(dialog);
        });
        QVERIFY(ui.scenario().streets);
        QVERIFY(!ui.scenario().baseMap);
        QVERIFY(ui.scenario().zones.empty());
        QCOMPARE(ui.scenario().points.size(), 3);
        QCOMPARE(ui.scenario().parcels.size(), 3);
        QVERIFY(!ui.workspace.playback.shownRoute().legs.empty());
        QCOMPARE(ui.undoSteps(), 1);
        ui.activate();
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.scenario() == before);
        ui.settle();
        QVERIFY(ui.map().viewport() == view);
        QVERIFY(ui.workspace.ghost.before() == nullptr);
    }

    void aRectangleCrops() {
        Driver ui;
        dropExtract(ui, townFile(ui), [&](StreetDialog& dialog) {
            auto* preview = ui.find<StreetPreview>("streetPreview");
            const GeoOrigin origin = dialog.imported()->geoOrigin.value();
            const auto pixelOf = [&](LonLat place) {
                return preview->viewport().toScreen(project(origin, place)).toPoint();
            };
            Driver::drag(*preview, pixelOf({-0.0005, 0.025}), pixelOf({0.025, -0.0005}));
            awaitPreview(dialog);
            QCOMPARE(ui.find<QCheckBox>("shop=supermarket")->text(), "Supermarkets (2)");
            const QString drawn = ui.find<Field>("crop")->text();
            Driver::type(*ui.find("crop"), "10,10,11,11");
            awaitPreview(dialog);
            QVERIFY(ui.text("fault").contains("within the crop"));
            QVERIFY(!ui.find("importButton")->isEnabled());
            Driver::type(*ui.find("crop"), drawn);
            awaitPreview(dialog);
        });
        QCOMPARE(ui.scenario().points.size(), 3);
        QVERIFY(ui.scenario().streets->totalKm() < 14);
    }

    void streetsGoUnderOwnPoints() {
        Driver ui;
        Scenario own = scenarioWith({{0.5, 0.1}, {3, 3.2}});
        own.geoOrigin = GeoOrigin{};
        ui.load(own);
        ui.answering({Driver::pickFile(townFile(ui)), inDialog(
                                                          ui, [](StreetDialog&) {}, "importButton")},
                     [&] { ui.action("import")->trigger(); });
        QVERIFY(ui.scenario().streets);
        QVERIFY(ui.scenario().points == own.points);
        QVERIFY(ui.scenario().parcels == own.parcels);
        ui.settle();
        ui.action("removeStreets")->trigger();
        QVERIFY(!ui.scenario().streets);
    }

    void aBadExtractChangesNothing() {
        Driver ui;
        ui.loadExample();
        writeFile(ui.home.filePath("cut.osm"), smallTown().bytes().first(900));
        dropExtract(
            ui, ui.home.filePath("cut.osm"),
            [&](StreetDialog& dialog) {
                QVERIFY(ui.text("fault").contains("cut off"));
                QVERIFY(!ui.find("importButton")->isEnabled());
                QCOMPARE(layoutFaults(dialog), QStringList());
            },
            "cancelButton");
        QCOMPARE(ui.undoSteps(), 0);
    }

    void theVanStaysOnTheStreets() {
        Driver ui;
        loadRiverTown(ui);
        const Route route = ui.workspace.results().parcelPlans.at(1).route;
        QVERIFY(route.legs.size() > 1);
        for (Minute time = 480; time < route.readyAt(480) - 1; ++time) {
            const QPointF pixel =
                whereabouts(ui.map().viewport(), ui.scenario(), route, 480, time).value().pixel;
            QVERIFY(ui.scenario().streets->join(ui.map().viewport().toMap(pixel)).km < 0.04);
        }
    }

    void aLegGivesRoadAgainstStraight() {
        Driver ui;
        loadRiverTown(ui);
        ui.clickCell("legs", 1, 0);
        ui.settle();
        const LinkFacts river = ui.workspace.results().network->link(ui.scenario().findPoint("D").value(),
                                                                     ui.scenario().findPoint("L").value());
        QVERIFY(river.roadKm > 4 * river.straightKm);
        QVERIFY(ui.find<QTextBrowser>("explanation")
                    ->toPlainText()
                    .contains(QStringLiteral("By road it is %1 km").arg(river.roadKm, 0, 'f', 1)));
    }

    void aDraggedPointJoinsItsNearestStreet() {
        Driver ui;
        loadRiverTown(ui);
        const auto streets = ui.scenario().streets;
        const double before = ui.workspace.results().optimum().value();
        const auto redPixels = [&] {
            const QImage image = ui.map().grab().toImage();
            int count = 0;
            for (int pixel = 0; pixel < image.width() * image.height(); ++pixel) {
                count +=
                    isNear(image.pixelColor(pixel % image.width(), pixel / image.width()), theme().warning)
                        ? 1
                        : 0;
            }
            return count;
        };
        QCOMPARE(redPixels(), 0);
        Driver::drag(ui.map(), ui.pixelOf("Z"), ui.pixelOf(Position{6.5, -3.8}));
        ui.settle();
        QVERIFY(ui.workspace.results().optimum().value() > before);
        QVERIFY(ui.scenario().streets == streets);
        QVERIFY(streets->join(placeOf(ui.scenario(), "Z")).km > farFromStreetKm);
        QVERIFY(redPixels() > 10);
    }

    void aPannedMapLooksLikeOnePaintedAfresh() {
        Driver ui;
        loadRiverTown(ui);
        ui.map().zoom(3);
        Viewport view = ui.map().viewport();
        Backdrop panned;
        for (const QPointF step : {QPointF(), {37, -12}, {-90, 4}, {0.5, 0}, {3, 60}}) {
            view.pin(view.toMap({}), step);
            const QImage image = panned.picture(view, ui.scenario(), 1).toImage();
            const QImage fresh = Backdrop().picture(view, ui.scenario(), 1).toImage();
            int unlike = 0;
            for (int pixel = 0; pixel < image.width() * image.height(); ++pixel) {
                const QPoint place(pixel % image.width(), pixel / image.width());
                unlike += isNear(image.pixelColor(place), fresh.pixelColor(place)) ? 0 : 1;
            }
            QVERIFY2(unlike < image.width() * image.height() / 500, qPrintable(QString::number(unlike)));
        }
    }

    void waterShowsInBothThemes() {
        Driver ui;
        loadRiverTown(ui);
        for (int turn = 0; turn < 2; ++turn) {
            QCOMPARE(ui.map().grab().toImage().pixelColor(ui.pixelOf(Position{-0.5, -2})), theme().river);
            ui.key(Qt::Key_T, Qt::ControlModifier);
            ui.settle();
        }
    }

    void autosaveWritesTheStreetsOnce() {
        Driver ui;
        loadRiverTown(ui);
        const QDir folder(ui.home.filePath("data/relaylab/relaylab/autosave"));
        const auto copyNamed = [&](const char* pattern) {
            return QDir(folder.path()).entryInfoList({pattern}).value(0).filePath();
        };
        ui.workspace.document.edit("first", [](Scenario& scenario) { scenario.name = "first"; });
        QTRY_VERIFY(!copyNamed("*.json").isEmpty());
        ui.workspace.document.edit("second", [](Scenario& scenario) { scenario.name = "second"; });
        QTRY_VERIFY(!copyNamed("*.edits").isEmpty());
        QCOMPARE(loadScenario(copyNamed("*.json")).scenario.name, "first");
        QVERIFY(!readFile(copyNamed("*.edits")).contains("roads"));

        // Under another name, the files are those of a window that was killed.
        for (const QString& path : {copyNamed("*.json"), copyNamed("*.edits")}) {
            QVERIFY(QFile::copy(path, folder.filePath("killed." + QFileInfo(path).completeSuffix())));
        }
        MainWindow& other = ui.window.openAnother();
        QVERIFY(other.files().recover());
        QCOMPARE(other.workspace().scenario().name, "second");
        QVERIFY(other.workspace().scenario().streets->layout() == ui.scenario().streets->layout());
    }
};

QTEST_MAIN(StreetsWindowTest)
#include "streets_window_test.moc"
