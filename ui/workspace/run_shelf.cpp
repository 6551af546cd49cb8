#include "ui/workspace/run_shelf.h"

namespace relaylab::ui {
namespace {

/// A plot has fewer pixels than this, and thirty long runs would not fit into memory whole.
constexpr int mostRecords = 1000;

/// Whether the latest record is too near the one before it to be worth keeping.
bool endsInSpareRecord(const RunShelf::Run& run) {
    const GaSettings& settings = run.options.ga;
    if (run.generations.size() < 2 || !isGenetic(run.options.planner) || settings.generations < mostRecords) {
        return false;
    }
    const GenerationRecord& latest = run.generations.back();
    if (latest.summary.generation % (1 + settings.generations / mostRecords) == 0) {
        return false;
    }
    // A cap may end the run long before its generations do.
    const auto sliceOf = [&](const GenerationRecord& record) {
        return record.evaluations * mostRecords / settings.evaluations;
    };
    return settings.evaluations == 0 || sliceOf(latest) == sliceOf(run.generations.end()[-2]);
}

/// Each record is kept until the next one comes, so the last stays even where a run ends early.
void keepNumbers(RunShelf::Run& run, GenerationRecord record) {
    if (endsInSpareRecord(run)) {
        run.generations.pop_back();
    }
    record.checkpoint.reset();
    record.start.reset();
    record.champion.reset();
    run.generations.push_back(std::move(record));
}

PlanOptions withoutSeed(PlanOptions options) {
    options.seed = 0;
    options.immigrants.clear();
    return options;
}

/// Whether the two differ at most in the GA's settings.
bool isSameProblem(const Snapshot& first, const Snapshot& second) {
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

RunShelf::Run recordRun(const Network& network, const Parcel& parcel, const PlanOptions& options,
                        const std::stop_token& stop,
                        const std::function<bool(const GenerationSummary&)>& isEnough) {
    struct Enough : std::exception {};
    RunShelf::Run run{options};
    RunRecorder recorder(tripOf(network.scenario(), parcel).value(), options.ga, {},
                         [&](GenerationRecord record) {
                             keepNumbers(run, std::move(record));
                             if (isEnough && isEnough(run.generations.back().summary)) {
                                 throw Enough();
                             }
                         });
    Plan plan;
    try {
        plan = planParcel(network, parcel, options, stop, &recorder);
    } catch (const Enough&) {
        return run;
    }
    if (!isGenetic(options.planner)) {
        for (const GenerationSummary& summary : plan.history) {
            run.generations.push_back({.summary = summary, .evaluations = summary.evaluations});
        }
    }
    return run;
}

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

RunShelf::RunShelf(Jobs& jobs, const Planning& planning)
    : planning_(planning), scenario_(planning.results().scenario), worker_(jobs) {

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
    const Results& results = planning_.results();
    Run run{results.searchOptions()};
    for (const GenerationRecord& record : results.generations) {
        keepNumbers(run, record);
    }
    PinnedRun pin{run.options.planner, run.options.seed, run.options.ga, results.parcel()->id,
                  results.optimum()};
    pin.scriptName = run.options.script ? run.options.script->name() : std::string();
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
    if (!results.hasRun() || planning_.isHeld() || (results.isSurprising && !results.journeys)) {
        return;
    }
    seeds_.clear();
    seedOptions_ = withoutSeed(results.searchOptions());
    seededPlanning_ = results.planning;
    worker_.start([this, scenario = results.scenario, parcel = results.question(),
                   options = seedOptions_](Outbox& outbox) mutable {
        const Network network = Network(scenario).knownAt(parcel.release);
        for (options.seed = 1; options.seed <= seedCount; ++options.seed) {
            outbox.post(
                [this, run = recordRun(network, parcel, options, outbox.stop())] { seeds_.push_back(run); });
        }
    });
    emit changed();
}

void RunShelf::clear() {
    worker_.cancel();
    pinned_.clear();
    pinScenarios_.clear();
    seeds_.clear();
    emit changed();
}

void RunShelf::followScenario() {
    const Results& results = planning_.results();
    if ((!seeds_.empty() || worker_.isBusy()) &&
        (parcel_ != results.parcelIndex || seededPlanning_ != results.planning ||
         seedOptions_ != withoutSeed(results.searchOptions()) ||
         !isSameProblem(scenario_, results.scenario))) {
        worker_.cancel();
        seeds_.clear();
    }
    scenario_ = results.scenario;
    parcel_ = results.parcelIndex;

    bool hasChanged = false;
    for (std::size_t index = 0; index < pinned_.size(); ++index) {
        const bool isEarlier = !isSameProblem(pinScenarios_[index], scenario_);
        hasChanged =
            std::exchange(pinned_[index].isFromEarlierScenario, isEarlier) != isEarlier || hasChanged;
    }
    if (hasChanged) {
        emit changed();
    }
}

} // namespace relaylab::ui
