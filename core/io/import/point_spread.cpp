#include "core/io/import/point_spread.h"

#include "core/experiments/statistics.h"
#include "core/io/lists.h"
#include "core/planners/cancellation.h"

#include <algorithm>
#include <numeric>

namespace relaylab::detail {

Position medianOf(std::span<const Position> places) {
    return {quantile(mapped(places, &Position::x), 0.5), quantile(mapped(places, &Position::y), 0.5)};
}

std::pair<Position, Position> boundsOf(std::span<const Position> places) {
    const auto [left, right] = std::ranges::minmax(places, {}, &Position::x);
    const auto [bottom, top] = std::ranges::minmax(places, {}, &Position::y);
    return {{left.x, bottom.y}, {right.x, top.y}};
}

std::vector<bool> findStrays(std::span<const Position> places, double leastDistance) {
    if (places.size() < 3) {
        return std::vector<bool>(places.size());
    }
    const Position middle = medianOf(places);
    std::vector<double> distances = mapped(places, [&](Position place) { return distance(place, middle); });
    std::ranges::sort(distances);
    for (std::size_t first = places.size() - std::max<std::size_t>(1, places.size() / 4);
         first < places.size(); ++first) {
        if (distances[first] > std::max(leastDistance, 10 * distances[first - 1]) &&
            distances[first - 1] > 0) {
            return mapped(places,
                          [&](Position place) { return distance(place, middle) >= distances[first]; });
        }
    }
    return std::vector<bool>(places.size());
}

std::vector<int> wellSpread(std::span<const Position> places, int count, std::optional<int> first,
                            const std::stop_token& stop) {
    std::vector<int> kept(places.size());
    std::iota(kept.begin(), kept.end(), 0);
    if (count >= std::ssize(places)) {
        return kept;
    }
    const Position sum = std::accumulate(places.begin(), places.end(), Position());
    const Position middle{sum.x / static_cast<double>(places.size()),
                          sum.y / static_cast<double>(places.size())};
    int next = first.value_or(
        std::ranges::min(kept, {}, [&](int index) { return distance(places[index], middle); }));
    std::vector<double> gaps(places.size(), std::numeric_limits<double>::infinity());
    for (kept.clear(); std::ssize(kept) < count;
         next = static_cast<int>(std::ranges::max_element(gaps) - gaps.begin())) {
        throwIfCancelled(stop);
        kept.push_back(next);
        for (std::size_t index = 0; index < places.size(); ++index) {
            const Position offset = places[index] - places[next];
            gaps[index] = std::min(gaps[index], offset.x * offset.x + offset.y * offset.y);
        }
        gaps[next] = -1;
    }
    std::ranges::sort(kept);
    return kept;
}

} // namespace relaylab::detail
