// A user's program on `core`, written for the first release. It must keep compiling, and keep printing
// routes.txt, which came from commit baf8c1a. Never change either.

#include "core/experiments/generator.h"
#include "core/model/link_pricer.h"
#include "core/planners/decoder.h"
#include "core/planners/exact.h"
#include "core/planners/planner.h"

#include <cstdio>

namespace {

using namespace relaylab;

void print(const std::string& title, const Route& route) {
    std::printf("%s %.4f", title.c_str(), route.cost());
    for (const Leg& leg : route.legs) {
        std::printf(" %d%c%d", leg.depart, leg.mode == Mode::Drone ? '~' : '-', leg.to);
    }
    std::printf("\n");
}

void planCity(Seed seed) {
    Scenario scenario = generateScenario({.points = 10 * static_cast<int>(1 + seed),
                                          .parcels = 3,
                                          .flows = seed % 2 == 0 ? FlowModel::Normal : FlowModel::Distance,
                                          .seed = seed});
    scenario.zones = {{.kind = ZoneKind::Storm, .centre = {15, 15}, .radiusKm = 4, .level = 8},
                      {.kind = ZoneKind::NoFly, .centre = {8, 20}, .radiusKm = 2}};
    const Network network(std::make_shared<const Scenario>(scenario));
    for (const char* name : {"paper", "nearest", "cheapest", "exact", "memetic"}) {
        const PlanOptions options{plannerNamed(name).value(), seed, {.population = 40, .generations = 30}};
        for (const Plan& plan : planParcels(network, scenario.parcels, options, 2)) {
            print(name, plan.route);
        }
    }
    const Trip trip = tripOf(scenario, scenario.parcels.front()).value();
    const Route fastest = fastestRoute(network, trip).value();
    print("fastest", fastest);
    print("decoded", Decoder(network, trip).cheapest(genesOf(fastest)).value_or(Route()));
    print("leg", {{LinkPricer(network, 0, 1, 1).cheaperLeg(480).value_or(Leg())}});
}

} // namespace

int main() { // NOLINT(bugprone-exception-escape): a crash fails the test too
    for (Seed seed = 1; seed <= 6; ++seed) {
        planCity(seed);
    }
}
