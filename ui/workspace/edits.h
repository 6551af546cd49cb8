#pragma once

#include "core/model/scenario.h"

namespace relaylab::ui {

/// Things on the map, in the order in which they were picked. Zones have no id, so their index stands for
/// them.
struct Picked {
    std::vector<std::string> points;
    std::vector<int> zones;
    std::vector<std::string> parcels;

    [[nodiscard]] std::size_t size() const { return points.size() + zones.size() + parcels.size(); }
    [[nodiscard]] bool contains(const Picked& other) const;
    /// Adds what is missing.
    void add(const Picked& other);
    void remove(const Picked& other);
    bool operator==(const Picked&) const = default;
};

/// Changes that leave a scenario valid, for Document::edit and Document::preview.
namespace edits {

/// Rounds to the metre, and keeps within the limits of a file.
Position tidied(Position place);
/// Rounds to the metre, and gives at least 10 m.
double tidiedRadius(double radiusKm);

Picked everything(const Scenario& scenario);

/// These return what they made.
Picked addPoint(Scenario& scenario, Position place);
Picked addZone(Scenario& scenario, ZoneKind kind, Position centre, double radiusKm);
Picked addParcel(Scenario& scenario, const ParcelEnd& from, const ParcelEnd& to, Minute release);
/// As near to `deadline` as the release and the limits allow.
void setDeadline(Parcel& parcel, Minute deadline);
Picked duplicate(Scenario& scenario, const Picked& picked, Position offset);

/// Copies of what is `picked` in `source`. A parcel whose point is neither copied nor here keeps that place.
Picked paste(Scenario& scenario, const Scenario& source, const Picked& picked, Position offset);

/// A measured road distance is wrong once one of its ends has moved. Returns how many were dropped.
int move(Scenario& scenario, const Picked& picked, Position offset);

/// A parcel that used a removed point keeps its end at that place.
void remove(Scenario& scenario, const Picked& picked);

/// The deadline moves with the release.
void setRelease(Parcel& parcel, Minute release);

/// The file's entry for a link, or one without any values of its own.
Link linkBetween(const Scenario& scenario, const std::string& from, const std::string& to);
/// Replaces the entry with the same ends. One without any values is left out.
void setLink(Scenario& scenario, const Link& link);

/// Writes `values` from `firstSlot` on, wrapping past midnight.
void setSlots(Scenario& scenario, const DayField& field, int firstSlot, std::span<const double> values);

enum class Reading { Ours, AsPrinted };
/// Sets the three values in which our defaults depart from the printed paper.
void useReading(Scenario& scenario, Reading reading);
/// How many parameters and settings differ from the defaults under that reading.
int changesFrom(Reading reading, const Scenario& scenario);

} // namespace edits
} // namespace relaylab::ui
