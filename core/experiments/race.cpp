#include "core/experiments/race.h"

#include "core/model/parallel.h"

#include <limits>
#include <mutex>

namespace relaylab {
namespace {

Seed derivedSeed(const Race& race, const std::string& stream) {
    return Random(race.seed, stream).below(1000000000);
}

Seed citySeed(const Race& race, int city) {
    return derivedSeed(race, "city " + std::to_string(city));
}

std::shared_ptr<const Scenario> cityOf(const Race& race, int city) {
    if (!race.givenCities.empty()) {
        return race.givenCities.at(city).scenario;
    }
    GeneratorSettings settings = race.generator;
    settings.seed = citySeed(race, city);
    Scenario scenario = generateScenario(settings);
    setSlotsPerDay(scenario, race.parameters.slotsPerDay);
    scenario.parameters = race.parameters;
    return std::make_shared<const Scenario>(std::move(scenario));
}

} // namespace

std::int64_t Race::parcelCount() const {
    std::int64_t count = givenCities.empty() ? std::int64_t{cities} * generator.parcels : 0;
    for (const RaceCity& city : givenCities) {
        count += std::ssize(city.scenario->parcels);
    }
    return count;
}

Heat heatAt(const Race& race, int index) {
    const auto parcels = static_cast<int>(race.parcelCount());
    Heat heat{.parcel = index % parcels, .repeat = index / parcels};
    if (race.givenCities.empty()) {
        heat.city = heat.parcel / race.generator.parcels;
        heat.parcel %= race.generator.parcels;
    } else {
        for (; heat.parcel >= std::ssize(race.givenCities[heat.city].scenario->parcels); ++heat.city) {
            heat.parcel -= static_cast<int>(race.givenCities[heat.city].scenario->parcels.size());
        }
    }
    // Every city has a parcel "P1", and with one seed for all they would share their random numbers.
    heat.seed =
        derivedSeed(race, "city " + std::to_string(heat.city) + " repeat " + std::to_string(heat.repeat));
    return heat;
}

std::string cityName(const Race& race, int city) {
    return race.givenCities.empty() ? std::to_string(citySeed(race, city)) : race.givenCities.at(city).name;
}

std::string parcelId(const Race& race, const Heat& heat) {
    return race.givenCities.empty() ? 'P' + std::to_string(heat.parcel + 1)
                                    : race.givenCities.at(heat.city).scenario->parcels.at(heat.parcel).id;
}

double Trace::bestAfter(std::int64_t spent) const {
    const auto later = std::ranges::upper_bound(gains, spent, {}, &Point::evaluations);
    return later == gains.begin() ? std::numeric_limits<double>::infinity() : std::prev(later)->cost;
}

HeatResult runHeat(const Race& race, int index, const std::stop_token& stop) {
    const Heat heat = heatAt(race, index);
    const Network network(cityOf(race, heat.city));
    const Parcel& parcel = network.scenario().parcels.at(heat.parcel);
    const Plan optimum =
        planParcel(network, parcel,
                   {.planner = Planner::Exact, .findsFastest = false, .policy = Policy::Hindsight}, stop);
    if (optimum.status != Status::Delivered || optimum.route.cost() <= 0) {
        return {};
    }
    HeatResult result{.optimum = optimum.route.cost()};
    for (const Entrant& entrant : race.entrants) {
        const Lap lap = runLap(network, parcel, entrant, heat.seed, race.budget, stop);
        Trace& trace = result.traces.emplace_back(Trace{.evaluations = lap.evaluations});
        for (const Gain& gain : lap.gains) {
            trace.gains.push_back({gain.evaluations, gain.cost});
        }
    }
    return result;
}

void runHeats(const Race& race, std::span<const int> indices, int threads,
              const std::function<void(int, HeatResult)>& take, const std::stop_token& stop) {
    std::mutex taking;
    detail::forEachInParallel(indices.size(), threads, [&](std::size_t place) {
        HeatResult result = runHeat(race, indices[place], stop);
        const std::scoped_lock lock(taking);
        take(indices[place], std::move(result));
    });
}

} // namespace relaylab
