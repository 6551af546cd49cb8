#pragma once

#include <cmath>

namespace relaylab {

/// Rounds to this many decimals, which keeps files short and hides last-digit differences between maths
/// libraries.
inline double rounded(double value, int decimals) {
    const double scale = std::pow(10, decimals);
    return std::round(value * scale) / scale;
}

} // namespace relaylab
