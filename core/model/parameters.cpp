#include "core/model/parameters.h"

#include "core/model/names.h"

#include <stdexcept>
#include <string>
#include <type_traits>

namespace relaylab {
namespace {

/// The field that a chain of member pointers leads to.
template <class Owner, auto... Members>
constexpr NumberField<Owner> field(std::string_view key, Range range) {
    return {key, range, [](const Owner& owner) { return static_cast<double>((owner.*....*Members)); },
            [](Owner& owner, double value) {
                auto& member = (owner.*....*Members);
                member = static_cast<std::remove_reference_t<decltype(member)>>(value);
            }};
}

template <auto Member>
constexpr auto vehicleField = field<Parameters, &Parameters::vehicle, Member>;
template <auto Member>
constexpr auto droneField = field<Parameters, &Parameters::drone, Member>;

constexpr Range whole(double lowest, double highest) {
    return {lowest, highest, Range::Kind::Whole};
}

constexpr std::array modelFields{
    field<Parameters, &Parameters::slotsPerDay>("slots_per_day", whole(1, minutesPerDay)),
    field<Parameters, &Parameters::snapKm>("snap_km", limits::notNegative),
    field<Parameters, &Parameters::weatherScale>("weather_scale", {0, 10}),
    field<Parameters, &Parameters::flowReachKm>("flow_reach_km", {0, 1e12, Range::Kind::AboveLowest}),
    field<Parameters, &Parameters::maxLegSlots>("max_leg_slots", whole(1, minutesPerDay)),
    vehicleField<&VehicleParameters::pricePerMinute>("vehicle.price_per_min", limits::positive),
    vehicleField<&VehicleParameters::sigma>("vehicle.sigma", limits::anySign),
    vehicleField<&VehicleParameters::detour>("vehicle.detour", limits::positive),
    droneField<&DroneParameters::speedKmh>("drone.speed_kmh", limits::positive),
    droneField<&DroneParameters::energy>("drone.energy", limits::notNegative),
    droneField<&DroneParameters::pricePerEnergy>("drone.price_per_energy", limits::positive),
    droneField<&DroneParameters::energyPerMinute>("drone.energy_per_min", limits::positive),
    droneField<&DroneParameters::payloadKg>("drone.payload_kg", limits::notNegative),
    droneField<&DroneParameters::sigma>("drone.sigma", limits::anySign),
};

constexpr std::array settingFields{
    field<GaSettings, &GaSettings::population>("population", whole(1, 10000)),
    field<GaSettings, &GaSettings::generations>("generations", whole(0, 100000)),
    field<GaSettings, &GaSettings::tournamentSize>("tournament", whole(1, 100)),
    field<GaSettings, &GaSettings::elites>("elites", whole(0, 100)),
    field<GaSettings, &GaSettings::crossoverRate>("crossover", limits::share),
    field<GaSettings, &GaSettings::mutationRate>("mutation", limits::share),
    field<GaSettings, &GaSettings::mutatedGenes>("mutated_genes", whole(1, limits::points)),
    field<GaSettings, &GaSettings::maxGenes>("max_genes", whole(0, limits::points)),
    field<GaSettings, &GaSettings::slowLegMinutes>("slow_leg_min", limits::positive),
    field<GaSettings, &GaSettings::changeThreshold>("ch_threshold", limits::share),
    field<GaSettings, &GaSettings::patience>("patience", whole(0, 100000)),
    field<GaSettings, &GaSettings::evaluations>("evaluations", whole(0, 100000000)),
};

constexpr detail::Names<Fitness, 3> fitnessNames{{"text", "printed", "cost"}};

template <class Owner>
void checkFields(const Owner& owner, std::span<const NumberField<Owner>> fields) {
    for (const auto& entry : fields) {
        if (!entry.range.contains(entry.get(owner))) {
            throw std::invalid_argument(std::string(entry.key) + " is out of range");
        }
    }
}

} // namespace

std::string_view nameOf(Fitness fitness) {
    return fitnessNames.of(fitness);
}

std::optional<Fitness> fitnessNamed(std::string_view name) {
    return fitnessNames.find(name);
}

std::span<const NumberField<Parameters>> parameterFields() {
    return modelFields;
}

std::span<const NumberField<GaSettings>> gaFields() {
    return settingFields;
}

std::span<const SwitchField> gaSwitches() {
    static constexpr std::array switches{
        SwitchField{"best_timing", &GaSettings::bestTiming},
        SwitchField{"guided_draws", &GaSettings::guidedDraws},
        SwitchField{"local_search", &GaSettings::localSearch},
        SwitchField{"diversity_control", &GaSettings::diversityControl},
    };
    return switches;
}

Range rangeOf(std::string_view key) {
    for (const auto& entry : modelFields) {
        if (entry.key == key) {
            return entry.range;
        }
    }
    for (const auto& entry : settingFields) {
        if (entry.key == key) {
            return entry.range;
        }
    }
    throw std::invalid_argument("no parameter is called " + std::string(key));
}

void check(const Parameters& parameters) {
    checkFields(parameters, parameterFields());
    if (minutesPerDay % parameters.slotsPerDay != 0) {
        throw std::invalid_argument("slots_per_day does not divide 1440");
    }
}

void check(const GaSettings& settings) {
    checkFields(settings, gaFields());
}

} // namespace relaylab
