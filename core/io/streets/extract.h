#pragma once

#include "core/io/projection.h"
#include "core/model/street_builder.h"

#include <QStringList>

#include <functional>

namespace relaylab {

/// A rectangle in degrees. One whose west is greater than its east crosses the 180th meridian.
struct Crop {
    double west = 0;
    double south = 0;
    double east = 0;
    double north = 0;

    [[nodiscard]] bool contains(LonLat place) const {
        return place.latitude >= south && place.latitude <= north &&
               (west <= east ? place.longitude >= west && place.longitude <= east
                             : place.longitude >= west || place.longitude <= east);
    }
};

/// Reads "W,S,E,N". Throws FileError.
Crop parseCrop(const QString& text);
/// Reads a list such as "shop=supermarket,amenity=*". Throws FileError.
QStringList parseTags(const QString& text);

/// Supermarkets, convenience shops and parcel lockers, in that order. Every extract is searched for these.
QStringList usualPlaceTags();

/// A node, or the centre of an area.
struct ExtractPlace {
    QString id; ///< OpenStreetMap's, after n, w or r for a node, a way or a relation
    QString name;
    LonLat place;
    Position position;
    QStringList tags; ///< those of Extract::tags that it has
};

/// What Relay Lab can use of an OpenStreetMap file.
struct Extract {
    GeoOrigin origin; ///< of all positions here
    /// Every drivable way, also those that lead nowhere, with the water and the credit.
    RawStreets streets;
    std::vector<LonLat> nodePlaces; ///< for each of `streets.nodes`
    QStringList tags;               ///< that were searched for
    std::vector<ExtractPlace> places;
    int brokenWays = 0; ///< drivable ones that were cut where the file lacks a node
    int closedWays = 0; ///< roads that are private, or closed to cars
    int lostPlaces = 0; ///< that have a tag, and no node or outline

    /// The places that have one of the tags, and lie in the crop.
    [[nodiscard]] std::vector<const ExtractPlace*> placesWith(const QStringList& anyTags,
                                                              const std::optional<Crop>& crop = {}) const;
};

struct ExtractOptions {
    QStringList tags; ///< beside the usual ones
    /// What lies outside is not even kept in memory, so this gets a city out of a file that is too large.
    std::optional<Crop> crop;
    /// Called on the reading thread, with a share from 0 to 1.
    std::function<void(double)> onProgress;
    /// The limit on nodes of any kind within the crop. At this limit, reading takes about a gigabyte at most.
    std::size_t mostNodes = 16000000;
};

/// Whether the file starts like .osm.pbf or .osm, plain or compressed, whatever it is called.
bool isExtract(const QString& path);

/// A file without streets is accepted, since it may hold places. Throws Cancelled, and a FileError that does
/// not name the path.
Extract readExtract(const QString& path, const ExtractOptions& options = {},
                    const std::stop_token& stop = {});

} // namespace relaylab
