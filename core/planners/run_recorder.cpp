#include "core/planners/run_recorder.h"

#include "core/planners/route_problem.h"

#include <utility>

namespace relaylab {
namespace {

/// All checkpoints together hold about this many individuals, which is some 25 MB.
constexpr std::int64_t checkpointBudget = 250000;

std::optional<Spread> spreadOf(std::span<const Individual> population, double Individual::*member) {
    if (population.empty()) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(population.size());
    Spread spread{population.front().*member, population.front().*member};
    for (const Individual& individual : population) {
        spread.lowest = std::min(spread.lowest, individual.*member);
        spread.highest = std::max(spread.highest, individual.*member);
        spread.mean += individual.*member / count;
    }
    double variance = 0;
    for (const Individual& individual : population) {
        variance += (individual.*member - spread.mean) * (individual.*member - spread.mean) / count;
    }
    spread.deviation = std::sqrt(variance);
    return spread;
}

} // namespace

GenerationRecord recordOf(const SearchStep& step, int index) {
    const auto best = step.best ? std::optional(step.bestCost.value_or(step.best->cost())) : std::nullopt;
    return {.summary = {index, best, step.meanCost, step.evaluations},
            .evaluations = step.evaluations,
            .validShare = step.onTimeShare,
            .bestRoute = step.best,
            .picture = step.picture};
}

RunRecorder::RunRecorder(const GaSettings& settings, std::vector<int> watched,
                         std::function<void(GenerationRecord)> take)
    : watched_(std::move(watched)), take_(std::move(take)),
      checkpointStride_(
          static_cast<int>(1 + std::int64_t{settings.population} * settings.generations / checkpointBudget)) {
}

RunRecorder::RunRecorder(const Trip& /*trip*/, const GaSettings& settings, const Route& watched,
                         std::function<void(GenerationRecord)> take)
    : RunRecorder(settings, {}, std::move(take)) {
    for (const Leg& leg : watched.legs) {
        watched_.push_back(RouteProblem::featureOf(leg.from, leg.to));
    }
}

void RunRecorder::starting(const GeneticAlgorithm& ga) {
    problem_ = &ga.problem();
    record_.start = ga.clone();
}

void RunRecorder::tally(const Birth& birth, bool isValid, double cost) {
    ++made_;
    valid_ += isValid ? 1 : 0;
    const auto count = [this](Operator kind, bool succeeded) {
        OperatorTally& entry = record_.operators.at(static_cast<std::size_t>(kind));
        ++entry.uses;
        entry.successes += succeeded ? 1 : 0;
    };
    if (birth.source != Birth::Source::Bred) {
        count(birth.source == Birth::Source::Drawn ? Operator::Draw : Operator::User, isValid);
        return;
    }
    const bool wasCrossed = birth.crossover && !birth.crossoverFailed;
    const bool improved =
        isValid && isCheaper(cost, birth.parent->cost) && (!wasCrossed || isCheaper(cost, birth.mate->cost));
    if (birth.crossover) {
        count(operatorOf(*birth.crossover), improved && wasCrossed);
    }
    if (birth.mutated) {
        count(Operator::Mutation, improved);
    }
}

void RunRecorder::copied(const Individual& parent, const Birth& birth) {
    tally(birth, !parent.isLate(), parent.cost);
}

void RunRecorder::rejected(const Genes& /*genes*/, const Birth& birth) {
    tally(birth, false, 0);
}

void RunRecorder::searched(const LocalSearch& search) {
    OperatorTally& entry = record_.operators.at(static_cast<std::size_t>(Operator::LocalSearch));
    ++entry.uses;
    entry.successes += search.before.genes != search.after.genes ? 1 : 0;
}

void RunRecorder::admitted(const Individual& individual, const Birth& birth, const Route& route,
                           const StageTwo* /*stages*/) {
    tally(birth, !individual.isLate(), individual.cost);

    const auto ancestor = std::make_shared<Ancestor>(individual, birth, record_.summary.generation);
    if (birth.source == Birth::Source::Bred) {
        const Individual* closer = birth.parent;
        if (birth.crossover && !birth.crossoverFailed) {
            const bool takesAfterMate =
                problem_ != nullptr && problem_->likeness(individual.genes, birth.mate->genes) >
                                           problem_->likeness(individual.genes, birth.parent->genes);
            closer = takesAfterMate ? birth.mate : birth.parent;
            ancestor->mate = takesAfterMate ? *birth.parent : *birth.mate;
        }
        ancestor->parent = living_[closer->id];
    }
    living_[individual.id] = ancestor;
    if (!individual.isLate() && (!record_.champion || isCheaper(individual.cost, record_.champion->cost()))) {
        record_.champion = std::make_shared<const Champion>(Champion{route, ancestor});
        record_.bestRoute = std::shared_ptr<const Route>(record_.champion, &record_.champion->route);
    }
}

/// Counting who has each feature gives the mean over all pairs without visiting the pairs.
void RunRecorder::measureFeatures(const GeneticAlgorithm& ga) {
    const std::span population = ga.population();
    struct Use {
        int members = 0;
        double weight = 0; ///< each member adds 1 / its number of features
    };
    std::unordered_map<int, Use> uses(4 * population.size());
    for (const Individual& individual : population) {
        const std::vector<int> features = ga.problem().featuresOf(individual.genes);
        for (const int feature : features) {
            Use& use = uses[feature];
            ++use.members;
            use.weight += 1.0 / static_cast<double>(features.size());
        }
    }
    const auto count = static_cast<double>(population.size());
    double shared = 0;
    for (const auto& [key, use] : uses) {
        shared += use.weight * (use.members - 1);
    }
    record_.diversity = count > 1 ? std::max(0.0, 1 - shared / (count * (count - 1))) : 0;
    for (const int feature : watched_) {
        record_.watchedLegs.push_back(static_cast<float>(uses[feature].members / std::max(1.0, count)));
    }
}

void RunRecorder::finishedGeneration(const GeneticAlgorithm& ga) {
    record_.summary = ga.summary();
    record_.evaluations = ga.evaluations();
    record_.cost = spreadOf(ga.population(), &Individual::cost);
    record_.fitness = spreadOf(ga.population(), &Individual::fitness);
    if (record_.fitness) {
        record_.bestFitnessSoFar =
            std::max(record_.fitness->highest, record_.bestFitnessSoFar.value_or(record_.fitness->highest));
    }
    record_.validShare = made_ > 0 ? 1.0 * valid_ / made_ : 1;
    measureFeatures(ga);
    if (ga.summary().generation % checkpointStride_ == 0) {
        record_.checkpoint = ga.clone();
    }

    decltype(living_) survivors(2 * ga.population().size());
    for (const Individual& individual : ga.population()) {
        survivors.try_emplace(individual.id, living_[individual.id]);
    }
    living_ = std::move(survivors);

    GenerationRecord next{.summary = {.generation = ga.summary().generation + 1},
                          .bestFitnessSoFar = record_.bestFitnessSoFar,
                          .champion = record_.champion,
                          .bestRoute = record_.bestRoute};
    take_(std::exchange(record_, std::move(next)));
    made_ = 0;
    valid_ = 0;
}

} // namespace relaylab
