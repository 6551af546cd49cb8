#include "core/io/import/context.h"
#include "core/io/json_parser.h"
#include "core/io/json_value.h"
#include "core/io/projection.h"
#include "core/io/text.h"
#include "core/planners/cancellation.h"

#include <QLocale>
#include <QSet>
#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

struct GeoJson {
    Q_DECLARE_TR_FUNCTIONS(GeoJson)
};

using Chain = std::vector<LonLat>;

/// A geometry of any type, taken apart.
struct Shapes {
    Chain points;
    std::vector<Chain> lines;
    std::vector<std::vector<Chain>> polygons;

    static LonLat placeOf(const JsonValue& value) {
        if (value.listSize() < 2 ||
            !limits::longitude.contains(value.item(0).number(limits::lineCoefficient)) ||
            !limits::latitude.contains(value.item(1).number(limits::lineCoefficient))) {
            value.refuse(GeoJson::tr("it must be longitude and then latitude, in degrees (WGS 84)"));
        }
        return {value.item(0).number(limits::longitude), value.item(1).number(limits::latitude)};
    }

    static Chain chainOf(const JsonValue& value) {
        Chain chain;
        value.forEachItem([&](const JsonValue& place) { chain.push_back(placeOf(place)); });
        return chain;
    }

    void addSingle(const std::string& type, const JsonValue& coordinates) {
        if (coordinates.listSize() == 0) {
            return;
        }
        if (type == "Point") {
            points.push_back(placeOf(coordinates));
        } else if (type == "LineString") {
            lines.push_back(chainOf(coordinates));
        } else {
            auto& rings = polygons.emplace_back();
            coordinates.forEachItem([&](const JsonValue& ring) { rings.push_back(chainOf(ring)); });
        }
    }

    void add(const JsonValue& value) {
        if (value.json().is_null()) {
            return;
        }
        JsonObject geometry(value);
        const JsonValue typeValue = geometry.require("type");
        const std::string type = typeValue.text();
        const std::string single = type.starts_with("Multi") ? type.substr(5) : type;
        if (type == "GeometryCollection") {
            geometry.require("geometries").forEachItem([this](const JsonValue& part) { add(part); });
        } else if (single != "Point" && single != "LineString" && single != "Polygon") {
            typeValue.refuse(GeoJson::tr("it must be a GeoJSON type"));
        } else if (single == type) {
            addSingle(type, geometry.require("coordinates"));
        } else {
            geometry.require("coordinates").forEachItem([&](const JsonValue& part) {
                addSingle(single, part);
            });
        }
    }

    /// The centre of area of all polygons, less their holes.
    [[nodiscard]] std::optional<LonLat> centre() const {
        if (polygons.empty() || polygons.front().front().empty()) {
            return std::nullopt;
        }
        const LonLat base = polygons.front().front().front();
        double area = 0;
        Position moment;
        for (const auto& rings : polygons) {
            for (const Chain& ring : rings) {
                double ringArea = 0;
                Position ringMoment;
                for (std::size_t index = 0; index < ring.size(); ++index) {
                    const auto offset = [&](LonLat place) {
                        return Position{std::remainder(place.longitude - base.longitude, 360),
                                        place.latitude - base.latitude};
                    };
                    const Position from = offset(ring[index]);
                    const Position to = offset(ring[(index + 1) % ring.size()]);
                    const double cross = from.x * to.y - to.x * from.y;
                    ringArea += cross;
                    ringMoment =
                        ringMoment + Position{(from.x + to.x) * cross / 3, (from.y + to.y) * cross / 3};
                }
                const double sign = (ringArea < 0) == (&ring == &rings.front()) ? -1 : 1;
                area += sign * ringArea;
                moment = moment + Position{sign * ringMoment.x, sign * ringMoment.y};
            }
        }
        return area > 1e-16 ? LonLat{std::remainder(base.longitude + moment.x / area, 360),
                                     base.latitude + moment.y / area}
                            : base;
    }
};

void forEachFeature(const JsonValue& value,
                    const std::function<void(const Shapes&, const nlohmann::json&)>& visit,
                    const ImportContext& context) {
    throwIfCancelled(context.stop);
    JsonObject object(value);
    if (object.find("format") && !object.find("type")) {
        throw FileError(GeoJson::tr("this is not GeoJSON. To use a Relay Lab scenario, open it instead."));
    }
    const std::string type = object.require("type").text();
    if (type == "FeatureCollection") {
        object.require("features").forEachItem([&](const JsonValue& feature) {
            forEachFeature(feature, visit, context);
        });
        return;
    }
    Shapes shapes;
    shapes.add(type == "Feature" ? object.require("geometry") : value);
    visit(shapes, value.json());
}

