#pragma once

#include "core/model/scenario.h"
#include "core/planners/random.h"

namespace relaylab {

enum class FlowModel {
    Distance, ///< flows follow from activity and distance
    Normal,   ///< every link has its own normally distributed line (Eq. 1, 2), as in §4
};

struct GeneratorSettings {
    static constexpr Range pointRange{1, limits::points, Range::Kind::Whole};
    /// With a line for every link, more points would not fit into a scenario file.
    static constexpr Range normalFlowPointRange{1, 500, Range::Kind::Whole};
    static constexpr Range parcelRange{0, limits::parcels, Range::Kind::Whole};
    static constexpr Range deadlineRange{0, 48, Range::Kind::AboveLowest};
    static constexpr Range surpriseRange{0, limits::zones, Range::Kind::Whole};
    static constexpr Range warningRange{0, minutesPerDay, Range::Kind::Whole};

    int points = 30;
    int parcels = 10;
    double deadlineHours = 4;
    FlowModel flows = FlowModel::Distance;
    Seed seed = 1;
    /// Each parcel's time to deliver is uniform within this share of `deadlineHours`, either way.
    double deadlineSpread = 0;
    int surprises = 0;      ///< aimed at the parcels in turn
    int warningMinutes = 0; ///< from a surprise's announcement to its start
};

/// Parcels that cross the city, released between 07:00 and 17:00. `points` must not be empty.
std::vector<Parcel> randomParcels(const std::vector<Point>& points, const GeneratorSettings& settings);

/// Time in which vehicles alone usually cover this straight distance, in whole half hours. A new parcel gets
/// at least this long, since one that cannot be delivered teaches little.
Minute comfortableWindow(double km);

/// A random city in the manner of §4. Throws std::invalid_argument for a setting out of range.
Scenario generateScenario(const GeneratorSettings& settings);

} // namespace relaylab
