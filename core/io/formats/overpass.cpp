#include "core/io/formats/geo_objects.h"
#include "core/io/formats/readers.h"
#include "core/io/streets/rings.h"
#include "core/io/text.h"

#include <nlohmann/json.hpp>

#include <set>

namespace relaylab::detail {
namespace {

/// Joins ways end to end. Those that close become `rings`, and the others `lines`.
void joinWays(std::vector<Chain> ways, std::vector<Chain>& rings, std::vector<Chain>& lines) {
    const auto keyOf = [](Position place) { return std::pair(place.x, place.y); };
    for (Chain& chain : joinedEndToEnd(std::move(ways), keyOf)) {
        (chain.front() == chain.back() ? rings : lines).push_back(std::move(chain));
    }
}

/// The answer of an Overpass server, after `out`, `out center`, `out geom` or `out bb`.
class Overpass {
    Q_DECLARE_TR_FUNCTIONS(Overpass)

public:
    Overpass(Source& source, Features& features) : source_(source), features_(features) {}

    void read() {
        features_.credit = QStringLiteral("© OpenStreetMap contributors");
        if (const nlohmann::json& remark = memberOf(source_.json(), "remark"); remark.is_string()) {
            source_.context.warn(tr("The answer may be incomplete. The server remarked: %1")
                                     .arg(oneLine(remark.get<std::string>()).left(200)));
        }
        const JsonValue elements = JsonObject(JsonValue(source_.json())).require("elements");
        elements.forEachItem([this](const JsonValue& element) { index(element); });
        int number = 0;
        elements.forEachItem([&](const JsonValue& element) { add(element, ++number); });
        if (unplaced_ > 0 && features_.all().empty()) {
            throw FileError(
                tr("the elements have no coordinates. End the query with \"out center\" or \"out geom\"."));
        }
        if (unplaced_ > 0) {
            source_.context.warn(tr("%n element(s) left out for lack of coordinates. End the query with "
                                    "\"out center\" or \"out geom\".",
                                    nullptr, unplaced_));
        }
        if (taggedParts_ > 0) {
            source_.context.warn(
                tr("%n element(s) left out that are only part of another, such as an entrance.", nullptr,
                   taggedParts_));
        }
    }

private:
    static QString keyOf(const nlohmann::json& element, const char* idKey) {
        return scalarText(memberOf(element, "type")) + u'/' + scalarText(memberOf(element, idKey));
    }

    static Position placeOf(const JsonValue& value, const std::string& prefix = {}) {
        JsonObject object(value);
        return {object.require(prefix + "lon").number(limits::longitude),
                object.require(prefix + "lat").number(limits::latitude)};
    }

    void index(const JsonValue& element) {
        JsonObject object(element);
        const QString key = keyOf(element.json(), "id");
        if (object.find("lat")) {
            nodes_[key] = placeOf(element);
        }
        if (const auto nodes = object.find("nodes")) {
            ways_.emplace(key, element);
            nodes->forEachItem(
                [this](const JsonValue& id) { parts_.insert("node/" + scalarText(id.json())); });
        }
        object.forEachIn("members",
                         [this](const JsonValue& member) { parts_.insert(keyOf(member.json(), "ref")); });
    }

    /// One chain, or several where the answer lacks some of the way's nodes.
    std::vector<Chain> piecesOf(const JsonValue& way) {
        JsonObject object(way);
        std::vector<Chain> pieces(1);
        const auto geometry = object.find("geometry");
        if (const auto corners = geometry ? geometry : object.find("nodes")) {
            features_.countCorners(corners->listSize());
            corners->forEachItem([&](const JsonValue& corner) {
                if (corner.json().is_object()) {
                    pieces.back().push_back(placeOf(corner));
                } else if (const auto node = nodes_.find("node/" + scalarText(corner.json()));
                           node != nodes_.end()) {
                    pieces.back().push_back(node->second);
                } else if (!pieces.back().empty()) {
                    pieces.emplace_back();
                }
            });
        }
        std::erase_if(pieces, [](const Chain& piece) { return piece.size() < 2; });
        return pieces;
    }

