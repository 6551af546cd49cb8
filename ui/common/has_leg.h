#pragma once

#include "core/planners/operators.h"

#include <algorithm>

namespace relaylab::ui {

/// Whether `to` comes right after `from` among these points.
inline bool hasLeg(const std::vector<PointIndex>& points, PointIndex from, PointIndex to) {
    return std::ranges::adjacent_find(points, [=](PointIndex first, PointIndex second) {
               return first == from && second == to;
           }) != points.end();
}

} // namespace relaylab::ui
