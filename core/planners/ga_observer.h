#pragma once

#include "core/planners/operators.h"
#include "core/planners/stages.h"

#include <cstdint>
#include <optional>
#include <span>

namespace relaylab {

/// A chromosome in the population.
struct Individual {
    /// Counts from 1 within a run. A chromosome that passes on unchanged keeps its id.
    std::uint64_t id = 0;
    Genes genes;
    double fitness = 0;
    double cost = 0; ///< after stage 2, or after decoding
    /// Only the memetic GA keeps late chromosomes, on its way to one that is on time.
    Minute minutesLate = 0;

    [[nodiscard]] bool isLate() const { return minutesLate > 0; }
};

struct GenerationSummary {
    int generation = 0;
    std::optional<double> bestSoFar; ///< absent until a chromosome has been valid
    std::optional<double> meanCost;  ///< absent for an empty population
    std::int64_t evaluations = 0;    ///< since the start

    bool operator==(const GenerationSummary&) const = default;
};

/// Where a chromosome comes from.
struct Birth {
    enum class Source { Drawn, Bred, Introduced };

    Source source = Source::Drawn;
    const Individual* parent = nullptr;
    const Individual* mate = nullptr;
    std::optional<CrossoverKind> crossover;
    bool crossoverFailed = false; ///< then the parent stands in for the child
    bool mutated = false;
    bool searched = false; ///< local search changed it
};

/// One descent of the memetic GA's local search.
struct LocalSearch {
    Individual before;
    Individual after;
    int evaluations = 0;
};

/// A chromosome that a user puts into the population.
struct Immigrant {
    int generation = 0;
    Genes genes;

    bool operator==(const Immigrant&) const = default;
};

class GeneticAlgorithm;

/// Hears of each operation of a GA, in the order in which they happen. It cannot change the run, and the
/// references that it gets last only for the call.
class GaObserver {
public:
    virtual ~GaObserver() = default;

    /// Before generation 0.
    virtual void starting(const GeneticAlgorithm& /*ga*/) {}
    /// An elite passes into the next generation.
    virtual void kept(const Individual& /*elite*/) {}
    /// A tournament, by places in `population`. A script's choice is the only contestant.
    virtual void selected(std::span<const Individual> /*population*/, std::span<const int> /*contestants*/,
                          int /*winner*/) {}
    virtual void crossed(const Individual& /*first*/, const Individual& /*second*/,
                         const Crossover& /*crossover*/) {}
    virtual void mutated(const Genes& /*result*/, const Mutation& /*mutation*/) {}
    /// A child that equals one of its parents joins as that parent, and keeps its price.
    virtual void copied(const Individual& /*parent*/, const Birth& /*birth*/) {}
    /// A chromosome is invalid. Of a random one, `genes` may end where it became hopeless.
    virtual void rejected(const Genes& /*genes*/, const Birth& /*birth*/) {}
    /// A chromosome joins the population. `stages` shows how `route` came about, if through the two stages.
    virtual void admitted(const Individual& /*individual*/, const Birth& /*birth*/, const Route& /*route*/,
                          const StageTwo* /*stages*/) {}
    virtual void searched(const LocalSearch& /*search*/) {}
    /// The memetic GA cuts parents and children back to the population's size.
    virtual void culled(std::span<const Individual> /*removed*/) {}
    /// The best route has become cheaper, with this evaluation. Every search says so, GA or not.
    virtual void improved(std::int64_t /*evaluations*/, const Route& /*best*/) {}
    /// The same news for any problem, whose cost need not be that of a route.
    virtual void gained(std::int64_t evaluations, double /*cost*/, const Route& route) {
        improved(evaluations, route);
    }
    virtual void finishedGeneration(const GeneticAlgorithm& /*ga*/) {}
};

} // namespace relaylab
