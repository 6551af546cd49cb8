#include "core/planners/stages.h"

#include "core/planners/cancellation.h"
#include "core/planners/lower_bounds.h"

namespace relaylab {
namespace {

/// Rounded up as an arrival is, and cut to what is late for any parcel.
std::int16_t wholeMinutes(double minutes) {
    return static_cast<std::int16_t>(readyAfter(std::min<double>(minutes, limits::deliveryWindow + 1)));
}

Route keepingDepartures(LegCache& legs, Route route, Minute deadline) {
    for (std::size_t index = 0; index < route.legs.size(); ++index) {
        Leg& leg = route.legs[index];
        const Minute neededBy = index + 1 < route.legs.size() ? route.legs[index + 1].depart : deadline;
        const auto drone = legs.leg(leg.from, leg.to, Mode::Drone, leg.depart);
        if (drone && isCheaper(drone->cost, leg.cost) && drone->ready() <= neededBy) {
            leg = *drone;
        }
    }
    return route;
}

std::optional<Route> leavingWhenReady(LegCache& legs, Route route, Minute release) {
    Minute ready = release;
    for (Leg& leg : route.legs) {
        const auto vehicle = legs.leg(leg.from, leg.to, Mode::Vehicle, ready);
        const auto cheaper = cheaperOf(vehicle, legs.leg(leg.from, leg.to, Mode::Drone, ready));
        if (!cheaper) {
            return std::nullopt;
        }
        leg = *cheaper;
        ready = leg.ready();
    }
    return route;
}

} // namespace

std::optional<Route> stageOne(LegCache& legs, const Trip& trip, const Genes& genes) {
    Route route;
    route.legs.reserve(genes.size() + 1);
    for (std::size_t index = 0; index <= genes.size(); ++index) {
        const auto [from, to] = endsOfLeg(trip, genes, index);
        const auto leg = legs.leg(from, to, Mode::Vehicle, route.readyAt(trip.release));
        if (!leg || leg->ready() > trip.deadline) {
            return std::nullopt;
        }
        route.legs.push_back(*leg);
    }
    return route;
}

StageOneScreen::StageOneScreen(const Network& network, const Trip& trip, const std::stop_token& stop,
                               Timing timing)
    : trip_(trip), pointCount_(network.pointCount()) {
    Trip screened = trip;
    if (timing != Timing::Best) {
        screened.weightKg = std::numeric_limits<double>::infinity(); // so that no drone can take it
    }
    const detail::LowerBounds bounds(network, screened, trip.deadline, stop);
    for (PointIndex to = 0; to < network.pointCount(); ++to) {
        throwIfCancelled(stop);
        std::ranges::transform(std::span(bounds.minutes().leg.col(to).data(), pointCount_),
                               std::back_inserter(legMinutes_), wholeMinutes);
        minutesToGo_.push_back(wholeMinutes(bounds.minutes().toDestination[to]));
    }
}

bool StageOneScreen::mayPass(GeneDraw& draw) const {
    Minute left = trip_.deadline - trip_.release;
    for (PointIndex here = trip_.origin; here != trip_.destination;) {
        const PointIndex next = draw.next();
        left -= legMinutes_[next * pointCount_ + here];
        if (left < minutesToGo_[next]) {
            return false;
        }
        here = next;
    }
    return true;
}

StageTwo stageTwo(LegCache& legs, const Trip& trip, Route byVehicle, double changeThreshold) {
    StageTwo stage;
    stage.caseOne = keepingDepartures(legs, byVehicle, trip.deadline);
    const double droneShare = stage.caseOne.droneLegs() / static_cast<double>(byVehicle.legs.size());
    stage.change = droneShare * (1 - std::exp(stage.caseOne.cost() - byVehicle.cost())); // Eq. 15
    stage.triedCaseTwo = stage.change < changeThreshold;
    if (stage.triedCaseTwo) {
        stage.caseTwo = leavingWhenReady(legs, byVehicle, trip.release);
        stage.caseTwoWon = stage.caseTwo && trip.isOnTime(*stage.caseTwo) &&
                           isCheaper(stage.caseTwo->cost(), stage.caseOne.cost());
    }
    stage.byVehicle = std::move(byVehicle);
    return stage;
}

std::optional<StageTwo> bothStages(LegCache& legs, const Trip& trip, const Genes& genes,
                                   double changeThreshold) {
    auto byVehicle = stageOne(legs, trip, genes);
    if (!byVehicle) {
        return std::nullopt;
    }
    return stageTwo(legs, trip, std::move(*byVehicle), changeThreshold);
}

double fitnessOf(const Network& network, const GaSettings& settings, const Route& byVehicle, double cost) {
    if (settings.fitness == Fitness::Cost) {
        return 1 / cost;
    }
    double slowLegs = 0;
    double farLegs = 0;
    for (const Leg& leg : byVehicle.legs) {
        slowLegs += leg.minutes() > settings.slowLegMinutes ? 1 : 0;
        farLegs += isWithinRange(network.parameters().drone, network.straightKm(leg.from, leg.to)) ? 0 : 1;
    }
    const auto legs = static_cast<double>(byVehicle.legs.size());
    return settings.fitness == Fitness::Printed ? slowLegs * farLegs / legs
                                                : (1 - slowLegs / (legs + 1)) * (1 - farLegs / (legs + 1));
}

} // namespace relaylab
