#include "core/io/experiments/experiment_tables.h"

#include "core/io/export/csv.h"
#include "core/io/text.h"

namespace relaylab {
namespace {

QByteArray metricsToCsv(const Experiment& experiment, const ExperimentResults& results, int sweep,
                        const std::vector<std::pair<Metric, QString>>& metrics) {
    const Sweep& swept = experiment.sweeps[sweep];
    QStringList headings{toQString(swept.key), "planner"};
    for (const auto& [metric, name] : metrics) {
        headings << name << name + "_low" << name + "_high" << name + "_repeats";
    }
    Csv csv(headings, Csv::Reader::Script);
    for (int value = 0; value < std::ssize(swept.values); ++value) {
        for (int planner = 0; planner < std::ssize(experiment.planners); ++planner) {
            csv.number(swept.values[value]).text(nameOf(experiment.planners[planner]));
            for (const auto& [metric, name] : metrics) {
                const Estimate estimate =
                    estimateOf(samplesOf(experiment, results, sweep, value, planner, metric), metric)
                        .value_or(Estimate());
                const auto from = [&](int leastCount, double number) {
                    return estimate.count >= leastCount ? std::optional(number) : std::nullopt;
                };
                csv.number(from(1, estimate.mean))
                    .number(from(2, estimate.lower))
                    .number(from(2, estimate.upper))
                    .number(estimate.count);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

} // namespace

QByteArray runsToCsv(const Experiment& experiment, const ExperimentResults& results) {
    Csv csv(
        {"parameter", "value", "repeat", "seed", "parcel", "planner", "status", "cost", "legs", "drone_legs"},
        Csv::Reader::Script);
    for (const auto& [index, result] : results) {
        const Trial trial = trialAt(experiment, index);
        const Sweep& sweep = experiment.sweeps[trial.sweep];
        for (int parcel = 0; parcel < experiment.parcelsPerTrial(); ++parcel) {
            for (std::size_t planner = 0; planner < result.size(); ++planner) {
                const RunOutcome& outcome = result[planner][parcel];
                const bool hasRoute = outcome.status == Status::Delivered || outcome.status == Status::Late;
                csv.text(sweep.key)
                    .number(sweep.values[trial.value])
                    .number(trial.repeat + 1)
                    .number(trial.seed);
                csv.text(experiment.generator ? 'P' + std::to_string(parcel + 1)
                                              : experiment.base.parcels[parcel].id)
                    .text(nameOf(experiment.planners[planner]));
                csv.text(nameOf(outcome.status))
                    .number(hasRoute ? std::optional(outcome.cost) : std::nullopt)
                    .number(outcome.legs)
                    .number(outcome.droneLegs)
                    .endRow();
            }
        }
    }
    return csv.bytes();
}

QByteArray costsToCsv(const Experiment& experiment, const ExperimentResults& results, int sweep) {
    return metricsToCsv(experiment, results, sweep,
                        {{Metric::MeanCost, "mean_cost"},
                         {Metric::CommonCost, "common_cost"},
                         {Metric::CommonGap, "common_gap_percent"}});
}

QByteArray successToCsv(const Experiment& experiment, const ExperimentResults& results, int sweep) {
    return metricsToCsv(experiment, results, sweep, {{Metric::SuccessRate, "success_rate"}});
}

QByteArray testsToCsv(const Experiment& experiment, const ExperimentResults& results) {
    Csv csv({"parameter", "value", "metric", "first", "second", "repeats", "differing", "mean_difference",
             "p", "p_holm", "effect_size"},
            Csv::Reader::Script);
    for (int sweep = 0; sweep < std::ssize(experiment.sweeps); ++sweep) {
        for (const PairedTest& test : pairedTests(experiment, results, sweep)) {
            csv.text(experiment.sweeps[sweep].key)
                .number(experiment.sweeps[sweep].values[test.value])
                .text(std::string_view(test.isOnCost ? "cost" : "success_rate"));
            csv.text(nameOf(test.first))
                .text(nameOf(test.second))
                .number(test.repeats)
                .number(test.test.pairs)
                .number(test.repeats > 0 ? std::optional(test.meanDifference) : std::nullopt);
            for (const double value : {test.test.pValue, test.adjustedPValue, test.test.effectSize}) {
                csv.number(test.isDefined() ? std::optional(value) : std::nullopt);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

} // namespace relaylab
