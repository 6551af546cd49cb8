#pragma once

#include "core/io/import/tables/columns.h"

namespace relaylab::detail {

/// Reads one of a weather table's columns of wind, rain, snow or visibility, as stations write them.
class WeatherMeasure {
    Q_DECLARE_TR_FUNCTIONS(WeatherMeasure)

public:
    using When = std::pair<QDate, Minute>;

    /// Asks for the unit where the file names none.
    WeatherMeasure(const Columns& columns, QString role);

    [[nodiscard]] const QString& role() const { return role_; }
    /// In m/s, mm of water an hour, or km. Returns nothing if it was not measured. A running total gives 0
    /// here, since the rows may come in any order.
    std::optional<double> read(const SourceRow& row, const Moment& moment);
    /// Call it after all rows. Gives the rate at which a running total rose up to each row, in mm an hour.
    [[nodiscard]] std::map<When, double> rises() const;
    /// Reports the values that were taken as codes for "not measured", or that carried a flag.
    void report() const;

private:
    struct Sighting {
        int count = 0;
        QString place;
        QString cell;
    };

    void sight(Sighting& sighting, const SourceRow& row) const;
    std::optional<double> readForce(const SourceRow& row);

    const Columns& columns_;
    QString role_;
    double unitFactor_;
    double hours_ = 1;
    bool isRunning_ = false;
    bool isForce_ = false; ///< on the Beaufort scale
    bool hasForces_ = false;
    std::map<When, std::pair<double, const SourceRow*>> totals_;
    Sighting codes_;
    Sighting flags_;
};

} // namespace relaylab::detail
