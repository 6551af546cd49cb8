#pragma once

#include <QString>

#include <optional>

/// The units of the roles "wind", "rain", "snow", "visibility", "distance" and "weight".
namespace relaylab::detail {

/// The unit that a heading names, or nothing. It is one of unitsOf(role), or a multiple such as "0.1 m/s".
QString unitInHeading(const QString& role, const QString& heading);

/// The unit of length in a title such as "Distances in miles, 2024", or nothing.
QString lengthUnitInTitle(const QString& title);

/// Whether a heading seems to name a unit, known or not.
bool hintsAtUnit(const QString& heading);

/// Whether a heading or a unit is of the Beaufort scale.
bool isBeaufort(const QString& text);

/// Converts one `unit`, however it is spelled, to m/s, mm, km or kg. Returns nothing if the role has no such
/// unit.
std::optional<double> unitFactor(const QString& role, const QString& unit);

/// Whether a cell holds nothing but a unit of any kind, as in a row of units.
bool isBareUnit(const QString& cell);

/// Whether a heading says that its amounts add up from row to row, as "Precip. Accum." does.
bool isRunningTotal(const QString& heading);

/// The minutes in each unit of a time such as "release (min)".
std::optional<double> minutesInHeading(const QString& heading);

/// Over how many hours a heading says that its amount fell, as "rain_3h" and "mm/day" do.
std::optional<double> hoursInHeading(const QString& heading);

} // namespace relaylab::detail
