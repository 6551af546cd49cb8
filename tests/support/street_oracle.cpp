#include "tests/support/street_oracle.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/strong_components.hpp>

namespace relaylab::test {
namespace {

using BookGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                                        boost::property<boost::edge_weight_t, double>>;

struct BookSegment {
    int from = 0;
    int to = 0;
    bool isOneWay = false;
    std::vector<int> cuts;
};

BookGraph graphOf(const std::vector<BookSegment>& segments, const std::vector<Position>& nodes) {
    BookGraph graph(nodes.size());
    for (const BookSegment& segment : segments) {
        std::vector<int> chain = segment.cuts;
        std::ranges::sort(chain, {}, [&](int node) { return distance(nodes[segment.from], nodes[node]); });
        chain.insert(chain.begin(), segment.from);
        chain.push_back(segment.to);
        for (std::size_t index = 1; index < chain.size(); ++index) {
            const double km = distance(nodes[chain[index - 1]], nodes[chain[index]]);
            add_edge(chain[index - 1], chain[index], km, graph);
            // Two joins at one place are one place.
            if (!segment.isOneWay || (km < 1e-9 && !segment.cuts.empty())) {
                add_edge(chain[index], chain[index - 1], km, graph);
            }
        }
    }
    return graph;
}

std::vector<BookSegment> largestPartOf(const RawStreets& raw, const std::vector<Position>& nodes) {
    std::vector<BookSegment> segments;
    for (const Way& way : raw.ways) {
        for (std::size_t index = 1; index < way.nodes.size(); ++index) {
            segments.push_back({way.nodes[index - 1], way.nodes[index], way.isOneWay});
        }
    }
    std::vector<int> parts(nodes.size());
    std::vector<std::pair<int, double>> sizes(
        boost::strong_components(graphOf(segments, nodes), parts.data()));
    std::ranges::for_each(parts, [&](int part) { ++sizes[part].first; });
    for (const BookSegment& each : segments) {
        sizes[parts[each.from]].second +=
            parts[each.from] == parts[each.to] ? distance(nodes[each.from], nodes[each.to]) : 0;
    }
    const auto largest = std::ranges::max_element(sizes) - sizes.begin();
    std::erase_if(segments, [&](const BookSegment& each) {
        return parts[each.from] != largest || parts[each.to] != largest;
    });
    return segments;
}

Position footOf(Position place, Position start, Position end) {
    const Position along = end - start;
    const double squared = along.x * along.x + along.y * along.y;
    const double share = ((place.x - start.x) * along.x + (place.y - start.y) * along.y) / squared;
    if (squared == 0 || share <= 0) {
        return start;
    }
    return share >= 1 ? end : start + Position{along.x * share, along.y * share};
}

} // namespace

RoadBook roadsByTheBook(const RawStreets& raw, const std::vector<Position>& positions) {
    std::vector<Position> nodes;
    std::ranges::transform(raw.nodes, std::back_inserter(nodes),
                           [](Position node) { return rounded(node, 5); });
    std::vector<BookSegment> segments = largestPartOf(raw, nodes);
    std::vector<int> joins;
    for (const Position position : positions) {
        const auto footOn = [&](const BookSegment& each) {
            return footOf(position, nodes[each.from], nodes[each.to]);
        };
        BookSegment& nearest = *std::ranges::min_element(
            segments, {}, [&](const BookSegment& each) { return distance(position, footOn(each)); });
        joins.push_back(nearest.cuts.emplace_back(static_cast<int>(nodes.size())));
        nodes.push_back(footOn(nearest));
    }
    const BookGraph graph = graphOf(segments, nodes);
    RoadBook book;
    for (int from = 0; from < std::ssize(positions); ++from) {
        std::vector<double> kms(nodes.size());
        std::vector<std::size_t> before(nodes.size());
        boost::dijkstra_shortest_paths_no_color_map(
            graph, joins[from], boost::distance_map(kms.data()).predecessor_map(before.data()));
        for (int to = 0; to < std::ssize(positions); ++to) {
            BookRoad& road = book[{from, to}];
            road.km = distance(positions[from], nodes[joins[from]]) + kms[joins[to]] +
                      distance(nodes[joins[to]], positions[to]);
            road.path = {positions[to], nodes[joins[to]]};
            for (std::size_t node = joins[to]; before[node] != node; node = before[node]) {
                road.path.push_back(nodes[before[node]]);
            }
            road.path.push_back(positions[from]);
            std::ranges::reverse(road.path);
        }
    }
    return book;
}

RawStreets roughStreets(Seed seed, int side, double km) {
    Random random(seed);
    const double block = km / (side - 1);
    const auto near = [&](Position place) {
        return place +
               Position{block * 0.5 * (random.uniform() - 0.5), block * 0.5 * (random.uniform() - 0.5)};
    };
    RawStreets raw;
    for (int node = 0; node < side * side; ++node) {
        const auto [row, column] = std::div(node, side);
        raw.nodes.push_back(near({block * column, block * row}));
    }
    const auto connect = [&](int from, int to, int bends) {
        Way way{static_cast<StreetClass>(4 + static_cast<int>(2 * random.uniform())),
                random.uniform() < 0.35,
                {from}};
        for (int bend = 1; bend <= bends; ++bend) {
            const double share = bend / (bends + 1.0);
            way.nodes.push_back(static_cast<int>(raw.nodes.size()));
            raw.nodes.push_back(near({std::lerp(raw.nodes[from].x, raw.nodes[to].x, share),
                                      std::lerp(raw.nodes[from].y, raw.nodes[to].y, share)}));
        }
        way.nodes.push_back(to);
        if (random.uniform() < 0.5) {
            std::ranges::reverse(way.nodes);
        }
        raw.ways.push_back(way);
    };
    for (int node = 0; node < side * side; ++node) {
        for (const int next : {(node + 1) % side == 0 ? side * side : node + 1, node + side}) {
            if (next < side * side && random.uniform() < 0.85) {
                connect(node, next, static_cast<int>(4 * random.uniform()));
            }
        }
        if (random.uniform() < 0.1) {
            connect(node, node, 3);
        }
    }
    return raw;
}

RawStreets gridStreets(int side, double blockKm) {
    RawStreets raw{.ways = std::vector<Way>(2 * static_cast<std::size_t>(side))};
    for (int node = 0; node < side * side; ++node) {
        const auto [row, column] = std::div(node, side);
        raw.nodes.push_back({blockKm * column, blockKm * row});
        raw.ways[row].nodes.push_back(node);
        raw.ways[side + column].nodes.push_back(node);
    }
    return raw;
}

} // namespace relaylab::test
