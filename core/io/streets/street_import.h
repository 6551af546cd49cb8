#pragma once

#include "core/io/import/import.h"
#include "core/io/streets/extract.h"

/// These functions turn an extract into a scenario, without reading the file again. They add their notes to
/// the report, and throw FileError and Cancelled.
namespace relaylab {

inline constexpr int usualJunctionPoints = 30;

/// What to take from an extract.
struct ExtractChoice {
    QStringList tags{"shop=supermarket"}; ///< of the places that become points; among Extract::tags
    std::optional<Crop> crop;
    /// If no place has one of the tags, this many well-spread junctions become the points.
    int junctionPoints = 0;
};

/// The default choice: supermarkets, then the other usual kinds while there are too few places for a relay,
/// and junctions if there are no places at all.
ExtractChoice usualChoice(const Extract& extract);

/// The places become points as a table's rows would, by the options `keep`, `append` and `randomParcels`.
Scenario importPlaces(Scenario scenario, const Extract& extract, const ExtractChoice& choice,
                      const ImportOptions& options, ImportReport& report, const std::stop_token& stop = {});

/// Lays the streets under the scenario's points, in place of any that it has.
Scenario importStreets(Scenario scenario, const Extract& extract, const std::optional<Crop>& crop,
                       ImportReport& report, const std::stop_token& stop = {});

/// Imports streets and places into a scenario that has no points. Without matching places, the city has only
/// streets. Its origin is the extract's, unless the crop lies far from that.
Scenario importCity(Scenario scenario, const Extract& extract, const ExtractChoice& choice,
                    const ImportOptions& options, ImportReport& report, const std::stop_token& stop = {});

} // namespace relaylab
