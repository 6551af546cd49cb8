#include "core/experiments/entrant.h"

#include "core/planners/script.h"
#include "core/planners/search.h"

#include <chrono>

namespace relaylab {
namespace {

class LapTimer : public GaObserver {
public:
    explicit LapTimer(const std::function<void(const Gain&)>& onGain) : onGain_(onGain) {}

    void improved(std::int64_t evaluations, const Route& best) override {
        lap.gains.push_back({evaluations, seconds(), best});
        if (onGain_) {
            onGain_(lap.gains.back());
        }
    }

    [[nodiscard]] double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    }

    Lap lap;

private:
    const std::function<void(const Gain&)>& onGain_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace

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
    const PlanOptions options = lapOptions(entrant, seed, budget);

    network.prepareRoads(stop); // off the clock, or the first entrant would pay for all
    LapTimer timer(onGain);
    Lap& lap = timer.lap;
    const Plan plan = searchParcel(network, parcel, options, stop, &timer,
                                   [&lap](const SearchStep& step) { lap.evaluations = step.evaluations; });
    lap.evaluations = std::max<std::int64_t>(lap.evaluations, 1);
    if (plan.status == Status::Delivered && lap.gains.empty()) {
        timer.improved(lap.evaluations, plan.route);
    }
    lap.seconds = timer.seconds();
    return std::move(lap);
}

} // namespace relaylab
