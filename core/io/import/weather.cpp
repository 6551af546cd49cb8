#include "core/io/import/headings.h"
#include "core/io/import/time_series.h"
#include "core/io/import/units.h"

namespace relaylab::detail {
namespace {

struct Weather {
    Q_DECLARE_TR_FUNCTIONS(Weather)
};

/// Where levels 2 to 10 begin. Common drones stop at 10 m/s, which is level 7 (Gao et al. 2021).
constexpr std::array<double, 9> windMetresPerSecond{3, 5, 6.5, 8, 9, 10, 12, 15, 20};
constexpr std::array<double, 9> rainMillimetres{0.05, 0.2, 0.5, 1, 2.5, 4, 7.6, 15, 30};
constexpr std::array<double, 9> visibilityKm{8, 6, 5, 4, 3, 2, 1, 0.5, 0.2};

double levelOf(const QString& role, double value) {
    constexpr double rounding = 1e-9; // 36 km/h must count as 10 m/s
    if (role == u"level") {
        return value;
    }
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
    if (days.contains(wanted) ||
        (days.size() == 1 && (!wanted.isValid() || !days.begin()->first.isValid()))) {
        return days.contains(wanted) ? wanted : days.begin()->first;
    }
    const QString range =
        Weather::tr("it runs from %1 to %2")
            .arg(days.begin()->first.toString(Qt::ISODate), days.rbegin()->first.toString(Qt::ISODate));
    context.ask("date",
                wanted.isValid()
                    ? Weather::tr("the file has nothing for %1: %2.").arg(wanted.toString(Qt::ISODate), range)
                    : Weather::tr("the file has several days: %1. Choose a date.").arg(range));
}

} // namespace

void importWeather(Scenario& scenario, const SourceTable& table, const ImportContext& context) {
    const QStringList measures{"wind", "rain", "snow", "visibility", "level"};
    Columns columns(
        table, context,
        {.roles = timeRoles() + measures, .needs = withTimeRoles(measures), .extras = measures.first(4)});
    ObservationTimes times(columns, scenario.parameters.slotLength());
    columns.require(Weather::tr("the time, and wind, rain or visibility"));
    std::map<QString, double> factors;
    // All are listed before any is asked for, so that a dialog can ask for them at once.
    for (const QString& role : measures.first(4)) {
        if (columns.has(role)) {
            context.report.units[role] = unitInHeading(role, columns.heading(role));
        }
    }
    for (const QString& role : measures) {
        factors[role] = role == u"level" ? 1 : columns.unit(role);
    }

    std::map<QDate, std::map<Minute, double>> days;
    bool isUtc = false;
    columns.forEachRow([&](const SourceRow& row) {
        const Moment moment = times.read(row);
        double worst = 0;
        for (const QString& role : measures) {
            if (!columns.isMissing(row, role)) {
                worst =
                    std::max(worst, levelOf(role, factors[role] * columns.number(row, role,
                                                                                 role == u"level"
                                                                                     ? limits::weatherLevel
                                                                                     : limits::notNegative)));
            }
        }
        if (worst > 0) {
            double& level = days[moment.date][moment.time.value()];
            level = std::max(level, worst);
        }
        isUtc = isUtc || moment.isUtc;
    });
    if (days.empty()) {
        throw FileError(Weather::tr("no row has a value for wind, rain or visibility."));
    }
    const QDate date = chooseDate(days, context);
    const std::map<Minute, double>& levels = days[date];
    const std::vector<double> values = spreadOverDay(levels, scenario.parameters.slotsPerDay);
    scenario.day.weather = values;
    context.report.count = static_cast<int>(levels.size());
    context.note(
        Weather::tr("Weather from %n observation(s): levels %1 to %2.", nullptr, context.report.count)
            .arg(std::ranges::min(values))
            .arg(std::ranges::max(values)));
    if (levels.size() < 24) {
        context.note(Weather::tr("Hours without an observation keep the level before them."));
    }
    if (isUtc) {
        context.note(Weather::tr("The times are in UTC, and are used as they stand."));
    }
}

} // namespace relaylab::detail
