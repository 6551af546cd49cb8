#include "core/planners/replay.h"

#include "core/model/names.h"
#include "core/planners/crossover_table.h"

#include <algorithm>

namespace relaylab {
namespace {

class OperationLog : public GaObserver {
public:
    OperationLog(std::vector<Operation>& operations, std::optional<double> best)
        : operations_(operations), best_(best) {}

    void kept(const Individual& elite) override { operations_.emplace_back(operation::Kept{elite}); }

    void selected(std::span<const Individual> population, std::span<const int> contestants,
                  int winner) override {
        operation::Selected entry{
            .winner = static_cast<int>(std::ranges::find(contestants, winner) - contestants.begin())};
        for (const int place : contestants) {
            entry.contestants.push_back(population[place]);
        }
        operations_.emplace_back(std::move(entry));
    }

    void crossed(const Individual& first, const Individual& second, const Crossover& crossover) override {
        operations_.emplace_back(operation::Crossed{{first, second}, crossover});
    }

    void mutated(const Genes& result, const Mutation& mutation) override {
        operations_.emplace_back(operation::Mutated{result, mutation});
    }

    void copied(const Individual& parent, const Birth& /*birth*/) override {
        operations_.emplace_back(operation::Copied{parent});
    }

    void rejected(const Genes& genes, const Birth& birth) override {
        auto* last = operations_.empty() ? nullptr : std::get_if<operation::Rejected>(&operations_.back());
        if (last != nullptr && last->source == Birth::Source::Drawn && birth.source == Birth::Source::Drawn) {
            last->genes = genes;
            ++last->count;
        } else {
            operations_.emplace_back(operation::Rejected{genes, birth.source});
        }
    }

    void admitted(const Individual& individual, const Birth& birth, const Route& route,
                  const StageTwo* stages) override {
        const bool isNewBest = !individual.isLate() && (!best_ || isCheaper(individual.cost, *best_));
        if (isNewBest) {
            best_ = individual.cost;
        }
        operations_.emplace_back(
            operation::Admitted{individual, birth.source, route,
                                stages != nullptr ? std::optional(*stages) : std::nullopt, isNewBest});
    }

    void searched(const LocalSearch& search) override {
        operations_.emplace_back(operation::Searched{search});
    }

    void culled(std::span<const Individual> removed) override {
        operations_.emplace_back(operation::Culled{{removed.begin(), removed.end()}});
    }

private:
    std::vector<Operation>& operations_;
    std::optional<double> best_;
};

constexpr detail::Names<Landmark, 12> landmarkNames{
    {"cut_and_splice", "single_gene", "several_genes", "inside_swap", "failed_crossover", "selection",
     "mutation", "case_1", "case_2", "local_search", "new_best", "own_crossover"}};

} // namespace

std::string_view nameOf(Landmark landmark) {
    return landmarkNames.of(landmark);
}

std::optional<Landmark> landmarkNamed(std::string_view name) {
    return landmarkNames.find(name);
}

bool isLandmark(const Operation& operation, Landmark landmark) {
    if (const auto* crossed = std::get_if<operation::Crossed>(&operation)) {
        const Crossover& crossover = crossed->crossover;
        if (crossover.failed[0] || crossover.failed[1]) {
            return landmark == Landmark::FailedCrossover;
        }
        const bool isNew = crossover.children[0] != crossed->parents[0].genes &&
                           crossover.children[0] != crossed->parents[1].genes;
        return isNew && landmark == entryOf(crossover.kind).landmark;
    }
    if (const auto* admitted = std::get_if<operation::Admitted>(&operation)) {
        const bool flies = admitted->stages && admitted->route.droneLegs() > 0;
        return (landmark == Landmark::NewBest && admitted->isNewBest) ||
               (flies && landmark == (admitted->stages->caseTwoWon ? Landmark::CaseTwo : Landmark::CaseOne));
    }
    if (const auto* selected = std::get_if<operation::Selected>(&operation)) {
        return landmark == Landmark::Selection &&
               selected->contestants.front().genes != selected->contestants.back().genes;
    }
    if (const auto* searched = std::get_if<operation::Searched>(&operation)) {
        return landmark == Landmark::LocalSearch &&
               searched->search.before.genes != searched->search.after.genes;
    }
    return landmark == Landmark::Mutation && std::holds_alternative<operation::Mutated>(operation);
}

ReplayedGeneration replay(const GeneticAlgorithm& checkpoint, int generation, const std::stop_token& stop) {
    const auto ga = checkpoint.clone();
    while (ga->summary().generation + 1 < generation) {
        ga->step(nullptr, stop);
    }
    ReplayedGeneration result;
    result.parents.assign(ga->population().begin(), ga->population().end());
    OperationLog log(result.operations, ga->summary().bestSoFar);
    ga->step(&log, stop);
    result.summary = ga->summary();
    result.population.assign(ga->population().begin(), ga->population().end());
    return result;
}

} // namespace relaylab
