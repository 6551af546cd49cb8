#pragma once

#include "core/experiments/statistics.h"
#include "core/model/route.h"
#include "core/model/scenario.h"

#include <QDate>
#include <QStringList>

#include <map>
#include <stop_token>

namespace relaylab {

enum class ImportKind { Points, Parcels, Roads, Weather, Traffic, BaseMap };

/// The user's choices. Whatever is left empty is guessed and reported or, where a guess would be a gamble,
/// asked for.
struct ImportOptions {
    QString encoding;
    QString separator; ///< one character, or "tab" or "space"
    QString sheet;     ///< the name of an xlsx sheet or a layer, or its number from 1
    /// By a role's key: the column's heading or its number from 1, or "none".
    std::map<QString, QString> columns;
    QString order;     ///< of two coordinates in one cell, or without a header: "lonlat" or "latlon"
    QString decimal;   ///< "point" or "comma"
    QString dateOrder; ///< "dmy" or "mdy"
    /// Leave out the rows that cannot be read, and say so, instead of refusing the file.
    bool skipBadRows = false;

    std::optional<double> scale; ///< km for each planar unit
    std::optional<int> keep;     ///< thin the points to this many
    bool append = false;         ///< add to the scenario's points or parcels
    int randomParcels = 0;       ///< to add to points that come without any

    QDate date;
    /// By a role's key: "wind", "rain", "snow", "visibility" or "distance".
    std::map<QString, QString> units;
    Mode mode = Mode::Vehicle; ///< whose traffic was counted
    bool slotMeans = false;    ///< instead of the line of Eq. 1 and 2
    std::optional<double> meanFlow;
    QString credit; ///< of a base map
    /// For roads: the report's `allPoints` from the import of the points.
    std::vector<Point> allPoints;
};

/// A meaning that a column can have, such as "lat", and the column that has it.
struct ColumnRole {
    QString key;
    QString label;
    std::optional<int> column; ///< from 0
};

/// One series of traffic counts, as flows.
struct TrafficFit {
    QString name;                    ///< of the link, or empty for the city
    std::vector<double> slotNumbers; ///< t_k of each observation
    std::vector<double> flows;
    LineFit line;
    std::vector<double> slotMeans;
};

/// What was read and guessed. It is filled as far as the import got, so that a preview can show a failed one.
struct ImportReport {
    QStringList notes;
    QString encoding;
    QString separator;
    QStringList sheets;
    QStringList headings;
    std::vector<QStringList> firstRows;
    std::vector<ColumnRole> roles;
    std::map<QString, QString> units;
    std::vector<std::pair<QDate, int>> dates; ///< that a weather file covers, with their worst level
    std::vector<TrafficFit> fits;
    /// After a failure: the option whose choice would settle it, such as "encoding" or "unit:wind".
    QString question;
    int count = 0; ///< of the things imported
    /// Those of `notes` that say what was dropped, capped or assumed.
    QStringList warnings;
    QString sheet;                    ///< the one that was read
    std::optional<double> scale;      ///< km for each unit of planar points
    std::vector<Point> allPoints;     ///< of the file, where only some were kept
    std::vector<int> firstRowNumbers; ///< as messages cite `firstRows`
    bool hasOnlyLines = false;        ///< so the file suits a base map, and gives no points
};

/// The names of the units that `ImportOptions::units` accepts for a role.
QStringList unitsOf(const QString& role);

/// Whether `ImportOptions::units` takes this text: one of unitsOf(role), or a multiple such as "0.1 mm".
bool isUnitOf(const QString& role, const QString& text);

/// Returns the scenario with the file's contents imported. Throws FileError and Cancelled. It is defined in
/// core/io/formats, beside the table that recognises formats.
Scenario importInto(Scenario scenario, ImportKind kind, const QByteArray& bytes, const ImportOptions& options,
                    ImportReport& report, const std::stop_token& stop = {});

} // namespace relaylab
