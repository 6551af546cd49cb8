#include "core/io/import/kinds/weather_measure.h"

#include "core/io/import/kinds/time_series.h"
#include "core/io/import/values/units.h"

#include <QRegularExpression>

namespace relaylab::detail {
namespace {

/// A limit above any value that has been measured near the ground.
double mostPlausible(const QString& role) {
    constexpr double mostMetresPerSecond = 90;
    constexpr double mostMillimetres = 400;
    constexpr double mostKm = 500;
    if (role == u"wind" || role == u"visibility") {
        return role == u"wind" ? mostMetresPerSecond : mostKm;
    }
    return mostMillimetres;
}

/// Whether a cell is a Beaufort force, judging by what follows its number: "6 Bft", "3-4级", or "3-4" if
/// headed so.
bool isForceCell(QString suffix, bool isHeaded) {
    static const QRegularExpression upTo(QStringLiteral(R"(^[-~]\s*\d+\s*)"));
    suffix.remove(upTo);
    return suffix.isEmpty() ? isHeaded : isBeaufort(suffix);
}

} // namespace

WeatherMeasure::WeatherMeasure(const Columns& columns, QString role)
    : columns_(columns), role_(std::move(role)), unitFactor_(columns.unit(role_)) {
    if (role_ == u"rain" || role_ == u"snow") {
        hours_ = hoursInHeading(columns.heading(role_)).value_or(1);
        isRunning_ = isRunningTotal(columns.heading(role_));
    }
    if (isRunning_) {
        columns.context().warn(
            tr("\"%1\" is taken as a running total, so only its rise from row to row counts.")
                .arg(listText({columns.heading(role_)})));
    }
    if (const auto unit = columns.context().report.units.find(role_);
        unit != columns.context().report.units.end()) {
        isForce_ = isBeaufort(unit->second);
    }
    if (hours_ != 1) {
        columns.context().warn(tr("\"%1\" is a total over %2 h, and is divided by that.")
                                   .arg(listText({columns.heading(role_)}), QString::number(hours_, 'g', 3)));
    }
    if (role_ == u"snow" && unitFactor_ > 1) {
        columns.context().note(tr("Snow in cm or inches is a depth, and counts as a tenth as much rain."));
    }
}

std::optional<double> WeatherMeasure::read(const SourceRow& row, const Moment& moment) {
    const QString cell = columns_.text(row, role_).trimmed();
    if (isMissingCell(cell) || cell == u"M" || cell == u"*") {
        return std::nullopt;
    }
    if ((role_ == u"rain" || role_ == u"snow") && saysNoRain(cell)) {
        return 0;
    }
    if (role_ != u"visibility" && saysTooLittle(cell)) {
        sight(flags_, row);
        return 0;
    }
    if (const QString suffix = splitNumber(cell).suffix;
        role_ == u"wind" && (suffix.isEmpty() ? isForce_ : isForceCell(suffix, isForce_))) {
        return readForce(row);
    }
    const Quantity quantity = columns_.quantity(row, role_, limits::lineCoefficient, Columns::Flags::Allowed);
    constexpr double snowPerWater = 10;
    const bool isSnowDepth = role_ == u"snow" && quantity.unitFactor.value_or(unitFactor_) > 1;
    const double value = quantity.inBaseUnit(unitFactor_) / hours_ / (isSnowDepth ? snowPerWater : 1);
    const bool isPlausible = value >= 0 && value <= mostPlausible(role_);
    // 9999 m is how airports write a clear view, and 99.9 km/h is a storm.
    const bool mayBeMeasured =
        isPlausible && (role_ == u"visibility" || (role_ == u"wind" && quantity.number < 999));
    // Buoys write 99 for both, in m/s and in nautical miles.
    const bool isBuoysCode =
        quantity.number == 99 && (role_ == u"visibility" ? unitFactor_ > 1.8 : !isPlausible);
    if (isBuoysCode || (!mayBeMeasured && isMissingCode(quantity.number))) {
        sight(codes_, row);
        return std::nullopt;
    }
    if (isRunning_) {
        totals_.try_emplace({moment.date, moment.time.value_or(0)}, value, &row);
        return 0;
    }
    if (!isPlausible) {
        columns_.refuse(
            row, role_,
            tr("no weather is like this, so the unit is wrong or it is a code for a missing value"));
    }
    if (quantity.isFlagged) {
        sight(flags_, row);
    }
    return value;
}

std::optional<double> WeatherMeasure::readForce(const SourceRow& row) {
    static const QRegularExpression upTo(QStringLiteral(R"(^[-~]\s*(\d+))"));
    constexpr double highestForce = 17;
    const NumberCell cell = splitNumber(columns_.text(row, role_));
    const auto lowest = parseAnyDecimal(cell.number);
    if (lowest && (*lowest == 99 || isMissingCode(*lowest))) {
        sight(codes_, row);
        return std::nullopt;
    }
    const double force = std::max(lowest.value_or(0), upTo.match(cell.suffix).captured(1).toDouble());
    if (!lowest || force > highestForce) {
        columns_.refuse(row, role_, tr("it must be a force of the Beaufort scale"));
    }
    hasForces_ = true;
    return 0.836 * std::pow(force, 1.5); // the scale's definition
}

std::map<WeatherMeasure::When, double> WeatherMeasure::rises() const {
    std::map<When, double> rates;
    std::set<QDate> resets;
    for (auto next = totals_.begin(); next != totals_.end() && std::next(next) != totals_.end();) {
        const auto& [then, before] = *next++;
        const auto& [now, total] = *next;
        const bool falls = total.first < before.first;
        // A gauge starts again once a day.
        const bool mayReset = now.first != then.first || then.second == 0 || 2 * total.first < before.first;
        const auto minutes =
            static_cast<double>(then.first.daysTo(now.first) * minutesPerDay + now.second - then.second);
        const double rate = (total.first - (falls ? 0 : before.first)) * minutesPerHour / minutes;
        if ((falls && (!mayReset || !resets.insert(now.first).second)) || rate > mostPlausible(role_)) {
            columns_.refuse(*total.second, role_,
                            tr("a running total does not change like this. If these are the amounts of each "
                               "hour, put that into the heading, as in \"rain 1h\""));
        }
        rates[now] = rate;
    }
    return rates;
}

void WeatherMeasure::sight(Sighting& sighting, const SourceRow& row) const {
    if (++sighting.count == 1) {
        sighting.place = columns_.placeOf(row);
        sighting.cell = listText({columns_.text(row, role_)});
    }
}

void WeatherMeasure::report() const {
    const QString heading = listText({columns_.heading(role_).isEmpty() ? role_ : columns_.heading(role_)});
    if (hasForces_) {
        columns_.context().warn(
            tr("%1: each Beaufort force is taken as its mean speed, such as 12.3 m/s for 6.").arg(heading));
    }
    if (codes_.count > 0) {
        columns_.context().warn(
            tr("%1: %n value(s) taken as a code for \"not measured\". The first is %2, in %3.", nullptr,
               codes_.count)
                .arg(heading, codes_.cell, codes_.place));
    }
    if (flags_.count > 0) {
        columns_.context().warn(tr("%1: %n value(s) with a flag, which is ignored. A trace or a calm counts "
                                   "as 0. The first is %2, in %3.",
                                   nullptr, flags_.count)
                                    .arg(heading, flags_.cell, flags_.place));
    }
}

} // namespace relaylab::detail
