#include "core/experiments/analysis.h"

namespace relaylab {
namespace {

bool isDelivered(const RunOutcome& outcome) {
    return outcome.status == Status::Delivered;
}

std::vector<const TrialResult*> trialsAt(const Experiment& experiment, const ExperimentResults& results,
                                         int sweep, int value) {
    for (int earlier = 0; earlier < sweep; ++earlier) {
        value += static_cast<int>(experiment.sweeps[earlier].values.size());
    }
    std::vector<const TrialResult*> trials;
    for (int index = value; index < experiment.trialCount();
         index += experiment.trialCount() / experiment.repeats) {
        if (const auto found = results.find(index); found != results.end()) {
            trials.push_back(&found->second);
        }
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

PairedTest testPair(const std::vector<const TrialResult*>& trials, std::size_t first, std::size_t second,
                    bool isOnCost) {
    std::vector<double> differences;
    for (const TrialResult* trial : trials) {
        addMean(differences, *trial, [&](std::size_t parcel) -> std::optional<double> {
            const RunOutcome& one = (*trial)[first][parcel];
            const RunOutcome& other = (*trial)[second][parcel];
            if (!isOnCost) {
                return (isDelivered(one) ? 1 : 0) - (isDelivered(other) ? 1 : 0);
            }
            const bool differs = isCheaper(one.cost, other.cost) || isCheaper(other.cost, one.cost);
            return isDelivered(one) && isDelivered(other) ? std::optional(differs ? one.cost - other.cost : 0)
                                                          : std::nullopt;
        });
    }
    return {.isOnCost = isOnCost,
            .repeats = static_cast<int>(differences.size()),
            .meanDifference = estimateMean(differences).value_or(Estimate()).mean,
            .test = signedRankTest(differences)};
}

} // namespace

std::vector<double> samplesOf(const Experiment& experiment, const ExperimentResults& results, int sweep,
                              int value, int planner, Metric metric) {
    const auto exact = std::ranges::find(experiment.planners, Planner::Exact) - experiment.planners.begin();
    std::vector<double> samples;
    for (const TrialResult* trial : trialsAt(experiment, results, sweep, value)) {
        addMean(samples, *trial, [&](std::size_t parcel) -> std::optional<double> {
            const RunOutcome& outcome = (*trial)[planner][parcel];
            if (metric == Metric::MeanCost || metric == Metric::SuccessRate) {
                const double ifDelivered = metric == Metric::MeanCost ? outcome.cost : 1;
                return isDelivered(outcome) ? ifDelivered : 0;
            }
            if (!std::ranges::all_of(*trial,
                                     [&](const auto& outcomes) { return isDelivered(outcomes[parcel]); })) {
                return std::nullopt;
            }
            if (metric == Metric::CommonCost) {
                return outcome.cost;
            }
            return exact < std::ssize(*trial)
                       ? std::optional(percentAbove(outcome.cost, (*trial)[exact][parcel].cost))
                       : std::nullopt;
        });
    }
    return samples;
}

std::optional<Estimate> estimateOf(std::span<const double> samples, Metric metric) {
    auto estimate = estimateMean(samples);
    if (estimate) {
        estimate->lower = std::max(0.0, estimate->lower);
        estimate->upper = metric == Metric::SuccessRate ? std::min(1.0, estimate->upper) : estimate->upper;
    }
    return estimate;
}

std::vector<PairedTest> pairedTests(const Experiment& experiment, const ExperimentResults& results,
                                    int sweep) {
    std::vector<PairedTest> all;
    for (const bool isOnCost : {true, false}) {
        std::vector<double> pValues;
        std::vector<std::size_t> family;
        for (int value = 0; value < std::ssize(experiment.sweeps[sweep].values); ++value) {
            const auto trials = trialsAt(experiment, results, sweep, value);
            for (std::size_t first = 0; first < experiment.planners.size(); ++first) {
                for (std::size_t second = first + 1; second < experiment.planners.size(); ++second) {
                    PairedTest& test = all.emplace_back(testPair(trials, first, second, isOnCost));
                    test.value = value;
                    test.first = experiment.planners[first];
                    test.second = experiment.planners[second];
                    if (test.isDefined()) {
                        pValues.push_back(test.test.pValue);
                        family.push_back(all.size() - 1);
                    }
                }
            }
        }
        const std::vector<double> adjusted = holmAdjusted(pValues);
        for (std::size_t place = 0; place < adjusted.size(); ++place) {
            all[family[place]].adjustedPValue = adjusted[place];
        }
    }
    return all;
}

} // namespace relaylab
