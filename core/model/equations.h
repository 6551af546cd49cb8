#pragma once

#include "core/model/route.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace relaylab {

/// What a carrier meets on a link, in one slot or as the mean of several.
struct Conditions {
    double level = 0;
    double speedKmh = 0; ///< before weather and flow: the road's speed, or v_U
    double flow = 0;

    void operator+=(const Conditions& other) {
        *this = {level + other.level, speedKmh + other.speedKmh, flow + other.flow};
    }
    Conditions operator/(int count) const { return {level / count, speedKmh / count, flow / count}; }
};

/// The share of its speed that the weather leaves a carrier (Eq. 3, 4).
inline double weatherFactor(const Parameters& parameters, Mode mode, double level) {
    const double severity = parameters.weatherScale * level;
    return mode == Mode::Vehicle ? 1 / std::log(std::numbers::e + std::exp(severity)) : std::exp(-severity);
}

/// The flow at which a carrier is fastest: −σ.
inline double idealFlow(const Parameters& parameters, Mode mode) {
    return -(mode == Mode::Vehicle ? parameters.vehicle.sigma : parameters.drone.sigma);
}

/// The share of its speed that too little or too much traffic leaves a carrier (Eq. 5, 6).
inline double flowFactor(const Parameters& parameters, Mode mode, double flow) {
    const double excess = flow - idealFlow(parameters, mode);
    return excess == 0 ? 1 : std::exp(-excess * excess);
}

/// What a minute of travel costs: P^V, or cost_U × P^U (Eq. 5, 6).
inline double pricePerMinute(const Parameters& parameters, Mode mode) {
    return mode == Mode::Vehicle ? parameters.vehicle.pricePerMinute
                                 : parameters.drone.energyPerMinute * parameters.drone.pricePerEnergy;
}

/// At least one minute, and infinite where the speed has underflowed to 0.
inline double travelMinutes(double km, double kmh) {
    return km > 0 ? std::max(1.0, minutesPerHour * km / kmh) : 1.0;
}

/// The energy that a drone needs for this distance: the left side of Eq. 8.
inline double energyNeeded(const DroneParameters& drone, double straightKm) {
    return minutesPerHour * straightKm / drone.speedKmh * drone.energyPerMinute;
}

/// Whether a drone has the energy for this distance (Eq. 8).
inline bool isWithinRange(const DroneParameters& drone, double straightKm) {
    return energyNeeded(drone, straightKm) <= drone.energy;
}

} // namespace relaylab
