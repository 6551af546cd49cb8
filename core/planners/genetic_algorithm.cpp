#include "core/planners/genetic_algorithm.h"

#include "core/planners/route_problem.h"

#include <stdexcept>

namespace relaylab {

using OwnAnswer = detail::OwnOperators::Answer;

GeneticAlgorithm::GeneticAlgorithm(const Problem& problem, const GaSettings& settings, Random random,
                                   std::vector<Immigrant> immigrants)
    : settings_(settings), random_(random), problem_(problem), immigrants_(std::move(immigrants)) {
    check(settings);
}

GeneticAlgorithm::GeneticAlgorithm(const Network& network, const Trip& trip, const GaSettings& settings,
                                   Random random, std::vector<Immigrant> immigrants)
    : GeneticAlgorithm(RouteProblem(network, trip), settings, random, std::move(immigrants)) {
    legs_ = LegCache(network, trip.weightKg);
    trip_ = trip;
    if (trip.origin == trip.destination) {
        throw std::invalid_argument("a chromosome needs two different ends");
    }
}

void GeneticAlgorithm::step(GaObserver* observer, const std::stop_token& stop) {
    problem().prepare(stop);
    GaObserver nobody;
    GaObserver& listener = observer != nullptr ? *observer : nobody;
    if (summary_.generation < 0) {
        listener.starting(*this);
    }
    if (own_) {
        own_->listenTo(stop);
    }
    evolve(listener, stop);

    summary_ = {.generation = summary_.generation + 1, .evaluations = evaluations_};
    if (best_) {
        summary_.bestSoFar = bestCost_;
    }
    if (!population_.empty()) {
        double total = 0;
        for (const Individual& individual : population_) {
            total += individual.cost;
        }
        summary_.meanCost = total / static_cast<double>(population_.size());
    }
    listener.finishedGeneration(*this);
}

std::vector<Genes> GeneticAlgorithm::arrivals() const {
    std::vector<Genes> result;
    for (const Immigrant& immigrant : immigrants_) {
        if (immigrant.generation == summary_.generation + 1) {
            result.push_back(immigrant.genes);
        }
    }
    return result;
}

OwnAnswer GeneticAlgorithm::askScript(const detail::OwnOperators::Ask& ask) {
    OwnAnswer answer = own_.value().call(ask, ownProblem(), allowance());
    evaluations_ += answer.evaluations;
    return answer;
}

const Individual& GeneticAlgorithm::select(std::span<const Individual> parents, GaObserver& observer) {
    if (isOwn(Script::Function::Select)) {
        const OwnAnswer answer = askScript([&](ScriptRun& run, const ScriptServices& services) {
            std::vector<double> fitnesses(parents.size());
            std::ranges::transform(parents, fitnesses.begin(), &Individual::fitness);
            const auto place = run.select(fitnesses, services);
            return OwnAnswer{.exists = place.has_value(), .number = static_cast<double>(place.value_or(0))};
        });
        const auto chosen = static_cast<int>(answer.number);
        observer.selected(parents, std::array{chosen}, chosen);
        return parents[chosen];
    }
    contestants_.resize(settings_.tournamentSize);
    for (int& contestant : contestants_) {
        contestant = random_.below(static_cast<int>(parents.size()));
    }
    const int winner = std::ranges::max(contestants_, {}, [&](int place) { return parents[place].fitness; });
    observer.selected(parents, contestants_, winner);
    return parents[winner];
}

Crossover GeneticAlgorithm::crossOf(const Genes& first, const Genes& second) {
    if (isOwn(Script::Function::Crossover)) {
        const OwnAnswer answer = askScript([&](ScriptRun& run, const ScriptServices& services) {
            const auto children = run.crossover(first, second, services);
            return OwnAnswer{.exists = children.has_value(),
                             .genes = children.value_or(std::array{first, second})};
        });
        return {.kind = CrossoverKind::Own,
                .similarity = similarity(first, second),
                .children = answer.genes,
                .failed = {repeatsAPoint(problem().withEnds(answer.genes[0])),
                           repeatsAPoint(problem().withEnds(answer.genes[1]))}};
    }
    return ownProblem().cross(first, second, settings_, random_);
}

std::array<std::pair<Genes, Birth>, 2> GeneticAlgorithm::conceive(std::span<const Individual> parents,
                                                                  GaObserver& observer) {
    const std::array couple{&select(parents, observer), &select(parents, observer)};
    std::optional<Crossover> crossover;
    if (random_.chance(settings_.crossoverRate)) {
        crossover = crossOf(couple[0]->genes, couple[1]->genes);
        observer.crossed(*couple[0], *couple[1], *crossover);
    }
    std::array<std::pair<Genes, Birth>, 2> children;
    for (std::size_t side = 0; side < 2; ++side) {
        auto& [genes, birth] = children[side];
        birth = {Birth::Source::Bred, couple[side], couple[1 - side]};
        if (crossover) {
            birth.crossover = crossover->kind;
            birth.crossoverFailed = crossover->failed[side];
            genes = std::move(crossover->children[side]);
        }
        if (!crossover || birth.crossoverFailed) {
            genes = couple[side]->genes;
        }
    }
    return children;
}

void GeneticAlgorithm::applyMutation(Genes& genes, Birth& birth, GaObserver& observer) {
    if (isSpent() || !random_.chance(settings_.mutationRate)) {
        return;
    }
    if (isOwn(Script::Function::Mutate)) {
        mutateByScript(genes, birth, observer);
    } else if (const auto mutation = ownProblem().mutate(genes, settings_, random_)) {
        birth.mutated = true;
        observer.mutated(genes, *mutation);
    }
}

void GeneticAlgorithm::mutateByScript(Genes& genes, Birth& birth, GaObserver& observer) {
    const OwnAnswer answer = askScript([&](ScriptRun& run, const ScriptServices& services) {
        const auto result = run.mutate(genes, services);
        return OwnAnswer{.exists = result.has_value(), .genes = {result.value_or(genes)}};
    });
    const Genes& result = answer.genes[0];
    const Mutation mutation{.before = genes, .failed = repeatsAPoint(problem().withEnds(result))};
    observer.mutated(result, mutation);
    if (!mutation.failed && result != genes) {
        birth.mutated = true;
        genes = result;
    }
}

void GeneticAlgorithm::admit(Individual individual, const Birth& birth, const Route& route,
                             const StageTwo* stages, GaObserver& observer) {
    ++evaluations_;
    if (!individual.isLate() && (!best_ || isCheaper(individual.cost, bestCost_))) {
        best_ = route;
        bestCost_ = individual.cost;
        lastGain_ = summary_.generation + 1;
        observer.gained(evaluations_, bestCost_, route);
    }
    if (isOwn(Script::Function::Fitness)) {
        const OwnAnswer answer = askScript([&](ScriptRun& run, const ScriptServices& services) {
            const auto fitness = run.fitness(route, services);
            return OwnAnswer{.exists = fitness.has_value(), .number = fitness.value_or(0)};
        });
        if (answer.exists) {
            individual.fitness = answer.number;
        }
    }
    individual.id = ++lastId_;
    observer.admitted(population_.emplace_back(std::move(individual)), birth, route, stages);
}

} // namespace relaylab
