#include "core/experiments/sweep.h"

#include "core/model/parallel.h"
#include "core/planners/planner_table.h"
#include "core/planners/settings.h"

#include <mutex>
#include <numeric>

namespace relaylab {
namespace {

constexpr std::string_view pointsKey = "points";
constexpr std::string_view deadlineKey = "deadline_hours";
constexpr std::string_view surprisesKey = "surprises";
constexpr std::string_view warningKey = "warning_min";

int valueCount(const Experiment& experiment) {
    int count = 0;
    for (const Sweep& sweep : experiment.sweeps) {
        count += sweep.cellCount();
    }
    return count;
}

Scenario generatedCity(const Experiment& experiment, GeneratorSettings settings,
                       const std::vector<SweptValue>& swept) {
    for (const auto& [key, value] : swept) {
        if (key == pointsKey) {
            settings.points = static_cast<int>(value);
        } else if (key == surprisesKey) {
            settings.surprises = static_cast<int>(value);
        } else if (key == warningKey) {
            settings.warningMinutes = static_cast<int>(value);
        } else if (key == deadlineKey) {
            // Figures 8 and 9 vary the mean deadline.
            settings.deadlineHours = value;
            settings.deadlineSpread = 0.25;
        }
    }
    Scenario scenario = generateScenario(settings);
    setSlotsPerDay(scenario, experiment.base.parameters.slotsPerDay);
    scenario.parameters = experiment.base.parameters;
    scenario.ga = experiment.base.ga;
    return scenario;
}

void giveEveryParcel(Scenario& scenario, double hours) {
    const Minute allowed = std::max(1, static_cast<Minute>(std::lround(hours * minutesPerHour)));
    for (Parcel& parcel : scenario.parcels) {
        parcel.deadline = std::min(latestClockTime, parcel.release + allowed);
    }
}

} // namespace

std::vector<SweptValue> Sweep::valuesAt(int cell) const {
    std::vector<SweptValue> swept{{key, values.at(cell % values.size())}};
    if (isGrid()) {
        swept.push_back({secondKey, secondValues.at(cell / values.size())});
    }
    return swept;
}

int Experiment::trialCount() const {
    return valueCount(*this) * repeats;
}

bool Experiment::varies(std::string_view key) const {
    return std::ranges::any_of(
        sweeps, [key](const Sweep& sweep) { return sweep.key == key || sweep.secondKey == key; });
}

bool Experiment::hasSurprises() const {
    return generator ? generator->surprises > 0 || varies(surprisesKey) : base.hasSurprises();
}

int Experiment::rowCount() const {
    return static_cast<int>(hasSurprises() ? policies.size() * planners.size() + 1 : planners.size());
}

int Experiment::rowOf(int planner, Policy policy) const {
    const int block = std::array{1, 0, 2}.at(static_cast<std::size_t>(policy));
    return block * static_cast<int>(planners.size()) + planner;
}

bool needsSurprises(std::string_view key) {
    return key == warningKey || key == "carry_over";
}

bool needsGenerator(std::string_view key) {
    return key == pointsKey || key == surprisesKey || key == warningKey;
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
    std::vector<std::string_view> keys{pointsKey, deadlineKey, surprisesKey, warningKey};
    std::ranges::transform(allSettings(), std::back_inserter(keys), &Setting::key);
    std::ranges::transform(parameterFields(), std::back_inserter(keys), &NumberField<Parameters>::key);
    return keys;
}

Range sweepRange(std::string_view key, FlowModel flows) {
    if (key == pointsKey) {
        return flows == FlowModel::Normal ? GeneratorSettings::normalFlowPointRange
                                          : GeneratorSettings::pointRange;
    }
    if (key == surprisesKey || key == warningKey) {
        return key == surprisesKey ? GeneratorSettings::surpriseRange : GeneratorSettings::warningRange;
    }
    if (const Setting* setting = settingNamed(key)) {
        return setting->range;
    }
    return key == deadlineKey ? GeneratorSettings::deadlineRange : rangeOf(key);
}

std::vector<double> everyValueOf(std::string_view key) {
    const Setting* setting = settingNamed(key);
    std::vector<double> values(setting != nullptr ? setting->words.size() : 0);
    std::iota(values.begin(), values.end(), 0);
    return values;
}

bool isAffectedBy(Planner planner, std::string_view key) {
    return settingNamed(key) == nullptr || entryOf(planner).reads(key);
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
    for (; trial.value >= experiment.sweeps[trial.sweep].cellCount(); ++trial.sweep) {
        trial.value -= experiment.sweeps[trial.sweep].cellCount();
    }
    trial.seed = Random(experiment.seed, "repeat " + std::to_string(trial.repeat)).below(1000000000);
    return trial;
}

Scenario scenarioOf(const Experiment& experiment, const Trial& trial) {
    const std::vector<SweptValue> swept = experiment.sweeps[trial.sweep].valuesAt(trial.value);
    Scenario scenario = experiment.base;
    if (auto settings = experiment.generator) {
        settings->seed = trial.seed;
        scenario = generatedCity(experiment, *settings, swept);
    }
    for (const auto& [key, value] : swept) {
        const auto field = std::ranges::find(parameterFields(), key, &NumberField<Parameters>::key);
        if (key == deadlineKey && !experiment.generator) {
            giveEveryParcel(scenario, value);
        } else if (key == "slots_per_day") {
            setSlotsPerDay(scenario, static_cast<int>(value));
        } else if (field != parameterFields().end()) {
            field->set(scenario.parameters, value);
        } else if (const Setting* setting = settingNamed(key)) {
            setting->set(scenario.ga, value);
        }
    }
    return scenario;
}

TrialResult runTrial(const Experiment& experiment, int index, const std::stop_token& stop) {
    const Trial trial = trialAt(experiment, index);
    const Network network(std::make_shared<const Scenario>(scenarioOf(experiment, trial)));
    const auto outcomesOf = [&](Planner planner, Policy policy) {
        const PlanOptions options{.planner = planner,
                                  .seed = trial.seed,
                                  .ga = network.scenario().ga,
                                  .findsFastest = false,
                                  .policy = policy};
        std::vector<RunOutcome> outcomes;
        for (const Parcel& parcel : network.scenario().parcels) {
            const Plan plan = planParcel(network, parcel, options, stop);
            outcomes.push_back({plan.status, plan.route.cost(), static_cast<int>(plan.route.legs.size()),
                                plan.route.droneLegs()});
        }
        return outcomes;
    };
    TrialResult result(experiment.rowCount());
    for (const Policy policy : policies) {
        for (int planner = 0; planner < std::ssize(experiment.planners); ++planner) {
            if (policy == Policy::Replan || experiment.hasSurprises()) {
                result[experiment.rowOf(planner, policy)] = outcomesOf(experiment.planners[planner], policy);
            }
        }
    }
    if (experiment.hasSurprises()) {
        result.back() = outcomesOf(Planner::Exact, Policy::Hindsight);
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
