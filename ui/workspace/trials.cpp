#include "ui/workspace/trials.h"

namespace relaylab::ui {

Trials::Trials(Jobs& jobs, const Planning& planning, const RunShelf& shelf)
    : planning_(planning), shelf_(shelf), worker_(jobs) {
    connect(&worker_, &Worker::delivered, this, [this] {
        startIfWanted();
        emit changed();
    });
}

bool Trials::applies(Variation variation) const {
    const PlanOptions live = planning_.results().searchOptions();
    return varied(live, variation) != live;
}

void Trials::set(Variation variation, bool isOn) {
    worker_.cancel();
    std::erase_if(trials_, [variation](const Trial& trial) { return trial.variation == variation; });
    if (isOn) {
        trials_.push_back({variation});
    }
    isStopped_ = false;
    startIfWanted();
    emit changed();
}

void Trials::clear() {
    worker_.cancel();
    trials_.clear();
    emit changed();
}

void Trials::followScenario() {
    const Results& results = planning_.results();
    const decltype(subject_) subject{results.scenario, results.parcelIndex, results.searchOptions(),
                                     results.planning};
    isStopped_ = false;
    if (std::exchange(subject_, subject) != subject) {
        worker_.cancel();
        // What a replanning inherits is known only once the journeys are.
        if (!results.isSurprising || results.journeys) {
            std::erase_if(trials_, [this](const Trial& trial) { return !applies(trial.variation); });
        }
        std::ranges::for_each(trials_, [](Trial& trial) { trial = {trial.variation}; });
    }
}

void Trials::stop() {
    isStopped_ = true;
    worker_.cancel();
    emit changed();
}

void Trials::startIfWanted() {
    const Results& results = planning_.results();
    isStopped_ = isStopped_ && !shelf_.isBusy();
    if (worker_.isBusy() || isStopped_ || !results.hasRun() || !results.hasLanded()) {
        return;
    }
    const auto trial = std::ranges::find_if(trials_, [this](const Trial& each) {
        return !each.run || (wantsSeeds() && std::ssize(each.seeds) < RunShelf::seedCount);
    });
    if (trial == trials_.end()) {
        return;
    }
    const auto matching = [&](const PlanOptions& live, const std::vector<GenerationRecord>& records) {
        return variedAtEqualWork(live, trial->variation, records.empty() ? 0 : records.back().evaluations);
    };
    const bool isOfSeeds = trial->run.has_value();
    std::vector<PlanOptions> runs;
    if (isOfSeeds) {
        for (const RunShelf::Run& live : std::span(shelf_.seeds()).subspan(trial->seeds.size())) {
            runs.push_back(matching(live.options, live.generations));
        }
    } else {
        runs.push_back(matching(results.searchOptions(), results.generations));
    }
    // A run that has the optimum can gain no more, so it is spared the generations beyond the live run's.
    const auto isEnough = [optimum = results.optimum(),
                           last = results.lastStep()](const GenerationSummary& summary) {
        return summary.generation >= last && optimum && summary.bestSoFar &&
               !isCheaper(*optimum, *summary.bestSoFar);
    };
    // Any change to the list cancels the job, so `trial` is still good when it delivers.
    worker_.start([trial, isOfSeeds, runs, isEnough, network = results.network,
                   parcel = results.question()](Outbox& outbox) {
        for (const PlanOptions& options : runs) {
            outbox.post(
                [trial, isOfSeeds, run = recordRun(*network, parcel, options, outbox.stop(), isEnough)] {
                    if (isOfSeeds) {
                        trial->seeds.push_back(run);
                    } else {
                        trial->run = run;
                    }
                });
        }
    });
}

} // namespace relaylab::ui
