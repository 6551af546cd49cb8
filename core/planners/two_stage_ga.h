#pragma once

#include "core/planners/decoder.h"
#include "core/planners/genetic_algorithm.h"

namespace relaylab {

/// The paper's two-stage GA (§3.3). With Timing::Best it breeds in the same way, and the best modes and
/// waits take the place of the two stages.
class TwoStageGa final : public GeneticAlgorithm {
public:
    TwoStageGa(const Network& network, const Trip& trip, const GaSettings& settings, Random random,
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

    Timing timing_;
    Decoder decoder_;
    std::shared_ptr<const StageOneScreen> screen_; ///< shared with checkpoints
};

} // namespace relaylab
