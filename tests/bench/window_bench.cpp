// How the real window keeps up. Run it on a display, such as Xvfb, on an otherwise idle machine.

#include "core/course/lessons/lesson_file.h"
#include "core/experiments/generator.h"
#include "core/experiments/statistics.h"
#include "core/io/files.h"
#include "core/io/import/import.h"
#include "core/io/scenario_file.h"
#include "core/io/streets/street_import.h"
#include "core/planners/exact.h"
#include "tests/support/street_oracle.h"
#include "tests/window_support/driver.h"
#include "ui/common/page_names.h"

#include <QApplication>
#include <sys/resource.h>

#include <iostream>

namespace {

using namespace relaylab;
using namespace relaylab::test;
using namespace relaylab::ui;

double now() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

void idleFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Notes when each frame with the map in it has been painted whole.
class FrameWatch : public QObject {
public:
    explicit FrameWatch(Driver& ui) : ui_(ui) { ui.map().installEventFilter(this); }

    std::vector<double> frames;
    std::function<void()> onOptimumShown;

private:
    bool eventFilter(QObject* /*map*/, QEvent* event) override {
        if (event->type() == QEvent::Paint) {
            QMetaObject::invokeMethod(
                this,
                [this, hasOptimum = ui_.workspace.results().planOf(Planner::Exact) != nullptr,
                 shown = ui_.workspace.document.snapshot()] {
                    frames.push_back(now());
                    if (hasOptimum && shown == ui_.workspace.document.snapshot() && onOptimumShown) {
                        onOptimumShown();
                    }
                },
                Qt::QueuedConnection);
        }
        return false;
    }

    Driver& ui_;
};

void report(const char* name, const std::vector<double>& milliseconds) {
    std::cout << name << ": median " << quantile(milliseconds, 0.5) << " ms, 95th percentile "
              << quantile(milliseconds, 0.95) << " ms\n";
}

void reportFrames(const char* name, const FrameWatch& watch) {
    std::cout << name << ": "
              << 1000 * static_cast<double>(watch.frames.size() - 1) /
                     (watch.frames.back() - watch.frames.front())
              << " frames a second\n";
}

/// Drags a point of the optimum in circles, or else the edge of a surprise.
class CircleDrag {
public:
    explicit CircleDrag(const Scenario& scenario, Stage stage = Stage::Explore) : watch_(showing(stage)) {
        ui.workspace.document.replace(scenario);
        ui.settle();
        const Route& optimum = ui.workspace.results().planOf(Planner::Exact)->route;
        start_ = ui.pixelOf(scenario.points[optimum.legs.at(1).from].id);
        if (scenario.hasSurprises()) {
            ui.workspace.planning.setPlanner(Planner::Exact);
            ui.workspace.clock.setTime(scenario.zones.back().announced.value());
            ui.settle();
            ui.workspace.selection.pick({.zones = {static_cast<int>(scenario.zones.size()) - 1}});
            start_ = ui.pixelOf(scenario.zones.back().centre + Position{scenario.zones.back().radiusKm, 0});
        }
        Driver::press(ui.map(), start_);
    }

    CircleDrag(const CircleDrag&) = delete;
    CircleDrag& operator=(const CircleDrag&) = delete;
    ~CircleDrag() { Driver::release(ui.map(), start_); }

