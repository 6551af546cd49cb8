#pragma once

#include <QString>

namespace relaylab::detail {

/// The file's format as libosmium names it: "pbf", "osm", "osm.gz" or "osm.bz2". Empty for any other file,
/// and for a pipe, whose start could not be read twice.
std::string osmFormatOf(const QString& path);

} // namespace relaylab::detail
