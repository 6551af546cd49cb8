#include "core/planners/memetic_ga.h"

#include "core/planners/cancellation.h"
#include "core/planners/lineage.h"
#include "core/planners/planner_table.h"

namespace relaylab {
namespace {

/// Of the population's size, each generation.
constexpr double childShare = 0.3;
constexpr double newcomerShare = 0.04;
/// Local search is slow, and searching every child would make them all alike.
constexpr double searchRate = 0.1;
/// A member that shares more of its legs with a better one counts as a near copy.
constexpr double nearCopyShare = 0.7;
constexpr std::size_t mostRemembered = 300000;

int shareOf(int population, double share) {
    return static_cast<int>(std::ceil(population * share));
}

bool isBetter(std::pair<Minute, double> first, std::pair<Minute, double> second) {
    return first.first != second.first ? first.first < second.first : isCheaper(first.second, second.second);
}

} // namespace

MemeticGa::MemeticGa(const Network& network, const Trip& trip, const GaSettings& settings, Random random,
                     std::vector<Immigrant> immigrants)
    : GeneticAlgorithm(network, trip, withKnownTiming(Planner::Memetic, settings), random,
                       std::move(immigrants)) {}

void MemeticGa::evolve(GaObserver& observer, const std::stop_token& stop) {
    const std::vector<Individual> parents = population_;
    for (const Genes& genes : arrivals()) {
        raise(genes, {.source = Birth::Source::Introduced}, observer, stop);
    }
    if (parents.empty()) {
        draw(settings_.population, observer, stop);
    } else {
        breed(parents, observer, stop);
        draw(settings_.diversityControl ? shareOf(settings_.population, newcomerShare) : 0, observer, stop);
    }
    cull(observer);
}

void MemeticGa::breed(std::span<const Individual> parents, GaObserver& observer,
                      const std::stop_token& stop) {
    for (int places = shareOf(settings_.population, childShare); places > 0 && !isSpent(); places -= 2) {
        throwIfCancelled(stop);
        for (auto& [genes, birth] : conceive(parents, observer)) {
            applyMutation(genes, birth, observer);
            raise(std::move(genes), birth, observer, stop);
        }
    }
}

void MemeticGa::draw(int count, GaObserver& observer, const std::stop_token& stop) {
    for (int drawn = 0; drawn < count && !isSpent(); ++drawn) {
        throwIfCancelled(stop);
        Genes genes;
        // Links with their own flows can make any point useful, so one draw in four stays blind.
        if (settings_.guidedDraws && random_.chance(0.75)) {
            genes = routes().neighbourhood().guidedDraw(random_);
        } else {
            genes = routes().draw(settings_, random_.fork());
        }
        raise(std::move(genes), {.source = Birth::Source::Drawn}, observer, stop);
    }
}

void MemeticGa::raise(Genes genes, Birth birth, GaObserver& observer, const std::stop_token& stop) {
    if (isSpent()) {
        return;
    }
    auto rank = rankOf(genes);
    if (!rank) {
        reject(genes, birth, observer);
        return;
    }
    if (settings_.localSearch && birth.source != Birth::Source::Introduced && random_.chance(searchRate)) {
        const Memory::Descent descent = descend(genes, *rank, allowance() - 1, stop);
        const Individual before = individualOf(genes, *rank);
        birth.searched = descent.end != genes;
        genes = descent.end;
        rank = rankOf(genes).value();
        evaluations_ += descent.evaluations;
        observer.searched({before, individualOf(genes, *rank), descent.evaluations});
    }
    if (const auto twin = std::ranges::find(population_, genes, &Individual::genes);
        twin != population_.end()) {
        ++evaluations_;
        observer.copied(*twin, birth);
        if (!settings_.diversityControl) {
            population_.push_back(*twin);
        }
        return;
    }
    const Solution decoded = decode(genes).value();
    admit(individualOf(std::move(genes), *rank), birth, decoded.route,
          decoded.stages ? &*decoded.stages : nullptr, observer);
}

void MemeticGa::cull(GaObserver& observer) {
    std::ranges::sort(population_, {}, [](const Individual& member) {
        return std::tuple(member.minutesLate, member.cost, member.id);
    });
    const auto surplus = static_cast<int>(std::ssize(population_) - settings_.population);
    if (surplus <= 0) {
        return;
    }
    // Near copies of the leaders go first, the worst of them first, so that other ways across town survive.
    constexpr std::ptrdiff_t leaders = 10;
    std::vector<Individual> removed;
    for (auto place = std::ssize(population_) - 1;
         settings_.diversityControl && place >= leaders && std::ssize(removed) < surplus; --place) {
        const auto isCopied = [&](const Individual& leader) {
            return sharedLegs(population_[place].genes, leader.genes) > nearCopyShare;
        };
        if (std::any_of(population_.begin(), population_.begin() + leaders, isCopied)) {
            removed.push_back(std::move(population_[place]));
            population_.erase(population_.begin() + place);
        }
    }
    std::move(population_.begin() + settings_.population, population_.end(), std::back_inserter(removed));
    population_.resize(settings_.population);
    observer.culled(removed);
}

/// Takes the best move until none improves, or `most` evaluations are used.
MemeticGa::Memory::Descent MemeticGa::descend(const Genes& start, Rank rank, std::int64_t most,
                                              const std::stop_token& stop) {
    if (const auto known = memory_.descents.find(start);
        known != memory_.descents.end() && known->second.evaluations <= most) {
        return known->second;
    }
    Memory::Descent descent{start};
    for (const Genes& move : routes().neighbourhood().around(start)) {
        throwIfCancelled(stop);
        if (rank.first == 0 && routes().costsAtLeast(move, rank.second)) {
            continue;
        }
        if (descent.evaluations == most) {
            return descent;
        }
        ++descent.evaluations;
        if (const auto moved = rankOf(move); moved && isBetter(*moved, rank)) {
            rank = *moved;
            descent.end = move;
        }
    }
    if (descent.end != start) {
        const Memory::Descent rest = descend(descent.end, rank, most - descent.evaluations, stop);
        descent = {rest.end, descent.evaluations + rest.evaluations};
    }
    return memory_.descents[start] = descent;
}

std::optional<Solution> MemeticGa::decode(const Genes& genes) {
    return routes().decode(
        genes, settings_, settings_.timing == Timing::Best ? Problem::Late::Wanted : Problem::Late::Rejected);
}

std::optional<MemeticGa::Rank> MemeticGa::rankOf(const Genes& genes) {
    if (const auto known = memory_.ranks.find(genes); known != memory_.ranks.end()) {
        return known->second;
    }
    if (memory_.ranks.size() + memory_.descents.size() >= mostRemembered) {
        memory_.ranks.clear();
        memory_.descents.clear();
    }
    std::optional<Rank> rank;
    if (const auto decoded = decode(genes)) {
        rank = {decoded->minutesLate, decoded->cost};
    }
    return memory_.ranks[genes] = rank;
}

Individual MemeticGa::individualOf(Genes genes, Rank rank) {
    // Being late is worse than any cost.
    const double fitness =
        rank.first > 0 ? -rank.first / static_cast<double>(minutesPerDay) : 1 / rank.second;
    return {.genes = std::move(genes), .fitness = fitness, .cost = rank.second, .minutesLate = rank.first};
}

std::size_t MemeticGa::GenesHash::operator()(const Genes& genes) const {
    std::size_t hash = genes.size();
    for (const PointIndex gene : genes) {
        hash = hash * 2003 + static_cast<std::size_t>(gene);
    }
    return hash;
}

} // namespace relaylab
