#pragma once

#include "core/model/clock_time.h"
#include "core/model/geometry.h"
#include "core/model/parameters.h"
#include "core/model/series.h"

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace relaylab {

/// An index into Scenario::points.
using PointIndex = int;

/// A key of the file that this release does not know, carried along so that a save keeps it.
struct UnknownKey {
    std::vector<std::string> path; ///< from the object that owns it
    std::string json;

    bool operator==(const UnknownKey&) const = default;
};
using UnknownKeys = std::vector<UnknownKey>;

/// A transit point, where a parcel can wait and change carriers.
struct Point {
    std::string id;
    std::string name;
    Position position;
    double activity = 1;
    UnknownKeys unknownKeys;

    [[nodiscard]] const std::string& label() const { return name.empty() ? id : name; }
    bool operator==(const Point&) const = default;
};

/// Measured values for one direction between two points. Whatever is absent is derived.
struct Link {
    std::string from;
    std::string to;
    std::optional<double> roadKm;
    std::optional<Series> vehicleFlow;
    std::optional<Series> droneFlow;
    UnknownKeys unknownKeys;

    bool operator==(const Link&) const = default;
};

enum class ZoneKind { Storm, Jam, NoFly };

std::string_view nameOf(ZoneKind kind);
std::optional<ZoneKind> zoneKindNamed(std::string_view name);

struct Zone {
    ZoneKind kind = ZoneKind::Storm;
    std::string name;
    Position centre;
    double radiusKm = 1;
    double level = 8;         ///< of a storm
    double speedFactor = 0.5; ///< of a jam
    Minute from = 0;
    Minute to = minutesPerDay; ///< at or before `from`, the zone lasts past midnight
    UnknownKeys unknownKeys;
    /// A surprise is unknown before this minute, and spares every leg that has left by then.
    std::optional<Minute> announced;

    [[nodiscard]] bool isKnownAt(Minute time) const { return announced.value_or(time) <= time; }
    /// Minutes a day, from 1 to 1440.
    [[nodiscard]] Minute duration() const;
    [[nodiscard]] bool appliesInSlotStartingAt(Minute start) const;
    bool operator==(const Zone&) const = default;
};

/// A point's id, or a place that snaps to the nearest point.
using ParcelEnd = std::variant<std::string, Position>;

struct Parcel {
    std::string id;
    ParcelEnd from;
    ParcelEnd to;
    Minute release = 0;
    Minute deadline = 0;
    double weightKg = 1;
    UnknownKeys unknownKeys;

    bool operator==(const Parcel&) const = default;
};

/// The city-wide conditions of each slot: the file's `slots`.
struct Day {
    Series weather = 1.0;
    Series vehicleSpeedKmh = 30.0;
    Series vehicleFlow = 2.4;
    Series droneFlow = 2.4;

    bool operator==(const Day&) const = default;
};

/// One series of the day, so that files and panels share its key and range.
struct DayField {
    std::string_view key;
    Range range;
    Series Day::*series;
};

std::span<const DayField> dayFields();

struct GeoOrigin {
    double longitude = 0;
    double latitude = 0;

    bool operator==(const GeoOrigin&) const = default;
};

/// A backdrop for the map. It has no effect on planning.
struct BaseMap {
    using Path = std::vector<Position>;

    std::string credit;
    std::vector<std::vector<Path>> areas; ///< rings, filled by the even-odd rule
    std::vector<Path> lines;

    bool operator==(const BaseMap&) const = default;
};

class Streets;

struct Scenario {
    std::string name;
    std::optional<GeoOrigin> geoOrigin;
    Parameters parameters;
    GaSettings ga;
    Day day;
    std::vector<Point> points;
    std::vector<Link> links;
    std::vector<Zone> zones;
    std::vector<Parcel> parcels;
    /// Shared, because each step of a drag copies the scenario.
    std::shared_ptr<const BaseMap> baseMap;
    UnknownKeys unknownKeys;
    /// What vehicles drive on, in place of `vehicle.detour`. Shared like `baseMap`.
    std::shared_ptr<const Streets> streets;

    [[nodiscard]] bool hasSurprises() const;
    [[nodiscard]] std::optional<PointIndex> findPoint(std::string_view id) const;
    [[nodiscard]] std::optional<int> findParcel(std::string_view id) const;
    /// The nearest point within `snap_km` (§1.1.3). A tie goes to the first.
    [[nodiscard]] std::optional<PointIndex> snap(Position place) const;
    /// The point that serves this end, if there is one.
    [[nodiscard]] std::optional<PointIndex> pointOf(const ParcelEnd& end) const;

    /// Compares what the base maps and the streets hold, so a scenario equals itself when it is read again.
    bool operator==(const Scenario& other) const;
};

/// Where a parcel's end is: at its point, or at the place that it names.
Position placeOf(const Scenario& scenario, const ParcelEnd& end);

/// Resamples every series. `slotsPerDay` must divide 1440.
void setSlotsPerDay(Scenario& scenario, int slotsPerDay);

/// An immutable scenario, safe to share between threads.
using Snapshot = std::shared_ptr<const Scenario>;

} // namespace relaylab
