#pragma once

#include "core/planners/decoder.h"
#include "core/planners/neighbourhood.h"
#include "core/planners/problem.h"

namespace relaylab {

/// The paper's problem: one parcel's cheapest route. A gene is a transit point between the two ends.
class RouteProblem final : public Problem {
public:
    /// It keeps a copy of `network`, which is cheap.
    RouteProblem(const Network& network, const Trip& trip);

    [[nodiscard]] const Network& network() const { return *network_; }
    [[nodiscard]] const Trip& trip() const { return trip_; }
    detail::Neighbourhood& neighbourhood() { return neighbourhood_; }
    /// Whether the chromosome costs at least `cost` even with each leg at its cheapest hour, which is quick
    /// to tell.
    bool costsAtLeast(const Genes& genes, double cost);
    /// A leg as a feature.
    static int featureOf(PointIndex from, PointIndex to) { return from * (limits::points + 1) + to; }

    [[nodiscard]] std::unique_ptr<Problem> clone() const override {
        return std::make_unique<RouteProblem>(*this);
    }
    void prepare(const std::stop_token& stop) const override { network_->prepareRoads(stop); }
    Genes draw(const GaSettings& settings, Random random) override;
    bool drawIfPromising(Genes& genes, const GaSettings& settings, Random random,
                         const std::stop_token& stop) override;
    Crossover cross(const Genes& first, const Genes& second, const GaSettings& settings,
                    Random& random) override;
    std::optional<Mutation> mutate(Genes& genes, const GaSettings& settings, Random& random) override;
    /// The direct leg.
    Genes startingPoint(const GaSettings& /*settings*/, Random& /*random*/) override { return {}; }
    /// Inserts, removes or replaces a point, or swaps two neighbours.
    Genes neighbour(Genes genes, const GaSettings& settings, Random& random) override;
    /// A late route tells a search how far off it is. It is the fastest one, or that of stage 1.
    std::optional<Solution> decode(const Genes& genes, const GaSettings& settings, Late late) override;
    /// Eq. 13.
    double fitnessOf(const Solution& solution, const GaSettings& settings) override;
    [[nodiscard]] Genes withEnds(const Genes& genes) const override {
        return relaylab::withEnds(trip_, genes);
    }
    /// The legs, in their order.
    [[nodiscard]] std::vector<int> featuresOf(const Genes& genes) const override;
    [[nodiscard]] std::optional<Bound> bound(const std::stop_token& stop) const override;
    [[nodiscard]] int geneCount() const override { return network_->pointCount(); }
    [[nodiscard]] std::string nameOf(Gene gene) const override;
    [[nodiscard]] std::unique_ptr<ScriptRun> start(const Script& script, Seed seed,
                                                   const std::stop_token& stop) const override {
        return script.start(*network_, trip_, seed, stop);
    }

private:
    std::optional<PointIndex> pointFor(const Genes& genes, int leg, Random& random);

    std::shared_ptr<const Network> network_;
    Trip trip_;
    LegCache legs_;
    Decoder decoder_;
    detail::Neighbourhood neighbourhood_;
    std::map<Timing, std::shared_ptr<const StageOneScreen>>
        screens_; ///< shared with clones, as they are large
};

} // namespace relaylab
