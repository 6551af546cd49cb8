#include "core/io/streets/sea.h"

#include "core/io/streets/outlines.h"

#include <array>
#include <map>
#include <set>

namespace relaylab::detail {
namespace {

std::vector<Water::Path> joinedCoasts(std::vector<Water::Path> coasts) {
    const auto keyOf = [](Position place) { return std::pair(place.x, place.y); };
    std::map<std::pair<double, double>, std::size_t> byStart;
    std::set<std::pair<double, double>> ends;
    for (std::size_t index = 0; index < coasts.size(); ++index) {
        byStart.emplace(keyOf(coasts[index].front()), index);
        ends.insert(keyOf(coasts[index].back()));
    }
    std::vector<Water::Path> chains;
    // Coasts that continue no other coast go first, so that only rings remain.
    for (const bool takesRings : {false, true}) {
        for (Water::Path& first : coasts) {
            if (first.empty() || (!takesRings && ends.contains(keyOf(first.front())))) {
                continue;
            }
            Water::Path& chain = chains.emplace_back(std::exchange(first, {}));
            for (auto next = byStart.find(keyOf(chain.back()));
                 next != byStart.end() && !coasts[next->second].empty();
                 next = byStart.find(keyOf(chain.back()))) {
                const Water::Path more = std::exchange(coasts[next->second], {});
                chain.insert(chain.end(), more.begin() + 1, more.end());
            }
        }
    }
    return chains;
}

/// A box's outline, on which a place is a number from 0 to 4 that grows clockwise from the upper left corner.
class Rim {
public:
    explicit Rim(const MapBox& box)
        : corners_{{{box.lowest.x, box.highest.y}, box.highest, {box.highest.x, box.lowest.y}, box.lowest}} {}

    [[nodiscard]] Position corner(int turn) const { return corners_.at(turn % 4); }

    /// The nearest place on it.
    [[nodiscard]] std::pair<double, Position> meet(Position place) const {
        const auto footOn = [&](int side) { return nearestOnSegment(place, corner(side), corner(side + 1)); };
        int side = 0;
        for (int other = 1; other < 4; ++other) {
            if (distance(place, footOn(other)) < distance(place, footOn(side))) {
                side = other;
            }
        }
        return {side + distance(corner(side), footOn(side)) / distance(corner(side), corner(side + 1)),
                footOn(side)};
    }

private:
    std::array<Position, 4> corners_;
};

std::vector<Water::Path> closedAlong(const Rim& rim, const std::vector<Water::Path>& shores) {
    std::multimap<double, const Water::Path*> entries;
    for (const Water::Path& shore : shores) {
        entries.emplace(rim.meet(shore.front()).first, &shore);
    }
    std::vector<Water::Path> rings;
    while (!entries.empty()) {
        Water::Path& ring = rings.emplace_back();
        const auto first = entries.begin();
        auto entry = first;
        do {
            const Water::Path& shore = *entry->second;
            if (entry != first) {
                entries.erase(entry);
            }
            const auto [exit, foot] = rim.meet(shore.back());
            ring.push_back(rim.meet(shore.front()).second);
            ring.insert(ring.end(), shore.begin(), shore.end());
            ring.push_back(foot);
            entry = entries.lower_bound(exit);
            const double next = entry != entries.end() ? entry->first : first->first + 4;
            if (entry == entries.end()) {
                entry = first;
            }
            for (int turn = static_cast<int>(exit) + 1; turn <= next; ++turn) {
                ring.push_back(rim.corner(turn));
            }
        } while (entry != first);
        entries.erase(first);
    }
    return rings;
}

bool isWithin(const std::vector<Water::Path>& rings, Position place) {
    bool isInside = false;
    for (const Water::Path& ring : rings) {
        Position before = ring.back();
        for (const Position corner : ring) {
            isInside ^= (before.y > place.y) != (corner.y > place.y) &&
                        place.x < std::lerp(before.x, corner.x, (place.y - before.y) / (corner.y - before.y));
            before = corner;
        }
    }
    return isInside;
}

} // namespace

std::vector<Water::Path> seaOf(const std::vector<Water::Path>& coasts, const MapBox& box,
                               std::span<const Position> dryPlaces) {
    if (box.lowest.x >= box.highest.x || box.lowest.y >= box.highest.y) {
        return {};
    }
    std::vector<Water::Path> shores;
    std::vector<Water::Path> islands;
    for (Water::Path& piece : joinedCoasts(clipped({.lines = coasts}, box).lines)) {
        (piece.front() == piece.back() ? islands : shores).push_back(std::move(piece));
    }
    const Rim rim(box);
    std::vector<Water::Path> rings = closedAlong(rim, shores);
    if (rings.empty() && !islands.empty()) {
        rings.push_back({rim.corner(0), rim.corner(1), rim.corner(2), rim.corner(3)});
    }
    rings.insert(rings.end(), islands.begin(), islands.end());

    // Bridges and tunnels put a few places in the water.
    constexpr std::size_t samples = 200;
    std::size_t wet = 0;
    for (std::size_t sample = 0; sample < samples && !dryPlaces.empty(); ++sample) {
        wet += isWithin(rings, dryPlaces[sample * dryPlaces.size() / samples]) ? 1 : 0;
    }
    return wet > samples / 20 ? std::vector<Water::Path>() : rings;
}

} // namespace relaylab::detail
