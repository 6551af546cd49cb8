#pragma once

#include "core/model/streets.h"

namespace relaylab::detail {

/// OpenStreetMap has no sea, only coasts with the water on their right. This closes them along the sides of
/// `box`, into rings for the even-odd rule. It gives none if that would flood more than a few of `dryPlaces`,
/// as where a stretch of the coast is missing.
std::vector<Water::Path> seaOf(const std::vector<Water::Path>& coasts, const MapBox& box,
                               std::span<const Position> dryPlaces);

} // namespace relaylab::detail