/// Features as a table, so that their properties can be previewed and chosen like any column.
class FeatureTable {
public:
    void add(const Shapes& shapes, const nlohmann::json& feature) {
        SourceRow row{++features_};
        const auto set = [&](const QString& heading, const QString& text) {
            const qsizetype column = columnOf(heading);
            row.cells.resize(std::max(row.cells.size(), column + 1));
            row.cells[column] = text;
        };
        const auto setPlace = [&](const QString& prefix, LonLat place) {
            fromGeometry_ << prefix + "longitude" << prefix + "latitude";
            set(prefix + "longitude", QString::number(place.longitude, 'g', QLocale::FloatingPointShortest));
            set(prefix + "latitude", QString::number(place.latitude, 'g', QLocale::FloatingPointShortest));
        };
        const auto setScalar = [&](const QString& key, const nlohmann::json& value) {
            // Map data can have thousands of rare tags, and the geometry outranks a property of the same
            // name.
            const bool hasRoom = columns_.contains(key) || headings_.size() < 200 || key == u"name";
            if (value.is_primitive() && !value.is_null() && hasRoom && key != u"longitude" &&
                key != u"latitude") {
                set(key, toQString(value.is_string() ? value.get<std::string>() : value.dump()));
            }
        };
        setScalar("id", feature.value("id", nlohmann::json()));
        if (const auto properties = feature.find("properties");
            properties != feature.end() && properties->is_object()) {
            for (auto entry = properties->begin(); entry != properties->end(); ++entry) {
                setScalar(toQString(entry.key()), entry.value());
            }
        }
        Chain places = shapes.points;
        if (const auto centre = shapes.centre()) {
            places.push_back(*centre);
            ++polygons;
        }
        if (places.empty() && !shapes.lines.empty()) {
            setPlace("from ", shapes.lines.front().front());
            setPlace("to ", shapes.lines.back().back());
        }
        for (std::size_t index = 0; index < std::max<std::size_t>(1, places.size()); ++index) {
            if (index < places.size()) {
                setPlace({}, places[index]);
            }
            checkTableSize(std::ssize(table_.rows), cells_ += row.cells.size());
            table_.rows.push_back(row);
        }
    }

    SourceTable finish() {
        table_.rows.front().cells = headings_;
        for (const auto& [heading, role] : {std::pair{"longitude", "lon"},
                                            {"latitude", "lat"},
                                            {"from longitude", "from_lon"},
                                            {"from latitude", "from_lat"},
                                            {"to longitude", "to_lon"},
                                            {"to latitude", "to_lat"}}) {
            if (fromGeometry_.contains(heading)) {
                table_.knownColumns[role] = static_cast<int>(columns_.at(heading));
            }
        }
        return std::move(table_);
    }

    int polygons = 0;

private:
    qsizetype columnOf(const QString& heading) {
        const auto [entry, isNew] = columns_.emplace(heading, headings_.size());
        if (isNew) {
            headings_ << heading;
        }
        return entry->second;
    }

    QStringList headings_{"longitude", "latitude"};
    std::map<QString, qsizetype> columns_{{"longitude", 0}, {"latitude", 1}};
    SourceTable table_{.origin = SourceTable::Origin::Features, .rows = {SourceRow()}};
    QSet<QString> fromGeometry_;
    int features_ = 0;
    qsizetype cells_ = 0;
};

} // namespace

SourceTable readFeatures(const QString& text, const ImportContext& context) {
    const nlohmann::json json = parseJson(text.toUtf8());
    FeatureTable table;
    forEachFeature(
        JsonValue(json),
        [&](const Shapes& shapes, const nlohmann::json& feature) { table.add(shapes, feature); }, context);
    if (table.polygons > 0) {
        context.note(GeoJson::tr("%n polygon(s) taken by the centre.", nullptr, table.polygons));
    }
    return table.finish();
}

void importBaseMap(Scenario& scenario, const QString& text, const ImportContext& context) {
    constexpr std::size_t mostCorners = 1000000;
    const nlohmann::json json = parseJson(text.toUtf8());
    Shapes all;
    forEachFeature(
        JsonValue(json),
        [&](const Shapes& shapes, const nlohmann::json& /*feature*/) {
            context.report.count += shapes.lines.empty() && shapes.polygons.empty() ? 0 : 1;
            std::ranges::copy(shapes.points, std::back_inserter(all.points));
            std::ranges::copy(shapes.lines, std::back_inserter(all.lines));
            std::ranges::copy(shapes.polygons, std::back_inserter(all.polygons));
        },
        context);
    Chain corners;
    const auto gather = [&](const Chain& chain) { std::ranges::copy(chain, std::back_inserter(corners)); };
    std::ranges::for_each(all.lines, gather);
    std::ranges::for_each(all.polygons, [&](const auto& rings) { std::ranges::for_each(rings, gather); });
    if (corners.empty() || corners.size() > mostCorners) {
        throw FileError(
            GeoJson::tr("a base map needs lines or polygons, with at most %1 corners. This file has %2.")
                .arg(mostCorners)
                .arg(corners.size()));
    }
    if (!scenario.geoOrigin && !scenario.points.empty()) {
        throw FileError(GeoJson::tr(
            "the scenario's points have no longitude and latitude, so a map cannot be laid under them."));
    }
    const GeoOrigin origin = *(scenario.geoOrigin = scenario.geoOrigin.value_or(middleOf(corners)));
    const auto projected = [&](const Chain& chain) {
        throwIfCancelled(context.stop);
        BaseMap::Path path;
        for (const LonLat place : chain) {
            path.push_back(rounded(project(origin, place), 3));
        }
        return path;
    };

    BaseMap map{.credit = context.options.credit.toStdString()};
    for (const char* key : {"attribution", "copyright", "credit"}) {
        map.credit = map.credit.empty() && json.contains(key) && json[key].is_string()
                         ? json[key].get<std::string>()
                         : map.credit;
    }
    std::ranges::transform(all.lines, std::back_inserter(map.lines), projected);
    for (const auto& rings : all.polygons) {
        std::ranges::transform(rings, std::back_inserter(map.areas.emplace_back()), projected);
    }
    context.note(GeoJson::tr("Found %n feature(s) for the base map.", nullptr, context.report.count));
    if (!all.points.empty()) {
        context.note(GeoJson::tr("%n point(s) left out, as a base map has none.", nullptr,
                                 static_cast<int>(all.points.size())));
    }
    if (const double away = distance({}, project(origin, middleOf(corners))); away > 200) {
        context.note(GeoJson::tr("The map lies %1 km from the points.").arg(qRound(away)));
    }
    if (map.credit.empty()) {
        context.note(GeoJson::tr("The map has no credit. Most licences ask for one."));
    }
    scenario.baseMap = std::make_shared<const BaseMap>(std::move(map));
}

} // namespace relaylab::detail
