#include "ui/compare/race/race_chart.h"

#include "core/io/export/plan_report.h"
#include "ui/common/wording.h"
#include "ui/toolkit/theme.h"

#include <QLocale>

namespace relaylab::ui {
namespace {

QString whyNoRace(const RaceLaps& laps, const LiveRun& run) {
    if (!run.exists) {
        return noTripText();
    }
    if (!laps.isOpen() && run.isPrepared) {
        return Wording::tr("No route can bring this parcel on time, so there is nothing to race for.");
    }
    return laps.isOpen() ? QString() : Wording::tr("The lesson hides the results on this step.");
}

} // namespace

QString countText(double count) {
    return QLocale(QLocale::English).toString(count, 'f', 0);
}

ChartData raceChart(const RaceCursor& cursor, const LiveRun& run) {
    const RaceLaps& laps = cursor.laps();
    const double first = cursor.first();
    ChartData chart{.xTitle = laps.isTimed() ? Wording::tr("Time (ms)") : Wording::tr("Evaluations"),
                    .yTitle = Wording::tr("Gap (%)"),
                    .xAxis = ChartData::Axis::Logarithmic,
                    .roomOnX = {first, cursor.last()},
                    .roomOnY = {0, 1},
                    .message = whyNoRace(laps, run)};
    if (!run.bound) {
        return chart;
    }
    chart.levels.push_back({run.optimum() ? Wording::tr("Optimum") : Wording::tr("Lower bound"),
                            QPen(theme().optimumText, theme().lineWidth(1)), 0});
    const auto gapOf = [&](const Gain& gain) { return percentAbove(gain.cost, run.bound->cost); };
    const auto moment = [&](const Gain& gain) { return cursor.momentOf(gain); };
    const std::vector<Standing> standings = cursor.standings();
    for (int place = 0; place < std::ssize(standings); ++place) {
        const Lane& lane = laps.lanes()[place];
        Curve& curve =
            chart.curves.emplace_back(Curve{lane.label, theme().seriesPen(place, 2), Curve::Shape::Steps});
        curve.run = runText(lapOptions(lane.entrant, run.options().seed, laps.budget()));
        // The last gain before the axis begins is where the curve starts.
        auto gain = std::ranges::upper_bound(lane.lap.gains, first, {}, moment);
        gain -= gain == lane.lap.gains.begin() ? 0 : 1;
        if (gain != lane.lap.gains.end()) {
            chart.roomOnY.push_back(gapOf(*gain));
        }
        for (; gain - lane.lap.gains.begin() < std::ssize(standings[place].gains); ++gain) {
            curve.points.emplace_back(std::max(first, moment(*gain)), gapOf(*gain));
        }
        if (!curve.points.empty() && !standings[place].isBehind) {
            curve.points.emplace_back(cursor.now(), curve.points.back().y());
        }
    }
    return chart;
}

} // namespace relaylab::ui
