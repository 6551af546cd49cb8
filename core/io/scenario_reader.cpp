#include "core/io/files.h"
#include "core/io/json_fields.h"
#include "core/io/json_parser.h"
#include "core/io/scenario_file.h"
#include "core/io/stored_streets.h"
#include "core/io/text.h"

#include <QRegularExpression>
#include <nlohmann/json.hpp>

#include <map>

namespace relaylab {
namespace {

using detail::JsonObject;
using detail::JsonValue;

class ScenarioReader {
    Q_DECLARE_TR_FUNCTIONS(ScenarioReader)

public:
    LoadedScenario read(const JsonValue& root) {
        JsonObject file(root);
        checkFormat(file);
        file.readInto(scenario_.name, "name", &JsonValue::text);
        readSection(file, "geo_origin", [this](JsonObject& origin) {
            scenario_.geoOrigin = {origin.require("lon").number(limits::longitude),
                                   origin.require("lat").number(limits::latitude)};
        });
        readSection(file, "parameters", [this](JsonObject& parameters) { readParameters(parameters); });
        readSection(file, "ga", [this](JsonObject& settings) { scenario_.ga = readSettings(settings); });
        readSection(file, "slots", [this](JsonObject& day) { readDay(day); });
        file.require("points").forEachItem([this](const JsonValue& item) { readPoint(item); },
                                           limits::points);
        file.forEachIn("links", [this](const JsonValue& item) { readLink(item); });
        file.forEachIn(
            "zones", [this](const JsonValue& item) { readZone(item); }, limits::zones);
        file.forEachIn(
            "parcels", [this](const JsonValue& item) { readParcel(item); }, limits::parcels);
        readSection(file, "base_map", [this](JsonObject& map) { readBaseMap(map); });
        readSection(file, "streets",
                    [this](JsonObject& streets) { scenario_.streets = readStreets(streets); });
        std::optional<Session> session;
        QStringList faults;
        try {
            readSection(file, detail::sessionKey, [&](JsonObject& object) { session = readSession(object); });
        } catch (const FileError& error) {
            // The scenario is still usable without its session.
            faults << tr("%1 The saved planner, seed, pins and routes are left out.").arg(error.message());
        }
        keepUnknown(file, scenario_.unknownKeys);
        return {std::move(scenario_), faults + warnings(), std::move(session)};
    }

private:
    /// Maps an id to the path at which it was first seen.
    using Ids = std::map<std::string, std::string>;

    static void checkFormat(JsonObject& file) {
        if (const JsonValue format = file.require("format"); format.text() != scenarioFormat) {
            format.refuse(tr("a scenario has the format \"%1\"").arg(toQString(scenarioFormat)));
        }
        const JsonValue version = file.require("version");
        if (version.number({1, 1e9, Range::Kind::Whole}) > scenarioVersion) {
            version.refuse(tr("the file is from a newer Relay Lab, and this one reads up to version %1")
                               .arg(scenarioVersion));
        }
    }

    /// `path` leads from the owner of `keys` to `object`.
    void keepUnknown(const JsonObject& object, UnknownKeys& keys, const std::vector<std::string>& path = {}) {
        static const QRegularExpression index(QStringLiteral(R"(\[\d+\])"));
        for (const JsonValue& value : object.unreadValues()) {
            keys.push_back({path, value.json().dump()});
            keys.back().path.push_back(value.key());
            // A key that every point carries is worth one warning, not 2,000.
            const QString place = oneLine(value.path());
            ++unknownKinds_.try_emplace(QString(place).remove(index), place, 0).first->second.second;
        }
    }

    [[nodiscard]] QStringList warnings() const {
        QStringList result;
        for (const auto& [kind, sighting] : unknownKinds_) {
            const auto& [place, count] = sighting;
            result << (count == 1 ? tr("%1 is an unknown key. It is kept, and has no effect.").arg(place)
                                  : tr("%1 is an unknown key, found %2 times. It is kept, and has no effect.")
                                        .arg(place, QString::number(count)));
        }
        return result;
    }

    /// Hands the object under `key`, if the file has one, to `read`, and keeps the keys that were not read.
    void readSection(JsonObject& file, std::string_view key, const std::function<void(JsonObject&)>& read) {
        if (const auto value = file.find(key)) {
            JsonObject section(*value);
            read(section);
            keepUnknown(section, scenario_.unknownKeys, {value->key()});
        }
    }

