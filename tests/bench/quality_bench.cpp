// How close the searches come to the optimum: on 240 generated parcels, or on the scenario files that are
// given.

#include "core/experiments/generator.h"
#include "core/io/scenario_file.h"
#include "core/planners/decoder.h"
#include "core/planners/planner_table.h"
#include "tests/bench/stopwatch.h"

#include <iostream>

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
    std::string name;
    std::optional<double> gap;
    double milliseconds = 0;
};

/// Runs every search on one parcel, and times it by the processor's clock.
class Contest {
public:
    Contest(const Network& network, const Parcel& parcel, double optimum)
        : network_(network), parcel_(parcel), trip_(tripOf(network.scenario(), parcel).value()),
          optimum_(optimum) {}

    std::vector<Outcome> run() {
        for (const Timing timing : {Timing::TwoStage, Timing::Best}) {
            const std::string timed = timing == Timing::Best ? ", best timing" : ", two stages";
            for (const Planner planner : allPlanners()) {
                if (isSearch(planner)) {
                    add(std::string(nameOf(planner)) + timed + ", 20,000 evaluations",
                        withBudget({planner, 1, {.timing = timing}}, 20000));
                }
            }
            add("memetic" + timed + ", 200 generations", {Planner::Memetic, 1, {.timing = timing}});
            const Plan plan =
                add("paper" + timed + ", 200 generations", {Planner::Paper, 1, {.timing = timing}});
            if (timing == Timing::TwoStage) {
                const auto retimed =
                    plan.hasRoute() ? Decoder(network_, trip_).cheapest(genesOf(plan.route)) : std::nullopt;
                outcomes_.push_back(
                    {"  its routes with the best modes and waits",
                     retimed ? std::optional(percentAbove(retimed->cost(), optimum_)) : std::nullopt});
            }
        }
        return outcomes_;
    }

private:
    Plan add(const std::string& name, PlanOptions options) {
        options.findsFastest = false;
        Plan plan;
        const double milliseconds =
            processorMillisecondsOf([&] { plan = planParcel(network_, parcel_, options); });
        outcomes_.push_back({name,
                             plan.status == Status::Delivered
                                 ? std::optional(percentAbove(plan.route.cost(), optimum_))
                                 : std::nullopt,
                             milliseconds});
        return plan;
    }

    const Network& network_;
    const Parcel& parcel_;
    Trip trip_;
    double optimum_;
    std::vector<Outcome> outcomes_;
};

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
    std::vector<std::vector<Outcome>> outcomes;
    for (const auto& [scenario, place] : cases) {
        const Network network(scenario);
        const Parcel& parcel = scenario->parcels[place];
        if (const Plan exact = planParcel(network, parcel, {Planner::Exact});
            exact.status == Status::Delivered && !exact.route.legs.empty()) {
            outcomes.push_back(Contest(network, parcel, exact.route.cost()).run());
        }
    }
    std::cout << "exact delivers " << outcomes.size() << " of " << cases.size() << " parcels\n";

    for (std::size_t run = 0; !outcomes.empty() && run < outcomes.front().size(); ++run) {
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
        std::cout << outcomes.front()[run].name << ": delivers " << delivered << ", optimal " << optimal
                  << ", mean gap " << gaps / std::max(1, delivered) << " %, worst " << worst << " %, "
                  << milliseconds / static_cast<double>(outcomes.size()) << " ms a parcel\n";
    }
}
