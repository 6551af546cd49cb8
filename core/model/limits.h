#pragma once

#include "core/model/clock_time.h"

#include <cmath>

namespace relaylab {

/// The values that a number may take.
struct Range {
    enum class Kind { Closed, AboveLowest, Whole };

    double lowest = 0;
    double highest = 0;
    Kind kind = Kind::Closed;

    [[nodiscard]] bool contains(double value) const {
        return (kind == Kind::AboveLowest ? value > lowest : value >= lowest) && value <= highest &&
               (kind != Kind::Whole || value == std::floor(value));
    }
};

/// What a scenario may hold. The upper ends keep every sum and product finite.
namespace limits {

inline constexpr int points = 2000;
inline constexpr int parcels = 10000;
inline constexpr int zones = 200;
inline constexpr int streetNodes = 2000000; ///< junctions and bends
inline constexpr int streets = 3000000;
inline constexpr int waterCorners = 2000000;
inline constexpr Minute deliveryWindow = 48 * minutesPerHour;

inline constexpr Range coordinate{-1e5, 1e5};
inline constexpr Range streetCoordinate{-2.1e4, 2.1e4}; ///< the whole Earth;
inline constexpr Range longitude{-180, 180};
inline constexpr Range latitude{-90, 90};
inline constexpr Range positive{0, 1e6, Range::Kind::AboveLowest};
inline constexpr Range notNegative{0, 1e6};
inline constexpr Range anySign{-1e6, 1e6};
inline constexpr Range lineCoefficient{-1e12, 1e12};
inline constexpr Range share{0, 1};
inline constexpr Range weatherLevel{1, 10};
inline constexpr Range speedFactor{0, 1, Range::Kind::AboveLowest};

} // namespace limits
} // namespace relaylab
