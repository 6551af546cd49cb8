#include "core/planners/route_problem.h"

#include "core/planners/crossover_table.h"
#include "core/planners/exact.h"

namespace relaylab {

RouteProblem::RouteProblem(const Network& network, const Trip& trip)
    : network_(std::make_shared<const Network>(network)), trip_(trip), legs_(*network_, trip.weightKg),
      decoder_(*network_, trip), neighbourhood_(*network_, trip) {}

bool RouteProblem::costsAtLeast(const Genes& genes, double cost) {
    double least = 0;
    for (std::size_t index = 0; index <= genes.size() && least < cost; ++index) {
        const auto [from, to] = endsOfLeg(trip_, genes, index);
        least += decoder_.leastCost(from, to);
    }
    return least >= cost;
}

Genes RouteProblem::draw(const GaSettings& settings, Random random) {
    Genes genes;
    GeneDraw(genes, trip_, network_->pointCount(), settings.maxGenes, random).finish();
    return genes;
}

bool RouteProblem::drawIfPromising(Genes& genes, const GaSettings& settings, Random random,
                                   const std::stop_token& stop) {
    auto& screen = screens_[settings.timing];
    if (!screen) {
        screen = std::make_shared<const StageOneScreen>(*network_, trip_, stop, settings.timing);
    }
    GeneDraw drawing(genes, trip_, network_->pointCount(), settings.maxGenes, random);
    return screen->mayPass(drawing);
}

Crossover RouteProblem::cross(const Genes& first, const Genes& second, const GaSettings& settings,
                              Random& random) {
    const auto kind = kindOf(settings.crossoverKind);
    return kind ? relaylab::cross(*kind, first, second, random) : relaylab::cross(first, second, random);
}

std::optional<Mutation> RouteProblem::mutate(Genes& genes, const GaSettings& settings, Random& random) {
    return mutateSeveral(genes, settings.mutatedGenes, trip_, network_->pointCount(), random);
}

Genes RouteProblem::neighbour(Genes genes, const GaSettings& /*settings*/, Random& random) {
    enum class Move { Insert, Remove, Replace, Swap };
    const auto length = static_cast<int>(genes.size());
    const auto kind = static_cast<Move>(random.below(std::array{1, 3, 4}.at(std::min(length, 2))));
    if (kind == Move::Swap) {
        const int place = random.below(length - 1);
        std::swap(genes[place], genes[place + 1]);
        return genes;
    }
    const int place = random.below(kind == Move::Insert ? length + 1 : length);
    if (kind != Move::Insert) {
        genes.erase(genes.begin() + place);
    }
    if (const auto point = kind == Move::Remove ? std::nullopt : pointFor(genes, place, random)) {
        genes.insert(genes.begin() + place, *point);
    }
    return genes;
}

/// An unused point for this leg. It is often one near the leg, since on a large map nearly all others are
/// useless.
std::optional<PointIndex> RouteProblem::pointFor(const Genes& genes, int leg, Random& random) {
    constexpr double nearShare = 0.5;
    constexpr int attempts = 20;
    const auto [from, to] = endsOfLeg(trip_, genes, leg);
    const Genes& near = neighbourhood_.between(from, to);
    for (int attempt = 0; attempt < attempts && !near.empty(); ++attempt) {
        const PointIndex point = random.chance(nearShare) ? near[random.below(static_cast<int>(near.size()))]
                                                          : random.below(network_->pointCount());
        if (point != trip_.origin && point != trip_.destination && std::ranges::count(genes, point) == 0) {
            return point;
        }
    }
    return std::nullopt;
}

std::optional<Solution> RouteProblem::decode(const Genes& genes, const GaSettings& settings, Late late) {
    std::optional<Route> route;
    std::optional<StageTwo> stages;
    if (settings.timing == Timing::Best) {
        route = late == Late::Wanted ? decoder_.best(genes) : decoder_.cheapest(genes);
    } else if (late == Late::Rejected || !repeatsAPoint(withEnds(genes))) {
        stages = bothStages(legs_, trip_, genes, settings.changeThreshold);
        if (stages) {
            route = stages->result();
        } else if (late == Late::Wanted) {
            Trip extended = trip_;
            extended.deadline += lateHorizon;
            route = stageOne(legs_, extended, genes);
        }
    }
    if (!route) {
        return std::nullopt;
    }
    return Solution{route->cost(), trip_.minutesLate(*route), std::move(*route), std::move(stages)};
}

double RouteProblem::fitnessOf(const Solution& solution, const GaSettings& settings) {
    if (solution.stages) {
        return relaylab::fitnessOf(*network_, settings, solution.stages->byVehicle, solution.cost);
    }
    // Eq. 13 counts the legs that are slow by vehicle. We drive them as stage 1 does, but however late, so
    // that a chromosome has the same fitness under both timings. A leg that no vehicle can drive takes for
    // ever.
    Route byVehicle = solution.route;
    Minute ready = trip_.release;
    for (Leg& leg : byVehicle.legs) {
        if (const auto driven = legs_.leg(leg.from, leg.to, Mode::Vehicle, ready)) {
            leg = *driven;
            ready = leg.ready();
        } else {
            leg.arrive = std::numeric_limits<double>::infinity();
        }
    }
    return relaylab::fitnessOf(*network_, settings, byVehicle, solution.cost);
}

std::vector<int> RouteProblem::featuresOf(const Genes& genes) const {
    std::vector<int> legs(genes.size() + 1);
    for (std::size_t index = 0; index < legs.size(); ++index) {
        const auto [from, to] = endsOfLeg(trip_, genes, index);
        legs[index] = featureOf(from, to);
    }
    return legs;
}

std::optional<Bound> RouteProblem::bound(const std::stop_token& stop) const {
    const auto route = cheapestRoute(*network_, trip_, stop);
    return route ? std::optional(Bound{route->cost(), genesOf(*route)}) : std::nullopt;
}

std::string RouteProblem::nameOf(Gene gene) const {
    return network_->scenario().points.at(gene).label();
}

} // namespace relaylab
