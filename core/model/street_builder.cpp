#include "core/model/street_builder.h"

#include "core/model/cancellation.h"
#include "core/model/limits.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include <numeric>
#include <stdexcept>

namespace relaylab {
namespace {

Position onStreetGrid(Position place) {
    if (!limits::streetCoordinate.contains(place.x) || !limits::streetCoordinate.contains(place.y)) {
        throw std::invalid_argument("a place lies more than 21,000 km from the origin");
    }
    const auto snapped = [](double km) {
        return static_cast<double>(std::llround(km * streetStepsPerKm)) / streetStepsPerKm;
    };
    return {snapped(place.x), snapped(place.y)};
}

/// Interleaves the bits of both coordinates (Z-order), so that neighbours on the map are mostly neighbours in
/// memory.
std::uint64_t zOrderOf(Position place) {
    const auto spread = [](double km) {
        auto bits = static_cast<std::uint64_t>((km - limits::streetCoordinate.lowest) * streetStepsPerKm);
        bits = (bits | bits << 16U) & 0x0000FFFF0000FFFFU;
        bits = (bits | bits << 8U) & 0x00FF00FF00FF00FFU;
        bits = (bits | bits << 4U) & 0x0F0F0F0F0F0F0F0FU;
        bits = (bits | bits << 2U) & 0x3333333333333333U;
        return (bits | bits << 1U) & 0x5555555555555555U;
    };
    return spread(place.x) | spread(place.y) << 1U;
}

class StreetBuilder {
public:
    StreetBuilder(const RawStreets& raw, std::stop_token stop) : raw_(raw), stop_(std::move(stop)) {
        std::ranges::transform(raw.nodes, std::back_inserter(nodes_), onStreetGrid);
        for (const Way& way : raw.ways) {
            if (std::ranges::any_of(way.nodes,
                                    [&](int node) { return node < 0 || node >= std::ssize(nodes_); })) {
                throw std::invalid_argument("a way has an unknown node");
            }
            for (std::size_t index = 1; index < way.nodes.size(); ++index) {
                if (way.nodes[index - 1] != way.nodes[index]) {
                    segments_.push_back({way.nodes[index - 1], way.nodes[index], way.kind, way.isOneWay});
                }
            }
        }
    }

    BuiltStreets build() {
        const double droppedKm = segments_.empty() ? 0 : keepLargestPart();
        if (segments_.empty()) {
            return {nullptr, droppedKm};
        }
        throwIfCancelled(stop_);
        listSegmentsByNode();
        const std::vector<int> junctions = numberJunctions();
        layout_.junctionCount = static_cast<int>(junctions.size());
        for (const int node : junctions) {
            throwIfCancelled(stop_);
            for (const int segment : segmentsAt(node)) {
                if (!segments_[segment].isUsed &&
                    (!segments_[segment].isOneWay || segments_[segment].from == node)) {
                    addStreet(node, segment);
                }
            }
        }
        layout_.credit = raw_.credit;
        layout_.water = raw_.water;
        const auto snap = [](std::vector<Water::Path>& paths) {
            std::erase(paths, Water::Path());
            for (Water::Path& path : paths) {
                std::ranges::transform(path, path.begin(), onStreetGrid);
            }
        };
        snap(layout_.water.lines);
        std::ranges::for_each(layout_.water.areas, snap);
        std::erase(layout_.water.areas, std::vector<Water::Path>());
        return {std::make_shared<const Streets>(std::move(layout_)), droppedKm};
    }

private:
    struct Segment {
        int from = 0;
        int to = 0;
        StreetClass kind = StreetClass::Residential;
        bool isOneWay = false;
        bool isUsed = false;
    };

    /// Keeps the largest strongly connected part of the network, and returns the km that it drops.
    double keepLargestPart() {
        std::vector<std::pair<int, int>> arcs;
        for (const Segment& segment : segments_) {
            arcs.emplace_back(segment.from, segment.to);
            if (!segment.isOneWay) {
                arcs.emplace_back(segment.to, segment.from);
            }
        }
        using Graph =
            boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                               boost::no_property, std::uint32_t, std::uint32_t>;
        const Graph graph(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
                          static_cast<std::uint32_t>(nodes_.size()));
        throwIfCancelled(stop_);
        std::vector<int> parts(nodes_.size());
        const int count = boost::strong_components(
            graph, boost::make_iterator_property_map(parts.begin(), get(boost::vertex_index, graph)));
        // If two parts have equally many nodes, the longer one wins.
        std::vector<std::pair<int, double>> sizes(count);
        for (const int part : parts) {
            ++sizes[part].first;
        }
        const auto kmOf = [this](const Segment& segment) {
            return distance(nodes_[segment.from], nodes_[segment.to]);
        };
        for (const Segment& segment : segments_) {
            sizes[parts[segment.from]].second += parts[segment.from] == parts[segment.to] ? kmOf(segment) : 0;
        }
        const auto largest = std::ranges::max_element(sizes) - sizes.begin();
        double droppedKm = 0;
        std::erase_if(segments_, [&](const Segment& segment) {
            const bool isOutside = parts[segment.from] != largest || parts[segment.to] != largest;
            droppedKm += isOutside ? kmOf(segment) : 0;
            return isOutside;
        });
        return droppedKm;
    }

