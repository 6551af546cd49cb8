#include "core/experiments/generator.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "tests/support/oracle.h"
#include "tests/window_support/driver.h"
#include "ui/common/wording.h"
#include "ui/toolkit/label_placer.h"
#include "ui/toolkit/theme.h"

#include <QProgressBar>

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

namespace {

Route shownRoute(const Driver& ui) {
    return ui.workspace.playback.shown().value().plan.route;
}

} // namespace

class RunTest : public QObject {
    Q_OBJECT

private slots:
    void londonConvergesBesideTheOptimum() {
        Driver ui;
        ui.window.files().openExample("london");
        ui.settle();
        QVERIFY(ui.window.windowTitle().endsWith("Relay Lab"));
        QVERIFY(ui.map().hasFocus());
        QCOMPARE(ui.window.size(), QSize(1366, 768));
        const Route route = shownRoute(ui);
        QVERIFY(route.legs.size() >= 4);
        QVERIFY(route.droneLegs() > 0);
        QVERIFY(route.droneLegs() < std::ssize(route.legs));
        QVERIFY(ui.workspace.planning.run().generations[10].summary.bestSoFar.value() > route.cost());
        QCOMPARE(ui.text("cost"), fixed(route.cost()));
        QCOMPARE(ui.text("gap"), gapText(route.cost(), ui.workspace.results().optimum().value()));
        QCOMPARE(ui.rowCount("legs"), std::ssize(route.legs));
        QCOMPARE(ui.find<Chart>("convergenceChart")->chartData().levels.size(), 1U);
        ui.key(Qt::Key_F7);
        const ChartData& chart = ui.find<Chart>("convergenceChart")->chartData();
        QCOMPARE(chart.levels.size(), 3U);
        QCOMPARE(chart.curves.back().points.back(), QPointF(200, route.cost()));
        QCOMPARE(ui.workspace.results().parcelPlans.size(), ui.scenario().parcels.size());
    }

    void everyExampleHasARoute() {
        Driver ui;
        for (const char* name : {"berlin", "shanghai", "figure-1"}) {
            ui.action(name)->trigger();
            ui.settle();
            QVERIFY2(shownRoute(ui).legs.size() >= 3, name);
        }
    }

    void runPauseResumeAndStop() {
        Driver ui;
        ui.loadExample();
        const Route instant = shownRoute(ui);
        Playback& playback = ui.workspace.playback;
        playback.setPaceSeconds(60);
        ui.key(Qt::Key_F5);
        QTRY_COMPARE(playback.generation(), 0);
        QCOMPARE(ui.action("run")->text(), "Pause");
        QVERIFY(ui.find<QProgressBar>("progress")->value() < 50);
        ui.key(Qt::Key_F5);
        QCOMPARE(playback.state(), Playback::State::Paused);
        ui.key(Qt::Key_BracketRight);
        ui.key(Qt::Key_Period, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.text("status"), "Stopped");
        QVERIFY(playback.generation() < 20);

        ui.action("pace1")->trigger();
        ui.key(Qt::Key_F5);
        ui.key(Qt::Key_F5);
        ui.key(Qt::Key_F5);
        ui.settle();
        QVERIFY(shownRoute(ui) == instant);
        QVERIFY(ui.workspace.clock.isPlaying());
    }

    void aStaleResultNeverShows() {
        Driver ui;
        ui.loadExample();
        int checks = 0;
        connect(&ui.workspace.playback, &Playback::changed, &ui.window, [&] {
            if (const auto shown = ui.workspace.playback.shown(); shown && shown->plan.hasRoute()) {
                ++checks;
                QCOMPARE(faultOf(ui.scenario(), ui.workspace.results().trip.value(), shown->plan.route),
                         QString());
            }
        });
        const QPoint start = ui.pixelOf("hounslow");
        Driver::press(ui.map(), start);
        for (int step = 1; step <= 40; ++step) {
            Driver::moveTo(ui.map(), start + QPoint(step, step));
            QTest::qWait(step % 7 * 3);
        }
        Driver::release(ui.map(), start + QPoint(40, 40));
        ui.settle();
        QVERIFY(checks > 0);
    }

