#include "core/planners/diagnosis.h"

#include "core/planners/planner_table.h"

#include <algorithm>
#include <set>
#include <utility>

namespace relaylab {
namespace {

using FindingKind = Finding::Kind;

/// A tie matters once it holds this share of the members.
constexpr double leastTiedShare = 0.2;
/// Below this share of legs not shared, crossover mostly makes copies.
constexpr double leastDiversity = 0.15;
/// Of the mean cost, averaged over `riseWindow` generations so that noise does not count.
constexpr double leastRise = 0.03;
constexpr std::size_t riseWindow = 15;
constexpr double leastFilledShare = 0.9;

std::optional<Finding> findTies(std::span<const Individual> population) {
    const double top = std::ranges::max(population, {}, &Individual::fitness).fitness;
    std::vector<double> costs;
    for (const Individual& member : population) {
        if (member.fitness == top) {
            costs.push_back(member.cost);
        }
    }
    const auto [cheapest, dearest] = std::ranges::minmax(costs);
    if (!isCheaper(cheapest, dearest) ||
        static_cast<double>(costs.size()) < leastTiedShare * static_cast<double>(population.size())) {
        return std::nullopt;
    }
    return Finding{FindingKind::FitnessTies, Variation::FitnessByCost, static_cast<int>(costs.size()),
                   cheapest, dearest};
}

std::optional<Finding> findRise(std::span<const GenerationRecord> records) {
    std::vector<double> sums{0};
    std::vector<int> generations;
    for (const GenerationRecord& record : records) {
        if (record.cost) {
            sums.push_back(sums.back() + record.cost->mean);
            generations.push_back(record.summary.generation);
        }
    }
    Finding rise{FindingKind::MeanRises, Variation::NoSelection};
    for (std::size_t end = riseWindow; end < sums.size(); ++end) {
        rise.second = (sums[end] - sums[end - riseWindow]) / riseWindow;
        if (end == riseWindow || rise.second < rise.first) {
            rise.first = rise.second;
            rise.count = generations[end - 1 - riseWindow / 2];
        }
    }
    return rise.second > rise.first * (1 + leastRise) ? std::optional(rise) : std::nullopt;
}

std::optional<Finding> findLostBest(const GaSettings& settings, std::span<const GenerationRecord> records,
                                    double best) {
    const auto holder =
        std::find_if(records.rbegin(), records.rend(), [best](const GenerationRecord& record) {
            return record.cost && !isCheaper(best, record.cost->lowest);
        });
    const auto& present = records.back().cost;
    if (holder == records.rbegin() || holder == records.rend() || !present) {
        return std::nullopt;
    }
    return Finding{FindingKind::BestLost,
                   settings.elites == 0 ? Variation::OneElite : Variation::FitnessByCost,
                   holder->summary.generation, best, present->lowest};
}

} // namespace

PlanOptions varied(PlanOptions options, Variation variation) {
    GaSettings& ga = options.ga;
    const auto isOwn = [&](Script::Function function) {
        return options.script && options.script->replaces(function);
    };
    const PlannerEntry& entry = entryOf(options.planner);
    switch (variation) {
    case Variation::FitnessByCost:
        if (entry.reads("fitness") && !isOwn(Script::Function::Fitness)) {
            ga.fitness = Fitness::Cost;
        }
        break;
    case Variation::NoSelection:
        // Where children compete with their parents, survival would still select.
        if (entry.replacesParents && !isOwn(Script::Function::Select)) {
            ga.tournamentSize = 1;
            ga.elites = 0;
        }
        break;
    case Variation::OneElite:
        if (entry.reads("elites")) {
            ga.elites = std::max(1, ga.elites);
        }
        break;
    case Variation::LargerPopulation:
        if (entry.reads("population")) {
            ga.population = std::min(2 * ga.population, static_cast<int>(rangeOf("population").highest));
        }
        break;
    case Variation::MoreMutation:
        if (entry.reads("mutation")) {
            ga.mutationRate = ga.mutationRate < 0.6 ? 0.6 : 1;
        }
        break;
    case Variation::Memetic:
        options.planner = Planner::Memetic;
        ga.bestTiming = true;
        if (ga.timing == Timing::TwoStage) {
            ga.timing = Timing::Own;
        }
        break;
    case Variation::BestTiming:
        if (timingOf(options) == Timing::TwoStage) {
            ga.timing = Timing::Best;
        }
        break;
    case Variation::TwoStage:
        options.planner = Planner::Paper;
        break;
    case Variation::CarriedOver:
    case Variation::Afresh:
        if (!options.carried.empty()) {
            ga.carriesOver = variation == Variation::CarriedOver;
        }
        break;
    case Variation::BuiltIn:
        if (options.planner == Planner::Script) {
            // The script's timing and evaluations, so that only the search differs.
            ga.timing = timingOf(options);
            ga.evaluations = ga.budget();
            options.planner = Planner::Paper;
        }
        options.script.reset();
        break;
    }
    return options;
}

PlanOptions variedAtEqualWork(const PlanOptions& options, Variation variation, std::int64_t evaluations) {
    // A cap of 0 would mean none.
    PlanOptions result = withBudget(varied(options, variation), std::max<std::int64_t>(1, evaluations));
    result.ga.patience = 0;
    return result;
}

std::vector<Finding> diagnose(const PlanOptions& options, std::span<const GenerationRecord> records,
                              std::span<const Individual> population, const std::optional<Stall>& stall) {
    const bool replacesParents = entryOf(options.planner).replacesParents;
    const GenerationRecord& now = records.back();
    if (!now.champion || population.empty()) {
        return {{now.champion ? FindingKind::FewValid : FindingKind::NoneValid, Variation::Memetic}};
    }
    const int lastGain = now.champion->ancestor->generation;
    const Variation control = replacesParents ? Variation::NoSelection : Variation::TwoStage;
    std::vector<Finding> findings;
    const auto note = [&](const std::optional<Finding>& finding) {
        if (finding) {
            findings.push_back(*finding);
        }
    };
    if (stall && stall->wrongPoints == 0) {
        note(stall->wrongTiming > 0
                 ? Finding{FindingKind::AllTiming, Variation::BestTiming, 0, stall->wrongTiming}
                 : Finding{FindingKind::Solved, control, lastGain});
    }
    std::optional<Finding> timing;
    if (stall && stall->wrongPoints > 0 && stall->wrongTiming > 0) {
        timing = {FindingKind::PartlyTiming, Variation::BestTiming, 0, stall->wrongTiming,
                  stall->wrongTiming + stall->wrongPoints};
        if (stall->wrongTiming >= stall->wrongPoints) {
            note(std::exchange(timing, std::nullopt));
        }
    }
    note(findTies(population));
    if (now.diversity < leastDiversity && population.size() > 2) {
        std::set<Genes> different;
        std::ranges::transform(population, std::inserter(different, different.end()), &Individual::genes);
        note(Finding{FindingKind::LostDiversity, Variation::MoreMutation, static_cast<int>(different.size()),
                     now.diversity});
    }
    // A GA whose parents compete keeps its best, and leaves places free rather than hold copies.
    if (replacesParents) {
        note(findRise(records));
        note(findLostBest(options.ga, records, now.champion->cost()));
        if (static_cast<double>(population.size()) < leastFilledShare * options.ga.population) {
            note(Finding{FindingKind::FewValid, Variation::LargerPopulation,
                         static_cast<int>(population.size()), now.validShare});
        }
    }
    if (findings.empty()) {
        note(Finding{FindingKind::Unexplained, control, lastGain});
    }
    note(timing);
    return findings;
}

} // namespace relaylab
