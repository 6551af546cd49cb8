#include "core/experiments/sweep.h"

#include "core/planners/parallel.h"

#include <mutex>

namespace relaylab {
namespace {

constexpr std::string_view pointsKey = "points";
constexpr std::string_view deadlineKey = "deadline_hours";

int valueCount(const Experiment& experiment) {
    std::size_t count = 0;
    for (const Sweep& sweep : experiment.sweeps) {
        count += sweep.values.size();
    }
    return static_cast<int>(count);
}

template <class Owner>
void setField(std::span<const NumberField<Owner>> fields, Owner& owner, std::string_view key, double value) {
    if (const auto field = std::ranges::find(fields, key, &NumberField<Owner>::key); field != fields.end()) {
        field->set(owner, value);
    }
}

} // namespace

int Experiment::trialCount() const {
    return valueCount(*this) * repeats;
}

Experiment paperExperiment(FlowModel flows, int repeats, Seed seed) {
    return {
        .sweeps = {{std::string(pointsKey), {15, 20, 25, 30, 35, 40}},
                   {std::string(deadlineKey), {2, 3, 4, 5, 6, 7, 8, 9}}},
        .planners = {Planner::Paper, Planner::Nearest, Planner::Cheapest, Planner::Exact, Planner::Memetic},
        .repeats = repeats,
        .seed = seed,
        .generator = GeneratorSettings{.points = 20, .parcels = 5, .deadlineHours = 4, .flows = flows},
        .isPaper = true};
}

std::vector<std::string_view> sweepKeys() {
    std::vector<std::string_view> keys{pointsKey, deadlineKey};
    std::ranges::transform(gaFields(), std::back_inserter(keys), &NumberField<GaSettings>::key);
    std::ranges::transform(gaSwitches(), std::back_inserter(keys), &SwitchField::key);
    std::ranges::transform(parameterFields(), std::back_inserter(keys), &NumberField<Parameters>::key);
    return keys;
}

Range sweepRange(std::string_view key, FlowModel flows) {
    if (key == pointsKey) {
        return flows == FlowModel::Normal ? GeneratorSettings::normalFlowPointRange
                                          : GeneratorSettings::pointRange;
    }
    if (std::ranges::count(gaSwitches(), key, &SwitchField::key) > 0) {
        return {0, 1, Range::Kind::Whole};
    }
    return key == deadlineKey ? GeneratorSettings::deadlineRange : rangeOf(key);
}

std::vector<double> evenlySpaced(std::string_view key, double first, double last, int count) {
    const double scale = sweepRange(key).kind == Range::Kind::Whole ? 1 : 1e9;
    std::vector<double> values;
    for (int step = 0; step < count; ++step) {
        double value =
            std::round(std::lerp(first, last, count > 1 ? 1.0 * step / (count - 1) : 0) * scale) / scale;
        while (key == "slots_per_day" && value > 1 && std::fmod(minutesPerDay, value) != 0) {
            --value;
        }
        values.push_back(value);
    }
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

Trial trialAt(const Experiment& experiment, int index) {
    Trial trial{.value = index % valueCount(experiment), .repeat = index / valueCount(experiment)};
    for (; trial.value >= std::ssize(experiment.sweeps[trial.sweep].values); ++trial.sweep) {
        trial.value -= static_cast<int>(experiment.sweeps[trial.sweep].values.size());
    }
    trial.seed = Random(experiment.seed, "repeat " + std::to_string(trial.repeat)).below(1000000000);
    return trial;
}

Scenario scenarioOf(const Experiment& experiment, const Trial& trial) {
    const std::string& key = experiment.sweeps[trial.sweep].key;
    const double value = experiment.sweeps[trial.sweep].values[trial.value];
    Scenario scenario = experiment.base;
    if (experiment.generator) {
        GeneratorSettings settings = *experiment.generator;
        settings.seed = trial.seed;
        settings.points = key == pointsKey ? static_cast<int>(value) : settings.points;
        if (key == deadlineKey) {
            // Figures 8 and 9 vary the mean deadline.
            settings.deadlineHours = value;
            settings.deadlineSpread = 0.25;
        }
        scenario = generateScenario(settings);
        setSlotsPerDay(scenario, experiment.base.parameters.slotsPerDay);
        scenario.parameters = experiment.base.parameters;
        scenario.ga = experiment.base.ga;
    } else if (key == deadlineKey) {
        for (Parcel& parcel : scenario.parcels) {
            parcel.deadline = std::min(
                latestClockTime,
                parcel.release + std::max(1, static_cast<Minute>(std::lround(value * minutesPerHour))));
        }
    }
    if (key == "slots_per_day") {
        setSlotsPerDay(scenario, static_cast<int>(value));
    }
    setField(parameterFields(), scenario.parameters, key, value);
    setField(gaFields(), scenario.ga, key, value);
    if (const auto field = std::ranges::find(gaSwitches(), key, &SwitchField::key);
        field != gaSwitches().end()) {
        scenario.ga.*field->member = value != 0;
    }
    return scenario;
}

TrialResult runTrial(const Experiment& experiment, int index, const std::stop_token& stop) {
    const Trial trial = trialAt(experiment, index);
    const Network network(std::make_shared<const Scenario>(scenarioOf(experiment, trial)));
    TrialResult result;
    for (const Planner planner : experiment.planners) {
        std::vector<RunOutcome>& outcomes = result.emplace_back();
        for (const Parcel& parcel : network.scenario().parcels) {
            const Plan plan = planParcel(
                network, parcel,
                {.planner = planner, .seed = trial.seed, .ga = network.scenario().ga, .findsFastest = false},
                stop);
            outcomes.push_back({plan.status, plan.route.cost(), static_cast<int>(plan.route.legs.size()),
                                plan.route.droneLegs()});
        }
    }
    return result;
}

void runTrials(const Experiment& experiment, std::span<const int> indices, int threads,
               const std::function<void(int, TrialResult)>& take, const std::stop_token& stop) {
    std::mutex taking;
    detail::forEachInParallel(indices.size(), threads, [&](std::size_t place) {
        TrialResult result = runTrial(experiment, indices[place], stop);
        const std::scoped_lock lock(taking);
        take(indices[place], std::move(result));
    });
}

} // namespace relaylab
