#include "core/io/formats/geo_objects.h"

#include "core/io/text.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

void addSingleGeometry(const GeometryReader& reader, Feature& feature, const std::string& type,
                       const JsonValue& value) {
    if (value.listSize() == 0) {
        return;
    }
    if (type == "Point") {
        feature.points.push_back(reader.placeOf(value));
    } else if (type == "LineString") {
        feature.lines.push_back(reader.chainOf(value));
    } else {
        Area& area = feature.areas.emplace_back();
        value.forEachItem([&](const JsonValue& ring) {
            (area.outlines.empty() ? area.outlines : area.holes).push_back(reader.chainOf(ring));
        });
    }
}

} // namespace

const nlohmann::json& memberOf(const nlohmann::json& json, const char* key) {
    static const nlohmann::json none;
    const auto found = json.find(key);
    return found != json.end() ? *found : none;
}

QString scalarText(const nlohmann::json& value) {
    return toQString(value.is_string() ? value.get<std::string>() : value.dump());
}

void addScalars(Properties& properties, const nlohmann::json& object) {
    for (auto entry = object.begin(); object.is_object() && entry != object.end(); ++entry) {
        if (entry->is_primitive() && !entry->is_null()) {
            properties.emplace_back(toQString(entry.key()), scalarText(*entry));
        }
    }
}

Properties propertiesOf(const nlohmann::json& feature) {
    Properties properties;
    if (const nlohmann::json& id = memberOf(feature, "id"); id.is_primitive() && !id.is_null()) {
        properties.emplace_back("id", scalarText(id));
    }
    addScalars(properties, memberOf(feature, "properties"));
    return properties;
}

void readMapHeader(const nlohmann::json& json, Features& features) {
    for (const char* key : {"attribution", "copyright", "credit"}) {
        if (features.credit.isEmpty() && memberOf(json, key).is_string()) {
            features.credit = scalarText(memberOf(json, key));
        }
    }
    const nlohmann::json& crs = memberOf(json, "crs");
    const nlohmann::json& details = memberOf(crs, "properties");
    for (const nlohmann::json* name : {&crs, &memberOf(details, "name"), &memberOf(details, "href")}) {
        if (name->is_string()) {
            features.system = CoordinateSystem::named(scalarText(*name));
            return;
        }
    }
    if (const nlohmann::json& code = memberOf(details, "code"); !code.is_null()) {
        features.system = CoordinateSystem::named("EPSG:" + scalarText(code));
    }
}

void GeometryReader::add(Feature& feature, const JsonValue& geometry) const {
    if (geometry.json().is_null()) {
        return;
    }
    JsonObject object(geometry);
    const JsonValue typeValue = object.require("type");
    // That is how TopoJSON writes a feature without a place.
    if (typeValue.json().is_null()) {
        return;
    }
    const std::string type = typeValue.text();
    const std::string single = type.starts_with("Multi") ? type.substr(5) : type;
    const char* key = single == "Point" ? "coordinates" : chainsKey;
    if (type == "GeometryCollection") {
        object.require("geometries").forEachItem([&](const JsonValue& part) { add(feature, part); });
    } else if (single != "Point" && single != "LineString" && single != "Polygon") {
        typeValue.refuse(Import::tr("it must be a GeoJSON type"));
    } else if (single == type) {
        addSingleGeometry(*this, feature, type, object.require(key));
    } else {
        object.require(key).forEachItem(
            [&](const JsonValue& part) { addSingleGeometry(*this, feature, single, part); });
    }
}

} // namespace relaylab::detail