    void readParameters(JsonObject& parameters) {
        readParameterGroup(parameters, "", scenario_.parameters);
        if (minutesPerDay % scenario_.parameters.slotsPerDay != 0) {
            parameters.require("slots_per_day").refuse(tr("it must divide the 1440 minutes of a day"));
        }
        for (const std::string name : {"vehicle", "drone"}) {
            if (const auto group = parameters.find(name)) {
                JsonObject carrier(*group);
                readParameterGroup(carrier, name + '.', scenario_.parameters);
                keepUnknown(carrier, scenario_.unknownKeys, {parameters.value().key(), name});
            }
        }
    }

    Series readSeries(const JsonValue& value, const Range& range, UnknownKeys& keys,
                      const std::vector<std::string>& path) {
        const int slotCount = scenario_.parameters.slotsPerDay;
        if (value.json().is_number()) {
            return value.number(range);
        }
        if (value.json().is_array()) {
            if (value.listSize() != slotCount) {
                value.refuse(
                    tr("its length is %1, and the day has %2 slots").arg(value.listSize()).arg(slotCount));
            }
            return value.items([&](const JsonValue& item) { return item.number(range); });
        }
        if (!value.json().is_object()) {
            value.refuse(
                tr("it must be a number, a list of %1 numbers, or a slope and an intercept").arg(slotCount));
        }
        JsonObject object(value);
        const Line line{object.require("slope").number(limits::lineCoefficient),
                        object.require("intercept").number(limits::lineCoefficient)};
        for (const int slot : {0, slotCount - 1}) {
            if (const double reached = valueAt(line, slot); !range.contains(reached)) {
                value.refuse(tr("it reaches %1 in slot %2, and must be %3")
                                 .arg(QString::number(reached), QString::number(slot + 1), rangeText(range)));
            }
        }
        keepUnknown(object, keys, path);
        return line;
    }

    void readDay(JsonObject& day) {
        for (const DayField& field : dayFields()) {
            if (const auto series = day.find(field.key)) {
                scenario_.day.*field.series = readSeries(*series, field.range, scenario_.unknownKeys,
                                                         {day.value().key(), series->key()});
            }
        }
    }

    static Position readPosition(JsonObject& object) {
        return {object.require("x").number(limits::coordinate),
                object.require("y").number(limits::coordinate)};
    }

    static std::string readNewId(JsonObject& object, Ids& ids) {
        const JsonValue value = object.require("id");
        if (value.text().empty()) {
            value.refuse(ScenarioReader::tr("an id cannot be empty"));
        }
        const auto [entry, isNew] = ids.emplace(value.text(), object.value().path());
        if (!isNew) {
            value.refuse(ScenarioReader::tr("this id is repeated, as %1 already has it")
                             .arg(toQString(entry->second)));
        }
        return entry->first;
    }

    [[nodiscard]] std::string readPointId(const JsonValue& value) const {
        if (!pointIds_.contains(value.text())) {
            value.refuse(ScenarioReader::tr("this id is unknown, as no point has it"));
        }
        return value.text();
    }

    void readPoint(const JsonValue& value) {
        JsonObject object(value);
        Point point{.id = readNewId(object, pointIds_), .position = readPosition(object)};
        object.readInto(point.name, "name", &JsonValue::text);
        object.readInto(point.activity, "activity", limits::notNegative);
        keepUnknown(object, point.unknownKeys);
        scenario_.points.push_back(std::move(point));
    }

    void readLink(const JsonValue& value) {
        JsonObject object(value);
        Link link{.from = readPointId(object.require("from")), .to = readPointId(object.require("to"))};
        if (link.from == link.to) {
            object.require("to").refuse(tr("a link must join two different points"));
        }
        if (const auto [entry, isNew] = linkPaths_.emplace(std::pair(link.from, link.to), value.path());
            !isNew) {
            value.refuse(tr("this link is repeated, as %1 has the same ends").arg(toQString(entry->second)));
        }
        object.readInto(link.roadKm, "road_km", limits::notNegative);
        if (const auto flow = object.find("vehicle_flow")) {
            link.vehicleFlow = readSeries(*flow, limits::anySign, link.unknownKeys, {flow->key()});
        }
        if (const auto flow = object.find("drone_flow")) {
            link.droneFlow = readSeries(*flow, limits::anySign, link.unknownKeys, {flow->key()});
        }
        keepUnknown(object, link.unknownKeys);
        scenario_.links.push_back(std::move(link));
    }

