#include "ui/planning/run_shelf.h"

namespace relaylab::ui {
namespace {

/// A plot has fewer pixels than this, and thirty long runs would not fit into memory whole.
constexpr int mostRecords = 1000;

void keepNumbers(RunShelf::Run& run, GenerationRecord record) {
    const int last = run.options.ga.generations;
    if (record.summary.generation % (1 + last / mostRecords) == 0 || record.summary.generation == last) {
        record.checkpoint.reset();
        record.champion.reset();
        run.generations.push_back(std::move(record));
    }
}

PlanOptions withoutSeed(PlanOptions options) {
    options.seed = 0;
    options.immigrants.clear();
    return options;
}

} // namespace

RunShelf::RunShelf(Jobs& jobs, const Planning& planning)
    : planning_(planning), scenario_(planning.results().scenario), worker_(jobs) {
    connect(&planning, &Planning::restarted, this, &RunShelf::dropWhatIsOutdated);
    connect(&jobs, &Jobs::stopped, this, &RunShelf::changed);
    connect(&worker_, &Worker::delivered, this, &RunShelf::changed);
}

bool RunShelf::canPin() const {
    const Results& results = planning_.results();
    return results.hasRun() && results.hasLanded();
}

void RunShelf::pin() {
    if (!canPin()) {
        return;
    }
    Run run{planning_.results().gaOptions()};
    for (const GenerationRecord& record : planning_.results().generations) {
        keepNumbers(run, record);
    }
    std::erase_if(pinned_, [&](const Run& other) { return other.options == run.options; });
    if (pinned_.size() == mostPins) {
        pinned_.erase(pinned_.begin());
    }
    pinned_.push_back(std::move(run));
    emit changed();
}

void RunShelf::runSeeds() {
    const Results& results = planning_.results();
    if (!results.hasRun() || planning_.isHeld()) {
        return;
    }
    seeds_.clear();
    seedOptions_ = withoutSeed(results.gaOptions());
    worker_.start([this, scenario = results.scenario, parcel = *results.parcel(), trip = results.trip.value(),
                   options = seedOptions_](Outbox& outbox) {
        const Network network(scenario);
        for (Seed seed = 1; seed <= seedCount; ++seed) {
            Run run{options};
            run.options.seed = seed;
            RunRecorder recorder(trip, options.ga, {},
                                 [&](GenerationRecord record) { keepNumbers(run, std::move(record)); });
            planParcel(network, parcel, run.options, outbox.stop(), &recorder);
            outbox.post([this, run = std::move(run)] { seeds_.push_back(run); });
        }
    });
    emit changed();
}

void RunShelf::clear() {
    worker_.cancel();
    pinned_.clear();
    seeds_.clear();
    emit changed();
}

void RunShelf::dropWhatIsOutdated() {
    const Results& results = planning_.results();
    if (!pinned_.empty() || !seeds_.empty() || worker_.isBusy()) {
        Scenario problem = *scenario_;
        problem.ga = results.scenario->ga;
        if (parcel_ != results.parcelIndex || problem != *results.scenario) {
            clear();
        } else if (seedOptions_ != withoutSeed(results.gaOptions())) {
            worker_.cancel();
            seeds_.clear();
        }
    }
    scenario_ = results.scenario;
    parcel_ = results.parcelIndex;
}

} // namespace relaylab::ui
