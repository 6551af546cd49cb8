#include "core/model/link_pricer.h"

#include <limits>

namespace relaylab {

LinkPricer::LinkPricer(const Network& network, PointIndex from, PointIndex to, double weightKg)
    : network_(&network), from_(from), to_(to), weightKg_(weightKg), facts_(network.link(from, to)) {
    for (const Zone* zone : network.zones()) {
        if (distanceToSegment(zone->centre, network.position(from), network.position(to)) <= zone->radiusKm) {
            zones_.push_back(zone);
        }
    }
    if (network.hasStreets()) {
        roadZones_ = network.zonesOnRoad(from, to);
    }
}

Conditions LinkPricer::conditions(Mode mode, int slot, Minute depart) const {
    const Parameters& parameters = network_->parameters();
    const int slotOfDay = slot % parameters.slotsPerDay;
    Conditions result = network_->cityConditions(mode, slotOfDay);
    const Series* ownFlow = facts_.ownFlow(mode);
    result.flow =
        ownFlow != nullptr ? std::max(0.0, valueAt(*ownFlow, slotOfDay)) : result.flow * facts_.flowShare;

    double speedFactor = 1;
    for (const Zone* zone : zonesOf(mode)) {
        if (!zone->isKnownAt(depart) || !zone->appliesInSlotStartingAt(slotOfDay * parameters.slotLength())) {
            continue;
        }
        if (zone->kind == ZoneKind::Storm) {
            // A mild storm does not shelter a link from worse weather over the whole city.
            result.level = std::max(result.level, zone->level);
        } else if (zone->kind == ZoneKind::Jam && mode == Mode::Vehicle) {
            speedFactor = std::min(speedFactor, zone->speedFactor);
        }
    }
    result.speedKmh *= speedFactor;
    return result;
}

void LinkPricer::addConditions(Conditions& sum, Mode mode, int firstSlot, int count, Minute depart) const {
    if (!zonesOf(mode).empty() || facts_.ownFlow(mode) != nullptr) {
        for (int slot = firstSlot; slot < firstSlot + count; ++slot) {
            sum += conditions(mode, slot, depart);
        }
        return;
    }
    // The same sum, in a loop that is quick enough for hundreds of slots.
    const int slotsPerDay = network_->parameters().slotsPerDay;
    Conditions total = sum;
    for (int slot = firstSlot % slotsPerDay; count > 0;
         --count, slot = slot + 1 < slotsPerDay ? slot + 1 : 0) {
        const Conditions& city = network_->cityConditions(mode, slot);
        total += {city.level, city.speedKmh, city.flow * facts_.flowShare};
    }
    sum = total;
}

int LinkPricer::leastSlots(Mode mode, int firstSlot) const {
    const detail::ReachTable* reaches = network_->reaches(mode);
    return reaches == nullptr || facts_.ownFlow(mode) != nullptr
               ? 1
               : reaches->leastSlots(firstSlot % network_->parameters().slotsPerDay, facts_.km(mode),
                                     facts_.flowShare);
}

bool LinkPricer::isClosedToDrones(Minute depart, int slotCount) const {
    const Minute slotLength = network_->parameters().slotLength();
    const int firstSlot = depart / slotLength;
    for (const Zone* zone : zones_) {
        for (int slot = firstSlot; zone->kind == ZoneKind::NoFly && slot < firstSlot + slotCount; ++slot) {
            if (zone->isKnownAt(depart) && zone->appliesInSlotStartingAt(slot * slotLength)) {
                return true;
            }
        }
    }
    return false;
}

/// An announcement can change the price in the middle of a slot.
void LinkPricer::limitByAnnouncements(Quote& quote) const {
    for (const Zone* zone : zonesOf(quote.leg.mode)) {
        if (zone->isKnownAt(quote.leg.depart)) {
            quote.holdsFrom = std::max(quote.holdsFrom, zone->announced.value_or(0));
        } else {
            quote.holdsUntil = std::min(quote.holdsUntil, zone->announced.value_or(0) - 1);
        }
    }
}

Quote LinkPricer::quote(Mode mode, Minute depart) const {
    const Parameters& parameters = network_->parameters();
    Quote result;
    result.leg = {.from = from_, .to = to_, .mode = mode, .depart = depart, .km = facts_.km(mode)};

    const bool tooFar = !isWithinRange(parameters.drone, facts_.straightKm);
    if (mode == Mode::Drone && (tooFar || weightKg_ > parameters.drone.payloadKg)) {
        result.obstacle = tooFar ? Obstacle::OutOfRange : Obstacle::TooHeavy;
        result.holdsUntil = std::numeric_limits<Minute>::max() - 1;
        return result;
    }

    const Minute slotLength = parameters.slotLength();
    const int firstSlot = depart / slotLength;
    // Leaving later in a slot never needs fewer slots, so an obstacle lasts for the rest of it.
    result.holdsUntil = (firstSlot + 1) * slotLength - 1;
    result.holdsFrom = firstSlot * slotLength;
    limitByAnnouncements(result);
    // A plain link meets the city's own conditions, whose means the network has ready.
    const bool isPlain = zonesOf(mode).empty() && facts_.ownFlow(mode) == nullptr;
    const std::span<const Stretch> stretches = network_->stretches(mode, firstSlot % parameters.slotsPerDay);
    Conditions sum;
    for (int count = leastSlots(mode, firstSlot), summed = 0; count <= parameters.maxLegSlots; ++count) {
        const double end = (firstSlot + count) * slotLength + timeTolerance;
        double kmh = 0;
        if (isPlain && count <= std::ssize(stretches)) {
            const Stretch& stretch = stretches[count - 1];
            if (result.leg.km * minutesPerHour > (count * slotLength + 1) * stretch.kmhInWeather) {
                continue; // too slow at any flow, and at any minute of the slot
            }
            result.mean = {stretch.mean.level, stretch.mean.speedKmh, stretch.mean.flow * facts_.flowShare};
            kmh = stretch.kmhInWeather;
        } else {
            addConditions(sum, mode, firstSlot + summed, count - summed, depart);
            summed = count;
            result.mean = sum / count; // §3.2
            kmh = result.mean.speedKmh * weatherFactor(parameters, mode, result.mean.level);
        }
        const double minutes =
            travelMinutes(result.leg.km, kmh * flowFactor(parameters, mode, result.mean.flow));
        const double lastDeparture = end - minutes;
        if (depart > lastDeparture) {
            result.holdsFrom =
                lastDeparture < result.holdsFrom ? result.holdsFrom : static_cast<Minute>(lastDeparture) + 1;
            continue;
        }
        result.slotCount = count;
        if (mode == Mode::Drone && isClosedToDrones(depart, count)) {
            result.obstacle = Obstacle::NoFlyZone;
            return result;
        }
        result.minutes = minutes;
        result.leg.arrive = depart + minutes;
        result.leg.cost = minutes * pricePerMinute(parameters, mode);
        result.holdsUntil = std::min(result.holdsUntil, static_cast<Minute>(lastDeparture));
        return result;
    }
    result.obstacle = Obstacle::TooSlow;
    return result;
}

std::optional<Leg> LinkPricer::leg(Mode mode, Minute depart) const {
    const Quote result = quote(mode, depart);
    return result.obstacle ? std::nullopt : std::optional(result.leg);
}

std::optional<Leg> LinkPricer::cheaperLeg(Minute depart) const {
    return cheaperOf(leg(Mode::Vehicle, depart), leg(Mode::Drone, depart));
}

std::vector<Leg> legsFrom(const Network& network, PointIndex from, Minute depart, double weightKg) {
    std::vector<Leg> legs;
    for (PointIndex to = 0; to < network.pointCount(); ++to) {
        if (const auto leg = LinkPricer(network, from, to, weightKg).cheaperLeg(depart); leg && to != from) {
            legs.push_back(*leg);
        }
    }
    std::ranges::stable_sort(legs, {}, &Leg::cost);
    return legs;
}

} // namespace relaylab