    void addWay(Feature& feature, const JsonValue& way, const nlohmann::json& tags) {
        feature.lines = piecesOf(way);
        // A roundabout or a fence is closed too.
        const bool isLine =
            memberOf(tags, "area") == "no" ||
            (memberOf(tags, "area") != "yes" && !isPlace(tags) &&
             (tags.contains("highway") || tags.contains("barrier") || tags.contains("railway")));
        if (!isLine && feature.lines.size() == 1 && feature.lines[0].front() == feature.lines[0].back()) {
            feature.areas.push_back({.outlines = std::exchange(feature.lines, {})});
        }
    }

    void addMembers(Feature& feature, const JsonValue& members, const nlohmann::json& tags) {
        const bool isArea = memberOf(tags, "type") == "multipolygon" || memberOf(tags, "type") == "boundary";
        std::vector<Chain> outer;
        std::vector<Chain> inner;
        members.forEachItem([&](const JsonValue& member) {
            const auto way = ways_.find(keyOf(member.json(), "ref"));
            std::vector<Chain>& ofRole = memberOf(member.json(), "role") == "inner" ? inner : outer;
            std::ranges::move(
                piecesOf(way == ways_.end() || member.json().contains("geometry") ? member : way->second),
                std::back_inserter(isArea ? ofRole : feature.lines));
        });
        Area area;
        joinWays(std::move(outer), area.outlines, feature.lines);
        joinWays(std::move(inner), area.holes, feature.lines);
        if (!area.outlines.empty()) {
            feature.areas.push_back(std::move(area));
        }
    }

    /// A node that is part of a way may still be a place: a shop can be a corner of its building.
    static bool isPlace(const nlohmann::json& tags) {
        return tags.contains("shop") || tags.contains("amenity");
    }

    void addGeometry(Feature& feature, const JsonValue& element, const nlohmann::json& tags) {
        JsonObject object(element);
        if (object.find("lat")) {
            feature.points = {placeOf(element)};
        } else if (const auto members = object.find("members")) {
            addMembers(feature, *members, tags);
        } else if (memberOf(element.json(), "type") == "way") {
            addWay(feature, element, tags);
        }
        if (!feature.points.empty() || !feature.areas.empty()) {
            return;
        }
        if (const auto centre = object.find("center")) {
            feature.points = {placeOf(*centre)};
        } else if (const auto bounds = object.find("bounds"); bounds && feature.lines.empty()) {
            const Position sum = placeOf(*bounds, "min") + placeOf(*bounds, "max");
            feature.points = {{sum.x / 2, sum.y / 2}};
        }
    }

    void add(const JsonValue& element, int number) {
        const QString key = keyOf(element.json(), "id");
        const nlohmann::json& tags = memberOf(element.json(), "tags");
        if (key.startsWith(u"count/") || added_.contains(key)) {
            return;
        }
        // A query that recurses down lists every corner and member, some of them a second time.
        if (parts_.contains(key) && !isPlace(tags) && !tags.contains("name") &&
            (tags.empty() || source_.kind != ImportKind::BaseMap)) {
            taggedParts_ += tags.empty() ? 0 : 1;
            return;
        }
        Feature feature{.number = number};
        addGeometry(feature, element, tags);
        if (feature.points.empty() && feature.lines.empty() && feature.areas.empty()) {
            ++unplaced_;
            return;
        }
        addScalars(feature.properties, tags);
        if (element.json().contains("id")) {
            added_.insert(key);
            feature.properties.emplace(feature.properties.begin(), "id", key);
        }
        features_.add(std::move(feature));
    }

    Source& source_;
    Features& features_;
    /// Each by a key such as "node/12".
    std::map<QString, Position> nodes_;
    std::map<QString, JsonValue> ways_;
    std::set<QString> parts_;
    std::set<QString> added_;
    int unplaced_ = 0;
    int taggedParts_ = 0;
};

} // namespace

void readOverpass(Source& source, Features& features) {
    Overpass(source, features).read();
}

} // namespace relaylab::detail
