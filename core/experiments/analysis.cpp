#include "core/experiments/analysis.h"

#include "core/planners/cancellation.h"

namespace relaylab {
namespace {

bool isDelivered(const RunOutcome& outcome) {
    return outcome.status == Status::Delivered;
}

/// A cell's trials, one for each repeat. An entry is null if that trial has not finished.
using CellTrials = std::vector<const TrialResult*>;

CellTrials trialsAt(const Experiment& experiment, const ExperimentResults& results, int sweep, int cell) {
    for (int earlier = 0; earlier < sweep; ++earlier) {
        cell += experiment.sweeps[earlier].cellCount();
    }
    CellTrials trials;
    for (int index = cell; index < experiment.trialCount();
         index += experiment.trialCount() / experiment.repeats) {
        const auto found = results.find(index);
        trials.push_back(found != results.end() ? &found->second : nullptr);
    }
    return trials;
}

/// The mean over the parcels for which `valueOf` has a value.
void addMean(std::vector<double>& samples, const TrialResult& trial,
             const std::function<std::optional<double>(std::size_t)>& valueOf) {
    double sum = 0;
    int count = 0;
    for (std::size_t parcel = 0; parcel < trial.front().size(); ++parcel) {
        if (const auto value = valueOf(parcel)) {
            sum += *value;
            ++count;
        }
    }
    if (count > 0) {
        samples.push_back(sum / count);
    }
}

/// One planner's runs in one cell.
struct TestedRuns {
    const CellTrials& trials;
    std::size_t planner = 0;
};

std::optional<double> outcomeDifference(const RunOutcome& one, const RunOutcome& other, bool isOnCost) {
    if (!isOnCost) {
        return (isDelivered(one) ? 1 : 0) - (isDelivered(other) ? 1 : 0);
    }
    const bool differs = isCheaper(one.cost, other.cost) || isCheaper(other.cost, one.cost);
    return isDelivered(one) && isDelivered(other) ? std::optional(differs ? one.cost - other.cost : 0)
                                                  : std::nullopt;
}

/// Fills in the numbers of a PairedTest or a ValueTest.
template <class Test>
Test carriedOut(Test test, const TestedRuns& first, const TestedRuns& second) {
    std::vector<double> differences;
    for (std::size_t repeat = 0; repeat < first.trials.size(); ++repeat) {
        const TrialResult* one = first.trials[repeat];
        const TrialResult* other = second.trials[repeat];
        if (one != nullptr && other != nullptr) {
            addMean(differences, *one, [&](std::size_t parcel) {
                return outcomeDifference((*one)[first.planner][parcel], (*other)[second.planner][parcel],
                                         test.isOnCost);
            });
        }
    }
    test.repeats = static_cast<int>(differences.size());
    test.meanDifference = estimateMean(differences).value_or(Estimate()).mean;
    test.test = signedRankTest(differences);
    return test;
}

template <class Test>
void correctEachMetric(std::vector<Test>& tests) {
    for (const bool isOnCost : {true, false}) {
        std::vector<double> pValues;
        std::vector<Test*> family;
        for (Test& test : tests) {
            if (test.isOnCost == isOnCost && test.isDefined()) {
                pValues.push_back(test.test.pValue);
                family.push_back(&test);
            }
        }
        const std::vector<double> adjusted = holmAdjusted(pValues);
        for (std::size_t place = 0; place < adjusted.size(); ++place) {
            family[place]->adjustedPValue = adjusted[place];
        }
    }
}

/// The pairs of cells to test, along the first parameter and then along the second.
std::vector<ValueTest> cellsToCompare(const Sweep& sweep) {
    const auto columns = static_cast<int>(sweep.values.size());
    std::vector<ValueTest> pairs;
    for (const int varied : {0, 1}) {
        const int stride = varied == 0 ? 1 : columns;
        const int count = varied == 0 ? columns : sweep.cellCount() / columns;
        for (int cell = 0; cell < sweep.cellCount(); ++cell) {
            const int place = cell / stride % count;
            if (place > 0 && count > ValueTest::mostValuesInAllPairs) {
                continue;
            }
            for (int ahead = 1; place + ahead < count; ++ahead) {
                pairs.push_back({.first = cell, .second = cell + ahead * stride, .varied = varied});
            }
        }
    }
    return pairs;
}

bool shareARepeat(const CellTrials& first, const CellTrials& second) {
    for (std::size_t repeat = 0; repeat < first.size(); ++repeat) {
        if (first[repeat] != nullptr && second[repeat] != nullptr) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<double> samplesOf(const Experiment& experiment, const ExperimentResults& results, int sweep,
                              int value, int planner, Metric metric) {
    const auto exact = std::ranges::find(experiment.planners, Planner::Exact) - experiment.planners.begin();
    std::vector<double> samples;
    for (const TrialResult* trial : trialsAt(experiment, results, sweep, value)) {
        if (trial == nullptr) {
            continue;
        }
        addMean(samples, *trial, [&](std::size_t parcel) -> std::optional<double> {
            const RunOutcome& outcome = (*trial)[planner][parcel];
            if (metric == Metric::MeanCost || metric == Metric::SuccessRate) {
                const double ifDelivered = metric == Metric::MeanCost ? outcome.cost : 1;
                return isDelivered(outcome) ? ifDelivered : 0;
            }
            if (!std::ranges::all_of(std::span(*trial).first(experiment.planners.size()),
                                     [&](const auto& outcomes) { return isDelivered(outcomes[parcel]); })) {
                return std::nullopt;
            }
            if (metric == Metric::CommonCost) {
                return outcome.cost;
            }
            return exact < std::ssize(experiment.planners)
                       ? std::optional(percentAbove(outcome.cost, (*trial)[exact][parcel].cost))
                       : std::nullopt;
        });
    }
    return samples;
}

std::vector<double> policySamplesOf(const Experiment& experiment, const ExperimentResults& results, int sweep,
                                    int value, int planner, Policy policy, Metric metric) {
    std::vector<double> samples;
    for (const TrialResult* trial : trialsAt(experiment, results, sweep, value)) {
        if (trial == nullptr) {
            continue;
        }
        addMean(samples, *trial, [&](std::size_t parcel) -> std::optional<double> {
            const auto under = [&](Policy each) {
                return trial->at(experiment.rowOf(planner, each))[parcel];
            };
            if (metric == Metric::SuccessRate) {
                return isDelivered(under(policy)) ? 1 : 0;
            }
            return std::ranges::all_of(policies, isDelivered, under)
                       ? std::optional(percentAbove(under(policy).cost, trial->back()[parcel].cost))
                       : std::nullopt;
        });
    }
    return samples;
}

std::optional<Estimate> estimateOf(std::span<const double> samples, Metric metric) {
    auto estimate = estimateMean(samples);
    if (estimate) {
        estimate->lower = std::max(0.0, estimate->lower);
        if (metric == Metric::SuccessRate) {
            estimate->upper = std::min(1.0, estimate->upper);
        }
    }
    return estimate;
}

std::vector<PairedTest> pairedTests(const Experiment& experiment, const ExperimentResults& results,
                                    int sweep) {
    const std::vector<Planner>& planners = experiment.planners;
    std::vector<PairedTest> all;
    for (const bool isOnCost : {true, false}) {
        for (int cell = 0; cell < experiment.sweeps[sweep].cellCount(); ++cell) {
            const CellTrials trials = trialsAt(experiment, results, sweep, cell);
            for (std::size_t first = 0; first < planners.size(); ++first) {
                for (std::size_t second = first + 1; second < planners.size(); ++second) {
                    all.push_back(carriedOut(PairedTest{cell, planners[first], planners[second], isOnCost},
                                             {trials, first}, {trials, second}));
                }
            }
        }
    }
    correctEachMetric(all);
    return all;
}

std::vector<ValueTest> valueTests(const Experiment& experiment, const ExperimentResults& results, int sweep,
                                  const std::stop_token& stop) {
    const Sweep& swept = experiment.sweeps[sweep];
    std::vector<CellTrials> cells(swept.cellCount());
    for (int cell = 0; cell < swept.cellCount(); ++cell) {
        cells[cell] = trialsAt(experiment, results, sweep, cell);
    }
    std::vector<ValueTest> pairs = cellsToCompare(swept);
    std::erase_if(
        pairs, [&](const ValueTest& pair) { return !shareARepeat(cells[pair.first], cells[pair.second]); });
    std::vector<ValueTest> all;
    for (const bool isOnCost : {true, false}) {
        for (std::size_t planner = 0; planner < experiment.planners.size(); ++planner) {
            for (ValueTest test : pairs) {
                throwIfCancelled(stop);
                test.planner = experiment.planners[planner];
                test.isOnCost = isOnCost;
                if (isAffectedBy(test.planner, test.varied == 0 ? swept.key : swept.secondKey)) {
                    all.push_back(
                        carriedOut(test, {cells[test.first], planner}, {cells[test.second], planner}));
                }
            }
        }
    }
    correctEachMetric(all);
    return all;
}

int valueTestCount(const Experiment& experiment, int sweep) {
    const Sweep& swept = experiment.sweeps[sweep];
    if (swept.cellCount() == 0) {
        return 0;
    }
    std::array<int, 2> readers{};
    for (const Planner planner : experiment.planners) {
        readers[0] += isAffectedBy(planner, swept.key) ? 1 : 0;
        readers[1] += isAffectedBy(planner, swept.secondKey) ? 1 : 0;
    }
    int count = 0;
    for (const ValueTest& pair : cellsToCompare(swept)) {
        count += readers.at(pair.varied);
    }
    return count;
}

int leastRepeatsFor(int tests) {
    // At best all n differences have one sign, and then p = 2 / 2ⁿ.
    int repeats = 1;
    while (std::ldexp(2.0 * tests, -repeats) >= ValueTest::significance) {
        ++repeats;
    }
    return repeats;
}

} // namespace relaylab
