#pragma once

#include "core/io/streets/osm_contents.h"

/// The shapes of areas and water, from ways that an extract may hold only in part.
namespace relaylab::detail {

/// An outline. Its nodes are indices into OsmContents::nodes, or -1 if they are missing.
struct Outline {
    std::vector<std::vector<int>> rings;
    std::vector<std::vector<int>> openEnds; ///< that found no way to close them
};

/// Joins the ways end to end.
Outline outlineOf(const OsmContents& contents, std::span<const OsmId> ways);

/// The stretches of two or more nodes between the missing ones.
std::vector<std::vector<int>> runsOf(std::span<const int> nodes);

struct Ring {
    std::vector<LonLat> corners;
    bool isHole = false;
};

/// The centre of area, or a corner where there is no area.
std::optional<LonLat> centreOf(std::span<const Ring> rings);

/// What lies within the box.
Water clipped(const Water& water, const MapBox& box);

} // namespace relaylab::detail
