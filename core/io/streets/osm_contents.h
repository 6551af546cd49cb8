#pragma once

#include "core/io/streets/extract.h"

#include <deque>

namespace osmium {
class TagList;
} // namespace osmium

namespace relaylab::detail {

using OsmId = std::int64_t;

/// An OpenStreetMap file as it was read, in which things still name each other by id. Its large lists are
/// deques, which grow without needing twice their room.
struct OsmContents {
    struct Node {
        OsmId id = 0;
        std::int32_t longitude = 0; ///< in ten millionths of a degree
        std::int32_t latitude = 0;
    };

    struct Chain {
        OsmId id = 0;
        std::uint32_t first = 0; ///< in `references`
        std::uint32_t count = 0;
    };

    struct Road {
        OsmId way = 0;
        StreetClass kind = StreetClass::Residential;
        bool isOneWay = false;
        bool isReversed = false;
    };

    /// An area, as the ids of its outer and inner ways.
    struct Area {
        std::vector<OsmId> outer;
        std::vector<OsmId> inner;
    };

    struct Place {
        QString id;
        QString name;
        QStringList tags;
        std::optional<LonLat> place; ///< of a node
        Area area;
    };

    std::deque<Node> nodes; ///< by id
    std::deque<Chain> ways; ///< by id, and of any kind, since relations come after their ways
    std::deque<OsmId> references;
    std::vector<Road> roads;
    std::vector<Area> waters;
    std::vector<OsmId> waterLines;
    std::vector<OsmId> coasts;
    std::optional<Crop> bounds; ///< within which the file says that it is complete
    std::vector<Place> places;
    int closedWays = 0;

    /// The node's index in `nodes`, or -1.
    [[nodiscard]] int findNode(OsmId id) const;
    [[nodiscard]] LonLat placeOf(int node) const;
    /// Empty for a way that the file lacks.
    [[nodiscard]] std::vector<OsmId> referencesOf(OsmId way) const;
    /// The indices of a way's nodes, with -1 for each node that the file lacks.
    [[nodiscard]] std::vector<int> nodesOf(OsmId way) const;
};

/// Throws FileError and Cancelled.
OsmContents readOsmContents(const QString& path, const ExtractOptions& options, const std::stop_token& stop);

[[noreturn]] void refuseLargeExtract(const QString& cause);

/// The file's format as libosmium names it: "pbf", "osm", "osm.gz" or "osm.bz2". Empty for any other file,
/// and for a pipe, whose start could not be read twice.
std::string osmFormatOf(const QString& path);

// What OpenStreetMap's tags mean to the model. docs/streets.md gives the rules.

/// Describes a road, apart from its id. Returns nothing unless the way is built for cars. Access is not
/// checked.
std::optional<OsmContents::Road> roadWith(const osmium::TagList& tags);
bool isOpenToCars(const osmium::TagList& tags);
bool isWaterArea(const osmium::TagList& tags);
bool isWaterLine(const osmium::TagList& tags);

} // namespace relaylab::detail