    void listSegmentsByNode() {
        firsts_.assign(nodes_.size() + 1, 0);
        for (const Segment& segment : segments_) {
            ++firsts_[segment.from];
            ++firsts_[segment.to];
        }
        std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
        byNode_.resize(firsts_.back());
        for (int index = 0; index < std::ssize(segments_); ++index) {
            byNode_[--firsts_[segments_[index].from]] = index;
            byNode_[--firsts_[segments_[index].to]] = index;
        }
    }

    [[nodiscard]] std::span<const int> segmentsAt(int node) const {
        return std::span(byNode_).subspan(firsts_[node], firsts_[node + 1] - firsts_[node]);
    }

    /// Two one-way segments at a node run through it, or it would not be in the part that was kept.
    [[nodiscard]] bool isJunction(int node) const {
        const std::span<const int> at = segmentsAt(node);
        return at.size() == 2 ? segments_[at[0]].kind != segments_[at[1]].kind ||
                                    segments_[at[0]].isOneWay != segments_[at[1]].isOneWay
                              : !at.empty();
    }

    /// Numbers the junctions, and returns their nodes.
    std::vector<int> numberJunctions() {
        std::vector<std::pair<std::uint64_t, int>> ordered;
        for (int node = 0; node < std::ssize(nodes_); ++node) {
            if (isJunction(node)) {
                ordered.emplace_back(zOrderOf(nodes_[node]), node);
            }
        }
        if (ordered.empty()) {
            ordered.emplace_back(0, segments_.front().from); // a lone ring
        }
        std::ranges::sort(ordered);
        junctionAt_.assign(nodes_.size(), -1);
        std::vector<int> junctions;
        for (const auto& [order, node] : ordered) {
            junctionAt_[node] = static_cast<int>(junctions.size());
            junctions.push_back(node);
        }
        return junctions;
    }

    void addStreet(int node, int segment) {
        Street street{.kind = segments_[segment].kind,
                      .isOneWay = segments_[segment].isOneWay,
                      .from = junctionAt_[node],
                      .firstCorner = static_cast<int>(layout_.corners.size())};
        layout_.corners.push_back(nodes_[node]);
        while (true) {
            segments_[segment].isUsed = true;
            node = segments_[segment].from == node ? segments_[segment].to : segments_[segment].from;
            layout_.corners.push_back(nodes_[node]);
            if (junctionAt_[node] >= 0) {
                break;
            }
            const std::span<const int> at = segmentsAt(node);
            segment = at[0] == segment ? at[1] : at[0];
        }
        street.to = junctionAt_[node];
        street.cornerCount = static_cast<int>(layout_.corners.size()) - street.firstCorner;
        layout_.streets.push_back(street);
    }

    const RawStreets& raw_;
    std::stop_token stop_;
    std::vector<Position> nodes_;
    std::vector<Segment> segments_;
    std::vector<int> firsts_; ///< by node, into `byNode_`
    std::vector<int> byNode_;
    std::vector<int> junctionAt_; ///< by node, or -1
    StreetLayout layout_;
};

} // namespace

void RawStreets::addWay(std::span<const Position> corners, StreetClass kind, bool isOneWay) {
    Way& way = ways.emplace_back(Way{kind, isOneWay});
    for (const Position corner : corners) {
        way.nodes.push_back(static_cast<int>(std::ranges::find(nodes, corner) - nodes.begin()));
        if (way.nodes.back() == std::ssize(nodes)) {
            nodes.push_back(corner);
        }
    }
}

BuiltStreets buildStreets(const RawStreets& raw, const std::stop_token& stop) {
    return StreetBuilder(raw, stop).build();
}

} // namespace relaylab
