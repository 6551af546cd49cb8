#pragma once

#include "core/planners/genetic_algorithm.h"
#include "core/planners/route_problem.h"

namespace relaylab {

/// Our GA on the paper's chromosomes, crossovers and mutation. Parents and children compete for places by
/// cost, and GaSettings has a switch for each of its four improvements. It knows nothing of `exact`.
class MemeticGa final : public GeneticAlgorithm {
public:
    MemeticGa(const Network& network, const Trip& trip, const GaSettings& settings, Random random,
              std::vector<Immigrant> immigrants = {});

    [[nodiscard]] std::unique_ptr<GeneticAlgorithm> clone() const override {
        return std::make_unique<MemeticGa>(*this);
    }

private:
    /// Lower is better: first minutes late, then cost.
    using Rank = std::pair<Minute, double>;

    struct GenesHash {
        std::size_t operator()(const Genes& genes) const;
    };

    /// Answers already worked out. They never change a decision, so a checkpoint can do without them.
    struct Memory {
        Memory() = default;
        Memory(const Memory& /*other*/) {}
        Memory& operator=(const Memory&) = delete;

        struct Descent {
            Genes end;
            int evaluations = 0;
        };
        std::unordered_map<Genes, std::optional<Rank>, GenesHash> ranks;
        std::unordered_map<Genes, Descent, GenesHash> descents;
    };

    void evolve(GaObserver& observer, const std::stop_token& stop) override;
    void breed(std::span<const Individual> parents, GaObserver& observer, const std::stop_token& stop);
    void draw(int count, GaObserver& observer, const std::stop_token& stop);
    void raise(Genes genes, Birth birth, GaObserver& observer, const std::stop_token& stop);
    void cull(GaObserver& observer);

    Memory::Descent descend(const Genes& start, Rank rank, std::int64_t most, const std::stop_token& stop);
    RouteProblem& routes() { return static_cast<RouteProblem&>(ownProblem()); }
    std::optional<Solution> decode(const Genes& genes);
    std::optional<Rank> rankOf(const Genes& genes);
    [[nodiscard]] static Individual individualOf(Genes genes, Rank rank);

    Memory memory_;
};

} // namespace relaylab
