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

/// The best route so far, and where it came from.
struct Champion {
    Route route;
    std::shared_ptr<const Ancestor> ancestor;
};

struct GenerationRecord {
    GenerationSummary summary;
    std::optional<Spread> cost; ///< absent, like `fitness`, for an empty population
    std::optional<Spread> fitness;
    std::optional<double> bestFitnessSoFar;
    std::int64_t evaluations = 0; ///< chromosomes priced since the start, invalid ones too
    double diversity = 0;         ///< the mean share of its legs that one member does not share with another
    double validShare = 0;        ///< of the chromosomes made in this generation
    std::array<OperatorTally, operatorCount> operators;
    std::vector<float> watchedLegs; ///< for each leg of the watched route, the share of members that have it
    std::shared_ptr<const Champion> champion;
    /// The GA after this generation, kept for some generations. It needs the run's network.
    std::shared_ptr<const GeneticAlgorithm> checkpoint;
    /// The GA before generation 0, kept in that generation's record.
    std::shared_ptr<const GeneticAlgorithm> start;
};

/// For a search that is no GA, which has only these numbers.
GenerationRecord recordOf(const SearchStep& step, int index);

/// Turns a run into one record a generation, outside the GA's own loop.
class RunRecorder : public GaObserver {
public:
    /// `watched` is usually the optimum. The GA never sees it.
    RunRecorder(const Trip& trip, const GaSettings& settings, Route watched,
                std::function<void(GenerationRecord)> take);

    void starting(const GeneticAlgorithm& ga) override { record_.start = ga.clone(); }
    void copied(const Individual& parent, const Birth& birth) override;
    void rejected(const Genes& genes, const Birth& birth) override;
    void admitted(const Individual& individual, const Birth& birth, const Route& route,
                  const StageTwo* stages) override;
    void searched(const LocalSearch& search) override;
    void finishedGeneration(const GeneticAlgorithm& ga) override;

private:
    void tally(const Birth& birth, bool isValid, double cost);
    void measureLegs(std::span<const Individual> population);

    Trip trip_;
    Route watched_;
    std::function<void(GenerationRecord)> take_;
    int checkpointStride_;
    GenerationRecord record_;
    int made_ = 0;
    int valid_ = 0;
    std::unordered_map<std::uint64_t, std::shared_ptr<const Ancestor>> living_; ///< by id
};

} // namespace relaylab
