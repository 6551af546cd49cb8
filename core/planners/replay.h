#pragma once

#include "core/planners/genetic_algorithm.h"

#include <variant>

namespace relaylab {

/// The operations of a generation, as values that can be kept and drawn.
namespace operation {

struct Kept {
    Individual elite;
};

struct Selected {
    std::vector<Individual> contestants;
    int winner = 0; ///< a place in `contestants`
};

struct Crossed {
    std::array<Individual, 2> parents;
    Crossover crossover;
};

struct Mutated {
    Genes result;
    Mutation mutation;
};

struct Copied {
    Individual parent;
};

/// Invalid random chromosomes in a row are one operation, as there can be thousands.
struct Rejected {
    Genes genes; ///< of the last one
    Birth::Source source = Birth::Source::Drawn;
    int count = 1;
};

struct Admitted {
    Individual individual;
    Birth::Source source = Birth::Source::Drawn;
    Route route;
    std::optional<StageTwo> stages;
    bool isNewBest = false;
};

struct Searched {
    LocalSearch search;
};

struct Culled {
    std::vector<Individual> removed;
};

} // namespace operation

using Operation = std::variant<operation::Kept, operation::Selected, operation::Crossed, operation::Mutated,
                               operation::Copied, operation::Rejected, operation::Admitted,
                               operation::Searched, operation::Culled>;

/// A kind of operation worth skipping to.
enum class Landmark {
    CutAndSplice,
    SingleGene,
    SeveralGenes,
    InsideSwap,
    FailedCrossover,
    Selection,
    Mutation,
    CaseOne,
    CaseTwo,
    LocalSearch,
    NewBest,
    OwnCrossover
};

std::string_view nameOf(Landmark landmark);
std::optional<Landmark> landmarkNamed(std::string_view name);

/// Only a telling example counts: a crossover that makes something new, or a case that brings in a drone.
bool isLandmark(const Operation& operation, Landmark landmark);

struct ReplayedGeneration {
    GenerationSummary summary;
    std::vector<Operation> operations;
    std::vector<Individual> population; ///< at its end
    std::vector<Individual> parents;    ///< the population at its start
};

/// Runs a copy of `checkpoint` on to a later `generation`, and notes what happens in that one. Throws
/// Cancelled.
ReplayedGeneration replay(const GeneticAlgorithm& checkpoint, int generation,
                          const std::stop_token& stop = {});

} // namespace relaylab
