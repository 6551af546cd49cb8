#pragma once

#include "core/io/import/import.h"
#include "core/io/streets/extract.h"

/// From an extract that has been read to a scenario. None of these reads the file again. They add their notes
/// to the report, and throw FileError and Cancelled.
namespace relaylab {

inline constexpr int usualJunctionPoints = 30;

/// What to take from an extract.
struct ExtractChoice {
    QStringList tags{"shop=supermarket"}; ///< of the places that become points; among Extract::tags
    std::optional<Crop> crop;
    /// Where no place has one of the tags, so many well-spread junctions become the points.
    int junctionPoints = 0;
};

/// For somebody who has not chosen: supermarkets, with the next usual kinds while the places are too few for
/// a relay, and junctions where there are none.
ExtractChoice usualChoice(const Extract& extract);

/// The places become points as a table's rows would, by the options `keep`, `append` and `randomParcels`.
Scenario importPlaces(Scenario scenario, const Extract& extract, const ExtractChoice& choice,
                      const ImportOptions& options, ImportReport& report, const std::stop_token& stop = {});

/// Lays the streets under the scenario's points, in place of any that it has.
Scenario importStreets(Scenario scenario, const Extract& extract, const std::optional<Crop>& crop,
                       ImportReport& report, const std::stop_token& stop = {});

/// Streets and places, into a scenario without points. Without such places, the city has streets only.
/// Its origin is the extract's, unless the crop lies far from that.
Scenario importCity(Scenario scenario, const Extract& extract, const ExtractChoice& choice,
                    const ImportOptions& options, ImportReport& report, const std::stop_token& stop = {});

} // namespace relaylab
