#pragma once

#include "core/model/geometry.h"

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace relaylab {

namespace detail {
class StreetGraph;
class RoadTables;
} // namespace detail

/// From the largest road to the smallest. It matters only for drawing. Files store these numbers.
enum class StreetClass : std::uint8_t { Motorway, Trunk, Primary, Secondary, Tertiary, Residential, Service };

inline constexpr int streetClassCount = 7;

/// Streets and water lie on a grid of centimetres, so that a file holds them exactly.
inline constexpr double streetStepsPerKm = 1e5;

/// A point that lies further than this from every street gets a warning.
inline constexpr double farFromStreetKm = 0.5;

/// A backdrop for the streets. It has no effect on planning.
struct Water {
    using Path = std::vector<Position>;

    std::vector<std::vector<Path>> areas; ///< rings, filled by the even-odd rule
    std::vector<Path> lines;              ///< rivers, canals and coasts

    bool operator==(const Water&) const = default;
};

/// A stretch of road from one junction to the next.
struct Street {
    StreetClass kind = StreetClass::Residential;
    bool isOneWay = false; ///< from its first corner to its last
    int from = 0;          ///< the junctions at its ends
    int to = 0;
    int firstCorner = 0;
    int cornerCount = 0; ///< with both ends

    bool operator==(const Street&) const = default;
};

/// All that a file stores. `buildStreets` makes one from ways.
struct StreetLayout {
    int junctionCount = 0;
    std::vector<Street> streets;
    std::vector<Position> corners;
    Water water;
    std::string credit;

    bool operator==(const StreetLayout&) const = default;
};

/// Where a position meets the streets.
struct Join {
    Position place; ///< the nearest on any street
    double km = 0;  ///< straight from the position to `place`
    int street = 0;
    int segment = 0; ///< `place` lies between the street's corner of this number and the next
};

/// A street network in which every place reaches every other. It is immutable, so threads can share it.
class Streets {
public:
    /// Throws std::invalid_argument for a layout that is empty, or that falls into parts.
    explicit Streets(StreetLayout layout);
    Streets(const Streets&) = delete;
    Streets& operator=(const Streets&) = delete;
    ~Streets();

    [[nodiscard]] const StreetLayout& layout() const { return layout_; }
    [[nodiscard]] std::span<const Street> all() const { return layout_.streets; }
    [[nodiscard]] const Water& water() const { return layout_.water; }
    [[nodiscard]] const std::string& credit() const { return layout_.credit; }
    [[nodiscard]] double totalKm() const;

    /// `street` is an index into all().
    [[nodiscard]] std::span<const Position> cornersOf(int street) const {
        return std::span(layout_.corners).subspan(all()[street].firstCorner, all()[street].cornerCount);
    }
    [[nodiscard]] const MapBox& boxOf(int street) const { return boxes_.front()[street]; }
    /// The box around all streets, without the water.
    [[nodiscard]] const MapBox& box() const { return boxes_.back().front(); }
    /// The indices of the streets whose boxes meet `view`, in order.
    [[nodiscard]] std::vector<int> streetsIn(const MapBox& view) const;

    /// Finds the nearest place on any street. A tie goes to the first street.
    [[nodiscard]] Join join(Position position) const;
    /// The shortest drive, with both positions and their joins. It is looked up where both were points of a
    /// recent plan, and else takes one search. It never waits for another thread's work.
    [[nodiscard]] std::vector<Position> drivenPath(Position from, Position to) const;

    [[nodiscard]] const detail::StreetGraph& graph() const { return *graph_; }
    [[nodiscard]] detail::RoadTables& roadTables() const { return *roadTables_; }

private:
    void collect(const MapBox& view, std::size_t level, std::size_t index, std::vector<int>& found) const;
    void approach(Position position, std::size_t level, std::size_t index, Join& best) const;

    StreetLayout layout_;
    /// A tree of bounding boxes: one for each street, then one around each small group, and so on up to a
    /// single box.
    std::vector<std::vector<MapBox>> boxes_;
    std::unique_ptr<const detail::StreetGraph> graph_;
    std::unique_ptr<detail::RoadTables> roadTables_;
};

} // namespace relaylab
