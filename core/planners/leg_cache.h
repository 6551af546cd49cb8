#pragma once

#include "core/model/network.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace relaylab {

/// LinkPricer's answers for one parcel, remembered in a table of fixed size: a GA asks for the same few legs
/// thousands of times. A copy starts empty, which keeps a GA's checkpoints small.
class LegCache {
public:
    /// An empty cache, which must not be asked for anything.
    LegCache() = default;
    /// `network` must outlive the cache.
    LegCache(const Network& network, double weightKg) : network_(&network), weightKg_(weightKg) {}
    LegCache(const LegCache& other) : network_(other.network_), weightKg_(other.weightKg_) {}
    LegCache& operator=(const LegCache&) = delete;
    LegCache& operator=(LegCache&&) = default;

    [[nodiscard]] const Network& network() const { return *network_; }
    std::optional<Leg> leg(PointIndex from, PointIndex to, Mode mode, Minute depart);

private:
    struct Entry {
        std::uint64_t key = 0;
        double arrive = 0; ///< 0 where the leg does not exist
        double km = 0;
        double cost = 0;
    };

    const Network* network_ = nullptr;
    double weightKg_ = 0;
    std::vector<Entry> entries_;
};

} // namespace relaylab
