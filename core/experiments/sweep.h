#pragma once

#include "core/experiments/generator.h"
#include "core/planners/planner.h"

#include <functional>

namespace relaylab {

struct SweptValue {
    std::string_view key;
    double value = 0;
};

/// One thing varied over some values, or two over a grid. Each combination of values is a cell. Cells are
/// numbered along the first parameter, so without a second one they are the indices into `values`.
struct Sweep {
    std::string key;            ///< one of sweepKeys()
    std::vector<double> values; ///< for a switch or a choice, indices into its words
    std::string secondKey;      ///< empty unless it is a grid
    std::vector<double> secondValues;

    [[nodiscard]] bool isGrid() const { return !secondKey.empty(); }
    [[nodiscard]] int cellCount() const {
        return static_cast<int>(values.size() * (isGrid() ? secondValues.size() : 1));
    }
    /// The cell's value for each parameter. Their keys point into this sweep.
    [[nodiscard]] std::vector<SweptValue> valuesAt(int cell) const;

    bool operator==(const Sweep&) const = default;
};

/// Everything that determines an experiment's results.
struct Experiment {
    std::vector<Sweep> sweeps;
    std::vector<Planner> planners{Planner::Paper, Planner::Nearest, Planner::Cheapest, Planner::Exact,
                                  Planner::Memetic};
    int repeats = 20;
    Seed seed = 1;
    /// Each repeat makes a new city with these settings, and takes only parameters from `base`. Without them,
    /// each repeat plans `base` with another seed.
    std::optional<GeneratorSettings> generator;
    Scenario base;
    bool isPaper = false; ///< its results go by the names of Figures 6 to 9

    static constexpr Range repeatRange{1, 10000, Range::Kind::Whole};
    static constexpr int mostValues = 200;
    static constexpr int mostCells = 1000;
    static constexpr int mostRuns = 2000000;

    [[nodiscard]] int parcelsPerTrial() const {
        return generator ? generator->parcels : static_cast<int>(base.parcels.size());
    }
    [[nodiscard]] int trialCount() const;
    /// Whether a sweep has this key, as its first or its second.
    [[nodiscard]] bool varies(std::string_view key) const;
    /// Whether any trial has a surprise. Each planner then runs under every policy.
    [[nodiscard]] bool hasSurprises() const;
    /// The rows of a TrialResult.
    [[nodiscard]] int rowCount() const;
    /// `planner` is an index into `planners`. Under Replan, that is also its row.
    [[nodiscard]] int rowOf(int planner, Policy policy) const;
};

/// §4.3: 15 to 40 points at 4 h, and mean deadlines of 2 to 9 h at 20 points.
Experiment paperExperiment(FlowModel flows, int repeats, Seed seed);

/// Whether the key is a setting of the generator alone.
bool needsGenerator(std::string_view key);
/// Whether the key changes nothing in a city without surprises.
bool needsSurprises(std::string_view key);

/// "points", "deadline_hours", "surprises", "warning_min", the searches' settings and the model's parameters.
std::vector<std::string_view> sweepKeys();
/// Throws std::invalid_argument for any other key.
Range sweepRange(std::string_view key, FlowModel flows = FlowModel::Distance);

/// Every value of a switch or a choice. Empty for a number.
std::vector<double> everyValueOf(std::string_view key);
/// Whether the key can change what the planner does. The city and the model concern all planners.
bool isAffectedBy(Planner planner, std::string_view key);

/// `count` values from `first` to `last`, rounded where the key takes whole numbers, without repeats.
std::vector<double> evenlySpaced(std::string_view key, double first, double last, int count);

/// One scenario of an experiment. Trials are numbered repeat by repeat, so that all curves grow together.
struct Trial {
    int sweep = 0;
    int value = 0; ///< a cell of the sweep
    int repeat = 0;
    /// Seeds the city and the searches. It depends on the repeat alone, so every value gets the same random
    /// numbers.
    Seed seed = 0;
};

Trial trialAt(const Experiment& experiment, int index);
Scenario scenarioOf(const Experiment& experiment, const Trial& trial);

struct RunOutcome {
    Status status = Status::NoRoute;
    double cost = 0;
    int legs = 0;
    int droneLegs = 0;

    bool operator==(const RunOutcome&) const = default;
};

/// For each planner of the experiment, an outcome for each parcel. With surprises, the planners' rows under
/// Keep and Hindsight follow, and last the optimum in hindsight.
using TrialResult = std::vector<std::vector<RunOutcome>>;

/// Throws Cancelled.
TrialResult runTrial(const Experiment& experiment, int index, const std::stop_token& stop = {});

/// Runs the trials with these indices. `take` is called for one at a time, in any order. Throws Cancelled,
/// and whatever `take` throws.
void runTrials(const Experiment& experiment, std::span<const int> indices, int threads,
               const std::function<void(int, TrialResult)>& take, const std::stop_token& stop = {});

} // namespace relaylab
