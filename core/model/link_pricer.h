#pragma once

#include "core/model/network.h"

#include <optional>
#include <vector>

namespace relaylab {

/// Why a leg does not exist.
enum class Obstacle {
    OutOfRange, ///< Eq. 8
    TooHeavy,
    NoFlyZone,
    TooSlow, ///< it does not end within `max_leg_slots`
};

/// The answer to "what if this mode left at this minute?".
struct Quote {
    std::optional<Obstacle> obstacle;
    Leg leg;            ///< its arrival and cost mean something only without an obstacle
    double minutes = 0; ///< without the rounding of arrival − departure
    Conditions mean;    ///< over the slots that the leg is priced in
    int slotCount = 0;  ///< n
    /// Every departure from `holdsFrom` to `holdsUntil` gets the same price, or is blocked too.
    Minute holdsFrom = 0;
    Minute holdsUntil = 0;
};

/// Prices the legs of one directed link for one parcel. Every planner goes through this class.
class LinkPricer {
public:
    LinkPricer(const Network& network, PointIndex from, PointIndex to, double weightKg);

    [[nodiscard]] const LinkFacts& facts() const { return facts_; }
    [[nodiscard]] Quote quote(Mode mode, Minute depart) const;
    [[nodiscard]] std::optional<Leg> leg(Mode mode, Minute depart) const;
    /// The cheaper mode that can leave at `depart`. A tie goes to the vehicle.
    [[nodiscard]] std::optional<Leg> cheaperLeg(Minute depart) const;

private:
    [[nodiscard]] const std::vector<const Zone*>& zonesOf(Mode mode) const {
        return mode == Mode::Vehicle && network_->hasStreets() ? roadZones_ : zones_;
    }
    [[nodiscard]] Conditions conditions(Mode mode, int slot, Minute depart) const;
    void addConditions(Conditions& sum, Mode mode, int firstSlot, int count, Minute depart) const;
    [[nodiscard]] int leastSlots(Mode mode, int firstSlot) const;
    [[nodiscard]] bool isClosedToDrones(Minute depart, int slotCount) const;
    void limitByAnnouncements(Quote& quote) const;

    const Network* network_;
    PointIndex from_;
    PointIndex to_;
    double weightKg_;
    LinkFacts facts_;
    std::vector<const Zone*> zones_;     ///< those that the straight segment touches
    std::vector<const Zone*> roadZones_; ///< on streets, those that the driven path touches
};

/// The cheaper leg to each point that can be reached from `from` at this minute, the cheapest first.
std::vector<Leg> legsFrom(const Network& network, PointIndex from, Minute depart, double weightKg);

} // namespace relaylab
