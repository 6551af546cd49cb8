#pragma once

#include "core/planners/script.h"
#include "core/planners/stages.h"

#include <string>

namespace relaylab {

/// A number whose meaning the problem decides, such as a point of a route or a parcel in an order.
using Gene = Genes::value_type;

/// What a line of pseudocode does, so that it can be lit while that happens.
enum class CodeLine {
    None,
    Keep,
    Select,
    Cross,
    Mutate,
    Copy,
    Draw,
    StageOne,
    CaseOne,
    CaseTwo,
    Decode,
    Search,
    Best,
    Cull
};

/// What a chromosome decodes to.
struct Solution {
    double cost = 0;
    Minute minutesLate = 0;         ///< a late solution can guide a search, but is never its answer
    Route route;                    ///< empty where the problem is not one parcel's route
    std::optional<StageTwo> stages; ///< how the route came about, if by the paper's two stages
};

/// A cost that no solution can undercut.
struct Bound {
    double cost = 0;
    std::optional<Genes> optimum; ///< the genes of a solution with that cost, where one is known
};

/// What a search works on. It makes, prices, compares and names chromosomes, so the GA, annealing, random
/// search, the recorder, the replay and Inspect need to know nothing else about them.
///
/// Threads may share the const functions. The others may fill caches, so each search calls them on a clone.
/// The `timing` of the settings that they get is never Timing::Own.
class Problem {
public:
    /// Whether a search has any use for a solution that is late.
    enum class Late { Rejected, Wanted };

    Problem& operator=(const Problem&) = delete;
    virtual ~Problem() = default;

    [[nodiscard]] virtual std::unique_ptr<Problem> clone() const = 0;

    /// Does any slow work that pricing needs first, where it can still be stopped. Throws Cancelled.
    virtual void prepare(const std::stop_token& /*stop*/) const {}

    /// A random chromosome.
    virtual Genes draw(const GaSettings& settings, Random random) = 0;
    /// Like `draw`, but it may give up on a chromosome that cannot be valid, and then returns false.
    virtual bool drawIfPromising(Genes& genes, const GaSettings& settings, Random random,
                                 const std::stop_token& stop);
    /// A crossover that is none of the paper's four has the kind `Own`.
    virtual Crossover cross(const Genes& first, const Genes& second, const GaSettings& settings,
                            Random& random) = 0;
    /// Nothing where the genes cannot mutate. A mutation that does more than replace genes fills in `before`.
    virtual std::optional<Mutation> mutate(Genes& genes, const GaSettings& settings, Random& random) = 0;
    /// Where annealing starts. The default is a random chromosome.
    virtual Genes startingPoint(const GaSettings& settings, Random& random);
    /// One move of annealing. The default is a mutation.
    virtual Genes neighbour(Genes genes, const GaSettings& settings, Random& random);

    /// Nothing where the chromosome is invalid. Costs are above 0.
    virtual std::optional<Solution> decode(const Genes& genes, const GaSettings& settings, Late late) = 0;
    /// Higher is better. The default is 1 / cost.
    virtual double fitnessOf(const Solution& solution, const GaSettings& settings);

    /// The genes with the fixed ends that every chromosome implies. By default there are none.
    [[nodiscard]] virtual Genes withEnds(const Genes& genes) const { return genes; }
    /// What two chromosomes can have in common, as different numbers. Diversity is the share of these that
    /// two members do not share. The default is each gene together with the one after it.
    [[nodiscard]] virtual std::vector<int> featuresOf(const Genes& genes) const;
    /// The share of `first`'s features that `second` has too, from 0 to 1.
    [[nodiscard]] double likeness(const Genes& first, const Genes& second) const;

    /// Nothing where no solution exists, or no bound is known. No search calls this. Throws Cancelled.
    [[nodiscard]] virtual std::optional<Bound> bound(const std::stop_token& stop) const = 0;
    /// Genes are the numbers from 0 to one less than this.
    [[nodiscard]] virtual int geneCount() const = 0;
    [[nodiscard]] virtual std::string nameOf(Gene gene) const = 0;
    /// How this problem draws, crosses, mutates or decodes: an instruction in English, marked `translatable`
    /// in the context "PlannerTable". Null keeps the planner's own words, which are about routes.
    [[nodiscard]] virtual const char* describe(CodeLine /*line*/) const { return nullptr; }

    /// Starts a user's script on this problem. The default throws std::invalid_argument.
    [[nodiscard]] virtual std::unique_ptr<ScriptRun> start(const Script& script, Seed seed,
                                                           const std::stop_token& stop) const;

protected:
    Problem() = default;
    Problem(const Problem&) = default;
};

} // namespace relaylab