    void readZone(const JsonValue& value) {
        JsonObject object(value);
        const JsonValue kindName = object.require("kind");
        const auto kind = zoneKindNamed(kindName.text());
        if (!kind) {
            kindName.refuse(tr("it must be \"storm\", \"jam\" or \"no_fly\""));
        }
        Zone zone{.kind = *kind,
                  .centre = readPosition(object),
                  .radiusKm = object.require("radius_km").number(limits::positive)};
        if (zone.kind == ZoneKind::Storm) {
            zone.level = object.require("level").number(limits::weatherLevel);
        } else if (zone.kind == ZoneKind::Jam) {
            zone.speedFactor = object.require("speed_factor").number(limits::speedFactor);
        }
        object.readInto(zone.name, "name", &JsonValue::text);
        object.readInto(zone.from, "from", &JsonValue::clockTime);
        object.readInto(zone.to, "to", &JsonValue::clockTime);
        object.readInto(zone.announced, "announced", &JsonValue::clockTime);
        keepUnknown(object, zone.unknownKeys);
        scenario_.zones.push_back(std::move(zone));
    }

    ParcelEnd readEnd(const JsonValue& value, UnknownKeys& keys) {
        if (value.json().is_string()) {
            return readPointId(value);
        }
        if (!value.json().is_object()) {
            value.refuse(tr("it must be a point's id in double quotes, or a place with x and y"));
        }
        JsonObject object(value);
        const Position place = readPosition(object);
        keepUnknown(object, keys, {value.key()});
        return place;
    }

    void readParcel(const JsonValue& value) {
        JsonObject object(value);
        Parcel parcel{.id = readNewId(object, parcelIds_)};
        parcel.from = readEnd(object.require("from"), parcel.unknownKeys);
        parcel.to = readEnd(object.require("to"), parcel.unknownKeys);
        parcel.release = object.require("release").clockTime();
        const JsonValue deadline = object.require("deadline");
        parcel.deadline = deadline.clockTime();
        if (parcel.deadline <= parcel.release) {
            deadline.refuse(tr("it must be after the release, %1. For the next day, let the hours pass 24")
                                .arg(clockText(parcel.release)));
        }
        if (parcel.deadline - parcel.release > limits::deliveryWindow) {
            deadline.refuse(tr("it must be at most %1 after the release, %2")
                                .arg(durationText(limits::deliveryWindow), clockText(parcel.release)));
        }
        object.readInto(parcel.weightKg, "weight_kg", limits::positive);
        keepUnknown(object, parcel.unknownKeys);
        scenario_.parcels.push_back(std::move(parcel));
    }

    static Position readCorner(const JsonValue& corner) {
        if (corner.listSize() != 2) {
            corner.refuse(tr("it must be a pair [x, y]"));
        }
        return {corner.item(0).number(limits::coordinate), corner.item(1).number(limits::coordinate)};
    }

    static std::vector<BaseMap::Path> readPaths(const JsonValue& value) {
        return value.items([](const JsonValue& corners) { return corners.items(readCorner); });
    }

    void readBaseMap(JsonObject& object) {
        BaseMap map;
        object.readInto(map.credit, "credit", &JsonValue::text);
        object.forEachIn("areas", [&](const JsonValue& rings) { map.areas.push_back(readPaths(rings)); });
        object.readInto(map.lines, "lines", readPaths);
        scenario_.baseMap = std::make_shared<const BaseMap>(std::move(map));
    }

    Scenario scenario_;
    Ids pointIds_;
    Ids parcelIds_;
    std::map<std::pair<std::string, std::string>, std::string> linkPaths_;
    std::map<QString, std::pair<QString, int>>
        unknownKinds_; ///< first place and count, by path without indices
};

} // namespace

LoadedScenario readScenario(const QByteArray& bytes) {
    const nlohmann::json json = detail::parseJson(bytes);
    return ScenarioReader().read(JsonValue(json));
}

LoadedScenario loadScenario(const QString& path) {
    LoadedScenario loaded = readNamed(path, readScenario);
    for (QString& warning : loaded.warnings) {
        warning.prepend(path + QLatin1String(": "));
    }
    return loaded;
}

} // namespace relaylab
