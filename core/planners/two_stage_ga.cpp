#include "core/planners/two_stage_ga.h"

#include "core/planners/cancellation.h"
#include "core/planners/planner_table.h"

#include <numeric>
#include <utility>

namespace relaylab {
namespace {

/// The printed loop of lines 2 to 6 never ends when no chromosome is valid.
constexpr int drawsPerPlace = 20;

} // namespace

TwoStageGa::TwoStageGa(const Network& network, const Trip& trip, const GaSettings& settings, Random random,
                       std::vector<Immigrant> immigrants)
    : GeneticAlgorithm(network, trip, withKnownTiming(Planner::Paper, settings), random,
                       std::move(immigrants)) {}

TwoStageGa::TwoStageGa(const Problem& problem, const GaSettings& settings, Random random,
                       std::vector<Immigrant> immigrants)
    : GeneticAlgorithm(problem, withKnownTiming(Planner::Paper, settings), random, std::move(immigrants)) {}

void TwoStageGa::evolve(GaObserver& observer, const std::stop_token& stop) {
    const std::vector<Individual> parents = std::exchange(population_, {});
    population_.reserve(settings_.population);
    for (const Genes& genes : arrivals()) {
        admitIfValid(genes, {.source = Birth::Source::Introduced}, observer);
    }
    if (!parents.empty()) {
        keepElites(parents, observer);
        breed(parents, observer, stop); // line 16
    }
    topUp(observer, stop); // lines 2 to 6, and 8
}

void TwoStageGa::keepElites(const std::vector<Individual>& parents, GaObserver& observer) {
    std::vector<int> order(parents.size());
    std::iota(order.begin(), order.end(), 0);
    const auto end = order.begin() + std::min<std::ptrdiff_t>(settings_.elites, std::ssize(order));
    std::partial_sort(order.begin(), end, order.end(), [&](int first, int second) {
        return std::pair(-parents[first].fitness, first) < std::pair(-parents[second].fitness, second);
    });
    for (auto elite = order.begin(); elite != end; ++elite) {
        population_.push_back(parents[*elite]);
        observer.kept(parents[*elite]);
    }
}

void TwoStageGa::breed(const std::vector<Individual>& parents, GaObserver& observer,
                       const std::stop_token& stop) {
    // An invalid child uses up its place, which the top-up then fills.
    for (auto places = settings_.population - std::ssize(population_); places > 0 && !isSpent();
         places -= 2) {
        throwIfCancelled(stop);
        auto [first, second] = conceive(parents, observer);
        raise(std::move(first.first), first.second, observer);
        if (places > 1) {
            raise(std::move(second.first), second.second, observer);
        }
    }
}

void TwoStageGa::raise(Genes child, Birth birth, GaObserver& observer) {
    applyMutation(child, birth, observer);
    if (isSpent()) {
        return;
    }
    for (const Individual* parent : {birth.parent, birth.mate}) {
        if (child == parent->genes) {
            ++evaluations_;
            population_.push_back({parent->id, std::move(child), parent->fitness, parent->cost});
            observer.copied(*parent, birth);
            return;
        }
    }
    admitIfValid(std::move(child), birth, observer);
}

void TwoStageGa::topUp(GaObserver& observer, const std::stop_token& stop) {
    const int mostDraws = drawsPerPlace * settings_.population;
    const Birth birth{.source = Birth::Source::Drawn};
    Genes genes;
    for (int draws = 0; draws < mostDraws && std::ssize(population_) < settings_.population && !isSpent();
         ++draws) {
        throwIfCancelled(stop);
        if (ownProblem().drawIfPromising(genes, settings_, random_.fork(), stop)) {
            admitIfValid(genes, birth, observer);
        } else {
            reject(genes, birth, observer);
        }
    }
}

void TwoStageGa::admitIfValid(Genes genes, const Birth& birth, GaObserver& observer) {
    if (isSpent()) {
        return;
    }
    const auto solution =
        ownProblem().decode(genes, settings_, Problem::Late::Rejected); // lines 4, 5, and 10 to 13
    if (!solution) {
        reject(genes, birth, observer);
        return;
    }
    const double fitness = ownProblem().fitnessOf(*solution, settings_); // line 14
    admit({.genes = std::move(genes), .fitness = fitness, .cost = solution->cost}, birth, solution->route,
          solution->stages ? &*solution->stages : nullptr, observer);
}

} // namespace relaylab
