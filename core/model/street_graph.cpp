#include "core/model/street_graph.h"

#include "core/model/cancellation.h"

#include <bit>
#include <numeric>
#include <stdexcept>

namespace relaylab::detail {
namespace {

void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

} // namespace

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

/// Dijkstra's algorithm with a ring of buckets instead of a heap, which is several times faster. A bucket is
/// not sorted, so a junction whose cost drops within its bucket is visited again. Each bucket goes through
/// three short loops without unpredictable branches, so the processor can overlap many reads from memory.
void StreetGraph::search(Heading heading, std::span<const Start> starts, std::span<const int> goals,
                         Labels& labels, const std::stop_token& stop) const {
    struct Visit {
        int junction = 0;
        std::uint32_t lot = 0; ///< tells whether a better visit has replaced this one
    };
    struct Source {
        DriveCost cost;
        int firstArc = 0;
        int endArc = 0;
    };
    const Arcs& arcs = heading == Heading::Outward ? outward_ : inward_;
    labels.costs.assign(arcs.firsts.size() - 1, DriveCost());
    labels.via.resize(labels.costs.size());
    const std::span costs(labels.costs);
    const std::span via(labels.via);
    std::vector<std::vector<Visit>> buckets(bucketCount_);
    const auto take = [costs, via, ring = std::span(buckets),
                       shift = bucketShift_](std::span<const Start> offers) {
        for (const auto& [junction, mark, cost] : offers) {
            if (cost < costs[junction]) {
                costs[junction] = cost;
                via[junction] = mark;
                ring[(cost.length >> shift) & (ring.size() - 1)].push_back(
                    {junction, static_cast<std::uint32_t>(cost.lot)});
            }
        }
    };
    take(starts);
    std::vector<Source> sources;
    std::vector<Start> offers;
    for (Millimetres turn = 0; !goals.empty(); ++turn) {
        throwIfCancelled(stop);
        for (std::vector<Visit>& bucket = buckets[turn & (bucketCount_ - 1)]; !bucket.empty();) {
            sources.resize(std::max(sources.size(), bucket.size()));
            std::size_t sourceCount = 0;
            std::size_t arcCount = 0;
            for (const auto [junction, lot] : bucket) {
                const Source source{costs[junction], arcs.firsts[junction], arcs.firsts[junction + 1]};
                prefetch(&arcs.all[source.firstArc]);
                prefetch(&arcs.all[source.endArc - 1]);
                sources[sourceCount] = source;
                sourceCount += static_cast<std::uint32_t>(source.cost.lot) == lot ? 1 : 0;
                arcCount += source.endArc - source.firstArc;
            }
            bucket.clear();
            offers.resize(std::max(offers.size(), arcCount));
            Start* next = offers.data();
            for (const Source source : std::span(sources).first(sourceCount)) {
                for (const Arc arc :
                     std::span(arcs.all.data() + source.firstArc, arcs.all.data() + source.endArc)) {
                    const DriveCost cost = source.cost + DriveCost{arc.length, lotOf(arc.street)};
                    *next = {arc.junction, arc.street, cost};
                    next += cost.length <= costs[arc.junction].length ? 1 : 0;
                }
            }
            take({offers.data(), next});
        }
        while (!goals.empty() && costs[goals.front()].length >> bucketShift_ <= turn) {
            goals = goals.subspan(1);
        }
    }
}

} // namespace relaylab::detail
