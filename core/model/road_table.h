#pragma once

#include "core/model/street_fan.h"

#include <condition_variable>
#include <map>
#include <mutex>

namespace relaylab::detail {

/// The drives between every pair of positions. It is immutable, and shares what it can with an earlier table.
class RoadTable {
public:
    /// Beyond this, a table keeps only lengths, and searches for a path whenever it is asked for one.
    static constexpr std::size_t usualPathBytes = std::size_t{384} << 20U;

    /// Each position that `earlier` lacks costs two searches. Without `earlier`, each costs one. Throws
    /// Cancelled.
    RoadTable(const Streets& streets, std::span<const Position> positions, const RoadTable* earlier,
              const std::stop_token& stop, std::size_t pathBytes = usualPathBytes);

    /// The length includes the straight joins to the street at both ends. `from` and `to` index the
    /// positions.
    [[nodiscard]] double km(int from, int to) const {
        const Site& start = *sites_[from];
        const Site& end = *sites_[to];
        return kmOf(start.arrival >= end.arrival ? start.outward.lengthTo(end.seat)
                                                 : end.inward.lengthTo(start.seat)) +
               (start.doorstep.join.km + end.doorstep.join.km);
    }
    [[nodiscard]] Drive drive(int from, int to) const;

    /// The position's index, or -1.
    [[nodiscard]] int find(Position position) const;
    [[nodiscard]] bool isOf(std::span<const Position> positions) const;
    [[nodiscard]] std::size_t bytes() const { return bytes_; }
    /// How many searches it took to make this table.
    [[nodiscard]] int searches() const { return searches_; }

private:
    /// A position, with its drives to all positions present when it was added, and from all that were added
    /// before it.
    struct Site {
        Doorstep doorstep;
        int seat = 0;             ///< its index as a tip in every fan, while it is in the table
        std::int64_t arrival = 0; ///< the generation of the table that it came with
        StreetFan outward;
        StreetFan inward;
    };

    void search(std::span<const std::shared_ptr<Site>> fresh, std::size_t pathBytes,
                const std::stop_token& stop);

    const Streets* streets_;
    std::vector<std::shared_ptr<const Site>> sites_;
    std::map<std::pair<double, double>, int> places_;
    std::int64_t generation_ = 0;
    std::size_t bytes_ = 0;
    int searches_ = 0;
};

/// A cache of the latest tables of one street network, for all threads. Its contents never change an answer.
class RoadTables {
public:
    explicit RoadTables(const Streets& streets) : streets_(&streets) {}

    /// Throws Cancelled, also while it waits for another thread's table.
    std::shared_ptr<const RoadTable> tableOf(std::span<const Position> positions,
                                             const std::stop_token& stop);
    Drive drive(Position from, Position to);

private:
    void remember(const std::shared_ptr<const RoadTable>& table);

    const Streets* streets_;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    bool isBusy_ = false; ///< one thread works at a time, since the next most likely wants the same
    std::vector<std::shared_ptr<const RoadTable>> recent_; ///< the latest first
};

} // namespace relaylab::detail