    void theParcelTravelsByTheClock() {
        Driver ui;
        ui.loadExample();
        const Route route = shownRoute(ui);
        const auto at = [&](double time) {
            return whereabouts(ui.map().viewport(), ui.scenario(), route, 480, time);
        };
        const auto waited = std::ranges::adjacent_find(
            route.legs, [](const Leg& leg, const Leg& next) { return next.depart > leg.ready(); });
        QVERIFY(waited != route.legs.end());
        QVERIFY(at(waited->arrive + 0.1).value().isWaiting);
        QVERIFY(!at(479));
        QVERIFY(!at(481).value().isWaiting);
        QVERIFY(!at(route.legs.back().arrive));

        const QImage before = ui.map().grab().toImage();
        Driver::choose(*ui.find("clockSpeed"), 5);
        ui.map().setFocus();
        ui.key(Qt::Key_Space);
        QTRY_VERIFY(ui.workspace.clock.time() > 500);
        ui.key(Qt::Key_Space);
        QVERIFY(!ui.workspace.clock.isPlaying());
        QVERIFY(ui.map().grab().toImage() != before);
        QCOMPARE(ui.text("clockLabel"), clockText(ui.workspace.clock.minute()));
    }

    void zoomPanAndFit() {
        Driver ui;
        ui.loadExample();
        const Viewport fitted = ui.map().viewport();
        const QPoint at = ui.pixelOf("bexley");
        Driver::wheel(ui.map(), at, 4);
        QVERIFY(ui.map().viewport().pixelsPerKm() > 2 * fitted.pixelsPerKm());
        QVERIFY((ui.pixelOf("bexley") - at).manhattanLength() <= 3);
        ui.key(Qt::Key_F);
        Driver::drag(ui.map(), {60, 300}, {100, 330});
        QCOMPARE(ui.pixelOf("bexley"), at + QPoint(40, 30));
        for (const int notches : {500, -500}) {
            Driver::wheel(ui.map(), at, notches);
            QVERIFY(std::isnormal(ui.map().viewport().pixelsPerKm()));
        }
        ui.click("fitButton");
        QVERIFY(ui.map().viewport() == fitted);
    }

    void labelsNeverOverlapAndThinOut() {
        Driver ui;
        ui.loadExample();
        std::vector<std::size_t> counts;
        for (int round = 0; round < 3; ++round) {
            ui.map().repaint();
            const std::vector<QRectF> boxes = ui.map().labelBoxes();
            for (const QRectF& box : boxes) {
                QCOMPARE(
                    std::ranges::count_if(boxes, [&](const QRectF& other) { return other.intersects(box); }),
                    1);
            }
            counts.push_back(boxes.size());
            Driver::wheel(ui.map(), ui.map().rect().center(), -3);
        }
        QVERIFY(counts[0] > counts[2]);
    }

    void aStopsLabelKeepsAwayFromTheNextStop() {
        QImage image(400, 300, QImage::Format_RGB32);
        QPainter painter(&image);
        QFont font;
        font.setPixelSize(12);
        LabelPlacer placer(image.rect());
        // The usual place, below the stop, would be right beside the second one.
        const QPointF first(200, 150);
        const QPointF second(200, 180);
        for (const QPointF stop : {first, second}) {
            placer.add({"Market 08:00", stop, 6, font, Qt::black, LabelPlacer::Priority::Route});
        }
        const std::vector<QRectF> boxes = placer.paint(painter);
        QCOMPARE(boxes.size(), 2U);
        QVERIFY(boxes[0].bottom() < first.y());
        QVERIFY(boxes[1].top() > second.y());
    }

    void theSpreadStaysAmongTheMembers() {
        Driver ui;
        ui.load(scenarioWith({{0, 0}, {6, 3}, {12, 0}, {18, 3}, {24, 0}}));
        const Chart& chart = *ui.find<Chart>("convergenceChart");
        const auto& band = chart.chartData().curves.front().band;
        QVERIFY(!band.empty());
        int cut = 0;
        for (const auto& [lower, upper] : band) {
            QVERIFY(lower >= ui.workspace.results().optimum().value() - 1e-9);
            cut += upper > chart.visibleRange().bottom() ? 1 : 0;
        }
        QVERIFY(cut <= std::ssize(band) / 10);
    }

