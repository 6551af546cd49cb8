#pragma once

#include "core/io/streets/osm_contents.h"

namespace osmium {
class TagList;
} // namespace osmium

/// What OpenStreetMap's tags mean to the model. docs/streets.md gives the rules.
namespace relaylab::detail {

/// Describes a road, apart from its id. Returns nothing unless the way is built for cars. Access is not
/// checked.
std::optional<OsmContents::Road> roadWith(const osmium::TagList& tags);
bool isOpenToCars(const osmium::TagList& tags);
bool isWaterArea(const osmium::TagList& tags);
bool isWaterLine(const osmium::TagList& tags);

} // namespace relaylab::detail
