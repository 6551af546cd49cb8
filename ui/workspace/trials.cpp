#include "ui/workspace/trials.h"

#include "ui/toolkit/assign.h"

namespace relaylab::ui {

Trials::Trials(Jobs& jobs, const Planning& planning, const RunShelf& shelf)
    : planning_(planning), shelf_(shelf), runs_(jobs) {
    connect(&runs_, &Runs::changed, this, &Trials::collect);
}

bool Trials::applies(Variation variation) const {
    const PlanOptions& live = planning_.run().options();
    const PlanOptions other = varied(live, variation);
    // The readings of Eq. 13 and some planners exist only for routes.
    return other != live && (planning_.run().isOfRoutes() || (entryOf(other.planner).search != nullptr &&
                                                              other.ga.fitness == live.ga.fitness));
}

void Trials::set(Variation variation, bool isOn) {
    std::erase_if(trials_, [variation](const Trial& trial) { return trial.variation == variation; });
    if (isOn) {
        trials_.push_back({variation});
    }
    follow();
    resume();
    collect();
}

void Trials::clear() {
    trials_.clear();
    follow();
    collect();
}

void Trials::follow() {
    const LiveRun& run = planning_.run();
    if (assign(live_, run.request)) {
        spent_.reset();
        // What a replanning inherits is known only once the journeys are.
        if (!planning_.results().isSurprising || planning_.results().journeys) {
            std::erase_if(trials_, [this](const Trial& trial) { return !applies(trial.variation); });
        }
    }
    if (!spent_ && run.exists && run.hasLanded()) {
        spent_ = run.evaluations;
        // A run that has the optimum can gain no more, so it is spared the generations beyond the live run's.
        const auto optimum = run.optimum();
        goal_ = optimum ? std::optional(RunRequest::Goal{*optimum, run.lastStep()}) : std::nullopt;
    }
    std::vector<RunRequest> requests;
    for (const Trial& trial : trials_) {
        std::ranges::move(requestsFor(trial.variation), std::back_inserter(requests));
    }
    runs_.want(requests);
}

std::vector<RunRequest> Trials::requestsFor(Variation variation) const {
    if (!spent_) {
        return {};
    }
    std::vector<RunRequest> requests;
    const auto match = [&](const PlanOptions& options, std::int64_t evaluations) {
        requests.push_back({live_.subject, variedAtEqualWork(options, variation, evaluations),
                            RunRequest::Detail::Numbers, goal_});
    };
    match(live_.options, *spent_);
    if (const RunList seeds = shelf_.seeds(); std::ssize(seeds) == RunShelf::seedCount) {
        for (const auto& seed : seeds) {
            match(seed->options(), seed->evaluations);
        }
    }
    return requests;
}

void Trials::collect() {
    for (Trial& trial : trials_) {
        trial = {trial.variation};
        const std::vector<RunRequest> requests = requestsFor(trial.variation);
        for (std::size_t place = 0; place < requests.size(); ++place) {
            auto run = runs_.finished(requests[place]);
            if (!run) {
                break;
            }
            if (place == 0) {
                trial.run = std::move(run);
            } else {
                trial.seeds.push_back(std::move(run));
            }
        }
    }
    emit changed();
}

} // namespace relaylab::ui
