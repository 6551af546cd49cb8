#pragma once

#include "core/io/formats/features.h"
#include "core/io/formats/source.h"

/// The readers that the table of formats names. Each takes a source that was recognised as its format.
namespace relaylab::detail {

/// How a .shp and a .shx start.
inline constexpr QByteArrayView shapefileMark("\0\0\x27\x0a", 4);

void readGeoJson(Source& source, Features& features);
void readTopoJson(Source& source, Features& features);
void readOverpass(Source& source, Features& features);
void readKml(Source& source, Features& features);
void readKmz(Source& source, Features& features);
void readGpx(Source& source, Features& features);
void readShapefile(Source& source, Features& features);
void readGtfsShapes(Source& source, Features& features);

SourceTable readGtfsStops(Source& source);
SourceTable readJsonList(Source& source);

/// Whether the JSON is a list of records, or holds one.
bool holdsJsonList(const nlohmann::json& json);

} // namespace relaylab::detail
