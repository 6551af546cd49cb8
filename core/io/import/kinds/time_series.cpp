#include "core/io/import/kinds/time_series.h"

#include "core/io/import/values/headings.h"
#include "core/model/rounding.h"

#include <QRegularExpression>

namespace relaylab::detail {

namespace {

/// "min" and "mm" are minutes only right after the hour.
void settleMinutes(Columns& columns) {
    if (columns.isChosen("minute") && columns.has("hour")) {
        return;
    }
    columns.assign("minute", std::nullopt);
    const int next = columns.columnOf("hour").value_or(-2) + 1;
    const bool isHhMm = (columns.heading("hour") + columns.headingAt(next)).toLower() == u"hhmm";
    if (std::ranges::count(columns.unusedColumns(), next) > 0 &&
        (isHhMm || Heading(columns.headingAt(next)).rank("minute"))) {
        columns.assign("minute", next);
    }
}

/// Times of day without their dates would merge the days, so dates count under any heading.
void findDates(Columns& columns) {
    if (columns.has("date") || columns.has("day") || columns.isChosen("date") ||
        columnFits(columns.rows(), columns.columnOf("time").value_or(-1), Values::Date)) {
        return;
    }
    if (const std::vector<int> dates = columns.unusedDateColumns(); dates.size() == 1) {
        columns.assign("date", dates.front());
    }
}

} // namespace

QStringList timeRoles() {
    return {"time", "date", "hour", "minute", "year", "month", "day", "slot"};
}

std::vector<QStringList> withTimeRoles(const QStringList& values) {
    std::vector<QStringList> needs;
    for (const QString& value : values) {
        for (const char* time : {"time", "date", "hour", "slot"}) {
            needs.push_back({value, time});
        }
    }
    return needs;
}

ObservationTimes::ObservationTimes(Columns& columns, Minute slotLength)
    : columns_(columns), slotLength_(slotLength) {
    const auto drop = [&](const QStringList& roles) {
        for (const QString& role : roles) {
            columns.assign(role, std::nullopt);
        }
    };
    const bool dateHasClock = std::ranges::any_of(
        columns.rows(), [&](const SourceRow& row) { return columns.text(row, "date").contains(u':'); });
    const bool isTimeAGuess = !Heading(columns.heading("time")).rank("time") && !columns.isChosen("time");
    if (isTimeAGuess && (dateHasClock || columns.has("hour") || columns.has("slot"))) {
        drop({"time"});
    }
    // Separate columns are local time, where a stamp beside them is often UTC.
    if (columns.hasAll({"year", "month", "day", "hour"})) {
        drop({"time", "date"});
    } else if (columns.has("date") || !columns.hasAll({"year", "month", "day"})) {
        drop({"year", "month", "day"});
    }
    if (columns.has("time") || columns.has("hour")) {
        drop(columns.has("time") ? QStringList{"hour", "slot"} : QStringList{"slot"});
    }
    settleMinutes(columns);
    findDates(columns);
    // Among fractions, a 0 or a 1 is a spreadsheet's number of days.
    static const QRegularExpression fraction(QStringLiteral(R"(^0[.,]\d*[1-9])"));
    hasWholeHours_ = std::ranges::none_of(columns.rows(), [&](const SourceRow& row) {
        return columns.text(row, columns.has("time") ? "time" : "hour").contains(fraction);
    });
    periodEnded_ = findPeriodEnded();
    if (periodEnded_ > 0) {
        columns.context().warn(tr("The times run to 24:00 and never are 00:00, so each is taken as the end "
                                  "of its period: the first row of a day holds from 00:00."));
    }
}

Minute ObservationTimes::findPeriodEnded() const {
    static const QRegularExpression dayEnd(
        QStringLiteral(R"((?:24(?:[:.,]?0+){0,2}[时時시]?|２４|2[.,]40*[eE]\+01)$)"));
    const QString role = columns_.has("time") ? "time" : "hour";
    if (columns_.has("minute") || std::ranges::none_of(columns_.rows(), [&](const SourceRow& row) {
            return columns_.text(row, role).contains(dayEnd);
        })) {
        return 0;
    }
    std::set<Minute> times;
    columns_.previewRows([&](const SourceRow& row) { times.insert(clockOf(row, role).time.value_or(0)); });
    return !times.empty() && *times.rbegin() == minutesPerDay && *times.begin() <= minutesPerHour
               ? *times.begin()
               : 0;
}

int ObservationTimes::whole(const SourceRow& row, const QString& role, double lowest, double highest) const {
    return static_cast<int>(columns_.number(row, role, {lowest, highest, Range::Kind::Whole}));
}

Moment ObservationTimes::clockOf(const SourceRow& row, const QString& role) const {
    static const QRegularExpression hour(
        QStringLiteral(R"(^(?:\d\d?(?:[.,]0+)?|\d(?:[.,]\d+)?[eE]\+0[01])$)"));
    const bool isHour = hasWholeHours_ &&
                        columns_.text(row, role).normalized(QString::NormalizationForm_KC).contains(hour) &&
                        !columns_.holdsClockDigits(role);
    return isHour ? Moment{.time = whole(row, role, 0, 24) * minutesPerHour} : columns_.moment(row, role);
}

Moment ObservationTimes::read(const SourceRow& row) {
    Moment moment = columns_.has("date") ? columns_.moment(row, "date") : Moment();
    if (columns_.has("day")) {
        const int year = whole(row, "year", 0, 9999);
        const int century = year < 70 ? 2000 : 1900;
        moment.date = {year < 100 ? century + year : year, whole(row, "month", 1, 12),
                       whole(row, "day", 1, 31)};
        if (!moment.date.isValid()) {
            columns_.refuse(row, "day", tr("that month has no such day"));
        }
    }
    if (columns_.has("time") || columns_.has("hour")) {
        const Moment stamp = clockOf(row, columns_.has("time") ? "time" : "hour");
        moment = {stamp.date.isValid() ? stamp.date : moment.date, stamp.time, stamp.isUtc};
        if (columns_.has("minute")) {
            moment.time = stamp.time.value_or(0) + whole(row, "minute", 0, 59);
        }
    } else if (columns_.has("slot")) {
        moment.time = (whole(row, "slot", 1, 1.0 * minutesPerDay / slotLength_) - 1) * slotLength_;
    }
    hasClock_ = hasClock_ || moment.time;
    // Spreadsheets leave out the time at midnight.
    const Minute time = moment.time.value_or(0) - periodEnded_;
    moment = {moment.date.addDays(time / minutesPerDay), timeOfDay(time), moment.isUtc};
    times_.insert(timeOfDay(time));
    dates_.insert(moment.date);
    return moment;
}

bool isMissingCode(double number) {
    static const QRegularExpression code(
        QStringLiteral(R"(^(999+\d?(\.9+)?|99\.9+|3276[678]|32700|65535|8888+)$)"));
    return number < 0 || (number >= 99 && QString::number(number, 'g', 12).contains(code));
}

std::vector<double> spreadOverDay(const std::map<Minute, double>& observations, int slotsPerDay) {
    std::vector<double> minutes(minutesPerDay, observations.rbegin()->second);
    for (const auto& [time, value] : observations) {
        std::fill(minutes.begin() + time, minutes.end(), value);
    }
    std::vector<double> values = valuesOf(resampled(minutes, minutesPerDay, slotsPerDay), slotsPerDay);
    std::ranges::for_each(values, [](double& value) { value = rounded(value, 3); });
    return values;
}

} // namespace relaylab::detail