    /// One move at a time: how long each takes to be answered.
    std::vector<double> latencies() {
        std::vector<double> milliseconds;
        while (milliseconds.size() < 200) {
            const double moved = now();
            watch_.onOptimumShown = [&] {
                milliseconds.push_back(now() - moved);
                watch_.onOptimumShown = nullptr;
            };
            move();
            while (watch_.onOptimumShown) {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
            idleFor(8);
        }
        return milliseconds;
    }

    /// At a mouse's 125 moves a second.
    void reportRate(const char* name) {
        int withOptimum = 0;
        Snapshot counted;
        watch_.onOptimumShown = [&] {
            withOptimum += counted != ui.workspace.document.snapshot() ? 1 : 0;
            counted = ui.workspace.document.snapshot();
        };
        QTimer mouse;
        mouse.setTimerType(Qt::PreciseTimer);
        QObject::connect(&mouse, &QTimer::timeout, [this] { move(); });
        mouse.start(8);
        idleFor(3000);
        watch_.onOptimumShown = nullptr;
        std::cout << name << ": " << withOptimum / 3.0 << " frames a second with a new optimum\n";
    }

    Driver ui;

private:
    /// The watch must be made once its map is on show.
    Driver& showing(Stage stage) {
        ui.workspace.view.set(&View::stage, stage);
        ui.settle();
        return ui;
    }

    void move() {
        const double angle = 0.1 * ++step_;
        const QPoint offset = QPointF(40 * std::sin(angle), 40 - 40 * std::cos(angle)).toPoint();
        QTest::mouseMove(ui.window.windowHandle(), ui.map().mapTo(&ui.window, start_ + offset));
    }

    FrameWatch watch_;
    QPoint start_;
    int step_ = 1;
};

void measureDrag(const char* name, const Scenario& scenario) {
    CircleDrag drag(scenario);
    report(name, drag.latencies());
    drag.reportRate(name);
}

/// Only one tab shows at a time, so the tabs take turns.
void measureDragBesideEachTab(const Scenario& scenario) {
    for (int tab = 1; tab <= static_cast<int>(PlanPage::Parameters); ++tab) {
        CircleDrag drag(scenario);
        drag.ui.workspace.view.set(&View::planPage, static_cast<PlanPage>(tab));
        drag.ui.settle();
        report(qPrintable("  beside " + planPageNames()[tab]), drag.latencies());
    }
    report("  in Present", CircleDrag(scenario, Stage::Present).latencies());
}

/// Zoomed in, as one is when panning, at a mouse's 125 moves a second.
void measurePan(const char* name, const Scenario& scenario) {
    Driver ui;
    const double opened = now();
    ui.workspace.document.replace(scenario);
    ui.map().repaint();
    std::cout << name << ": the map shows after " << now() - opened << " ms\n";
    ui.settle();
    std::vector<double> zooms;
    for (int step = 0; step < 21; ++step) {
        const double started = now();
        ui.map().zoom(step % 6 < 3 ? 1 : -1);
        ui.map().repaint();
        zooms.push_back(now() - started);
    }
    report("  a step of the zoom", zooms);
    FrameWatch watch(ui);
    const QPoint middle = ui.map().rect().center();
    Driver::press(ui.map(), middle, {}, Qt::MiddleButton);
    QTimer mouse;
    mouse.setTimerType(Qt::PreciseTimer);
    QObject::connect(&mouse, &QTimer::timeout, [&, angle = 0.0]() mutable {
        angle += 0.08;
        const QPoint offset = QPointF(150 * std::sin(angle), 100 - 100 * std::cos(angle)).toPoint();
        QTest::mouseMove(ui.window.windowHandle(), ui.map().mapTo(&ui.window, middle + offset));
    });
    mouse.start(8);
    idleFor(3000);
    reportFrames(name, watch);
    Driver::release(ui.map(), middle, Qt::MiddleButton);
}

Scenario cityOf200Points() {
    Scenario city = generateScenario({.points = 200, .parcels = 3});
    city.baseMap = loadScenario(":/examples/london.json").scenario.baseMap;
    std::ranges::for_each(city.points, [](Point& point) {
        point.position = point.position - Position{15, 15};
    });
    return city;
}

/// The storm stays all day, on the optimum, and is announced just after the parcel's second leg has left.
void measureReplanning() {
    Scenario city = cityOf200Points();
    const Route planned = planParcel(networkOf(city), city.parcels.front(), {Planner::Exact}).route;
    city.zones.push_back({.centre = city.points[planned.legs.at(planned.legs.size() / 2 + 1).from].position,
                          .radiusKm = 2,
                          .announced = planned.legs.at(1).depart + 1});
    measureDrag("replanning with exact among 200 points", city);
}

void measureStreets() {
    if (const QString path = sharedDataPath("streets/porto_alegre.osm.pbf"); !path.isEmpty()) {
        ImportReport notes;
        const Scenario city = importCity({}, readExtract(path), {.tags = {}, .junctionPoints = 200},
                                         {.randomParcels = 3}, notes);
        measureDrag("dragging among 200 points on Porto Alegre's streets", city);
        measurePan("panning over them", city);
    }
    Scenario grid = generateScenario({.points = 500, .parcels = 1});
    grid.streets = buildStreets(gridStreets(708, 30.0 / 708)).streets;
    measurePan("panning over a grid of 500,000 junctions", grid);
}

/// The longest that the window is held up after a key, beside writing the lesson and reading it again.
void measureTyping() {
    Scenario city = generateScenario({.points = 30, .parcels = 1});
    city.streets = buildStreets(gridStreets(400, 30.0 / 400)).streets;
    Lesson lesson;
    for (int step = 0; step < 5; ++step) {
        city.points.front().position.x += 0.1;
        lesson.steps.push_back(
            {.scenario = std::make_shared<const Scenario>(city), .planner = Planner::Exact});
    }
    Driver ui;
    ui.window.authoring().edit(lesson, 0);
    ui.settle();
    idleFor(500);
    std::vector<double> pauses;
    std::vector<double> roundTrips;
    for (int key = 0; key < 20; ++key) {
        double last = now();
        double& longest = pauses.emplace_back();
        QTimer heartbeat;
        QObject::connect(&heartbeat, &QTimer::timeout, [&] {
            const double before = std::exchange(last, now());
            longest = std::max(longest, last - before);
        });
        heartbeat.start(1);
        QTest::keyClick(ui.find("stepText"), Qt::Key_A);
        idleFor(400);
    }
    for (int repeat = 0; repeat < 5; ++repeat) {
        const double started = now();
        readLesson(writeLesson(lesson));
        roundTrips.push_back(now() - started);
    }
    report("the longest pause after a key, in a lesson on 160,000 junctions", pauses);
    report("writing that lesson and reading it again", roundTrips);
}

rusage usage() {
    rusage result{};
    getrusage(RUSAGE_SELF, &result);
    return result;
}

void measureStartAndIdle(double started) {
    Driver ui;
    FrameWatch watch(ui);
    watch.onOptimumShown = [&] {
        std::cout << "from main() to London with its optimum: " << now() - started << " ms\n";
        watch.onOptimumShown = nullptr;
    };
    ui.window.files().openExample("london");
    ui.settle();
    idleFor(500);
    const std::clock_t before = std::clock();
    idleFor(3000);
    std::cout << "idle for 3 s: " << 1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC
              << " ms of processor time\n";

    ui.workspace.document.edit("", [](Scenario& scenario) {
        scenario.ga = {.population = 500, .generations = 2000};
        scenario.parcels.resize(1);
    });
    ui.settle();
    std::cout << "500 individuals over 2,000 generations: " << usage().ru_maxrss / 1024
              << " MB at the peak\n";
}

void measureAnimation() {
    Driver ui;
    ui.workspace.planning.setPlanner(Planner::Exact);
    ui.workspace.document.replace(generateScenario({.points = 40, .parcels = 1000}));
    ui.settle();
    FrameWatch watch(ui);
    ui.workspace.clock.setTime(12 * minutesPerHour);
    ui.workspace.conductor.toggleClock();
    idleFor(3000);
    reportFrames("animating 1,000 parcels", watch);
}

} // namespace

int main(int argc, char** argv) {
    const double started = now();
    const QApplication application(argc, argv);
    std::cout << std::unitbuf;
    if (QApplication::arguments().contains("streets")) {
        measureStreets();
        return 0;
    }
    if (QApplication::arguments().contains("typing")) {
        measureTyping();
        return 0;
    }
    if (QApplication::arguments().contains("replanning")) {
        measureReplanning();
        return 0;
    }
    if (QApplication::arguments().contains("crowd")) {
        measureDrag("dragging among 2,000 points", generateScenario({.points = 2000, .parcels = 3}));
        return 0;
    }
    measureStartAndIdle(started);

    Scenario city = cityOf200Points();
    measureDrag("dragging among 200 points", city);
    measureDragBesideEachTab(city);
    if (!sharedDataPath("cities").isEmpty()) {
        ImportReport report;
        city =
            importInto({}, ImportKind::Points, readFile(sharedDataPath("cities/shanghai_supermarkets.csv")),
                       {.randomParcels = 3}, report);
        city = importInto(city, ImportKind::BaseMap,
                          readFile(sharedDataPath("cities/shanghai_metro_lines.geojson")), {}, report);
        measureDrag("dragging among 529 supermarkets", city);
        // Just too short a time is the hardest case for the search.
        Parcel& parcel = city.parcels.front();
        const Route fastest =
            fastestRoute(Network(std::make_shared<const Scenario>(city)), tripOf(city, parcel).value(), {})
                .value();
        parcel.deadline = fastest.readyAt(parcel.release) - 5;
        measureDrag("the same with a late parcel", city);
    }
    measureAnimation();
}
