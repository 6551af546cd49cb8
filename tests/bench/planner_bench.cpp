// The planners' speed. Each ratio is between two things that take turns within one run.

#include "core/experiments/generator.h"
#include "core/model/link_pricer.h"
#include "core/planners/cancellation.h"
#include "core/planners/exact.h"
#include "core/planners/planner.h"
#include "tests/bench/stopwatch.h"

#include <benchmark/benchmark.h>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <queue>
#include <sys/resource.h>

#include <chrono>
#include <thread>

namespace {

using namespace relaylab;

Network city(std::int64_t points, int parcels) {
    return Network(std::make_shared<const Scenario>(
        generateScenario({.points = static_cast<int>(points), .parcels = parcels})));
}

/// The fair baseline: label setting without bounds. It prices a link only when it needs it and its price has
/// changed, drops what is dominated, and stops at the destination.
double labelSettingCost(const Network& network, const Trip& trip) {
    using Label = std::tuple<double, Minute, PointIndex>;
    std::priority_queue<Label, std::vector<Label>, std::greater<>> queue;
    std::vector<Minute> earliest(network.pointCount(), trip.deadline + 1);
    for (queue.emplace(0, trip.release, trip.origin); !queue.empty();) {
        const auto [cost, ready, from] = queue.top();
        queue.pop();
        if (from == trip.destination) {
            return cost;
        }
        // Later departures belong to a cheaper label.
        const Minute end = std::exchange(earliest[from], std::min(earliest[from], ready));
        for (PointIndex to = 0; to < network.pointCount() && ready < end; ++to) {
            const LinkPricer pricer(network, from, to, trip.weightKg);
            for (const Mode mode : modes) {
                double least = std::numeric_limits<double>::infinity();
                for (Minute depart = ready; depart < std::min(end, earliest[to]);) {
                    const Quote quote = pricer.quote(mode, depart);
                    if (!quote.obstacle && quote.leg.ready() < earliest[to] && quote.leg.cost < least) {
                        least = quote.leg.cost;
                        queue.emplace(cost + least, quote.leg.ready(), to);
                    }
                    depart = quote.holdsUntil + 1;
                }
            }
        }
    }
    return std::numeric_limits<double>::infinity();
}

/// The textbook's way: Dijkstra over every (point, minute), with all edges built first, in Boost's most
/// compact graph.
double dijkstraCost(const Network& network, const Trip& trip) {
    struct Edge {
        double cost = 0;
    };
    using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Edge,
                                                     boost::no_property, int, int>;
    const int minutes = trip.deadline - trip.release + 1;
    const auto node = [&](PointIndex point, Minute time) { return point * minutes + time - trip.release; };
    std::vector<std::pair<int, int>> ends;
    std::vector<Edge> edges;
    for (PointIndex from = 0; from < network.pointCount(); ++from) {
        std::vector<std::tuple<LinkPricer, Mode, Quote>> links;
        for (PointIndex to = 0; to < network.pointCount(); ++to) {
            for (const Mode mode : modes) {
                links.emplace_back(LinkPricer(network, from, to, trip.weightKg), mode,
                                   Quote{.holdsUntil = -1});
            }
        }
        for (Minute time = trip.release; time < trip.deadline; ++time) {
            ends.emplace_back(node(from, time), node(from, time + 1));
            edges.emplace_back();
            for (auto& [pricer, mode, quote] : links) {
                if (time > quote.holdsUntil) {
                    quote = pricer.quote(mode, time);
                }
                if (const Minute ready = readyAfter(time + quote.minutes);
                    !quote.obstacle && ready <= trip.deadline) {
                    ends.emplace_back(node(from, time), node(quote.leg.to, ready));
                    edges.push_back({quote.leg.cost});
                }
            }
        }
    }
    const Graph graph(boost::edges_are_sorted, ends.begin(), ends.end(), edges.begin(),
                      network.pointCount() * minutes);
    std::vector<double> costs(num_vertices(graph));
    boost::dijkstra_shortest_paths_no_color_map(
        graph, node(trip.origin, trip.release),
        boost::weight_map(get(&Edge::cost, graph)).distance_map(costs.data()));
    return costs[node(trip.destination, trip.deadline)];
}

void exactAgainst(benchmark::State& state, double (*baselineCost)(const Network&, const Trip&)) {
    // More parcels than `exact` remembers bounds for, so that each starts cold.
    const Network network = city(state.range(0), 10);
    double baseline = 0;
    double ours = 0;
    double count = 0;
    while (state.KeepRunning()) {
        for (const Parcel& parcel : network.scenario().parcels) {
            const Trip trip = tripOf(network.scenario(), parcel).value();
            double expected = 0;
            double actual = 0;
            baseline += millisecondsOf([&] { expected = baselineCost(network, trip); });
            ours += millisecondsOf([&] { actual = cheapestRoute(network, trip).value().cost(); });
            ++count;
            if (std::abs(actual - expected) > 1e-9 * expected) {
                state.SkipWithError("The two disagree.");
            }
        }
    }
    state.counters = {
        {"baseline_ms", baseline / count}, {"exact_ms", ours / count}, {"ratio", baseline / ours}};
}

void perParcel(benchmark::State& state) {
    const Network network = city(state.range(1), state.range(1) > 500 ? 3 : 10);
    const auto planner = allPlanners()[state.range(0)];
    double total = 0;
    double worst = 0;
    while (state.KeepRunning()) {
        for (const Parcel& parcel : network.scenario().parcels) {
            const double taken = millisecondsOf([&] { planParcel(network, parcel, {planner}); });
            total += taken;
            worst = std::max(worst, taken);
        }
    }
    state.SetLabel(std::string(nameOf(planner)));
    state.counters = {
        {"mean_ms", total / static_cast<double>(state.iterations() * std::ssize(network.scenario().parcels))},
        {"worst_ms", worst}};
}

void longestTrip(benchmark::State& state) {
    const Network network(std::make_shared<const Scenario>(
        generateScenario({.points = 2000, .parcels = 1, .deadlineHours = 48})));
    while (state.KeepRunning()) {
        planParcel(network, network.scenario().parcels.front(), {Planner::Memetic});
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

/// The same day, cut finer, with legs of up to 6 h.
void manySlots(benchmark::State& state) {
    const auto timeWith = [](int slots, int parcel) {
        Scenario scenario = generateScenario({.points = 40, .parcels = 4});
        for (Series* series : {&scenario.day.weather, &scenario.day.vehicleSpeedKmh,
                               &scenario.day.vehicleFlow, &scenario.day.droneFlow}) {
            *series = resampled(*series, scenario.parameters.slotsPerDay, slots);
        }
        scenario.parameters.slotsPerDay = slots;
        scenario.parameters.maxLegSlots = slots / 4;
        return millisecondsOf([&] {
            planParcel(Network(std::make_shared<const Scenario>(scenario)), scenario.parcels[parcel],
                       {Planner::Memetic});
        });
    };
    double coarse = 0;
    double fine = 0;
    while (state.KeepRunning()) {
        for (int parcel = 0; parcel < 4; ++parcel) {
            coarse += timeWith(144, parcel) / 4;
            fine += timeWith(1440, parcel) / 4;
        }
    }
    state.counters = {{"144_slots_ms", coarse}, {"1440_slots_ms", fine}, {"ratio", fine / coarse}};
}

void cancelling(benchmark::State& state) {
    const Network network = city(2000, 100);
    double worst = 0;
    int round = 0;
    while (state.KeepRunning()) {
        std::jthread worker([&](const std::stop_token& stop) {
            try {
                planParcels(network, network.scenario().parcels, {allPlanners()[state.range(0)]}, 1, stop);
            } catch (const Cancelled&) {
                return;
            }
        });
        std::this_thread::sleep_for(std::chrono::milliseconds(++round * 37));
        worst = std::max(worst, millisecondsOf([&] { worker = {}; }));
    }
    state.SetLabel(std::string(nameOf(allPlanners()[state.range(0)])));
    state.counters["worst_ms"] = worst;
}

void manyParcels(benchmark::State& state) {
    const Network network = city(40, 1000);
    const std::span<const Parcel> all = network.scenario().parcels;
    const auto timeOf = [&](std::span<const Parcel> parcels, int threads) {
        return millisecondsOf([&] { planParcels(network, parcels, {}, threads); });
    };
    while (state.KeepRunning()) {
        // In turns, so that a slow spell of the machine hits both alike.
        constexpr std::size_t turn = 100;
        double single = 0;
        double both = 0;
        for (std::size_t first = 0; first < all.size(); first += turn) {
            single += timeOf(all.subspan(first, turn), 1);
            both += timeOf(all.subspan(first, turn), 2);
        }
        state.counters = {{"one_thread_ms", single},
                          {"1000_over_250", timeOf(all, 1) / timeOf(all.first(250), 1)},
                          {"two_threads_speedup", single / both}};
    }
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<std::int64_t> planners =
        benchmark::CreateDenseRange(0, static_cast<int>(allPlanners().size()) - 1, 1);
    // First, since the peak of memory never falls.
    benchmark::RegisterBenchmark("longestTrip", longestTrip)->Iterations(1);
    for (const auto& [name, baseline] :
         {std::pair{"exactAgainstLabels", &labelSettingCost}, {"exactAgainstDijkstra", &dijkstraCost}}) {
        benchmark::RegisterBenchmark(name, exactAgainst, baseline)->Arg(40)->Iterations(10);
        benchmark::RegisterBenchmark(name, exactAgainst, baseline)->Arg(200)->Iterations(1);
    }
    benchmark::RegisterBenchmark("manySlots", manySlots)->Iterations(1);
    benchmark::RegisterBenchmark("perParcel", perParcel)->ArgsProduct({planners, {40, 2000}})->Iterations(1);
    benchmark::RegisterBenchmark("cancelling", cancelling)->ArgsProduct({planners})->Iterations(12);
    benchmark::RegisterBenchmark("manyParcels", manyParcels)->Iterations(1);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
