#pragma once

#include "core/model/scenario.h"

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

namespace relaylab {

enum class Mode { Vehicle, Drone };

/// The vehicle comes first, as it wins ties.
inline constexpr std::array modes{Mode::Vehicle, Mode::Drone};

std::string_view nameOf(Mode mode);

inline Mode otherMode(Mode mode) {
    return mode == Mode::Vehicle ? Mode::Drone : Mode::Vehicle;
}

struct Leg {
    PointIndex from = 0;
    PointIndex to = 0;
    Mode mode = Mode::Vehicle;
    Minute depart = 0;
    double arrive = 0;
    double km = 0;
    double cost = 0;

    [[nodiscard]] Minute ready() const { return readyAfter(arrive); }
    [[nodiscard]] double minutes() const { return arrive - depart; }
    bool operator==(const Leg&) const = default;
};

struct Route {
    std::vector<Leg> legs;

    /// The sum of the legs' costs (Eq. 7).
    [[nodiscard]] double cost() const;
    [[nodiscard]] int droneLegs() const;
    /// When the parcel is ready at the route's end. Without legs, that is its release.
    [[nodiscard]] Minute readyAt(Minute release) const {
        return legs.empty() ? release : legs.back().ready();
    }
    bool operator==(const Route&) const = default;
};

/// Whether `cost` is lower than `other` by more than rounding. A mean over three equal slots can differ
/// from one slot in its last digit, and nothing should wait or change its route to save that.
inline bool isCheaper(double cost, double other) {
    return cost < other * (1 - 1e-12);
}

/// The cheaper of two legs that may not exist. A tie goes to the vehicle.
inline std::optional<Leg> cheaperOf(const std::optional<Leg>& vehicle, const std::optional<Leg>& drone) {
    return drone && (!vehicle || isCheaper(drone->cost, vehicle->cost)) ? drone : vehicle;
}

/// How far past its deadline a late parcel is followed.
inline constexpr Minute lateHorizon = minutesPerDay;

/// A parcel whose ends have been resolved to points.
struct Trip {
    PointIndex origin = 0;
    PointIndex destination = 0;
    Minute release = 0;
    Minute deadline = 0;
    double weightKg = 1;

    /// Whether the route meets the deadline (Eq. 9).
    [[nodiscard]] bool isOnTime(const Route& route) const { return route.readyAt(release) <= deadline; }
    [[nodiscard]] Minute minutesLate(const Route& route) const {
        return std::max(0, route.readyAt(release) - deadline);
    }
};

/// Returns nothing if an end has no point within `snap_km`.
std::optional<Trip> tripOf(const Scenario& scenario, const Parcel& parcel);

} // namespace relaylab
