#include "core/io/files.h"
#include "core/io/json_fields.h"
#include "core/io/json_parser.h"
#include "core/io/json_writer.h"
#include "core/io/scenario_file.h"
#include "core/io/stored_streets.h"

namespace relaylab {
namespace {

using detail::jsonNumber;
using Json = nlohmann::ordered_json;

/// A key is dropped only with the object that held it, such as a line that has been painted over.
Json withUnknownKeys(Json object, const UnknownKeys& keys) {
    for (const UnknownKey& key : keys) {
        Json* holder = &object;
        for (std::size_t depth = 0; holder != nullptr && depth + 1 < key.path.size(); ++depth) {
            holder = holder->contains(key.path[depth]) ? &(*holder)[key.path[depth]] : nullptr;
        }
        if (holder != nullptr && holder->is_object()) {
            holder->emplace(key.path.back(), Json::parse(key.json));
        }
    }
    return object;
}

Json toJson(const Series& series) {
    if (const auto* line = std::get_if<Line>(&series)) {
        return {{"slope", jsonNumber(line->slope)}, {"intercept", jsonNumber(line->intercept)}};
    }
    if (const auto* values = std::get_if<std::vector<double>>(&series)) {
        return mapped(*values, jsonNumber);
    }
    return jsonNumber(std::get<double>(series));
}

void addPosition(Json& object, Position position) {
    object["x"] = jsonNumber(position.x);
    object["y"] = jsonNumber(position.y);
}

Json toJson(const Point& point) {
    Json object{{"id", point.id}};
    if (!point.name.empty()) {
        object["name"] = point.name;
    }
    addPosition(object, point.position);
    if (point.activity != Point().activity) {
        object["activity"] = jsonNumber(point.activity);
    }
    return object;
}

Json toJson(const Link& link) {
    Json object{{"from", link.from}, {"to", link.to}};
    if (link.roadKm) {
        object["road_km"] = jsonNumber(*link.roadKm);
    }
    if (link.vehicleFlow) {
        object["vehicle_flow"] = toJson(*link.vehicleFlow);
    }
    if (link.droneFlow) {
        object["drone_flow"] = toJson(*link.droneFlow);
    }
    return object;
}

Json toJson(const Zone& zone) {
    Json object{{"kind", nameOf(zone.kind)}};
    if (!zone.name.empty()) {
        object["name"] = zone.name;
    }
    addPosition(object, zone.centre);
    object["radius_km"] = jsonNumber(zone.radiusKm);
    if (zone.kind == ZoneKind::Storm) {
        object["level"] = jsonNumber(zone.level);
    } else if (zone.kind == ZoneKind::Jam) {
        object["speed_factor"] = jsonNumber(zone.speedFactor);
    }
    if (zone.from != 0 || zone.to != minutesPerDay) {
        object["from"] = formatClock(zone.from);
        object["to"] = formatClock(zone.to);
    }
    if (zone.announced) {
        object["announced"] = formatClock(*zone.announced);
    }
    return object;
}

Json toJson(const ParcelEnd& end) {
    if (const auto* id = std::get_if<std::string>(&end)) {
        return *id;
    }
    Json place;
    addPosition(place, std::get<Position>(end));
    return place;
}

Json toJson(const Parcel& parcel) {
    return {{"id", parcel.id},
            {"from", toJson(parcel.from)},
            {"to", toJson(parcel.to)},
            {"release", formatClock(parcel.release)},
            {"deadline", formatClock(parcel.deadline)},
            {"weight_kg", jsonNumber(parcel.weightKg)}};
}

Json toJson(const std::vector<BaseMap::Path>& paths) {
    const auto pairOf = [](Position corner) { return Json{jsonNumber(corner.x), jsonNumber(corner.y)}; };
    return mapped(paths, [&](const BaseMap::Path& path) { return Json(mapped(path, pairOf)); });
}

Json toJson(const BaseMap& map) {
    Json areas = mapped(map.areas, [](const auto& rings) { return toJson(rings); });
    return {{"credit", map.credit}, {"areas", std::move(areas)}, {"lines", toJson(map.lines)}};
}

template <class Item>
Json listToJson(const std::vector<Item>& items) {
    return mapped(items, [](const Item& item) { return withUnknownKeys(toJson(item), item.unknownKeys); });
}

} // namespace

QByteArray writeScenario(const Scenario& scenario, const std::optional<Session>& session) {
    Json file{{"format", scenarioFormat}, {"version", scenarioVersion}};
    if (!scenario.name.empty()) {
        file["name"] = scenario.name;
    }
    if (scenario.geoOrigin) {
        file["geo_origin"] = {{"lon", jsonNumber(scenario.geoOrigin->longitude)},
                              {"lat", jsonNumber(scenario.geoOrigin->latitude)}};
    }
    // Defaults are written out too, so that the file shows every number that its results depend on.
    file["parameters"] = detail::parametersToJson(scenario.parameters);
    file["ga"] = detail::settingsToJson(scenario.ga);
    for (const DayField& field : dayFields()) {
        file["slots"][std::string(field.key)] = toJson(scenario.day.*field.series);
    }
    file["points"] = listToJson(scenario.points);
    file["links"] = listToJson(scenario.links);
    file["zones"] = listToJson(scenario.zones);
    file["parcels"] = listToJson(scenario.parcels);
    if (scenario.baseMap) {
        file["base_map"] = toJson(*scenario.baseMap);
    }
    if (scenario.streets) {
        const auto stored = detail::storedFormOf(scenario.streets);
        file["streets"] = {{"credit", stored->credit}, {"roads", stored->roads}, {"water", stored->water}};
    }
    if (session) {
        file[std::string(detail::sessionKey)] = detail::sessionToJson(*session);
    }
    return detail::layOutJson(withUnknownKeys(std::move(file), scenario.unknownKeys));
}

void saveScenario(const Scenario& scenario, const QString& path, const std::optional<Session>& session) {
    const QByteArray bytes = writeScenario(scenario, session);
    // Each value but the outermost follows one of these marks.
    const qsizetype values = 1 + bytes.count(',') + bytes.count('[') + bytes.count('{');
    if (bytes.size() > largestFileBytes || values > detail::mostJsonValues) {
        throw FileError(
            FileError::tr("%1: cannot be written: the scenario is too large to be opened again.").arg(path));
    }
    writeFile(path, bytes);
}

} // namespace relaylab
