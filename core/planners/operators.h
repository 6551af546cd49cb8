#pragma once

#include "core/model/route.h"
#include "core/planners/random.h"

#include <array>
#include <optional>
#include <vector>

namespace relaylab {

/// A chromosome. That of a route holds the inner points (Fig. 2), since its origin and destination never
/// change.
using Genes = std::vector<PointIndex>;

/// Draws a random chromosome gene by gene: 0 to min(M − 2, `maxGenes`) different points, none of them an end
/// of the trip. Most are invalid after their first leg, and then the rest need not be drawn.
class GeneDraw {
public:
    /// The genes go into `genes`, which is cleared first.
    GeneDraw(Genes& genes, const Trip& trip, int pointCount, int maxGenes, Random random);

    /// The next gene or, after the last, the destination.
    PointIndex next();
    void finish();

private:
    Genes& genes_;
    const Trip& trip_;
    int pointCount_;
    Random random_;
    int length_;
};

/// The whole chromosome: the origin, the genes and the destination.
std::vector<PointIndex> withEnds(const Trip& trip, const Genes& genes);

/// Where a chromosome's leg starts and ends. `leg` runs from 0 to the number of genes.
inline std::pair<PointIndex, PointIndex> endsOfLeg(const Trip& trip, const Genes& genes, std::size_t leg) {
    return {leg == 0 ? trip.origin : genes[leg - 1], leg < genes.size() ? genes[leg] : trip.destination};
}

bool repeatsAPoint(const Genes& genes);

/// ρ of Eq. 14: 1 for the same points, 0 for none in common or where either has no genes.
double similarity(const Genes& first, const Genes& second);

/// Fig. 3's four. `Own` is any other, such as a script's or that of another problem.
enum class CrossoverKind { CutAndSplice, SingleGene, SeveralGenes, InsideSwap, Own };

/// One crossover, with all that is needed to draw it. Each array has an entry per parent.
struct Crossover {
    CrossoverKind kind = CrossoverKind::CutAndSplice;
    double similarity = 0;
    /// The cut, as the number of genes before it, or the places of the genes that were exchanged.
    std::array<std::vector<int>, 2> places;
    std::array<Genes, 2> children;
    std::array<bool, 2> failed{}; ///< the child repeats a point
};

Crossover cross(CrossoverKind kind, const Genes& first, const Genes& second, Random& random);

/// Picks the kind by ρ: similar parents would mostly fail the two kinds that move many genes.
Crossover cross(const Genes& first, const Genes& second, Random& random);

struct Mutation {
    struct Replacement {
        int place = 0;
        PointIndex removed = 0;
        PointIndex inserted = 0;
    };

    int place = 0;
    PointIndex removed = 0;
    PointIndex inserted = 0;
    /// A mutation that can change anything, such as a script's, fills in this instead of the three above.
    std::optional<Genes> before;
    bool failed = false;              ///< the result repeats a point, and is dropped
    std::vector<Replacement> further; ///< after the first, where several genes mutate
};

/// Replaces one gene with an unused point. Does nothing without a gene or without an unused point.
std::optional<Mutation> mutate(Genes& genes, const Trip& trip, int pointCount, Random& random);

/// Replaces `count` different genes with points that the chromosome did not have, or as many as there are
/// genes and such points.
std::optional<Mutation> mutateSeveral(Genes& genes, int count, const Trip& trip, int pointCount,
                                      Random& random);

} // namespace relaylab
