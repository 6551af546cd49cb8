#pragma once

#include "core/model/equations.h"
#include "core/model/reach_table.h"
#include "core/model/scenario.h"

#include <atomic>
#include <mutex>
#include <stop_token>
#include <unordered_map>
#include <vector>

namespace relaylab {

namespace detail {
class RoadTable;
} // namespace detail

/// What stays the same all day on a directed link.
struct LinkFacts {
    double straightKm = 0;
    double roadKm = 0;
    double flowShare = 0;           ///< of the city's flow: √(activity · activity) × exp(−d / reach)
    const Link* measured = nullptr; ///< the file's entry, if it has one

    [[nodiscard]] double km(Mode mode) const { return mode == Mode::Vehicle ? roadKm : straightKm; }
    /// The link's own flow (Eq. 1, 2), or null if the flow is derived from the city's.
    [[nodiscard]] const Series* ownFlow(Mode mode) const;
};

/// The city-wide conditions over several consecutive slots.
struct Stretch {
    Conditions mean;
    double kmhInWeather = 0; ///< Eq. 3 or 4
};

/// A scenario prepared for pricing. It is immutable, so threads can share it. Links are derived on demand,
/// because 2,000 points have four million of them.
class Network {
public:
    /// Throws std::invalid_argument for a parameter out of range or a link to an unknown point.
    explicit Network(Snapshot scenario);

    /// The same city without the surprises that are announced later. It shares the tables, so it is cheap.
    [[nodiscard]] Network knownAt(Minute time) const;
    /// The zones that this network knows of. Planners must use these, and never the scenario's.
    [[nodiscard]] std::span<const Zone* const> zones() const { return zones_; }

    [[nodiscard]] const Scenario& scenario() const { return *scenario_; }
    [[nodiscard]] const Parameters& parameters() const { return scenario_->parameters; }
    [[nodiscard]] int pointCount() const { return static_cast<int>(scenario_->points.size()); }
    [[nodiscard]] Position position(PointIndex point) const { return scenario_->points[point].position; }
    [[nodiscard]] double straightKm(PointIndex from, PointIndex to) const {
        return distance(position(from), position(to));
    }
    [[nodiscard]] LinkFacts link(PointIndex from, PointIndex to) const;

    [[nodiscard]] bool hasStreets() const { return scenario_->streets != nullptr; }
    /// Finds the drives between all points. Otherwise the first call of link() does so, and cannot be
    /// cancelled. The streets cache the drives, so only points that are new or have moved cost a search.
    /// Throws Cancelled.
    void prepareRoads(const std::stop_token& stop) const;
    /// The line that a leg follows, with both ends: the driven path, or else the straight line. It needs no
    /// prepareRoads(), and takes one search at most.
    [[nodiscard]] std::vector<Position> path(PointIndex from, PointIndex to, Mode mode) const;
    /// The storms and jams that the driven path touches. There must be streets.
    [[nodiscard]] std::vector<const Zone*> zonesOnRoad(PointIndex from, PointIndex to) const;

    [[nodiscard]] bool isMeasured(PointIndex from, PointIndex to) const {
        return tables_->measuredLinks.contains(from * pointCount() + to);
    }

    /// The city-wide conditions in a slot of the day, before zones and the link's share of the flow.
    [[nodiscard]] const Conditions& cityConditions(Mode mode, int slotOfDay) const {
        return (mode == Mode::Vehicle ? tables_->vehicleDay : tables_->droneDay)[slotOfDay];
    }

    /// The mean conditions from this slot on, over one slot, over two, and so on up to the length of most
    /// legs.
    [[nodiscard]] std::span<const Stretch> stretches(Mode mode, int slotOfDay) const {
        return std::span(tables_->stretches)
            .subspan((static_cast<std::size_t>(mode) * tables_->vehicleDay.size() + slotOfDay) *
                         tables_->stretchCount,
                     tables_->stretchCount);
    }

    /// Null if stretches() covers every leg.
    [[nodiscard]] const detail::ReachTable* reaches(Mode mode) const {
        return tables_->reaches.empty() ? nullptr : &tables_->reaches[static_cast<std::size_t>(mode)];
    }

private:
    struct Tables {
        std::vector<Conditions> vehicleDay;
        std::vector<Conditions> droneDay;
        std::size_t stretchCount = 0;
        std::vector<Stretch> stretches;
        std::vector<detail::ReachTable> reaches;
        std::unordered_map<int, const Link*> measuredLinks; ///< by from × point count + to

        /// Set once, when first needed.
        mutable std::atomic<const detail::RoadTable*> roads = nullptr;
        mutable std::shared_ptr<const detail::RoadTable> roadsOwner;
        mutable std::once_flag roadsOnce;
    };

    [[nodiscard]] const detail::RoadTable& roads() const;

    Snapshot scenario_;
    std::shared_ptr<const Tables> tables_;
    std::vector<const Zone*> zones_;
};

} // namespace relaylab
