#include "core/io/formats/geo_objects.h"
#include "core/io/formats/readers.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

void addGeoJson(const JsonValue& value, const GeometryReader& reader, Features& features) {
    const auto addPart = [&](const JsonValue& part) { addGeoJson(part, reader, features); };
    if (value.json().is_array()) {
        value.forEachItem(addPart);
        return;
    }
    JsonObject object(value);
    const std::string type = object.require("type").text();
    if (type == "FeatureCollection") {
        object.require("features").forEachItem(addPart);
        return;
    }
    Feature feature{.properties = propertiesOf(value.json())};
    reader.add(feature, type == "Feature" ? object.require("geometry") : value);
    features.add(std::move(feature));
}

} // namespace

void readGeoJson(Source& source, Features& features) {
    readMapHeader(source.json(), features);
    const auto placeOf = [&](const JsonValue& value) {
        const auto number = [&](int index) { return value.item(index).number(limits::lineCoefficient); };
        if (value.listSize() < 2 || (features.system.kind == CoordinateSystem::Kind::Degrees &&
                                     !features.system.toDegrees({number(0), number(1)}))) {
            value.refuse(Import::tr("it must be longitude and then latitude, in degrees (WGS 84)"));
        }
        features.countCorners(1);
        return Position{number(0), number(1)};
    };
    const auto chainOf = [&](const JsonValue& value) { return value.items(placeOf); };
    addGeoJson(JsonValue(source.json()), {placeOf, chainOf}, features);
}

} // namespace relaylab::detail
