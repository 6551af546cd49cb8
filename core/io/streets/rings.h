#pragma once

#include "core/model/geometry.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>
#include <vector>

namespace relaylab::detail {

/// Joins chains that share an end, reversing them where needed, until each is closed or has no continuation.
/// No chain may be empty. `keyOf` turns a corner into something that can be sorted.
template <class Corner, class KeyOf = std::identity>
std::vector<std::vector<Corner>> joinedEndToEnd(std::vector<std::vector<Corner>> chains, KeyOf keyOf = {}) {
    std::multimap<std::decay_t<std::invoke_result_t<KeyOf, Corner>>, std::size_t> byEnd;
    for (std::size_t index = 0; index < chains.size(); ++index) {
        byEnd.emplace(keyOf(chains[index].front()), index);
        byEnd.emplace(keyOf(chains[index].back()), index);
    }
    std::vector<std::vector<Corner>> joined;
    for (std::vector<Corner>& first : chains) {
        std::vector<Corner> chain = std::exchange(first, {});
        while (!chain.empty() && chain.front() != chain.back() && byEnd.contains(keyOf(chain.back()))) {
            const auto next = byEnd.find(keyOf(chain.back()));
            std::vector<Corner> more = std::exchange(chains[next->second], {});
            byEnd.erase(next);
            if (!more.empty()) {
                if (more.front() != chain.back()) {
                    std::ranges::reverse(more);
                }
                chain.insert(chain.end(), more.begin() + 1, more.end());
            }
        }
        if (!chain.empty()) {
            joined.push_back(std::move(chain));
        }
    }
    return joined;
}

/// Sums up rings by the shoelace formula. Their centroid is `moment` divided by `area`.
struct RingSum {
    double area = 0; ///< doubled
    Position moment;

    /// The ring may wind either way. `placeOf` turns a corner into a position.
    template <class Corner, class PlaceOf>
    void add(const std::vector<Corner>& ring, bool isHole, PlaceOf placeOf) {
        RingSum own;
        for (std::size_t index = 0; index < ring.size(); ++index) {
            const Position from = placeOf(ring[index]);
            const Position to = placeOf(ring[(index + 1) % ring.size()]);
            const double cross = from.x * to.y - to.x * from.y;
            own.area += cross;
            own.moment = own.moment + Position{(from.x + to.x) * cross / 3, (from.y + to.y) * cross / 3};
        }
        const double sign = (own.area < 0) == isHole ? 1 : -1;
        area += sign * own.area;
        moment = moment + Position{sign * own.moment.x, sign * own.moment.y};
    }
};

} // namespace relaylab::detail
