#include "core/io/experiments/experiment_tables.h"

#include "core/io/experiments/sweep_text.h"
#include "core/io/export/csv.h"
#include "core/io/text.h"

namespace relaylab {
namespace {

void addSweptValue(Csv& csv, const SweptValue& swept) {
    if (isSweptChoice(swept.key)) {
        csv.text(sweptWord(swept.key, swept.value));
    } else {
        csv.number(swept.value);
    }
}

/// The headings of the columns that addCell fills.
QStringList cellHeadings(const Experiment& experiment) {
    return std::ranges::any_of(experiment.sweeps, &Sweep::isGrid)
               ? QStringList{"parameter", "value", "parameter2", "value2"}
               : QStringList{"parameter", "value"};
}

void addCell(Csv& csv, const Sweep& sweep, int cell) {
    for (const SweptValue& swept : sweep.valuesAt(cell)) {
        addSweptValue(csv.text(swept.key), swept);
    }
}

QStringList testHeadings() {
    return {"repeats", "differing", "mean_difference", "p", "p_holm", "effect_size"};
}

template <class Test>
void endRowWithTest(Csv& csv, const Test& test) {
    csv.cells(test.repeats, test.test.pairs,
              test.repeats > 0 ? std::optional(test.meanDifference) : std::nullopt);
    for (const double value : {test.test.pValue, test.adjustedPValue, test.test.effectSize}) {
        csv.number(test.isDefined() ? std::optional(value) : std::nullopt);
    }
    csv.endRow();
}

QStringList estimateHeadings(const QString& name) {
    return {name, name + "_low", name + "_high", name + "_repeats"};
}

void addEstimate(Csv& csv, const std::vector<double>& samples, Metric metric) {
    const Estimate estimate = estimateOf(samples, metric).value_or(Estimate());
    const auto from = [&](int leastCount, double number) {
        return estimate.count >= leastCount ? std::optional(number) : std::nullopt;
    };
    csv.cells(from(1, estimate.mean), from(2, estimate.lower), from(2, estimate.upper), estimate.count);
}

QByteArray metricsToCsv(const Experiment& experiment, const ExperimentResults& results, int sweep,
                        const std::vector<std::pair<Metric, QString>>& metrics) {
    const Sweep& swept = experiment.sweeps[sweep];
    QStringList headings{toQString(swept.key), "planner"};
    if (swept.isGrid()) {
        headings.insert(1, toQString(swept.secondKey));
    }
    for (const auto& [metric, name] : metrics) {
        headings << estimateHeadings(name);
    }
    Csv csv(headings, Csv::Reader::Script);
    for (int value = 0; value < swept.cellCount(); ++value) {
        for (int planner = 0; planner < std::ssize(experiment.planners); ++planner) {
            for (const SweptValue& each : swept.valuesAt(value)) {
                addSweptValue(csv, each);
            }
            csv.text(nameOf(experiment.planners[planner]));
            for (const auto& [metric, name] : metrics) {
                addEstimate(csv, samplesOf(experiment, results, sweep, value, planner, metric), metric);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

} // namespace

QByteArray runsToCsv(const Experiment& experiment, const ExperimentResults& results) {
    Csv csv(cellHeadings(experiment) +
                QStringList{"repeat", "seed", "parcel", "planner", "status", "cost", "legs", "drone_legs"},
            Csv::Reader::Script);
    for (const auto& [index, result] : results) {
        const Trial trial = trialAt(experiment, index);
        const Sweep& sweep = experiment.sweeps[trial.sweep];
        for (int parcel = 0; parcel < experiment.parcelsPerTrial(); ++parcel) {
            for (std::size_t planner = 0; planner < experiment.planners.size(); ++planner) {
                const RunOutcome& outcome = result[planner][parcel];
                const bool hasRoute = outcome.status == Status::Delivered || outcome.status == Status::Late;
                addCell(csv, sweep, trial.value);
                csv.cells(trial.repeat + 1, trial.seed);
                csv.cells(experiment.generator ? 'P' + std::to_string(parcel + 1)
                                               : experiment.base.parcels[parcel].id,
                          nameOf(experiment.planners[planner]));
                csv.cells(nameOf(outcome.status), hasRoute ? std::optional(outcome.cost) : std::nullopt,
                          outcome.legs, outcome.droneLegs)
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

QByteArray policiesToCsv(const Experiment& experiment, const ExperimentResults& results, int sweep) {
    Csv csv(cellHeadings(experiment) + QStringList{"planner", "policy"} + estimateHeadings("on_time") +
                estimateHeadings("above_hindsight_percent"),
            Csv::Reader::Script);
    for (int cell = 0; cell < experiment.sweeps[sweep].cellCount(); ++cell) {
        for (int planner = 0; planner < std::ssize(experiment.planners); ++planner) {
            for (const Policy policy : policies) {
                addCell(csv, experiment.sweeps[sweep], cell);
                csv.cells(nameOf(experiment.planners[planner]), nameOf(policy));
                for (const Metric metric : {Metric::SuccessRate, Metric::CommonGap}) {
                    addEstimate(csv,
                                policySamplesOf(experiment, results, sweep, cell, planner, policy, metric),
                                metric);
                }
                csv.endRow();
            }
        }
    }
    return csv.bytes();
}

QByteArray testsToCsv(const Experiment& experiment, const ExperimentResults& results) {
    Csv csv(cellHeadings(experiment) + QStringList{"metric", "first", "second"} + testHeadings(),
            Csv::Reader::Script);
    for (int sweep = 0; sweep < std::ssize(experiment.sweeps); ++sweep) {
        for (const PairedTest& test : pairedTests(experiment, results, sweep)) {
            addCell(csv, experiment.sweeps[sweep], test.value);
            csv.text(std::string_view(test.isOnCost ? "cost" : "success_rate"));
            endRowWithTest(csv.cells(nameOf(test.first), nameOf(test.second)), test);
        }
    }
    return csv.bytes();
}

QByteArray valueTestsToCsv(const Sweep& sweep, std::span<const ValueTest> tests) {
    const QStringList heldHeadings =
        sweep.isGrid() ? QStringList{"held_parameter", "held_value"} : QStringList();
    Csv csv(QStringList{"planner", "metric", "parameter", "first", "second"} + heldHeadings + testHeadings(),
            Csv::Reader::Script);
    for (const ValueTest& test : tests) {
        const std::vector<SweptValue> first = sweep.valuesAt(test.first);
        csv.cells(nameOf(test.planner), test.isOnCost ? "cost" : "success_rate");
        addSweptValue(csv.text(first.at(test.varied).key), first.at(test.varied));
        addSweptValue(csv, sweep.valuesAt(test.second).at(test.varied));
        if (sweep.isGrid()) {
            addSweptValue(csv.text(first.at(1 - test.varied).key), first.at(1 - test.varied));
        }
        endRowWithTest(csv, test);
    }
    return csv.bytes();
}

} // namespace relaylab
