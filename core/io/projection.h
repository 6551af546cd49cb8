#pragma once

#include "core/model/scenario.h"

namespace relaylab {

/// Longitude and latitude on WGS 84, in degrees.
using LonLat = GeoOrigin;

/// An azimuthal equidistant projection about `origin`. Within 100 km of it, distances are true to 0.005 %.
Position project(GeoOrigin origin, LonLat place);
LonLat unproject(GeoOrigin origin, Position position);

/// The middle of the places' bounds, also across the 180th meridian. There must be at least one.
GeoOrigin middleOf(std::span<const LonLat> places);

} // namespace relaylab
