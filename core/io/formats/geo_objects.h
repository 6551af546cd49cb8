#pragma once

#include "core/io/formats/features.h"
#include "core/io/json_value.h"

/// What the JSON formats of maps have in common.
namespace relaylab::detail {

/// Null if `json` is not an object, or lacks the key.
const nlohmann::json& memberOf(const nlohmann::json& json, const char* key);
/// A text without its quotes, and any other value as JSON writes it.
QString scalarText(const nlohmann::json& value);
/// Adds those members of `object` that are texts, numbers or truth values.
void addScalars(Properties& properties, const nlohmann::json& object);
/// The "id" and the "properties" of a GeoJSON feature or a TopoJSON geometry.
Properties propertiesOf(const nlohmann::json& feature);
/// Takes the "crs" and the credit from the top of a file.
void readMapHeader(const nlohmann::json& json, Features& features);

/// GeoJSON and TopoJSON have the same types of geometry, and differ in how they give places and lines.
struct GeometryReader {
    std::function<Position(const JsonValue&)> placeOf;
    std::function<Chain(const JsonValue&)> chainOf;
    const char* chainsKey = "coordinates";

    void add(Feature& feature, const JsonValue& geometry) const;
};

} // namespace relaylab::detail
