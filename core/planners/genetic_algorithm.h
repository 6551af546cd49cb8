#pragma once

#include "core/planners/ga_observer.h"
#include "core/planners/own_operators.h"

#include <limits>
#include <memory>
#include <stop_token>

namespace relaylab {

/// A GA on any problem, which runs one generation at a time. The command line, the window and its replay
/// all step it.
class GeneticAlgorithm {
public:
    GeneticAlgorithm& operator=(const GeneticAlgorithm&) = delete;
    virtual ~GeneticAlgorithm() = default;

    /// Before the first step. `step` then also throws the script's errors.
    void useScript(std::shared_ptr<const Script> script, Seed seed) { own_.emplace(std::move(script), seed); }

    /// Runs one generation; the first call makes generation 0. An observer never changes the run. After
    /// Cancelled the GA is of no further use.
    void step(GaObserver* observer = nullptr, const std::stop_token& stop = {});

    /// A checkpoint, which goes on exactly as this GA would. With a script, only as far as this GA has come.
    [[nodiscard]] virtual std::unique_ptr<GeneticAlgorithm> clone() const = 0;
    [[nodiscard]] bool finished() const {
        return isSpent() || summary_.generation >= settings_.generations ||
               (settings_.patience > 0 && best_ && summary_.generation - lastGain_ >= settings_.patience);
    }
    [[nodiscard]] const Problem& problem() const { return *problem_.pointer; }
    /// Of the latest generation. Its number is −1 before the first step.
    [[nodiscard]] const GenerationSummary& summary() const { return summary_; }
    [[nodiscard]] std::span<const Individual> population() const { return population_; }
    /// The route of the cheapest solution ever seen that is on time: the paper's `vit`.
    [[nodiscard]] const std::optional<Route>& best() const { return best_; }

    /// Chromosomes priced since the start: invalid ones too, and copies whose price was known.
    [[nodiscard]] std::int64_t evaluations() const { return evaluations_; }

protected:
    /// Throws std::invalid_argument for a setting out of range.
    GeneticAlgorithm(const Problem& problem, const GaSettings& settings, Random random,
                     std::vector<Immigrant> immigrants);
    /// A GA on the trip's route. It also throws for a trip that is already at its destination.
    GeneticAlgorithm(const Network& network, const Trip& trip, const GaSettings& settings, Random random,
                     std::vector<Immigrant> immigrants);
    GeneticAlgorithm(const GeneticAlgorithm&) = default;

    Problem& ownProblem() { return *problem_.pointer; }
    /// Turns `population_` into the next generation.
    virtual void evolve(GaObserver& observer, const std::stop_token& stop) = 0;

    /// The chromosomes that a user has put into the generation that is being made.
    [[nodiscard]] std::vector<Genes> arrivals() const;
    /// Two parents by tournament, and their two children by crossover or as copies.
    std::array<std::pair<Genes, Birth>, 2> conceive(std::span<const Individual> parents,
                                                    GaObserver& observer);
    /// Mutates at the set rate.
    void applyMutation(Genes& genes, Birth& birth, GaObserver& observer);
    /// Gives the individual an id, adds it to the population, and keeps its route if it is the best so far.
    void admit(Individual individual, const Birth& birth, const Route& route, const StageTwo* stages,
               GaObserver& observer);

    void reject(const Genes& genes, const Birth& birth, GaObserver& observer) {
        ++evaluations_;
        observer.rejected(genes, birth);
    }

    /// How many more evaluations the cap allows.
    [[nodiscard]] std::int64_t allowance() const {
        return settings_.evaluations > 0 ? settings_.evaluations - evaluations_
                                         : std::numeric_limits<std::int64_t>::max();
    }
    /// The cap can end a run inside a generation.
    [[nodiscard]] bool isSpent() const { return allowance() <= 0; }

    std::int64_t evaluations_ = 0;
    LegCache legs_; ///< like `trip_`, only for a GA that was made from a trip and prices legs by itself
    Trip trip_;
    GaSettings settings_;
    Random random_;
    std::vector<Individual> population_;

private:
    /// A copy of the GA gets a clone of the problem.
    struct OwnProblem {
        explicit OwnProblem(const Problem& original) : pointer(original.clone()) {}
        OwnProblem(const OwnProblem& other) : OwnProblem(*other.pointer) {}
        OwnProblem& operator=(const OwnProblem&) = delete;

        std::unique_ptr<Problem> pointer;
    };

    const Individual& select(std::span<const Individual> parents, GaObserver& observer);
    Crossover crossOf(const Genes& first, const Genes& second);
    void mutateByScript(Genes& genes, Birth& birth, GaObserver& observer);
    [[nodiscard]] bool isOwn(Script::Function function) const { return own_ && own_->replaces(function); }
    detail::OwnOperators::Answer askScript(const detail::OwnOperators::Ask& ask);

    OwnProblem problem_;
    std::optional<detail::OwnOperators> own_;
    std::vector<Immigrant> immigrants_;
    std::optional<Route> best_;
    double bestCost_ = 0;
    GenerationSummary summary_{.generation = -1};
    int lastGain_ = 0; ///< the generation that found `best_`
    std::uint64_t lastId_ = 0;
    std::vector<int> contestants_; ///< reused between tournaments
};

} // namespace relaylab
