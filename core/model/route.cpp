#include "core/model/route.h"

namespace relaylab {

std::string_view nameOf(Mode mode) {
    return mode == Mode::Vehicle ? "vehicle" : "drone";
}

double Route::cost() const {
    double total = 0;
    for (const Leg& leg : legs) {
        total += leg.cost;
    }
    return total;
}

int Route::droneLegs() const {
    return static_cast<int>(std::ranges::count(legs, Mode::Drone, &Leg::mode));
}

std::optional<Trip> tripOf(const Scenario& scenario, const Parcel& parcel) {
    const auto origin = scenario.pointOf(parcel.from);
    const auto destination = scenario.pointOf(parcel.to);
    if (!origin || !destination) {
        return std::nullopt;
    }
    return Trip{*origin, *destination, parcel.release, parcel.deadline, parcel.weightKg};
}

} // namespace relaylab
