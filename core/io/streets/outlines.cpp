#include "core/io/streets/outlines.h"

#include <map>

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

/// A line falls into pieces. A ring stays one, and runs along the side where it was outside.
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
    std::multimap<OsmId, std::size_t> byEnd;
    std::vector<OsmId> distinct(ways.begin(), ways.end());
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    for (const OsmId way : distinct) {
        if (std::vector<OsmId> chain = contents.referencesOf(way); chain.size() > 1) {
            byEnd.emplace(chain.front(), chains.size());
            byEnd.emplace(chain.back(), chains.size());
            chains.push_back(std::move(chain));
        }
    }
    Outline outline;
    for (std::vector<OsmId>& first : chains) {
        std::vector<OsmId> chain = std::exchange(first, {});
        if (chain.empty()) {
            continue;
        }
        for (auto next = byEnd.find(chain.back()); next != byEnd.end() && chain.front() != chain.back();
             next = byEnd.find(chain.back())) {
            std::vector<OsmId> more = std::exchange(chains[next->second], {});
            byEnd.erase(next);
            if (!more.empty()) {
                if (more.front() != chain.back()) {
                    std::ranges::reverse(more);
                }
                chain.insert(chain.end(), more.begin() + 1, more.end());
            }
        }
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
    double area = 0;
    Position moment;
    MapBox box;
    for (const Ring& ring : rings) {
        double ringArea = 0;
        Position ringMoment;
        for (std::size_t index = 0; index < ring.corners.size(); ++index) {
            const Position from = offsetOf(ring.corners[index]);
            const Position to = offsetOf(ring.corners[(index + 1) % ring.corners.size()]);
            const double cross = from.x * to.y - to.x * from.y;
            ringArea += cross;
            ringMoment = ringMoment + Position{(from.x + to.x) * cross / 3, (from.y + to.y) * cross / 3};
            box.include(from);
        }
        const double sign = (ringArea < 0) == ring.isHole ? 1 : -1;
        area += sign * ringArea;
        moment = moment + Position{sign * ringMoment.x, sign * ringMoment.y};
    }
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
