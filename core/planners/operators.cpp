#include "core/planners/operators.h"

#include <algorithm>
#include <stdexcept>

namespace relaylab {
namespace {

constexpr double similarityThreshold = 0.5;

int lengthOf(const Genes& genes) {
    return static_cast<int>(genes.size());
}

bool contains(const Genes& genes, PointIndex point) {
    return std::ranges::find(genes, point) != genes.end();
}

PointIndex unusedPoint(const Genes& genes, const Trip& trip, int pointCount, Random& random) {
    PointIndex point = trip.origin;
    while (point == trip.origin || point == trip.destination || contains(genes, point)) {
        point = random.below(pointCount);
    }
    return point;
}

void cutAndSplice(Crossover& crossover, const Genes& first, const Genes& second, Random& random) {
    const int firstCut = random.between(0, lengthOf(first));
    const int secondCut = random.between(0, lengthOf(second));
    crossover.places = {std::vector{firstCut}, std::vector{secondCut}};
    auto& [firstChild, secondChild] = crossover.children;
    firstChild.resize(firstCut);
    firstChild.insert(firstChild.end(), second.begin() + secondCut, second.end());
    secondChild.resize(secondCut);
    secondChild.insert(secondChild.end(), first.begin() + firstCut, first.end());
}

void exchangeGenes(Crossover& crossover, int count, Random& random) {
    auto& [firstChild, secondChild] = crossover.children;
    auto& [firstPlaces, secondPlaces] = crossover.places;
    firstPlaces = random.distinct(count, lengthOf(firstChild));
    secondPlaces = random.distinct(count, lengthOf(secondChild));
    for (int index = 0; index < count; ++index) {
        std::swap(firstChild[firstPlaces[index]], secondChild[secondPlaces[index]]);
    }
}

void swapInside(Genes& child, std::vector<int>& places, Random& random) {
    if (child.size() >= 2) {
        places = random.distinct(2, lengthOf(child));
        std::swap(child[places[0]], child[places[1]]);
    }
}

} // namespace

GeneDraw::GeneDraw(Genes& genes, const Trip& trip, int pointCount, int maxGenes, Random random)
    : genes_(genes), trip_(trip), pointCount_(pointCount), random_(random),
      length_(random_.between(0, std::clamp(pointCount - 2, 0, maxGenes))) {
    genes_.clear();
}

PointIndex GeneDraw::next() {
    if (lengthOf(genes_) == length_) {
        return trip_.destination;
    }
    return genes_.emplace_back(unusedPoint(genes_, trip_, pointCount_, random_));
}

void GeneDraw::finish() {
    while (next() != trip_.destination) {
    }
}

std::vector<PointIndex> withEnds(const Trip& trip, const Genes& genes) {
    std::vector<PointIndex> points(genes.size() + 2, trip.origin);
    std::ranges::copy(genes, points.begin() + 1);
    points.back() = trip.destination;
    return points;
}

bool repeatsAPoint(const Genes& genes) {
    for (auto gene = genes.begin(); gene != genes.end(); ++gene) {
        if (std::find(genes.begin(), gene, *gene) != gene) {
            return true;
        }
    }
    return false;
}

double similarity(const Genes& first, const Genes& second) {
    if (first.empty() || second.empty()) {
        return 0;
    }
    // 1 − p/|A| is shared/|A|. One division keeps ρ = ½ exact, where the choice of crossover turns.
    const auto shared = std::ranges::count_if(first, [&](PointIndex gene) { return contains(second, gene); });
    return static_cast<double>(shared * shared) / static_cast<double>(first.size() * second.size());
}

Crossover cross(CrossoverKind kind, const Genes& first, const Genes& second, Random& random) {
    Crossover crossover{.kind = kind, .similarity = similarity(first, second), .children = {first, second}};
    const int shorter = std::min(lengthOf(first), lengthOf(second));
    switch (kind) {
    case CrossoverKind::CutAndSplice:
        cutAndSplice(crossover, first, second, random);
        break;
    case CrossoverKind::SingleGene:
        exchangeGenes(crossover, std::min(1, shorter), random);
        break;
    case CrossoverKind::SeveralGenes:
        exchangeGenes(crossover, random.between(std::min(2, shorter), shorter), random);
        break;
    case CrossoverKind::InsideSwap:
        swapInside(crossover.children[0], crossover.places[0], random);
        swapInside(crossover.children[1], crossover.places[1], random);
        break;
    case CrossoverKind::Own:
        throw std::invalid_argument("only a script makes this crossover");
    }
    crossover.failed = {repeatsAPoint(crossover.children[0]), repeatsAPoint(crossover.children[1])};
    return crossover;
}

Crossover cross(const Genes& first, const Genes& second, Random& random) {
    const auto kinds = similarity(first, second) >= similarityThreshold
                           ? std::array{CrossoverKind::SingleGene, CrossoverKind::InsideSwap}
                           : std::array{CrossoverKind::CutAndSplice, CrossoverKind::SeveralGenes};
    return cross(kinds.at(random.below(2)), first, second, random);
}

std::optional<Mutation> mutate(Genes& genes, const Trip& trip, int pointCount, Random& random) {
    if (genes.empty() || lengthOf(genes) >= pointCount - 2) {
        return std::nullopt;
    }
    const int place = random.below(lengthOf(genes));
    const Mutation mutation{place, genes[place], unusedPoint(genes, trip, pointCount, random)};
    genes[place] = mutation.inserted;
    return mutation;
}

std::optional<Mutation> mutateSeveral(Genes& genes, int count, const Trip& trip, int pointCount,
                                      Random& random) {
    count = std::min({count, lengthOf(genes), pointCount - 2 - lengthOf(genes)});
    if (count <= 1) {
        return mutate(genes, trip, pointCount, random);
    }
    Genes used = genes;
    std::vector<Mutation::Replacement> replacements;
    for (const int place : random.distinct(count, lengthOf(genes))) {
        used.push_back(unusedPoint(used, trip, pointCount, random));
        replacements.push_back({place, genes[place], used.back()});
        genes[place] = used.back();
    }
    const auto [place, removed, inserted] = replacements.front();
    return Mutation{.place = place,
                    .removed = removed,
                    .inserted = inserted,
                    .further = {replacements.begin() + 1, replacements.end()}};
}

} // namespace relaylab
