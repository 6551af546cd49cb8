#include "ui/compare/race_results/race_charts.h"

#include "core/io/export/plan_report.h"
#include "core/io/text.h"
#include "ui/toolkit/theme.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct RaceCharts {
    Q_DECLARE_TR_FUNCTIONS(RaceCharts)
};

/// A curve for each entrant, which `add` fills.
ChartData chartByEvaluations(const Race& race, const RaceAnalysis& analysis,
                             const std::function<void(Curve&, const Checkpoint&)>& add) {
    ChartData chart{.xTitle = RaceCharts::tr("Evaluations"), .xAxis = ChartData::Axis::Logarithmic};
    chart.curves.resize(analysis.ranking.size());
    for (const Standing& standing : analysis.ranking) {
        Curve& curve = chart.curves[standing.entrant];
        curve = {oneLine(race.entrants[standing.entrant].name), theme().seriesPen(standing.entrant, 1.6)};
        curve.run = runText(lapOptions(race.entrants[standing.entrant], race.seed, race.budget));
        for (const Checkpoint& point : standing.curve) {
            add(curve, point);
        }
    }
    return chart;
}

} // namespace

ChartData raceGapChart(const Race& race, const RaceAnalysis& analysis) {
    ChartData chart = chartByEvaluations(race, analysis, [](Curve& curve, const Checkpoint& point) {
        curve.points.emplace_back(point.evaluations, point.medianGap);
        curve.band.emplace_back(point.lowerGap, point.upperGap);
    });
    chart.yTitle = RaceCharts::tr("Median gap (%)");
    chart.decimals = 2;
    chart.isLog = true;
    chart.logFloor = 0.1;
    if (!chart.curves.empty()) {
        chart.note = RaceCharts::tr("A curve starts once most runs have a route on time. Its band holds the "
                                    "middle half. Gaps below 0.1 % are drawn at 0.1.");
    }
    return chart;
}

ChartData raceShareChart(const Race& race, const RaceAnalysis& analysis, std::size_t target) {
    ChartData chart = chartByEvaluations(race, analysis, [target](Curve& curve, const Checkpoint& point) {
        curve.points.emplace_back(point.evaluations, 100 * point.shares.at(target));
    });
    chart.yTitle = raceTargets.at(target) > 0
                       ? RaceCharts::tr("Runs within %1 % (%)").arg(raceTargets.at(target))
                       : RaceCharts::tr("Runs at the optimum (%)");
    chart.roomOnY = {0, 100};
    return chart;
}

} // namespace relaylab::ui
