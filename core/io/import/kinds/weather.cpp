#include "core/io/import/kinds/time_series.h"
#include "core/io/import/kinds/weather_measure.h"
#include "core/io/import/values/headings.h"
#include "core/io/import/values/units.h"
#include "core/io/text.h"

#include <QRegularExpression>

namespace relaylab::detail {
namespace {

/// The values at which levels 2 to 10 begin. Common drones stop at 10 m/s, which is level 7 (Gao et al.
/// 2021).
constexpr std::array<double, 9> windMetresPerSecond{3, 5, 6.5, 8, 9, 10, 12, 15, 20};
constexpr std::array<double, 9> rainMillimetres{0.05, 0.2, 0.5, 1, 2.5, 4, 7.6, 15, 30};
constexpr std::array<double, 9> visibilityKm{8, 6, 5, 4, 3, 2, 1, 0.5, 0.2};

double levelOf(const QString& role, double value) {
    constexpr double rounding = 1e-9; // 36 km/h must count as 10 m/s
    if (role == u"visibility") {
        return 1.0 + static_cast<double>(std::ranges::count_if(
                         visibilityKm, [&](double limit) { return value < limit - rounding; }));
    }
    return 1.0 + static_cast<double>(
                     std::ranges::count_if(role == u"wind" ? windMetresPerSecond : rainMillimetres,
                                           [&](double limit) { return value >= limit - rounding; }));
}

QDate chooseDate(const std::map<QDate, std::map<Minute, double>>& days, const ImportContext& context) {
    for (const auto& [date, levels] : days) {
        context.report.dates.emplace_back(date,
                                          qRound(std::ranges::max_element(levels, {}, [](const auto& entry) {
                                                     return entry.second;
                                                 })->second));
    }
    const QDate wanted = context.options.date;
    if (wanted.isValid() && !days.rbegin()->first.isValid()) {
        context.warn(
            Import::tr("No column gives a date, so the choice of %1 has no effect and all rows are used.")
                .arg(wanted.toString(Qt::ISODate)));
    }
    if (days.contains(wanted) ||
        (days.size() == 1 && (!wanted.isValid() || !days.begin()->first.isValid()))) {
        return days.contains(wanted) ? wanted : days.begin()->first;
    }
    // A day's file often closes with the midnight that ends it.
    if (!wanted.isValid() && days.size() == 2 && days.begin()->second.size() > 1 &&
        days.begin()->first.addDays(1) == days.rbegin()->first &&
        days.rbegin()->second.rbegin()->first == 0) {
        context.warn(
            Import::tr("The row for the midnight that ends %1 belongs to the next day, and is not used.")
                .arg(days.begin()->first.toString(Qt::ISODate)));
        return days.begin()->first;
    }
    const QString range =
        Import::tr("it runs from %1 to %2")
            .arg(days.begin()->first.toString(Qt::ISODate), days.rbegin()->first.toString(Qt::ISODate));
    context.ask("date",
                wanted.isValid()
                    ? Import::tr("the file has nothing for %1: %2.").arg(wanted.toString(Qt::ISODate), range)
                    : Import::tr("the file has several days: %1. Choose a date.").arg(range));
}

/// Without dates, times that repeat probably belong to further days.
void askAboutRepeats(const Columns& columns, const SourceRow& firstRepeat) {
    if (!columns.isChosen("date")) {
        columns.context().ask(
            "columns", Import::tr("%1: the times of day begin to repeat, and no column gives the date. "
                                  "Choose the date, or the year, month and day. If all rows are of one day, "
                                  "as from several stations, choose none for the date.")
                           .arg(columns.placeOf(firstRepeat)));
    }
}

/// A column in a unit of speed is more likely the wind under an unknown heading than something else.
void askAboutUnusedMeasures(const Columns& columns) {
    const ImportContext& context = columns.context();
    for (const QString role : {"wind", "rain"}) {
        for (const int column :
             columns.has(role) || columns.isChosen(role) ? std::vector<int>() : columns.unusedColumns()) {
            const QString heading = columns.headingAt(column);
            const QString unit = unitInHeading(role, heading);
            if (role == u"wind" ? !unit.isEmpty()
                                : unit.endsWith(u"mm") && !Heading(heading).rulesOut(role)) {
                context.ask(
                    "columns",
                    Import::tr(
                        "no column was found for %1, but \"%2\" is in %3. Choose it for %1, or choose none.")
                        .arg(role, listText({heading}), unit));
            }
        }
    }
}

/// Gives the role to another column of the same measure, where the one that has it is second best.
void preferOtherColumn(Columns& columns, const QString& role, bool (*isSecondBest)(const QString&)) {
    if (!columns.has(role) || columns.isChosen(role) || !isSecondBest(columns.heading(role))) {
        return;
    }
    for (const int column : columns.unusedColumns()) {
        const Heading heading(columns.headingAt(column));
        if ((heading.rank(role) || heading.rankByWords(role)) && !isSecondBest(columns.headingAt(column)) &&
            columnFits(columns.rows(), column, Values::Number)) {
            columns.assign(role, column);
            return;
        }
    }
}

/// Precipitation already includes the snow, which must not count twice.
void dropSnowBesideTotal(Columns& columns) {
    static const QRegularExpression total(QStringLiteral("pr[eé]cip|prcp|niederschlag|降水|강수|осадк"),
                                          QRegularExpression::CaseInsensitiveOption);
    if (columns.has("snow") && columns.heading("rain").contains(total) && !columns.isChosen("snow")) {
        columns.context().note(Import::tr("The precipitation includes the snow."));
        columns.assign("snow", std::nullopt);
    }
}

/// The usual time from one observation to the next.
Minute stepOf(const std::map<Minute, double>& levels) {
    std::vector<double> steps;
    for (auto entry = levels.begin(); std::next(entry) != levels.end(); ++entry) {
        steps.push_back(std::next(entry)->first - entry->first);
    }
    return steps.empty() ? minutesPerHour : qRound(quantile(steps, 0.5));
}

/// The rows whose empty rain cell means a dry hour. Beside another measure the row has a level anyway.
std::set<const SourceRow*> findDryRows(const Columns& columns) {
    static const QRegularExpression blank(QStringLiteral(R"(^(?:[-–—]*|[Nn]one)$)"));
    static const QRegularExpression zero(QStringLiteral(R"(^0(?:[.,]0*)?$)"));
    const auto hasValues = [&](const char* role) {
        return std::ranges::any_of(columns.rows(),
                                   [&](const SourceRow& row) { return !columns.isMissing(row, role); });
    };
    const QString role = columns.has("rain") ? "rain" : "snow";
    std::set<const SourceRow*> blanks;
    if (std::ranges::any_of(std::array{"wind", "visibility", "level"}, hasValues) ||
        !(hasValues("rain") || hasValues("snow")) || isRunningTotal(columns.heading(role))) {
        return blanks;
    }
    std::size_t zeros = 0;
    for (const SourceRow& row : columns.rows()) {
        zeros += columns.text(row, role).contains(zero) ? 1 : 0;
        if (columns.text(row, role).contains(blank)) {
            blanks.insert(&row);
        }
    }
    if (blanks.empty()) {
        return blanks;
    }
    // Some stations write 0 for a trace, and nothing for a dry hour.
    const bool isDry = blanks.size() > zeros;
    const auto count = static_cast<int>(blanks.size());
    columns.context().warn(
        (isDry ? Import::tr("%1: %n empty cell(s) taken as dry.", nullptr, count)
               : Import::tr("%1: %n empty cell(s) taken as not measured, since dry hours have a 0.", nullptr,
                            count))
            .arg(listText({columns.heading(role)})));
    return isDry ? blanks : std::set<const SourceRow*>();
}

struct ObservedLevels {
    std::map<QDate, std::map<Minute, double>> days;
    std::vector<const SourceRow*> repeats; ///< the rows with the time of an earlier one
    bool isUtc = false;
};

ObservedLevels readLevels(const Columns& columns, ObservationTimes& times,
                          std::vector<WeatherMeasure>& measures) {
    ObservedLevels observed;
    const std::set<const SourceRow*> dryRows = findDryRows(columns);
    columns.forEachRow([&](const SourceRow& row) {
        const Moment moment = times.read(row);
        double worst =
            columns.isMissing(row, "level") ? 0 : columns.number(row, "level", limits::weatherLevel);
        for (WeatherMeasure& measure : measures) {
            if (const auto value = measure.read(row, moment)) {
                worst = std::max(worst, levelOf(measure.role(), *value));
            }
        }
        if (worst > 0 || dryRows.contains(&row)) {
            double& level = observed.days[moment.date][moment.time.value()];
            if (level > 0) {
                observed.repeats.push_back(&row);
            }
            level = std::max({level, worst, 1.0});
        }
        observed.isUtc = observed.isUtc || moment.isUtc;
    });
    for (const WeatherMeasure& measure : measures) {
        for (const auto& [when, rate] : measure.rises()) {
            double& level = observed.days[when.first][when.second];
            level = std::max(level, levelOf(measure.role(), rate));
        }
        measure.report();
    }
    return observed;
}

} // namespace

void importWeather(Scenario& scenario, const SourceTable& table, const ImportContext& context) {
    const QStringList roles{"wind", "rain", "snow", "visibility", "level"};
    Columns columns(table, context,
                    {.roles = timeRoles() + roles,
                     .needs = withTimeRoles(roles),
                     .extras = {"wind", "rain", "visibility"}});
    ObservationTimes times(columns, scenario.parameters.slotLength());
    preferOtherColumn(columns, "wind", isBeaufort);
    preferOtherColumn(columns, "rain", isRunningTotal);
    preferOtherColumn(columns, "snow", isRunningTotal);
    dropSnowBesideTotal(columns);
    columns.require(Import::tr("the time, and wind, rain or visibility"));
    askAboutUnusedMeasures(columns);
    QStringList measured = roles.first(4);
    measured.removeIf([&](const QString& role) { return !columns.has(role); });
    // All are listed before any is asked for, so that a dialog can ask for them at once.
    for (const QString& role : measured) {
        context.report.units[role] = unitInHeading(role, columns.heading(role));
    }
    std::vector<WeatherMeasure> measures;
    for (const QString& role : measured) {
        measures.emplace_back(columns, role);
    }

    auto [days, repeats, isUtc] = readLevels(columns, times, measures);
    const bool hasTotals = columns.has("rain") || columns.has("snow");
    if (times.isDaily() && hasTotals) {
        throw FileError(Import::tr("the file is daily: it has one row a day, and a day's rain is not that "
                                   "of an hour. Hourly data is needed."));
    }
    if (times.isDaily()) {
        context.warn(Import::tr("The file is daily, so its one value holds all day."));
    }
    if (days.contains(QDate()) && repeats.size() > 1 && 3 * repeats.size() >= columns.rows().size()) {
        askAboutRepeats(columns, *repeats.front());
    }
    if (const auto repeated = static_cast<int>(repeats.size()); repeated > 0) {
        context.warn(Import::tr("%n row(s) with the time of an earlier one: the worst level counts.", nullptr,
                                repeated));
    }
    if (days.empty()) {
        throw FileError(Import::tr("no row has a value for wind, rain or visibility."));
    }
    const QDate date = chooseDate(days, context);
    const std::map<Minute, double>& levels = days[date];
    const std::vector<double> values = spreadOverDay(levels, scenario.parameters.slotsPerDay);
    scenario.day.weather = values;
    context.report.count = static_cast<int>(levels.size());
    context.note(Import::tr("Weather from %n observation(s): levels %1 to %2.", nullptr, context.report.count)
                     .arg(std::ranges::min(values))
                     .arg(std::ranges::max(values)));
    if (levels.size() < 24 && hasTotals && measures.size() == 1 && std::ranges::min(values) > 1) {
        context.warn(Import::tr("The file lists only wet hours, so the rain lasts all day. If the others "
                                "were dry, add rows with 0."));
    } else if (levels.size() < 24) {
        context.note(Import::tr("Hours without an observation keep the level before them."));
    }
    if (const Minute step = stepOf(levels); hasTotals && step != minutesPerHour &&
                                            !hoursInHeading(columns.heading("rain")) &&
                                            !isRunningTotal(columns.heading("rain"))) {
        context.warn(
            Import::tr("The rows are %1 apart, and their rain is read as that of one hour. For other totals, "
                       "put the period into the heading, as in \"rain 3h\".")
                .arg(durationText(step)));
    }
    if (isUtc) {
        context.warn(Import::tr("The times are in UTC, and are used as they stand."));
    }
}

} // namespace relaylab::detail
