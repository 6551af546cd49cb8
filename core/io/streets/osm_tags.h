#pragma once

#include "core/io/streets/osm_contents.h"

namespace osmium {
class TagList;
} // namespace osmium

/// What OpenStreetMap's tags mean to the model. docs/streets.md gives the rules.
namespace relaylab::detail {

/// Without its id. Nothing for a way that is no road for cars, whoever may use it.
std::optional<OsmContents::Road> roadWith(const osmium::TagList& tags);
bool isOpenToCars(const osmium::TagList& tags);
bool isWaterArea(const osmium::TagList& tags);
bool isWaterLine(const osmium::TagList& tags);

} // namespace relaylab::detail
