#include "core/io/streets/osm_contents.h"

#include <osmium/osm/tag.hpp>

#include <map>

namespace relaylab::detail {
namespace {

bool hasAny(const osmium::TagList& tags, const char* key, std::initializer_list<std::string_view> values) {
    return std::ranges::count(values, std::string_view(tags.get_value_by_key(key, ""))) > 0;
}

} // namespace

std::optional<OsmContents::Road> roadWith(const osmium::TagList& tags) {
    static const std::map<std::string_view, StreetClass> classes{{"motorway", StreetClass::Motorway},
                                                                 {"motorway_link", StreetClass::Motorway},
                                                                 {"trunk", StreetClass::Trunk},
                                                                 {"trunk_link", StreetClass::Trunk},
                                                                 {"primary", StreetClass::Primary},
                                                                 {"primary_link", StreetClass::Primary},
                                                                 {"secondary", StreetClass::Secondary},
                                                                 {"secondary_link", StreetClass::Secondary},
                                                                 {"tertiary", StreetClass::Tertiary},
                                                                 {"tertiary_link", StreetClass::Tertiary},
                                                                 {"unclassified", StreetClass::Residential},
                                                                 {"residential", StreetClass::Residential},
                                                                 {"living_street", StreetClass::Residential},
                                                                 {"service", StreetClass::Service}};
    const auto found = classes.find(tags.get_value_by_key("highway", ""));
    if (found == classes.end()) {
        return std::nullopt;
    }
    const bool isImplied = tags.has_tag("highway", "motorway") || tags.has_tag("junction", "roundabout");
    return OsmContents::Road{.kind = found->second,
                             .isOneWay = hasAny(tags, "oneway", {"yes", "true", "1", "-1"}) ||
                                         (isImplied && !tags.has_tag("oneway", "no")),
                             .isReversed = tags.has_tag("oneway", "-1")};
}

bool isOpenToCars(const osmium::TagList& tags) {
    for (const char* key : {"motorcar", "motor_vehicle", "vehicle", "access"}) {
        if (tags.has_key(key)) {
            return !hasAny(tags, key, {"no", "private"});
        }
    }
    return true;
}

bool isWaterArea(const osmium::TagList& tags) {
    return tags.has_tag("natural", "water") || hasAny(tags, "waterway", {"riverbank", "dock"}) ||
           tags.has_tag("landuse", "reservoir");
}

bool isWaterLine(const osmium::TagList& tags) {
    return hasAny(tags, "waterway", {"river", "canal"}) && !hasAny(tags, "tunnel", {"yes", "culvert"});
}

} // namespace relaylab::detail