    void failuresSayWhy() {
        Driver ui;
        Scenario scenario = scenarioWith({{0, 0}, {6, 0}});
        scenario.parcels[0].deadline = 485;
        ui.load(scenario);
        QVERIFY(ui.text("reason").contains("The fastest route arrives at 08:08, 3 min late."));
        QCOMPARE(ui.find<Chart>("convergenceChart")->chartData().message,
                 "No chromosome has been valid so far.");
        Driver::choose(*ui.find("plannerChoice"), 7);
        ui.settle();
        QCOMPARE(ui.text("gap"), "Late");
        scenario.parcels[0].deadline = 490;
        ui.workspace.planning.setPlanner(Planner::Paper);
        ui.load(scenario);
        QVERIFY(ui.text("reason").contains("memetic"));
        ui.click("tryMemetic");
        ui.settle();
        QCOMPARE(ui.text("arrival"), "08:08");
    }

    void oddScenariosKeepTheAxesFinite_data() {
        QTest::addColumn<Scenario>("scenario");
        Scenario odd = scenarioWith({{0, 0}, {6, 0}});
        QTest::newRow("a flat curve") << odd;
        odd.day.weather = 10.0;
        edits::useReading(odd, edits::Reading::AsPrinted);
        QTest::newRow("weather 10 as printed") << odd;
        odd.parcels.clear();
        QTest::newRow("no parcels") << odd;
        QTest::newRow("nothing") << Scenario();
        QTest::newRow("one point") << scenarioWith({{3, 3}});
        QTest::newRow("twins") << scenarioWith({{3, 3}, {3, 3}});
        odd = scenarioWith({{-1e5, 1e5}, {0, 0}, {1e5, -1e5}});
        odd.parameters = {.slotsPerDay = 1,
                          .weatherScale = 0,
                          .flowReachKm = 1e12,
                          .vehicle = {1e6, -2.4, 1e-300},
                          .drone = {1e6, 1e6, 1e-300, 1e-300}};
        odd.ga.fitness = Fitness::Cost;
        odd.zones.push_back({.radiusKm = 1e6});
        QTest::newRow("extremes") << odd;
    }

    void oddScenariosKeepTheAxesFinite() {
        QFETCH(const Scenario, scenario);
        Driver ui;
        ui.load(scenario);
        for (int page = 0; page < 6; ++page) {
            ui.workspace.view.set(&View::measure, static_cast<Measure>(page % 5));
            ui.key(static_cast<Qt::Key>(Qt::Key_1 + page), Qt::ControlModifier);
            ui.settle();
            const QRectF range = ui.find<Chart>("convergenceChart")->visibleRange();
            QVERIFY(std::isnormal(range.width()));
            QVERIFY(std::isnormal(range.height()));
        }
        for (int page = 0; page < 5; ++page) {
            ui.key(static_cast<Qt::Key>(Qt::Key_1 + page), Qt::AltModifier);
            ui.key(Qt::Key_Period);
            ui.settle();
            QVERIFY(!ui.text("cost").contains("nan"));
            QVERIFY(!ui.text("cost").contains("inf"));
        }
    }

    void chineseNamesHaveGlyphs_data() {
        QTest::addColumn<QString>("path");
        QTest::newRow("our own") << sourcePath("tests/data/import/shops-in-chinese.json");
        if (const QString real = sharedDataPath("cities/shanghai-40.json"); !real.isEmpty()) {
            QTest::newRow("Shanghai") << real;
        }
    }

    void chineseNamesHaveGlyphs() {
        QFETCH(const QString, path);
        Driver ui;
        QVERIFY(ui.window.files().open(path));
        ui.settle();
        const QString name = ui.cell("legs", 0, 0);
        QCOMPARE(name, pointLabel(ui.scenario(), shownRoute(ui).legs[0].from));
        QVERIFY(QFontMetrics(theme().font()).inFont(u'超'));
    }

