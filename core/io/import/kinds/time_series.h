#pragma once

#include "core/io/import/tables/columns.h"

#include <set>

/// What weather and traffic tables share.
namespace relaylab::detail {

/// The roles that can say when a row was observed.
QStringList timeRoles();

/// Pairs each role in `values` with each role that can give the time.
std::vector<QStringList> withTimeRoles(const QStringList& values);

/// Reads when each row was observed, from whichever columns there are.
class ObservationTimes {
    Q_DECLARE_TR_FUNCTIONS(ObservationTimes)

public:
    /// Removes the roles of the time columns that it will not use.
    ObservationTimes(Columns& columns, Minute slotLength);

    /// The result always has a time, from 00:00 to 23:59.
    Moment read(const SourceRow& row);
    /// Whether the rows so far are one for each day, or had no time of day at all.
    [[nodiscard]] bool isDaily() const { return times_.size() == 1 && (dates_.size() > 1 || !hasClock_); }

private:
    [[nodiscard]] int whole(const SourceRow& row, const QString& role, double lowest, double highest) const;
    [[nodiscard]] Moment clockOf(const SourceRow& row, const QString& role) const;
    [[nodiscard]] Minute findPeriodEnded() const;

    const Columns& columns_;
    Minute slotLength_;
    Minute periodEnded_ = 0; ///< the length of a row's period, where its time is the end of that
    bool hasWholeHours_ = false;
    bool hasClock_ = false;
    std::set<Minute> times_;
    std::set<QDate> dates_;
};

/// Whether a number is one that stations write for "not measured", such as -9999, 999.9 or 32766.
bool isMissingCode(double number);

/// One value for each slot. An observation holds until the next one, past midnight too.
std::vector<double> spreadOverDay(const std::map<Minute, double>& observations, int slotsPerDay);

} // namespace relaylab::detail
