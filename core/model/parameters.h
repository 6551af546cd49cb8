#pragma once

#include "core/model/limits.h"

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace relaylab {

struct VehicleParameters {
    double pricePerMinute = 0.5; ///< P^V
    double sigma = -1.5;         ///< σ2
    double detour = 1.3;         ///< road km per straight km

    bool operator==(const VehicleParameters&) const = default;
};

struct DroneParameters {
    double speedKmh = 60;        ///< v_U
    double energy = 160;         ///< E^U
    double pricePerEnergy = 0.2; ///< P^U
    double energyPerMinute = 8;  ///< cost_U
    double payloadKg = 5;
    double sigma = -1.5; ///< σ1

    /// The longest leg that Eq. 8 allows.
    [[nodiscard]] double rangeKm() const { return energy / energyPerMinute * speedKmh / minutesPerHour; }
    bool operator==(const DroneParameters&) const = default;
};

/// The constants of the model.
struct Parameters {
    int slotsPerDay = 48; ///< K, a divisor of 1440
    double snapKm = 0.5;
    double weatherScale = 0.2;
    double flowReachKm = 10;
    int maxLegSlots = 12;
    VehicleParameters vehicle;
    DroneParameters drone;

    [[nodiscard]] Minute slotLength() const { return minutesPerDay / slotsPerDay; }
    bool operator==(const Parameters&) const = default;
};

/// The three readings of Eq. 13.
enum class Fitness { Text, Printed, Cost };

std::string_view nameOf(Fitness fitness);
std::optional<Fitness> fitnessNamed(std::string_view name);

/// The paper's choice by ρ, or always one of Fig. 3's four kinds.
enum class CrossoverChoice { BySimilarity, CutAndSplice, SingleGene, SeveralGenes, InsideSwap };

/// How a search turns a chromosome into modes and departures.
enum class Timing {
    Own,      ///< whichever of the two the planner usually has
    TwoStage, ///< the paper's stages (§3.1, §3.2), which never wait for a cheaper slot
    Best,     ///< the cheapest modes and waits that are on time
};

/// The settings that the searches share. A planner declares any further one in its entry, as an OwnSetting.
struct GaSettings {
    int population = 100;
    int generations = 200;
    int tournamentSize = 2;
    int elites = 1;
    double crossoverRate = 0.8;
    double mutationRate = 0.2;
    int maxGenes = 10; ///< the most inner points of a random chromosome
    double slowLegMinutes = 60;
    double changeThreshold = 0.5; ///< stage 2 tries case 2 when CH (Eq. 15) is below this
    Fitness fitness = Fitness::Text;

    // The memetic GA's improvements. The paper's GA ignores them.
    bool bestTiming = true;  ///< decode to the best modes and waits, instead of the two stages
    bool guidedDraws = true; ///< random chromosomes head for the destination
    bool localSearch = true;
    bool diversityControl = true;

    int patience = 0; ///< a run ends after this many generations without a cheaper route; 0 for never

    /// A search ends once it has priced this many chromosomes. At 0, a GA has no cap.
    int evaluations = 0;
    CrossoverChoice crossoverKind = CrossoverChoice::BySimilarity;
    /// The settings that a planner declares in its own entry, sorted by key. Only those that are not at their
    /// default are here. Reach them through `settingNamed` or `valueOf`. It is a vector and not a map, so
    /// that GaSettings can be a constant expression.
    std::vector<std::pair<std::string_view, double>> own{};
    bool carriesOver = false;    ///< a GA that replans starts from its last population
    Timing timing = Timing::Own; ///< `timingOf` says what that means for a planner
    int mutatedGenes = 1;        ///< how many genes one mutation replaces

    static constexpr int usualBudget = 20000;

    /// The cap of a search that has no other end.
    [[nodiscard]] int budget() const { return evaluations > 0 ? evaluations : usualBudget; }
    bool operator==(const GaSettings&) const = default;
};

/// One number of `Owner`, so that files, options and panels share its key and range.
template <class Owner>
struct NumberField {
    std::string_view key; ///< as in the scenario file, with a dot for each nested object
    Range range;
    double (*get)(const Owner&);
    void (*set)(Owner&, double);
};

std::span<const NumberField<Parameters>> parameterFields();
std::span<const NumberField<GaSettings>> gaFields();

/// One of the memetic GA's switches.
struct SwitchField {
    std::string_view key;
    bool GaSettings::*member;
};

std::span<const SwitchField> gaSwitches();

/// The range of the field with this key. Throws std::invalid_argument for an unknown key.
Range rangeOf(std::string_view key);

/// Throw std::invalid_argument, with the key, where a value is out of range.
void check(const Parameters& parameters);
void check(const GaSettings& settings);

} // namespace relaylab
