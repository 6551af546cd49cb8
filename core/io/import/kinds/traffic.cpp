#include "core/io/import/kinds/link_editor.h"
#include "core/io/import/kinds/time_series.h"
#include "core/io/text.h"
#include "core/model/equations.h"

#include <numeric>

namespace relaylab::detail {
namespace {

using Counts = std::map<std::pair<QDate, Minute>, std::vector<double>>;
using LinkEnds = std::optional<std::pair<PointIndex, PointIndex>>; // nothing for the whole city

double meanOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

TrafficFit fitCounts(const Counts& counts, double flowPerCount, const Parameters& parameters) {
    TrafficFit fit;
    std::map<Minute, std::vector<double>> bySlotStart;
    for (const auto& [when, repeats] : counts) {
        const int slot = when.second / parameters.slotLength();
        fit.slotNumbers.push_back(slot + 1);
        bySlotStart[slot * parameters.slotLength()].push_back(
            fit.flows.emplace_back(meanOf(repeats) * flowPerCount));
    }
    std::map<Minute, double> means;
    for (const auto& [start, flows] : bySlotStart) {
        means[start] = std::min(meanOf(flows), limits::anySign.highest);
    }
    fit.slotMeans = spreadOverDay(means, parameters.slotsPerDay);
    fit.line = fitLine(fit.slotNumbers, fit.flows);
    return fit;
}

void fitFlows(Scenario& scenario, const std::map<LinkEnds, Counts>& series, double flowPerCount,
              const ImportContext& context) {
    const ImportOptions& options = context.options;
    const bool flies = options.mode == Mode::Drone;
    LinkEditor links(scenario);
    for (const auto& [ends, counts] : series) {
        TrafficFit fit = fitCounts(counts, flowPerCount, scenario.parameters);
        const Series flow =
            options.slotMeans ? Series(fit.slotMeans) : Series(Line{fit.line.slope, fit.line.intercept});
        if (!std::ranges::all_of(valuesOf(flow, scenario.parameters.slotsPerDay),
                                 [](double value) { return limits::anySign.contains(value); })) {
            throw FileError(
                Import::tr("the fitted line leaves the range of flows. Use the means of the slots."));
        }
        if (ends) {
            fit.name = pointLabel(scenario, ends->first) + QStringLiteral(" → ") +
                       pointLabel(scenario, ends->second);
            links.between(ends->first, ends->second).*(flies ? &Link::droneFlow : &Link::vehicleFlow) = flow;
        } else {
            (flies ? scenario.day.droneFlow : scenario.day.vehicleFlow) = flow;
        }
        context.report.fits.push_back(std::move(fit));
    }
}

} // namespace

void importTraffic(Scenario& scenario, const SourceTable& table, const ImportContext& context) {
    const ImportOptions& options = context.options;
    Columns columns(table, context,
                    {.roles = timeRoles() + QStringList{"count", "from", "to"},
                     .needs = withTimeRoles({"count"}),
                     .rivals = {"from", "to"}});
    ObservationTimes times(columns, scenario.parameters.slotLength());
    columns.require(Import::tr("the time and a count"));
    const PointFinder points(scenario);
    const bool isPerLink = columns.hasAll({"from", "to"});

    std::map<LinkEnds, Counts> series;
    int missing = 0;
    QString firstMissing;
    columns.forEachRow([&](const SourceRow& row) {
        const LinkEnds ends =
            isPerLink ? LinkEnds({points.read(columns, row, "from"), points.read(columns, row, "to")})
                      : std::nullopt;
        if (ends && ends->first == ends->second) {
            columns.refuse(row, "to", Import::tr("a link must join two different points"));
        }
        const Moment moment = times.read(row);
        // A busy road can have 999 or 9999 vehicles an hour.
        constexpr double leastCode = 30000;
        const double count = columns.isMissing(row, "count") ? -1 : columns.number(row, "count", {-1e9, 1e9});
        if (count < 0 || (count > leastCode && isMissingCode(count))) {
            if (++missing == 1) {
                firstMissing = columns.placeOf(row);
            }
        } else {
            series[ends][{moment.date, moment.time.value()}].push_back(count);
        }
    });
    if (times.isDaily() && !isPerLink) {
        throw FileError(Import::tr("the counts have no time of day, or all the same one. Daily totals "
                                   "cannot shape a day: hourly counts are needed."));
    }
    if (times.isDaily()) {
        context.warn(Import::tr("The counts are daily, so each link gets one flow for the whole day."));
    }
    std::vector<double> all;
    int repeated = 0;
    for (const auto& [ends, counts] : series) {
        for (const auto& [when, repeats] : counts) {
            all.push_back(meanOf(repeats));
            repeated += static_cast<int>(repeats.size()) - 1;
        }
    }
    const double meanCount = all.empty() ? 0 : meanOf(all);
    if (meanCount < 1e-9) {
        throw FileError(Import::tr("the file has no count above 0."));
    }
    // The paper's flow has no unit, so the counts are scaled. The city's flow is that of a link of zero
    // length. A link's own flow is scaled to −σ, at which carriers are fastest.
    const double meanFlow =
        options.meanFlow.value_or(isPerLink ? std::abs(idealFlow(scenario.parameters, options.mode))
                                            : std::get<double>(Day().vehicleFlow));
    fitFlows(scenario, series, meanFlow / meanCount, context);

    context.report.count = static_cast<int>(all.size());
    context.note(
        Import::tr("%n count(s). Their mean, %1, becomes a flow of %2.", nullptr, context.report.count)
            .arg(meanCount, 0, 'g', 5)
            .arg(meanFlow));
    if (repeated > 0) {
        context.note(Import::tr("%n row(s) with the time of an earlier one: averaged, not added up.", nullptr,
                                repeated));
    }
    if (missing > 0) {
        context.warn(
            Import::tr("%n row(s) without a count, or with a code for none, left out. The first is %1.",
                       nullptr, missing)
                .arg(firstMissing));
    }
    const LineFit& line = context.report.fits.front().line;
    context.note(isPerLink ? Import::tr("%n link(s) fitted.", nullptr, static_cast<int>(series.size()))
                           : Import::tr("Line: flow = %1 × slot + %2, with R² = %3.")
                                 .arg(line.slope, 0, 'g', 4)
                                 .arg(line.intercept, 0, 'g', 4)
                                 .arg(line.rSquared, 0, 'f', 2));
    if (!options.slotMeans && line.rSquared < 0.5 && !times.isDaily()) {
        context.note(Import::tr("A line cannot follow two rush hours. The means of the slots can."));
    }
}

} // namespace relaylab::detail
