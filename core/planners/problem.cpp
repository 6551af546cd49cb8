#include "core/planners/problem.h"

#include <stdexcept>

namespace relaylab {

bool Problem::drawIfPromising(Genes& genes, const GaSettings& settings, Random random,
                              const std::stop_token& /*stop*/) {
    genes = draw(settings, random);
    return true;
}

Genes Problem::startingPoint(const GaSettings& settings, Random& random) {
    return draw(settings, random.fork());
}

Genes Problem::neighbour(Genes genes, const GaSettings& settings, Random& random) {
    mutate(genes, settings, random);
    return genes;
}

double Problem::fitnessOf(const Solution& solution, const GaSettings& /*settings*/) {
    return 1 / solution.cost;
}

std::vector<int> Problem::featuresOf(const Genes& genes) const {
    std::vector<int> features;
    for (std::size_t next = 1; next < genes.size(); ++next) {
        features.push_back(genes[next - 1] * (limits::parcels + 1) + genes[next]);
    }
    return features;
}

double Problem::likeness(const Genes& first, const Genes& second) const {
    const std::vector<int> ours = featuresOf(first);
    const std::vector<int> theirs = featuresOf(second);
    const auto shared =
        std::ranges::count_if(ours, [&](int feature) { return std::ranges::count(theirs, feature) > 0; });
    return ours.empty() ? 1 : static_cast<double>(shared) / static_cast<double>(ours.size());
}

std::unique_ptr<ScriptRun> Problem::start(const Script& /*script*/, Seed /*seed*/,
                                          const std::stop_token& /*stop*/) const {
    throw std::invalid_argument("a script cannot work on this problem");
}

} // namespace relaylab
