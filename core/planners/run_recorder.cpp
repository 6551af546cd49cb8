#include "core/planners/run_recorder.h"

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

int legKey(PointIndex from, PointIndex to) {
    return from * (limits::points + 1) + to;
}

} // namespace

GenerationRecord recordOf(const SearchStep& step, int index) {
    return {.summary = {index, step.best ? std::optional(step.best->cost()) : std::nullopt, step.meanCost,
                        step.evaluations},
            .evaluations = step.evaluations,
            .validShare = step.onTimeShare};
}

RunRecorder::RunRecorder(const Trip& trip, const GaSettings& settings, Route watched,
                         std::function<void(GenerationRecord)> take)
    : trip_(trip), watched_(std::move(watched)), take_(std::move(take)),
      checkpointStride_(
          static_cast<int>(1 + std::int64_t{settings.population} * settings.generations / checkpointBudget)) {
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
            const bool takesAfterMate = sharedLegs(individual.genes, birth.mate->genes) >
                                        sharedLegs(individual.genes, birth.parent->genes);
            closer = takesAfterMate ? birth.mate : birth.parent;
            ancestor->mate = takesAfterMate ? *birth.parent : *birth.mate;
        }
        ancestor->parent = living_[closer->id];
    }
    living_[individual.id] = ancestor;
    if (!individual.isLate() &&
        (!record_.champion || isCheaper(individual.cost, record_.champion->route.cost()))) {
        record_.champion = std::make_shared<const Champion>(Champion{route, ancestor});
    }
}

/// Counting who has each leg gives the mean over all pairs without visiting the pairs.
void RunRecorder::measureLegs(std::span<const Individual> population) {
    struct Use {
        int members = 0;
        double weight = 0; ///< each member adds 1 / its number of legs
    };
    std::unordered_map<int, Use> uses(4 * population.size());
    for (const Individual& individual : population) {
        const Genes& genes = individual.genes;
        for (std::size_t index = 0; index <= genes.size(); ++index) {
            const auto [from, to] = endsOfLeg(trip_, genes, index);
            Use& use = uses[legKey(from, to)];
            ++use.members;
            use.weight += 1.0 / static_cast<double>(genes.size() + 1);
        }
    }
    const auto count = static_cast<double>(population.size());
    double shared = 0;
    for (const auto& [key, use] : uses) {
        shared += use.weight * (use.members - 1);
    }
    record_.diversity = count > 1 ? std::max(0.0, 1 - shared / (count * (count - 1))) : 0;
    for (const Leg& leg : watched_.legs) {
        record_.watchedLegs.push_back(
            static_cast<float>(uses[legKey(leg.from, leg.to)].members / std::max(1.0, count)));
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
    measureLegs(ga.population());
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

                          .champion = record_.champion};
    take_(std::exchange(record_, std::move(next)));
    made_ = 0;
    valid_ = 0;
}

} // namespace relaylab
