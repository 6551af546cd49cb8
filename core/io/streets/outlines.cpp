#include "core/io/streets/outlines.h"

#include "core/io/streets/rings.h"

#include <set>

namespace relaylab::detail {
namespace {

/// One side of a box.
struct BoxSide {
    double Position::*axis;
    double edge;
    double inward;

    [[nodiscard]] bool holds(Position place) const { return (place.*axis - edge) * inward >= 0; }
    [[nodiscard]] Position crossing(Position from, Position to) const {
        const double share = (edge - from.*axis) / (to.*axis - from.*axis);
        return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
    }
};

/// Cuts paths at one side. A line falls into pieces. A ring stays whole, and follows the side where it was
/// outside.
std::vector<Water::Path> cutAt(const BoxSide& side, const std::vector<Water::Path>& paths, bool areRings) {
    std::vector<Water::Path> pieces;
    for (const Water::Path& path : paths) {
        pieces.emplace_back();
        for (std::size_t index = 0; index < path.size(); ++index) {
            const Position before = index > 0 ? path[index - 1] : (areRings ? path.back() : path.front());
            if (side.holds(before) != side.holds(path[index])) {
                if (!areRings && side.holds(path[index])) {
                    pieces.emplace_back();
                }
                pieces.back().push_back(side.crossing(before, path[index]));
            }
            if (side.holds(path[index])) {
                pieces.back().push_back(path[index]);
            }
        }
    }
    std::erase_if(pieces, [&](const Water::Path& piece) { return piece.size() < (areRings ? 3U : 2U); });
    return pieces;
}

} // namespace

Outline outlineOf(const OsmContents& contents, std::span<const OsmId> ways) {
    std::vector<std::vector<OsmId>> chains;
    for (const OsmId way : std::set(ways.begin(), ways.end())) {
        if (std::vector<OsmId> chain = contents.referencesOf(way); chain.size() > 1) {
            chains.push_back(std::move(chain));
        }
    }
    Outline outline;
    for (const std::vector<OsmId>& chain : joinedEndToEnd(std::move(chains))) {
        std::vector<int>& nodes =
            (chain.front() == chain.back() ? outline.rings : outline.openEnds).emplace_back();
        std::ranges::transform(chain, std::back_inserter(nodes),
                               [&](OsmId id) { return contents.findNode(id); });
    }
    return outline;
}

std::vector<std::vector<int>> runsOf(std::span<const int> nodes) {
    std::vector<std::vector<int>> runs(1);
    for (const int node : nodes) {
        if (node >= 0) {
            runs.back().push_back(node);
        } else if (!runs.back().empty()) {
            runs.emplace_back();
        }
    }
    std::erase_if(runs, [](const std::vector<int>& run) { return run.size() < 2; });
    return runs;
}

std::optional<LonLat> centreOf(std::span<const Ring> rings) {
    if (rings.empty() || rings.front().corners.empty()) {
        return std::nullopt;
    }
    const LonLat base = rings.front().corners.front();
    const auto offsetOf = [&](LonLat place) {
        return Position{std::remainder(place.longitude - base.longitude, 360),
                        place.latitude - base.latitude};
    };
    RingSum sum;
    MapBox box;
    for (const Ring& ring : rings) {
        sum.add(ring.corners, ring.isHole, offsetOf);
        std::ranges::for_each(ring.corners, [&](LonLat corner) { box.include(offsetOf(corner)); });
    }
    const auto [area, moment] = sum;
    // A ring that crosses itself can have its centre anywhere.
    if (area < 1e-16 || box.distanceTo({moment.x / area, moment.y / area}) > 0) {
        return base;
    }
    return LonLat{std::remainder(base.longitude + moment.x / area, 360), base.latitude + moment.y / area};
}

Water clipped(const Water& water, const MapBox& box) {
    Water result = water;
    for (const BoxSide& side :
         {BoxSide{&Position::x, box.lowest.x, 1}, BoxSide{&Position::x, box.highest.x, -1},
          BoxSide{&Position::y, box.lowest.y, 1}, BoxSide{&Position::y, box.highest.y, -1}}) {
        result.lines = cutAt(side, result.lines, false);
        for (auto& rings : result.areas) {
            rings = cutAt(side, rings, true);
        }
    }
    std::erase(result.areas, std::vector<Water::Path>());
    return result;
}

} // namespace relaylab::detail
