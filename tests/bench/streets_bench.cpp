// What streets cost: importing, dragging a point or a zone, and opening a large network.

#include "core/experiments/generator.h"
#include "core/io/scenario_file.h"
#include "core/io/streets/street_import.h"
#include "core/planners/planner.h"
#include "tests/bench/stopwatch.h"
#include "tests/support/scenarios.h"
#include "tests/support/street_oracle.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <fstream>

namespace {

using namespace relaylab;

void plan(const Scenario& scenario, std::size_t parcels) {
    const Network network(std::make_shared<const Scenario>(scenario));
    planParcels(network, std::span(scenario.parcels).first(parcels), {.planner = Planner::Exact}, 1);
}

void measureDrag(const char* name, Scenario scenario,
                 const std::function<Position&(Scenario&, int)>& handleOf) {
    std::vector<double> times;
    for (int step = 0; step < 300; ++step) {
        Position& place = handleOf(scenario, step / 30);
        place = place + Position{0.03 * std::cos(step / 30), 0.03 * std::sin(step / 30)};
        std::rotate(scenario.parcels.begin(), scenario.parcels.begin() + 1, scenario.parcels.end());
        times.push_back(millisecondsOf([&] { plan(scenario, 1); }));
    }
    std::ranges::sort(times);
    std::printf("  %s: median %.1f ms, 95th percentile %.1f ms\n", name, times[150], times[285]);
}

void measureCity(const QString& path) {
    Scenario city;
    ImportReport report;
    const double importing = millisecondsOf([&] {
        city = importCity({}, readExtract(path), {.tags = {}, .junctionPoints = 200}, {.randomParcels = 10},
                          report);
        writeScenario(city);
    });
    std::printf("%s, %d junctions, 200 points\n  import: %.0f ms\n", qPrintable(QFileInfo(path).fileName()),
                city.streets->layout().junctionCount, importing);
    std::printf("  first optimum: %.0f ms\n", millisecondsOf([&] { plan(city, 1); }));
    std::printf("  writing it again: %.1f ms\n", millisecondsOf([&] { writeScenario(city); }));
    const auto point = [](Scenario& scenario, int turn) -> Position& {
        return scenario.points[std::size_t{17} * turn].position;
    };
    measureDrag("a point moves", city, point);
    city.zones = {{.kind = ZoneKind::Storm, .centre = {-2, 1}, .radiusKm = 1.5},
                  {.kind = ZoneKind::Jam, .centre = {0, 0}, .radiusKm = 1},
                  {.kind = ZoneKind::Jam, .centre = {2, -2}, .radiusKm = 1}};
    measureDrag("a point moves among three zones", city, point);
    measureDrag("a zone moves", city,
                [](Scenario& scenario, int turn) -> Position& { return scenario.zones[turn % 3].centre; });
}

/// In a process of its own, so that the peak of memory is this work's.
void openAndPlan(const QString& path) {
    Scenario scenario;
    const double opening = millisecondsOf([&] { scenario = loadScenario(path).scenario; });
    const double planning = millisecondsOf([&] { plan(scenario, scenario.parcels.size()); });
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    long kilobytes = 0;
    status >> kilobytes;
    std::printf("%d junctions, %.1f MB: opens in %.0f ms, plans in %.0f ms (%.1f s of processor time), peaks "
                "at %ld MB\n",
                scenario.streets->layout().junctionCount, static_cast<double>(QFileInfo(path).size()) / 1e6,
                opening, planning, static_cast<double>(std::clock()) / CLOCKS_PER_SEC, kilobytes / 1024);
}

void measureNetwork(const char* name, const RawStreets& raw) {
    Scenario scenario = generateScenario({.points = 500});
    scenario.zones = {{.kind = ZoneKind::Jam, .centre = {15, 15}, .radiusKm = 3}};
    scenario.streets = buildStreets(raw).streets;
    const QTemporaryDir folder;
    saveScenario(scenario, folder.filePath("city.json"));
    std::printf("%s of %zu nodes, 500 points, 10 parcels: ", name, raw.nodes.size());
    std::fflush(stdout);
    QProcess::execute(QCoreApplication::applicationFilePath(), {folder.filePath("city.json")});
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (const QStringList paths = QCoreApplication::arguments().mid(1); !paths.isEmpty()) {
        (isExtract(paths.front()) ? measureCity : openAndPlan)(paths.front());
        return 0;
    }
    if (const QString path = test::sharedDataPath("streets/porto_alegre.osm.pbf"); !path.isEmpty()) {
        measureCity(path);
    }
    for (const int side : {115, 362}) {
        measureNetwork("Crooked streets", test::roughStreets(1, side, 30));
    }
    for (const int side : {224, 708}) {
        measureNetwork("A grid", test::gridStreets(side, 30.0 / side));
    }
}
