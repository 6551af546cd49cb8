#pragma once

#include "core/experiments/entrant.h"
#include "core/experiments/generator.h"

#include <map>

namespace relaylab {

struct RaceCity {
    std::string name;
    std::shared_ptr<const Scenario> scenario;
};

/// All that decides the results of a race over many cities.
struct Race {
    std::vector<Entrant> entrants;
    int budget = GaSettings::usualBudget; ///< of evaluations, for each run
    int seeds = 3;                        ///< for each parcel
    Seed seed = 1;
    int cities = 20;
    /// One parcel a city, since the tests take parcels to be independent.
    GeneratorSettings generator{.parcels = 1};
    std::vector<RaceCity> givenCities; ///< instead of generated ones
    Parameters parameters;             ///< of the generated cities

    static constexpr Range cityRange{1, 10000, Range::Kind::Whole};
    static constexpr Range seedRange{1, 1000, Range::Kind::Whole};
    static constexpr int mostEntrants = 20;
    static constexpr int mostRuns = 200000;

    [[nodiscard]] std::int64_t parcelCount() const;
    [[nodiscard]] int heatCount() const { return static_cast<int>(parcelCount() * seeds); }
};

/// One parcel with one seed, which every entrant runs. Heats are numbered seed by seed, so that a race that
/// is cut short has as many parcels as it can.
struct Heat {
    int city = 0;
    int parcel = 0; ///< a place in the city's parcels
    int repeat = 0;
    Seed seed = 0;
};

Heat heatAt(const Race& race, int index);
/// A generated city goes by the seed that makes it.
std::string cityName(const Race& race, int city);
std::string parcelId(const Race& race, const Heat& heat);

/// A lap without its routes and its clock, so that one seed always gives the same.
struct Trace {
    struct Point {
        std::int64_t evaluations = 0;
        double cost = 0;

        bool operator==(const Point&) const = default;
    };

    std::vector<Point> gains;
    std::int64_t evaluations = 0;

    /// Infinity until a route has been on time.
    [[nodiscard]] double bestAfter(std::int64_t spent) const;
    bool operator==(const Trace&) const = default;
};

struct HeatResult {
    double optimum = 0;
    /// By entrant. Empty where there is nothing to race for: no route is on time, or the best one is free.
    std::vector<Trace> traces;

    bool operator==(const HeatResult&) const = default;
};

/// By a heat's index. Some may be missing.
using RaceResults = std::map<int, HeatResult>;

/// Throws as runLap does.
HeatResult runHeat(const Race& race, int index, const std::stop_token& stop = {});

/// `take` is called for one heat at a time, in any order. Throws as runLap does, and whatever `take` throws.
void runHeats(const Race& race, std::span<const int> indices, int threads,
              const std::function<void(int, HeatResult)>& take, const std::stop_token& stop = {});

} // namespace relaylab
