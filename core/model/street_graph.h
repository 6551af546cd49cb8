#pragma once

#include "core/model/streets.h"

#include <stop_token>

namespace relaylab::detail {

/// Whole numbers add up to the same in any order, so a search from either end finds the same length.
using Millimetres = std::int64_t;

inline double kmOf(Millimetres length) {
    return static_cast<double>(length) / 1e6;
}

/// The length of a path, from its first corner to its last.
Millimetres lengthAlong(std::span<const Position> corners);

/// The length of a drive, and a sum of hashed street numbers (its lot) that breaks ties. The shortest drive
/// is then the same from whichever end it is found, even on a perfect grid.
struct DriveCost {
    Millimetres length = std::numeric_limits<Millimetres>::max() / 2;
    std::uint64_t lot = 0;

    DriveCost operator+(DriveCost other) const { return {length + other.length, lot + other.lot}; }
    bool operator<(DriveCost other) const {
        return length < other.length || (length == other.length && lot < other.lot);
    }
};

/// A hash of 40 bits, so that the lots of any drive add up without overflow.
inline std::uint64_t lotOf(std::uint64_t number) {
    std::uint64_t mixed = (number + 1) * 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 31U)) * 0xD6E8FEB86659FD93U;
    return (mixed >> 24U) + 1;
}

enum class Heading { Outward, Inward };

/// The junctions and the streets between them, laid out for searching.
class StreetGraph {
public:
    /// Where a search begins.
    struct Start {
        int junction = 0;
        int mark = -1; ///< negative
        DriveCost cost;
    };

    /// A search's results, by junction. Reusing one for many searches saves allocating it.
    struct Labels {
        std::vector<DriveCost> costs;
        std::vector<int> via; ///< the street towards the start, or the start's mark
    };

    /// Throws std::invalid_argument unless every junction reaches every other.
    explicit StreetGraph(const StreetLayout& layout);

    [[nodiscard]] Millimetres lengthOf(int street) const { return lengths_[street]; }

    /// Finds the shortest drives from the starts, or to them, until those of `goals` are known. Throws
    /// Cancelled.
    void search(Heading heading, std::span<const Start> starts, std::span<const int> goals, Labels& labels,
                const std::stop_token& stop) const;

private:
    struct Arc {
        int junction = 0;
        int street = 0;
        std::uint32_t length = 0;
    };

    struct Arcs {
        std::vector<int> firsts; ///< by junction, and one more
        std::vector<Arc> all;

        [[nodiscard]] std::span<const Arc> at(int junction) const {
            return {all.data() + firsts[junction], all.data() + firsts[junction + 1]};
        }
        [[nodiscard]] bool reachAll() const;
    };

    [[nodiscard]] Arcs arcsOf(const StreetLayout& layout, Heading heading) const;

    std::vector<std::uint32_t> lengths_;
    Arcs outward_;
    Arcs inward_;
    int bucketShift_ = 0;         ///< a bucket of the queue spans 2 to this power of millimetres
    std::size_t bucketCount_ = 0; ///< a power of 2, which spans the longest street
};

} // namespace relaylab::detail
