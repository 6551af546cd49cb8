#pragma once

#include "core/planners/planner_table.h"
#include "core/planners/replay.h"

namespace relaylab::ui {

/// A gene on the breeding table, with where it came from.
struct BredGene {
    enum class Origin { First, Second, Fresh, Plain };

    PointIndex point = 0;
    Origin origin = Origin::Plain;

    bool operator==(const BredGene&) const = default;
};

using Strand = std::vector<BredGene>;

/// One click of the way through a generation. An operation of the GA takes one or more.
struct BreedingStep {
    enum class Kind {
        Keep,
        Select,
        NoCross,
        Cut,
        Trade,
        Mutate,
        Search,
        Draw,
        Reject,
        StageOne,
        CaseOne,
        Change,
        CaseTwo,
        Decode,
        Join,
        Copy,
        Cull
    };

    Kind kind = Kind::Keep;
    int operation = 0;
    int subject = 0;                    ///< the first operation of this couple, or of this lone chromosome
    std::array<int, 2> parents{-1, -1}; ///< places in the old generation
    std::optional<int> crossing;        ///< the couple's crossover, among the operations
    int side = 0;                       ///< the parent that is being chosen, or the child in hand
    std::array<std::optional<Strand>, 2> children;
    int filled = 0; ///< how many of the newcomers have joined
};

/// A generation, told step by step.
struct Breeding : ReplayedGeneration {
    std::vector<BreedingStep> steps;
    /// In the order in which they joined. The memetic GA then weighs them against their parents.
    std::vector<Individual> newcomers;

    /// The step that best shows an operation of that kind.
    [[nodiscard]] bool isAt(const BreedingStep& step, Landmark landmark) const;
};

Breeding breedingOf(ReplayedGeneration generation, const PlanOptions& options);
/// The lines of pseudocode that a step carries out.
std::vector<CodeLine> linesOf(const BreedingStep& step);
Strand strandOf(const Genes& genes, BredGene::Origin origin);
/// Whose genes these are, for `side` 0 or 1.
inline BredGene::Origin originOf(int side) {
    return static_cast<BredGene::Origin>(side);
}

} // namespace relaylab::ui
