#include "core/model/geometry.h"

#include "core/model/rounding.h"

#include <Eigen/Core>

namespace relaylab {
namespace {

// Eigen stays out of the header, which nearly every file includes.
Eigen::Vector2d between(Position start, Position end) {
    return {end.x - start.x, end.y - start.y};
}

} // namespace

Position rounded(Position place, int decimals) {
    return {rounded(place.x, decimals), rounded(place.y, decimals)};
}

Position nearestOnSegment(Position place, Position start, Position end) {
    const Eigen::Vector2d segment = between(start, end);
    const double squaredLength = segment.squaredNorm();
    const double share =
        squaredLength > 0 ? std::clamp(between(start, place).dot(segment) / squaredLength, 0.0, 1.0) : 0.0;
    return {std::lerp(start.x, end.x, share), std::lerp(start.y, end.y, share)};
}

double distanceToSegment(Position place, Position start, Position end) {
    const Eigen::Vector2d segment = between(start, end);
    const Eigen::Vector2d offset = between(start, place);
    const double squaredLength = segment.squaredNorm();
    const double share = squaredLength > 0 ? std::clamp(offset.dot(segment) / squaredLength, 0.0, 1.0) : 0.0;
    return (offset - share * segment).norm();
}

} // namespace relaylab
