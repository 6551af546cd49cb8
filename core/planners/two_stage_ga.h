#pragma once

#include "core/planners/decoder.h"
#include "core/planners/genetic_algorithm.h"

namespace relaylab {

/// The loop of the paper's GA (§3.3), in which each generation replaces the one before. The two stages are
/// how a route is decoded, so the same loop serves Timing::Best and any other problem.
class TwoStageGa final : public GeneticAlgorithm {
public:
    TwoStageGa(const Network& network, const Trip& trip, const GaSettings& settings, Random random,
               std::vector<Immigrant> immigrants = {});
    TwoStageGa(const Problem& problem, const GaSettings& settings, Random random,
               std::vector<Immigrant> immigrants = {});

    [[nodiscard]] std::unique_ptr<GeneticAlgorithm> clone() const override {
        return std::make_unique<TwoStageGa>(*this);
    }

private:
    void evolve(GaObserver& observer, const std::stop_token& stop) override;
    void keepElites(const std::vector<Individual>& parents, GaObserver& observer);
    void breed(const std::vector<Individual>& parents, GaObserver& observer, const std::stop_token& stop);
    void raise(Genes child, Birth birth, GaObserver& observer);
    void topUp(GaObserver& observer, const std::stop_token& stop);
    void admitIfValid(Genes genes, const Birth& birth, GaObserver& observer);
};

} // namespace relaylab
