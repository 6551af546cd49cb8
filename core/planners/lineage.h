#pragma once

#include "core/planners/ga_observer.h"

#include <memory>

namespace relaylab {

/// What can make a new chromosome.
enum class Operator {
    CutAndSplice,
    SingleGene,
    SeveralGenes,
    InsideSwap,
    Mutation,
    LocalSearch,
    Draw,
    User,
    OwnCrossover
};
inline constexpr std::size_t operatorCount = 9;

Operator operatorOf(CrossoverKind kind);

/// One step in a chromosome's descent. Only the line of the parent that it resembles more is followed: lines
/// then merge, and a run keeps few of them however long it is.
struct Ancestor {
    Ancestor(const Individual& born, const Birth& birth, int bornIn);
    Ancestor(const Ancestor&) = delete;
    Ancestor& operator=(const Ancestor&) = delete;
    ~Ancestor();

    Individual individual;
    int generation = 0;
    std::vector<Operator> operators; ///< in the order in which they acted
    std::optional<Individual> mate;  ///< the other parent of a crossover
    std::shared_ptr<const Ancestor> parent;
};

/// The share of `first`'s legs that `second` also has, from 0 to 1. Both run between the same ends.
double sharedLegs(const Genes& first, const Genes& second);

} // namespace relaylab
