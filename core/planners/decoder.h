#pragma once

#include "core/model/link_pricer.h"
#include "core/planners/operators.h"

#include <limits>
#include <unordered_map>

namespace relaylab {

/// Gives a chromosome its best modes and waits. It keeps each link's timetable once it has priced it, and a
/// copy starts without them.
class Decoder {
public:
    /// `network` must outlive the decoder.
    Decoder(const Network& network, const Trip& trip) : network_(&network), trip_(trip) {}
    Decoder(const Decoder& other) : Decoder(*other.network_, other.trip_) {}
    Decoder& operator=(const Decoder&) = delete;

    /// The cheapest route through exactly these points that is on time.
    std::optional<Route> cheapest(const Genes& genes);

    /// The earliest arrival through exactly these points, if it is at most 24 h late.
    std::optional<Route> fastest(const Genes& genes);

    /// The cheapest route or, where none is on time, the fastest. Nothing where the genes repeat a point.
    std::optional<Route> best(const Genes& genes);

    /// The least that this link costs between the release and the deadline. Infinite if it is never on time.
    double leastCost(PointIndex from, PointIndex to) { return timetable(from, to).leastCost; }

private:
    /// A leg that can leave at any minute from `depart` to `until`, at the same price.
    struct Offer {
        Minute depart = 0;
        Minute until = 0;
        double minutes = 0;
    };

    struct Timetable {
        std::array<std::vector<Offer>, 2> offers; ///< by mode, in order of time
        std::array<double, 2> km{};
        double leastCost = std::numeric_limits<double>::infinity();
    };

    struct Label {
        Leg leg;
        double cost = 0;
        int parent = -1;
    };

    const Timetable& timetable(PointIndex from, PointIndex to);
    void extend(int label, Leg leg, std::span<const Offer> offers, Minute lastDeparture);

    const Network* network_;
    Trip trip_;
    std::unordered_map<int, Timetable> timetables_;
    std::size_t timetableBytes_ = 0;
    // These are reused between calls, which saves allocations.
    std::vector<Offer> fresh_;
    std::vector<Label> labels_;
    std::vector<Label> candidates_;
};

/// The inner points of a route.
Genes genesOf(const Route& route);

} // namespace relaylab