    void closingDuringALongRunDoesNotWait() {
        // The run would take many hours, so a window that waited for it would end the test by its time limit.
        Scenario scenario = generateScenario({.points = 300, .parcels = 1000});
        scenario.ga = {.population = 2000, .generations = 100000};
        Driver ui;
        QPointer<MainWindow> other = &ui.window.openAnother();
        other->workspace().document.replace(scenario);
        QTRY_VERIFY_WITH_TIMEOUT(!other->workspace().planning.run().generations.empty(), 60000);
        const std::weak_ptr<const Scenario> planned = other->workspace().document.snapshot();
        QVERIFY(other->workspace().planning.isBusy());
        QVERIFY(other->close());
        QTRY_VERIFY(other.isNull());
        QVERIFY2(planned.expired(), "A job still holds the scenario.");
    }

    void noWorkerDropsItsFailure() {
        static_assert(!std::is_default_constructible_v<Worker>);
        Driver ui;
        ui.loadExample("figure-1");
        Worker worker(ui.workspace.jobs.reporter());
        worker.start([](Outbox& /*outbox*/) { throw std::runtime_error("out of luck"); });
        QTRY_VERIFY(ui.mapMessages().contains("A calculation failed: out of luck"));
        worker.start([](Outbox& /*outbox*/) { throw std::runtime_error(""); });
        QTRY_VERIFY(!ui.mapMessages().contains("out of luck"));
        QVERIFY(ui.mapMessages().contains("A calculation failed"));
    }

    void stopEndsTheSeedsAndTheComparison() {
        Driver ui;
        Scenario scenario = loadScenario(":/examples/london.json").scenario;
        scenario.ga.generations = 1500;
        scenario.parcels.resize(1);
        ui.workspace.document.replace(scenario);
        ui.settle();
        QVERIFY(!ui.action("stop")->isEnabled());
        ui.action("seeds")->trigger();
        ui.key(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(ui.workspace.shelf.isBusy());
        QVERIFY(ui.workspace.comparison.isBusy());
        ui.key(Qt::Key_Period, Qt::ControlModifier);
        QVERIFY(!ui.workspace.jobs.isBusy());
        ui.settle();
        QVERIFY(std::ssize(ui.workspace.shelf.seeds()) < RunShelf::seedCount);
        QVERIFY(!ui.workspace.comparison.of(Planner::Memetic).score);
        QTRY_VERIFY(ui.find("seedsButton")->isEnabled());
        ui.key(Qt::Key_1, Qt::ControlModifier);
        ui.key(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(ui.workspace.comparison.isBusy());
    }

    void everyStopKeepsItsLabel() {
        Driver ui;
        std::vector<Position> line;
        for (int stop = 0; stop <= 14; ++stop) {
            line.push_back({6.0 * stop, 0});
        }
        Scenario scenario = scenarioWith(line);
        scenario.parcels[0].deadline = 1400;
        ui.workspace.planning.setPlanner(Planner::Exact);
        ui.workspace.view.set(&View::showsNames, false);
        ui.load(scenario);
        Driver::wheel(ui.map(), ui.map().rect().center(), -14);
        ui.map().repaint();
        QVERIFY(shownRoute(ui).legs.size() > 10);
        QCOMPARE(ui.map().labelBoxes().size(), shownRoute(ui).legs.size() + 1);
    }

    void labelsKeepApartInAnAreaAwayFromTheCorner() {
        QImage image(600, 600, QImage::Format_RGB32);
        QPainter painter(&image);
        LabelPlacer placer(QRectF(400, 400, 200, 200));
        for (int label = 0; label < 2; ++label) {
            placer.add({"Twin", {560, 560}, 4, theme().font(), Qt::black, LabelPlacer::Priority::Route});
        }
        const std::vector<QRectF> boxes = placer.paint(painter);
        QCOMPARE(boxes.size(), 2U);
        QVERIFY(!boxes[0].intersects(boxes[1]));
        QVERIFY(LabelPlacer(QRectF(50, 50, -20, -20)).paint(painter).empty());
    }
};

QTEST_MAIN(RunTest)
#include "run_test.moc"
