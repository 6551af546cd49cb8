#include "core/experiments/entrant.h"

#include "core/experiments/run.h"

namespace relaylab {

std::optional<ScriptStamp> stampOf(const Entrant& entrant) {
    const auto& script = entrant.options.script;
    return script ? ScriptStamp{script->name(), script->digest(), script->importDigests()}
                  : entrant.absentScript;
}

PlanOptions lapOptions(const Entrant& entrant, Seed seed, int budget) {
    PlanOptions options = withBudget(entrant.options, budget);
    options.seed = seed;
    options.findsFastest = false;
    options.policy = Policy::Hindsight; // a race is about one search
    return options;
}

Lap runLap(const Network& network, const Parcel& parcel, const Entrant& entrant, Seed seed, int budget,
           const std::stop_token& stop, const std::function<void(const Gain&)>& onGain) {
    if (entrant.absentScript) {
        throw std::invalid_argument("the entrant lacks its script");
    }
    return perform(network, {{.parcel = parcel}, lapOptions(entrant, seed, budget)}, stop, {onGain});
}

} // namespace relaylab
