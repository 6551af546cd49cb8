#pragma once

#include "core/planners/lineage.h"
#include "core/planners/search.h"

#include <functional>
#include <unordered_map>

namespace relaylab {

struct Spread {
    double lowest = 0;
    double highest = 0;
    double mean = 0;
    double deviation = 0;
};

/// A use succeeds when its child is valid and cheaper than its parents. A draw succeeds when it is valid.
struct OperatorTally {
    int uses = 0;
    int successes = 0;
};

/// The best solution so far, and where it came from.
struct Champion {
    Route route;
    std::shared_ptr<const Ancestor> ancestor;

    [[nodiscard]] double cost() const { return ancestor->individual.cost; }
};

/// One step of any search: a generation of a GA, or a slice of another search's evaluations. Every plot of
/// convergence reads these.
struct GenerationRecord {
    GenerationSummary summary;
    std::optional<Spread> cost; ///< absent, like `fitness`, for an empty population
    std::optional<Spread> fitness;
    std::optional<double> bestFitnessSoFar;
    std::int64_t evaluations = 0; ///< chromosomes priced since the start, invalid ones too
    double diversity = 0;         ///< the mean share of one member's features that another member lacks
    double validShare = 0;        ///< of the chromosomes made in this generation
    std::array<OperatorTally, operatorCount> operators;
    std::vector<float> watchedLegs; ///< for each watched feature, the share of members that have it
    std::shared_ptr<const Champion> champion;
    /// The GA after this generation, kept for some generations.
    std::shared_ptr<const GeneticAlgorithm> checkpoint;
    /// The GA before generation 0, kept in that generation's record.
    std::shared_ptr<const GeneticAlgorithm> start;
    std::shared_ptr<const Route> bestRoute;     ///< null until a solution has been on time
    std::shared_ptr<const StepPicture> picture; ///< null for a GA
};

/// The record of a step of a search other than a GA. The fields about a population stay empty.
GenerationRecord recordOf(const SearchStep& step, int index);

/// Turns a run into one record a generation, outside the GA's own loop.
class RunRecorder : public GaObserver {
public:
    /// The records say how many members have each of the `watched` features, which are usually the optimum's.
    /// The GA never sees them.
    RunRecorder(const GaSettings& settings, std::vector<int> watched,
                std::function<void(GenerationRecord)> take);
    /// For a route, whose features are its legs.
    RunRecorder(const Trip& trip, const GaSettings& settings, const Route& watched,
                std::function<void(GenerationRecord)> take);

    void starting(const GeneticAlgorithm& ga) override;
    void copied(const Individual& parent, const Birth& birth) override;
    void rejected(const Genes& genes, const Birth& birth) override;
    void admitted(const Individual& individual, const Birth& birth, const Route& route,
                  const StageTwo* stages) override;
    void searched(const LocalSearch& search) override;
    void finishedGeneration(const GeneticAlgorithm& ga) override;

private:
    void tally(const Birth& birth, bool isValid, double cost);
    void measureFeatures(const GeneticAlgorithm& ga);

    const Problem* problem_ = nullptr; ///< null if the recorder joined after the start
    std::vector<int> watched_;
    std::function<void(GenerationRecord)> take_;
    int checkpointStride_;
    GenerationRecord record_;
    int made_ = 0;
    int valid_ = 0;
    std::unordered_map<std::uint64_t, std::shared_ptr<const Ancestor>> living_; ///< by id
};

} // namespace relaylab
