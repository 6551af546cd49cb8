#include "ui/workspace/run_shelf.h"

namespace relaylab::ui {
namespace {

RunRequest withoutSeed(RunRequest request) {
    request.options.seed = 0;
    request.options.immigrants.clear();
    return request;
}

/// Whether the two differ at most in the GA's settings.
bool isSameCity(const Snapshot& first, const Snapshot& second) {
    if (first == nullptr || first == second) {
        return first != nullptr;
    }
    if (first->points != second->points || first->zones != second->zones) {
        return false; // spares a drag the copy
    }
    Scenario problem = *first;
    problem.ga = second->ga;
    return problem == *second;
}

} // namespace

std::vector<GenerationRecord> recordsOf(const PinnedRun& pin) {
    std::vector<GenerationRecord> records;
    for (const RunSample& sample : pin.samples) {
        GenerationRecord& record = records.emplace_back();
        record.summary.generation = sample.generation;
        record.summary.bestSoFar = sample.bestSoFar;
        record.evaluations = sample.evaluations;
        record.diversity = sample.diversity;
    }
    return records;
}

RunShelf::RunShelf(Jobs& jobs, const Planning& planning) : planning_(planning), runs_(jobs) {
    connect(&runs_, &Runs::changed, this, &RunShelf::changed);
}

bool RunShelf::canPin() const {
    // A pin is saved with its parcel's id.
    const LiveRun& run = planning_.run();
    return run.exists && run.hasLanded() && run.isOfRoutes();
}

void RunShelf::pin() {
    if (!canPin()) {
        return;
    }
    const Results& results = planning_.results();
    Run run{{}, planning_.run().request};
    for (const GenerationRecord& record : planning_.run().generations) {
        run.add(record);
    }
    const PlanOptions& options = run.options();
    PinnedRun pin{options.planner, options.seed, options.ga, results.parcel()->id, results.optimum()};
    pin.scriptName = options.script ? options.script->name() : std::string();
    for (const GenerationRecord& record : run.generations) {
        pin.samples.push_back(
            {record.summary.generation, record.evaluations, record.summary.bestSoFar, record.diversity});
    }
    if (std::ranges::count(pinned_, pin) > 0) {
        return;
    }
    if (std::ssize(pinned_) == Session::mostPins) {
        pinned_.erase(pinned_.begin());
        pinScenarios_.erase(pinScenarios_.begin());
        emit madeRoom();
    }
    pinned_.push_back(std::move(pin));
    pinScenarios_.push_back(results.scenario);
    emit changed();
}

void RunShelf::restore(const std::vector<PinnedRun>& pins) {
    pinned_ = pins;
    pinScenarios_.clear();
    for (const PinnedRun& pin : pins) {
        pinScenarios_.push_back(pin.isFromEarlierScenario ? nullptr : planning_.results().scenario);
    }
    emit changed();
}

void RunShelf::runSeeds() {
    const Results& results = planning_.results();
    if (!planning_.run().exists || planning_.isHeld() || (results.isSurprising && !results.journeys)) {
        return;
    }
    seeded_ = withoutSeed(planning_.run().request);
    std::vector<RunRequest> requests(seedCount, seeded_);
    for (int place = 0; place < seedCount; ++place) {
        requests[place].options.seed = place + 1;
    }
    runs_.want(requests);
    runs_.resume();
    emit seedsRequested();
}

void RunShelf::clear() {
    pinned_.clear();
    pinScenarios_.clear();
    runs_.want({});
    emit changed();
}

void RunShelf::followScenario() {
    const Results& results = planning_.results();
    RunRequest now = withoutSeed(planning_.run().request);
    if ((isBusy() || !seeds().empty()) && results.scenario == now.subject.scenario &&
        isSameCity(seeded_.subject.scenario, results.scenario)) {
        now.subject.scenario = seeded_.subject.scenario;
    }
    if (now != seeded_) {
        runs_.want({});
    }

    bool hasChanged = false;
    for (std::size_t index = 0; index < pinned_.size(); ++index) {
        const bool isEarlier = !isSameCity(pinScenarios_[index], results.scenario);
        hasChanged =
            std::exchange(pinned_[index].isFromEarlierScenario, isEarlier) != isEarlier || hasChanged;
    }
    if (hasChanged) {
        emit changed();
    }
}

} // namespace relaylab::ui
