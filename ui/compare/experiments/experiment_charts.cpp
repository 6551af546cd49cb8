#include "ui/compare/experiments/experiment_charts.h"

#include "core/io/lists.h"
#include "core/io/plan_text.h"
#include "ui/common/journey_text.h"
#include "ui/common/pens.h"
#include "ui/compare/experiments/sweep_names.h"

namespace relaylab::ui {
namespace {

struct ExperimentCharts {
    Q_DECLARE_TR_FUNCTIONS(ExperimentCharts)

public:
    static QString noteOn(Metric metric) {
        if (metric == Metric::MeanCost) {
            return tr("An undelivered parcel counts as free here, so a planner that delivers few looks cheap "
                      "(our reading of Eq. 16).");
        }
        return metric == Metric::CommonCost ? tr("Only parcels that every planner delivers count. They can "
                                                 "differ from value to value.")
                                            : QString();
    }

    static QString whyEmpty(const Experiment& experiment, Metric metric) {
        return metric == Metric::CommonGap && std::ranges::count(experiment.planners, Planner::Exact) == 0
                   ? tr("A gap needs the proven optimum among the planners.")
                   : tr("No parcel so far was delivered by every planner.");
    }
};

double factorShownFor(Metric metric) {
    return metric == Metric::SuccessRate ? 100 : 1;
}

double leastSpacingOf(std::vector<double> values) {
    std::ranges::sort(values);
    double spacing = values.size() > 1 ? qInf() : 1;
    for (std::size_t place = 1; place < values.size(); ++place) {
        spacing = std::min(spacing, values[place] - values[place - 1]);
    }
    return spacing;
}

/// Whether the values grow like 10, 30, 100, 300 and 1000, whose first ticks would crowd on a linear axis.
bool growsByFactors(std::vector<double> values) {
    if (values.size() < 3 || std::ranges::min(values) <= 0) {
        return false;
    }
    const auto evenness = [&] {
        return leastSpacingOf(values) / (std::ranges::max(values) - std::ranges::min(values));
    };
    const double plain = evenness();
    std::ranges::for_each(values, [](double& value) { value = std::log(value); });
    return plain < 0.08 && evenness() > 3 * plain;
}

/// The horizontal axis, with a tick at each value.
ChartData chartAlong(const Sweep& sweep, bool asBoxes) {
    const bool hasWords = !everyValueOf(sweep.key).empty();
    ChartData chart{.xTitle = sweepTitle(sweep.key), .roomOnX = sweptPositions(sweep, asBoxes)};
    for (std::size_t place = 0; place < sweep.values.size(); ++place) {
        chart.xTicks.push_back({chart.roomOnX[place], sweptName(sweep.key, sweep.values[place])});
    }
    std::ranges::sort(chart.xTicks, {}, &Tick::at);
    if (hasWords) {
        chart.roomOnX = {-0.5, static_cast<double>(sweep.values.size()) - 0.5};
    } else if (asBoxes) {
        const double half = leastSpacingOf(chart.roomOnX) / 2;
        chart.roomOnX = {chart.xTicks.front().at - half, chart.xTicks.back().at + half};
    } else if (growsByFactors(sweep.values)) {
        chart.xAxis = ChartData::Axis::Logarithmic;
    }
    return chart;
}

} // namespace

std::vector<double> sweptPositions(const Sweep& sweep, bool asBoxes) {
    std::vector<double> positions = sweep.values;
    if (!everyValueOf(sweep.key).empty() || (asBoxes && growsByFactors(sweep.values))) {
        for (double& position : positions) {
            position = static_cast<double>(
                std::ranges::count_if(sweep.values, [&](double value) { return value < position; }));
        }
    }
    return positions;
}

QString metricTitle(Metric metric) {
    return std::array{
        ExperimentCharts::tr("Cost, undelivered as 0"), ExperimentCharts::tr("Success rate (%, Eq. 17)"),
        ExperimentCharts::tr("Cost where all deliver"), ExperimentCharts::tr("Gap where all deliver (%)")}
        .at(static_cast<std::size_t>(metric));
}

ChartData policyChart(const Experiment& experiment, const ExperimentResults& results, int planner, int row,
                      Metric metric) {
    const Sweep& swept = experiment.sweeps.front();
    const bool isShare = metric == Metric::SuccessRate;
    ChartData chart = chartAlong(swept, false);
    chart.yTitle = isShare ? ExperimentCharts::tr("On time (%)")
                           : ExperimentCharts::tr("Above the best in hindsight (%)");
    chart.note = isShare
                     ? ExperimentCharts::tr("Means with 95 % intervals")
                     : ExperimentCharts::tr("Only parcels that are on time under all three policies count.");
    chart.roomOnY = isShare ? std::vector<double>{0, 100} : std::vector<double>{0};
    const std::vector<double> values = sweptPositions(swept, false);
    const double scale = factorShownFor(metric);
    const std::array colours{theme().droneText, theme().accentText, theme().optimumText};
    const std::array names{policyText(Policy::Keep), policyText(Policy::Replan),
                           ExperimentCharts::tr("Knowing all")};
    for (const Policy policy : policies) {
        const auto place = static_cast<std::size_t>(policy);
        Curve curve{names.at(place), QPen(colours.at(place), theme().lineWidth(1.6)),
                    everyValueOf(swept.key).empty() ? Curve::Shape::MarkedLine : Curve::Shape::Markers};
        for (int value = 0; value < std::ssize(values); ++value) {
            const int cell = row * static_cast<int>(values.size()) + value;
            if (const auto estimate = estimateOf(
                    policySamplesOf(experiment, results, 0, cell, planner, policy, metric), metric)) {
                curve.points.emplace_back(values[value], scale * estimate->mean);
                curve.band.emplace_back(scale * estimate->lower, scale * estimate->upper);
            }
        }
        chart.curves.push_back(std::move(curve));
    }
    return chart;
}

ChartData experimentChart(const Experiment& experiment, const ExperimentResults& results, int sweep,
                          Metric metric, bool asBoxes) {
    const Sweep& swept = experiment.sweeps[sweep];
    ChartData chart = chartAlong(swept, asBoxes);
    chart.yTitle = metricTitle(metric);
    chart.note = ExperimentCharts::noteOn(metric);
    const std::vector<double> values = sweptPositions(swept, asBoxes);
    const double spacing = leastSpacingOf(values);
    const double scale = factorShownFor(metric);
    const bool isSideBySide = asBoxes || !everyValueOf(swept.key).empty();
    const auto planners = static_cast<int>(experiment.planners.size());
    // Markers keep close to their tick, and boxes need the room.
    const double step = spacing * std::min(asBoxes ? 0.8 : 0.12, (asBoxes ? 0.8 : 0.7) / planners);
    for (int planner = 0; planner < planners; ++planner) {
        Curve curve{plannerText(experiment.planners[planner]), penOf(experiment.planners[planner], 1.6),
                    isSideBySide ? Curve::Shape::Markers : Curve::Shape::MarkedLine};
        const double shift = isSideBySide ? step * (planner - (planners - 1) / 2.0) : 0;
        for (int value = 0; value < std::ssize(values); ++value) {
            const std::vector<double> samples = samplesOf(experiment, results, sweep, value, planner, metric);
            const auto estimate = estimateOf(samples, metric);
            if (!estimate) {
                continue;
            }
            curve.points.emplace_back(values[value] + shift, scale * estimate->mean);
            if (asBoxes) {
                const auto at = [&](double share) { return scale * quantile(samples, share); };
                chart.boxes.push_back({values[value] + shift,
                                       spacing * 0.65 / planners,
                                       {at(0), at(0.25), at(0.5), at(0.75), at(1)},
                                       curve.pen.color()});
            } else {
                curve.band.emplace_back(scale * estimate->lower, scale * estimate->upper);
            }
        }
        chart.curves.push_back(std::move(curve));
    }
    if (metric == Metric::SuccessRate) {
        chart.roomOnY = {0, 100};
    }
    if (!results.empty() && chart.curves.front().points.empty()) {
        chart.message = ExperimentCharts::whyEmpty(experiment, metric);
    }
    return chart;
}

HeatMapData experimentHeatMap(const Experiment& experiment, const ExperimentResults& results, int planner,
                              Metric metric) {
    const Sweep& sweep = experiment.sweeps.front();
    HeatMapData map{.title = ExperimentCharts::tr("%1: %2").arg(plannerText(experiment.planners[planner]),
                                                                metricTitle(metric)),
                    .xTitle = sweepTitle(sweep.key),
                    .yTitle = sweepTitle(sweep.secondKey),
                    .note = ExperimentCharts::noteOn(metric)};
    map.columns = mapped(sweep.values, [&](double value) { return sweptName(sweep.key, value); });
    map.rows = mapped(sweep.secondValues, [&](double value) { return sweptName(sweep.secondKey, value); });
    const double scale = factorShownFor(metric);
    std::vector<Estimate> estimates;
    for (int cell = 0; cell < sweep.cellCount(); ++cell) {
        const auto estimate = estimateOf(samplesOf(experiment, results, 0, cell, planner, metric), metric);
        map.cells.push_back(estimate ? std::optional(scale * estimate->mean) : std::nullopt);
        estimates.push_back(estimate.value_or(Estimate()));
    }
    map.toolTipOf = [sweep, estimates, scale](int cell) {
        const Estimate& estimate = estimates.at(cell);
        QStringList lines{sweptCellName(sweep, cell),
                          ExperimentCharts::tr("Mean of %n repeat(s): %1", nullptr, estimate.count)
                              .arg(fixed(scale * estimate.mean, 2))};
        if (estimate.count > 1) {
            lines << ExperimentCharts::tr("95 % interval: %1 to %2")
                         .arg(fixed(scale * estimate.lower, 2), fixed(scale * estimate.upper, 2));
        }
        return lines.join(u'\n');
    };
    if (metric == Metric::SuccessRate) {
        map.ends = {0, 100};
        map.isHighPale = true; // so that pale is good in both maps
        map.note = ExperimentCharts::tr("The paler a cell, the more parcels are delivered.");
        map.decimals = 0;
    }
    if (!results.empty() && std::ranges::none_of(map.cells, &std::optional<double>::has_value)) {
        map.note = ExperimentCharts::whyEmpty(experiment, metric);
    }
    return map;
}

} // namespace relaylab::ui
