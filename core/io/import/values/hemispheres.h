#pragma once

#include "core/io/import/values/cells.h"

namespace relaylab::detail {

/// The side that a heading such as "Longitude (°W)" gives its numbers: 'N', 'S', 'E', 'W' or 'O'. Null if
/// it names none, or both.
QChar sideInHeading(const QString& heading, Degrees::Axis axis);

/// 'E' or 'W' for the letter O, which is Ost in German and ouest in French. Null if neither the other
/// longitudes nor the language of the headings tell.
QChar sideOfO(const QStringList& cells, const QStringList& headings);

} // namespace relaylab::detail
