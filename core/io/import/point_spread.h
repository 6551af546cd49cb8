#pragma once

#include "core/model/geometry.h"

#include <optional>
#include <span>
#include <stop_token>
#include <vector>

/// The layout of imported places. Results are indices into the list that was given.
namespace relaylab::detail {

/// The median of each coordinate, which no stray place can move far. There must be a place.
Position medianOf(std::span<const Position> places);

/// The corners of the box around the places. There must be one.
std::pair<Position, Position> boundsOf(std::span<const Position> places);

/// Marks outliers: the few places beyond `leastDistance` from the median, and ten times as far out as the
/// rest.
std::vector<bool> findStrays(std::span<const Position> places, double leastDistance);

/// The places that are not marked.
template <class Place>
std::vector<Place> withoutStrays(const std::vector<Place>& places, const std::vector<bool>& strays) {
    std::vector<Place> others;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (!strays[index]) {
            others.push_back(places[index]);
        }
    }
    return others;
}

/// Farthest-point sampling, from `first` or else from the middle. The result is sorted. Throws Cancelled.
std::vector<int> wellSpread(std::span<const Position> places, int count, std::optional<int> first,
                            const std::stop_token& stop);

} // namespace relaylab::detail
