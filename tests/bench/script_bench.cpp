// What Python costs, as a script and as the whole GA. A run with it and one without take turns.

#include "core/experiments/generator.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/io/scripts/python_script.h"
#include "core/planners/cancellation.h"
#include "core/planners/planner.h"
#include "core/planners/stages.h"
#include "tests/bench/stopwatch.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>

#include <iostream>
#include <thread>

namespace {

using namespace relaylab;

std::shared_ptr<const Script> scriptOf(const QByteArray& text) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("bench.py"), text);
    return loadScript(folder.filePath("bench.py"));
}

void measureRuns(const Network& network) {
    const PlanOptions options =
        withScript({}, scriptOf(readFile(RELAYLAB_SOURCE_DIR "/resources/scripts/order_crossover.py") +
                                readFile(RELAYLAB_SOURCE_DIR "/resources/scripts/repairing_mutation.py")));
    double builtIn = 0;
    double scripted = 0;
    double worst = 0;
    for (const Parcel& parcel : network.scenario().parcels) {
        builtIn += millisecondsOf([&] { planParcel(network, parcel, {}); });
        const double taken = millisecondsOf([&] { planParcel(network, parcel, options); });
        scripted += taken;
        worst = std::max(worst, taken);
    }
    std::cout << "100 x 200 with a Python crossover and mutation: mean "
              << scripted / static_cast<double>(network.scenario().parcels.size()) << " ms, worst " << worst
              << " ms, " << scripted / builtIn << " times the built-in run\n";
}

void measureCalls(const Network& network) {
    const auto script = scriptOf("def mutate(genes, problem, rng):\n    return genes");
    const Trip trip = tripOf(network.scenario(), network.scenario().parcels.front()).value();
    std::unique_ptr<ScriptRun> run;
    const double start = millisecondsOf([&] { run = script->start(network, trip, 1, {}); });
    constexpr int calls = 20000;
    const double total = millisecondsOf([&] {
        for (int call = 0; call < calls; ++call) {
            run->mutate({1, 2, 3, 4, 5}, {});
        }
    });
    std::cout << "Starting Python: " << start << " ms. One empty call: " << 1000 * total / calls << " µs\n";
}

void measureStop(const Network& network) {
    double worst = 0;
    for (const QByteArray body :
         {"pass", "print('x' * 1000)", "problem.evaluate([])", "kept.append(bytearray(9999))"}) {
        const PlanOptions options =
            withScript({.ga = {.evaluations = 1000000}},
                       scriptOf("def search(problem, rng):\n    kept = []\n    while True: " + body));
        for (int round = 1; round <= 3; ++round) {
            std::jthread worker([&](const std::stop_token& stop) {
                try {
                    planParcel(network, network.scenario().parcels.front(), options, stop);
                } catch (const Cancelled&) {
                    return;
                }
            });
            std::this_thread::sleep_for(std::chrono::milliseconds(round * 137));
            worst = std::max(worst, millisecondsOf([&] { worker = {}; }));
        }
    }
    std::cout << "Slowest of 12 stops, with Python gone: " << worst << " ms\n";
}

/// False where that program fails, or prices its best route differently.
bool measureDeap(const Network& network) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("city.json"), writeScenario(network.scenario()));
    const auto parcels = std::span(network.scenario().parcels).first(5);
    double theirs = 0;
    double ours = 0;
    double costRatios = 0;
    for (const Parcel& parcel : parcels) {
        const Trip trip = tripOf(network.scenario(), parcel).value();
        QStringList arguments{RELAYLAB_SOURCE_DIR "/tests/bench/paper_on_deap.py",
                              folder.filePath("city.json")};
        for (const int number : {trip.origin, trip.destination, trip.release, trip.deadline}) {
            arguments << QString::number(number);
        }
        QProcess python;
        python.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        python.start(qEnvironmentVariable("RELAYLAB_PYTHON", "python3"),
                     arguments << QString::number(trip.weightKg));
        python.waitForFinished(-1);
        const QByteArrayList words = python.readAll().trimmed().split(' ');
        Genes genes;
        for (const QByteArray& word : words.mid(2)) {
            genes.push_back(word.toInt());
        }
        LegCache legs(network, trip.weightKg);
        const auto byVehicle = stageOne(legs, trip, genes);
        const double cost = words.value(1).toDouble();
        if (!byVehicle ||
            std::abs(stageTwo(legs, trip, *byVehicle, GaSettings().changeThreshold).result().cost() - cost) >
                1e-6) {
            std::cerr << "The GA on DEAP failed, or disagrees about a price.\n";
            return false;
        }
        theirs += words.front().toDouble();
        ours += processorMillisecondsOf(
            [&] { costRatios += cost / planParcel(network, parcel, {}).route.cost(); });
    }
    const auto count = static_cast<double>(parcels.size());
    std::cout << "The paper's GA on DEAP: mean " << theirs / count << " ms, " << theirs / ours
              << " times ours. Its routes cost " << costRatios / count << " times as much\n";
    return true;
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const Network network(std::make_shared<const Scenario>(generateScenario({.points = 40, .parcels = 10})));
    measureRuns(network);
    measureCalls(network);
    measureStop(network);
    return measureDeap(network) ? 0 : 1;
}
