// How close the searches come to the optimum: on 240 generated parcels, or on the scenario files that are
// given.

#include "core/experiments/generator.h"
#include "core/io/scenario_file.h"
#include "core/model/parallel.h"
#include "core/planners/planner.h"

#include <QElapsedTimer>

#include <iostream>
#include <thread>

namespace {

using namespace relaylab;

/// Seeds below this one are for tuning, and must never be reported on.
constexpr Seed firstHeldOutSeed = 100000;

Scenario heldOutCity(Seed seed) {
    Random random(seed, "quality");
    Scenario scenario = generateScenario({.points = random.between(15, 60),
                                          .parcels = 1,
                                          .deadlineHours = 1.0 * random.between(2, 8),
                                          .seed = seed});
    for (int kind = 0; kind < 3 && seed % 2 == 1; ++kind) {
        scenario.zones.push_back({.kind = static_cast<ZoneKind>(kind),
                                  .centre = {5 + 20 * random.uniform(), 5 + 20 * random.uniform()},
                                  .radiusKm = 2 + 4 * random.uniform(),
                                  .speedFactor = 0.4});
    }
    return scenario;
}

struct Outcome {
    std::optional<double> gap;
    double milliseconds = 0;
};

/// Runs 200 generations or, given a time, as many as fit into it.
Outcome runGa(const Network& network, const Parcel& parcel, PlanOptions options, double optimum,
              std::optional<double> milliseconds = {}) {
    options.ga.generations = milliseconds ? 100000 : options.ga.generations;
    QElapsedTimer timer;
    timer.start();
    const auto elapsed = [&] { return static_cast<double>(timer.nsecsElapsed()) / 1e6; };
    const auto ga = makeGa(network, tripOf(network.scenario(), parcel).value(), parcel.id, options);
    while (!ga->finished() && (!milliseconds || elapsed() < *milliseconds)) {
        ga->step();
    }
    return {ga->best() ? std::optional(percentAbove(ga->best()->cost(), optimum)) : std::nullopt, elapsed()};
}

Outcome runCapped(const Network& network, const Parcel& parcel, Planner planner, double optimum) {
    QElapsedTimer timer;
    timer.start();
    const Plan plan = planParcel(network, parcel, {.planner = planner, .ga = {.evaluations = 20000}});
    return {plan.status == Status::Delivered ? std::optional(percentAbove(plan.route.cost(), optimum))
                                             : std::nullopt,
            static_cast<double>(timer.nsecsElapsed()) / 1e6};
}

std::vector<Outcome> compare(const Network& network, const Parcel& parcel) {
    const Plan exact = planParcel(network, parcel, {Planner::Exact});
    if (exact.status != Status::Delivered || exact.route.legs.empty()) {
        return {};
    }
    const double optimum = exact.route.cost();
    const Outcome memetic = runGa(network, parcel, {Planner::Memetic}, optimum);
    const Outcome paper = runGa(network, parcel, {Planner::Paper}, optimum);
    return {memetic,
            paper,
            runGa(network, parcel, {Planner::Paper}, optimum, memetic.milliseconds),
            runGa(network, parcel, {Planner::Memetic}, optimum, paper.milliseconds),
            runCapped(network, parcel, Planner::Annealing, optimum),
            runCapped(network, parcel, Planner::Ants, optimum),
            runCapped(network, parcel, Planner::Random, optimum)};
}

} // namespace

int main(int argc, char** argv) {
    std::vector<std::pair<Snapshot, std::size_t>> cases;
    for (const char* path : std::span(argv, argc).subspan(1)) {
        const auto scenario =
            std::make_shared<const Scenario>(loadScenario(QString::fromLocal8Bit(path)).scenario);
        for (std::size_t parcel = 0; parcel < scenario->parcels.size(); ++parcel) {
            cases.emplace_back(scenario, parcel);
        }
    }
    for (Seed seed = firstHeldOutSeed; argc == 1 && seed < firstHeldOutSeed + 240; ++seed) {
        cases.emplace_back(std::make_shared<const Scenario>(heldOutCity(seed)), 0);
    }
    std::vector<std::vector<Outcome>> outcomes(cases.size());
    detail::forEachInParallel(cases.size(), static_cast<int>(std::thread::hardware_concurrency()),
                              [&](std::size_t index) {
                                  const auto& [scenario, parcel] = cases[index];
                                  outcomes[index] = compare(Network(scenario), scenario->parcels[parcel]);
                              });
    std::erase_if(outcomes, [](const auto& each) { return each.empty(); });
    std::cout << "exact delivers " << outcomes.size() << " of " << cases.size() << " parcels\n";

    const std::array names{"memetic, 200 generations",      "paper, 200 generations",
                           "paper, in memetic's time",      "memetic, in paper's time",
                           "annealing, 20,000 evaluations", "ants, 20,000 evaluations",
                           "random, 20,000 evaluations"};
    for (std::size_t run = 0; run < names.size(); ++run) {
        int delivered = 0;
        int optimal = 0;
        double gaps = 0;
        double worst = 0;
        double milliseconds = 0;
        for (const auto& each : outcomes) {
            delivered += each[run].gap ? 1 : 0;
            optimal += each[run].gap == 0 ? 1 : 0;
            gaps += each[run].gap.value_or(0);
            worst = std::max(worst, each[run].gap.value_or(0));
            milliseconds += each[run].milliseconds;
        }
        std::cout << names.at(run) << ": delivers " << delivered << ", optimal " << optimal << ", mean gap "
                  << gaps / std::max(1, delivered) << " %, worst " << worst << " %, "
                  << milliseconds / static_cast<double>(outcomes.size()) << " ms a parcel\n";
    }
}
