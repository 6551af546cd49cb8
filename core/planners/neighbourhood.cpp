#include "core/planners/neighbourhood.h"

namespace relaylab::detail {
namespace {

constexpr int candidatesPerGap = 8;
constexpr int mostGuidedLegs = 10;
/// Moves grow with the square of a chromosome's length, and no good route has nearly this many points.
constexpr std::size_t mostGenes = 64;

} // namespace

const Genes& Neighbourhood::between(PointIndex from, PointIndex to) {
    const auto [entry, isNew] = between_.try_emplace(from * network_->pointCount() + to);
    if (!isNew) {
        return entry->second;
    }
    std::vector<std::pair<double, PointIndex>> ranked;
    for (PointIndex point = 0; point < network_->pointCount(); ++point) {
        if (point != from && point != to && point != trip_.origin && point != trip_.destination) {
            // This power balances a small detour against two legs of equal length.
            const double first = network_->straightKm(from, point);
            const double second = network_->straightKm(point, to);
            ranked.emplace_back(first * std::sqrt(first) + second * std::sqrt(second), point);
        }
    }
    const auto end = ranked.begin() + std::min<std::ptrdiff_t>(candidatesPerGap, std::ssize(ranked));
    std::partial_sort(ranked.begin(), end, ranked.end());
    std::transform(ranked.begin(), end, std::back_inserter(entry->second),
                   [](const auto& pair) { return pair.second; });
    return entry->second;
}

std::vector<Genes> Neighbourhood::around(const Genes& genes) {
    const auto length = static_cast<int>(genes.size());
    std::vector<Genes> moves;
    // Each move cuts out up to two genes at `place`, and may put one point there.
    for (int cut = genes.size() < mostGenes ? 0 : 1; cut <= 2; ++cut) {
        for (int place = 0; place + cut <= length; ++place) {
            Genes shorter = genes;
            shorter.erase(shorter.begin() + place, shorter.begin() + place + cut);
            for (const PointIndex point :
                 between(place == 0 ? trip_.origin : genes[place - 1],
                         place + cut == length ? trip_.destination : genes[place + cut])) {
                if (std::ranges::find(shorter, point) == shorter.end() &&
                    (cut != 1 || point != genes[place])) {
                    Genes& move = moves.emplace_back(shorter);
                    move.insert(move.begin() + place, point);
                }
            }
            if (cut == 2) {
                Genes& swapped = moves.emplace_back(genes);
                std::swap(swapped[place], swapped[place + 1]);
            }
            if (cut > 0) {
                moves.push_back(std::move(shorter));
            }
        }
    }
    return moves;
}

Genes Neighbourhood::guidedDraw(Random& random) const {
    const Position start = network_->position(trip_.origin);
    const Position way = network_->position(trip_.destination) - start;
    // Points near a random arc from the origin to the destination. The arcs that bulge go round zones.
    const int legs = random.between(1, mostGuidedLegs);
    const double bulge = random.normal(0, 1);
    const double scatter = 0.3 / legs;
    Genes genes;
    for (int step = 1; step < legs; ++step) {
        const double along = 1.0 * step / legs + random.normal(0, scatter);
        const double across = bulge * along * (1 - along) + random.normal(0, scatter);
        const Position target =
            start + Position{way.x * along - way.y * across, way.y * along + way.x * across};
        const auto& points = network_->scenario().points;
        const auto nearest = static_cast<PointIndex>(
            std::ranges::min_element(points, {},
                                     [&](const Point& point) { return distance(point.position, target); }) -
            points.begin());
        if (nearest != trip_.origin && nearest != trip_.destination &&
            std::ranges::find(genes, nearest) == genes.end()) {
            genes.push_back(nearest);
        }
    }
    return genes;
}

} // namespace relaylab::detail
