#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace relaylab {

/// A place on the map, in km east (x) and km north (y).
struct Position {
    double x = 0;
    double y = 0;

    bool operator==(const Position&) const = default;
    Position operator+(Position other) const { return {x + other.x, y + other.y}; }
    Position operator-(Position other) const { return {x - other.x, y - other.y}; }
};

/// This is inline and avoids std::hypot, since the planners would otherwise spend a tenth of their time here.
inline double distance(Position first, Position second) {
    const Position offset = second - first;
    return std::sqrt(offset.x * offset.x + offset.y * offset.y);
}

/// A rectangle along the axes. It starts empty.
struct MapBox {
    Position lowest{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Position highest{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

    void include(const MapBox& other) {
        lowest = {std::min(lowest.x, other.lowest.x), std::min(lowest.y, other.lowest.y)};
        highest = {std::max(highest.x, other.highest.x), std::max(highest.y, other.highest.y)};
    }
    void include(Position place) { include(MapBox{place, place}); }
    [[nodiscard]] bool meets(const MapBox& other) const {
        return lowest.x <= other.highest.x && other.lowest.x <= highest.x && lowest.y <= other.highest.y &&
               other.lowest.y <= highest.y;
    }
    /// Returns 0 for a place inside the box.
    [[nodiscard]] double distanceTo(Position place) const {
        return distance({}, {std::max({lowest.x - place.x, place.x - highest.x, 0.0}),
                             std::max({lowest.y - place.y, place.y - highest.y, 0.0})});
    }
};

/// Rounds to this many decimals of a km, which keeps files short.
Position rounded(Position place, int decimals);

/// The least distance from `place` to the straight segment between `start` and `end`.
double distanceToSegment(Position place, Position start, Position end);

/// The place on the segment that is nearest to `place`.
Position nearestOnSegment(Position place, Position start, Position end);

} // namespace relaylab
