#include "ui/experiments/experiment_charts.h"

#include "core/io/plan_text.h"
#include "ui/common/parameter_text.h"
#include "ui/common/pens.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct ExperimentCharts {
    Q_DECLARE_TR_FUNCTIONS(ExperimentCharts)
};

} // namespace

QString sweepTitle(std::string_view key) {
    if (key == "points" || key == "deadline_hours") {
        return key == "points" ? ExperimentCharts::tr("Transit points")
                               : ExperimentCharts::tr("Mean deadline (h)");
    }
    const ParameterText text = parameterText(key);
    return ExperimentCharts::tr("%1 (%2)").arg(
        text.name, text.unit.isEmpty() ? ExperimentCharts::tr("0 off, 1 on") : text.unit);
}

QString metricTitle(Metric metric) {
    return std::array{
        ExperimentCharts::tr("Mean cost (Eq. 16)"), ExperimentCharts::tr("Success rate (%, Eq. 17)"),
        ExperimentCharts::tr("Cost where all deliver"), ExperimentCharts::tr("Gap where all deliver (%)")}
        .at(static_cast<std::size_t>(metric));
}

ChartData experimentChart(const Experiment& experiment, const ExperimentResults& results, int sweep,
                          Metric metric, bool asBoxes) {
    const std::vector<double>& values = experiment.sweeps[sweep].values;
    const bool isWhole = std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
    ChartData chart{.xTitle = sweepTitle(experiment.sweeps[sweep].key),
                    .yTitle = metricTitle(metric),
                    .xAxis = isWhole ? ChartData::Axis::WholeNumber : ChartData::Axis::Number,
                    .roomOnX = values};
    double spacing = values.size() > 1 ? qInf() : 1;
    for (std::size_t place = 1; place < values.size(); ++place) {
        spacing = std::min(spacing, std::abs(values[place] - values[place - 1]));
    }
    const double scale = metric == Metric::SuccessRate ? 100 : 1;
    const auto planners = static_cast<int>(experiment.planners.size());
    for (int planner = 0; planner < planners; ++planner) {
        Curve curve{plannerText(experiment.planners[planner]), penOf(experiment.planners[planner], 1.6),
                    asBoxes ? Curve::Shape::Dots : Curve::Shape::MarkedLine};
        const double shift = asBoxes ? spacing * 0.8 * (planner - (planners - 1) / 2.0) / planners : 0;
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
        curve.pen.setWidthF(asBoxes ? 4 : curve.pen.widthF());
        chart.curves.push_back(std::move(curve));
    }
    if (metric == Metric::MeanCost) {
        chart.note = ExperimentCharts::tr(
            "Eq. 16 counts an undelivered parcel as free, so a planner that delivers few looks cheap.");
    }
    if (metric == Metric::SuccessRate) {
        chart.roomOnY = {0, 100};
    }
    if (!results.empty() && chart.curves.front().points.empty()) {
        chart.message = ExperimentCharts::tr("No parcel so far was delivered by every planner.");
    }
    return chart;
}

} // namespace relaylab::ui
