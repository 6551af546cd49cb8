#include "core/model/street_graph.h"

#include "core/model/cancellation.h"

#include <bit>
#include <numeric>
#include <stdexcept>

namespace relaylab::detail {

Millimetres lengthAlong(std::span<const Position> corners) {
    double km = 0;
    for (std::size_t index = 1; index < corners.size(); ++index) {
        km += distance(corners[index - 1], corners[index]);
    }
    return std::llround(km * 1e6);
}

StreetGraph::StreetGraph(const StreetLayout& layout) {
    for (const Street& street : layout.streets) {
        if (std::min({street.from, street.to, street.firstCorner, street.cornerCount - 2}) < 0 ||
            std::max(street.from, street.to) >= layout.junctionCount ||
            street.cornerCount > std::ssize(layout.corners) - street.firstCorner) {
            throw std::invalid_argument("a street has an unknown junction or corner");
        }
        const Millimetres length =
            lengthAlong(std::span(layout.corners).subspan(street.firstCorner, street.cornerCount));
        if (length > std::numeric_limits<std::uint32_t>::max()) {
            throw std::invalid_argument("a street runs for over 4,000 km without a junction");
        }
        lengths_.push_back(static_cast<std::uint32_t>(length));
    }
    outward_ = arcsOf(layout, Heading::Outward);
    inward_ = arcsOf(layout, Heading::Inward);
    if (!outward_.reachAll() || !inward_.reachAll()) {
        throw std::invalid_argument("some streets cannot be reached from the others");
    }

    // Where most streets are longer than a bucket, few junctions are visited twice.
    std::vector<std::uint32_t> sorted = lengths_;
    const auto quartile = sorted.begin() + std::ssize(sorted) / 4;
    std::ranges::nth_element(sorted, quartile);
    const std::uint32_t longest = std::ranges::max(sorted);
    constexpr std::uint32_t mostBuckets = 4096;
    bucketShift_ = static_cast<int>(std::bit_width(std::max(*quartile / 2, longest / mostBuckets)));
    bucketCount_ = std::bit_ceil((std::size_t{longest} >> bucketShift_) + 2);
}

StreetGraph::Arcs StreetGraph::arcsOf(const StreetLayout& layout, Heading heading) const {
    const auto forEachArc = [&](const auto& visit) {
        for (int index = 0; index < std::ssize(layout.streets); ++index) {
            const Street& street = layout.streets[index];
            if (!street.isOneWay || heading == Heading::Outward) {
                visit(street.from, Arc{street.to, index, lengths_[index]});
            }
            if (!street.isOneWay || heading == Heading::Inward) {
                visit(street.to, Arc{street.from, index, lengths_[index]});
            }
        }
    };
    Arcs arcs{.firsts = std::vector<int>(layout.junctionCount + 1)};
    forEachArc([&](int junction, const Arc&) { ++arcs.firsts[junction]; });
    std::partial_sum(arcs.firsts.begin(), arcs.firsts.end(), arcs.firsts.begin());
    arcs.all.resize(arcs.firsts.back());
    forEachArc([&](int junction, const Arc& arc) { arcs.all[--arcs.firsts[junction]] = arc; });
    return arcs;
}

bool StreetGraph::Arcs::reachAll() const {
    std::vector<bool> isReached(firsts.size() - 1);
    std::vector<int> reached{0};
    isReached[0] = true;
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const Arc& arc : at(reached[next])) {
            if (!isReached[arc.junction]) {
                isReached[arc.junction] = true;
                reached.push_back(arc.junction);
            }
        }
    }
    return reached.size() == isReached.size();
}

/// Dijkstra's algorithm with a ring of buckets for a heap, which is several times quicker. A bucket is not
/// sorted, so a junction whose cost falls within it is visited again.
void StreetGraph::search(Heading heading, std::span<const Start> starts, std::span<const int> goals,
                         Labels& labels, const std::stop_token& stop) const {
    struct Visit {
        int junction = 0;
        std::uint32_t lot = 0; ///< tells whether a better visit has replaced this one
    };
    const Arcs& arcs = heading == Heading::Outward ? outward_ : inward_;
    labels.costs.assign(arcs.firsts.size() - 1, DriveCost());
    labels.via.resize(labels.costs.size());
    std::vector<std::vector<Visit>> buckets(bucketCount_);
    const std::span costs(labels.costs);
    const std::span via(labels.via);
    const auto offer = [costs, via, ring = std::span(buckets),
                        shift = bucketShift_](int junction, DriveCost cost, int street) {
        if (cost < costs[junction]) {
            costs[junction] = cost;
            via[junction] = street;
            ring[(cost.length >> shift) & (ring.size() - 1)].push_back(
                {junction, static_cast<std::uint32_t>(cost.lot)});
        }
    };
    for (const Start& start : starts) {
        offer(start.junction, start.cost, start.mark);
    }
    std::vector<Visit> visits;
    for (Millimetres turn = 0; !goals.empty(); ++turn) {
        std::vector<Visit>& bucket = buckets[turn & (bucketCount_ - 1)];
        throwIfCancelled(stop);
        while (!bucket.empty()) {
            visits.clear();
            visits.swap(bucket);
            for (const Visit visit : visits) {
                const DriveCost cost = costs[visit.junction];
                if (static_cast<std::uint32_t>(cost.lot) != visit.lot) {
                    continue;
                }
                for (const Arc& arc : arcs.at(visit.junction)) {
                    offer(arc.junction, cost + DriveCost{arc.length, lotOf(arc.street)}, arc.street);
                }
            }
        }
        while (!goals.empty() && costs[goals.front()].length >> bucketShift_ <= turn) {
            goals = goals.subspan(1);
        }
    }
}

} // namespace relaylab::detail
