#pragma once

#include "core/model/street_graph.h"

namespace relaylab::detail {

/// A position, and its place on the streets.
struct Doorstep {
    Doorstep(const Streets& streets, Position place);

    Position position;
    Join join;
    Millimetres along = 0; ///< from the first corner of its street
};

/// The shortest drives from one doorstep (the root) to many (the tips), or the reverse. They are stored as a
/// tree.
class StreetFan {
public:
    /// Working memory for one thread's searches.
    struct Scratch {
        StreetGraph::Labels labels;
        std::vector<int> steps; ///< by junction: its place in the tree, if it has one
    };

    StreetFan() = default;
    /// A tip may be null. Throws Cancelled.
    StreetFan(const Streets& streets, const Doorstep& root, Heading heading,
              std::span<const Doorstep* const> tips, Scratch& scratch, const std::stop_token& stop);

    /// Along the streets, without the two joins.
    [[nodiscard]] Millimetres lengthTo(int tip) const { return reaches_[tip].length; }
    [[nodiscard]] bool hasPaths() const { return hasPaths_; }
    /// Keeps only the lengths.
    void forgetPaths();
    [[nodiscard]] std::size_t bytes() const;

private:
    friend class Drive;

    /// A step is an index into `streets_`. These values precede the first step, and say by which end the
    /// root's street is left.
    static constexpr int byFirstCorner = -1;
    static constexpr int byLastCorner = -2;
    /// Root and tip lie on one street, and the drive stays on it.
    static constexpr int direct = -3;

    struct Reach {
        Millimetres length = 0;
        int step = direct;           ///< the last one
        bool usesLastCorner = false; ///< of the tip's street
    };

    /// A few consecutive steps with their bounding box, so that a test against a zone can skip them all at
    /// once.
    struct Twig {
        int firstStep = 0;
        int stepBefore = 0;
        MapBox box;
    };

    int grow(const Streets& streets, int junction, Scratch& scratch);
    [[nodiscard]] const Twig& twigOf(int step) const;

    Heading heading_ = Heading::Outward;
    bool hasPaths_ = true;
    std::vector<Reach> reaches_;
    std::vector<int> streets_;
    std::vector<Twig> twigs_;
    std::vector<int> firstTwigs_; ///< that of each sixteenth step, from which to look for a step's own
};

/// One drive of a fan that has its paths.
class Drive {
public:
    Drive(const Streets& streets, std::shared_ptr<const StreetFan> fan, const Doorstep& root,
          const Doorstep& tip, int tipIndex);
    /// Finds the drive by a search of its own, without a table.
    static Drive between(const Streets& streets, const Doorstep& from, const Doorstep& to);

    [[nodiscard]] std::vector<Position> corners() const;
    [[nodiscard]] bool touches(Position centre, double radiusKm) const;

private:
    /// Between a join and one end of its street, or between both joins. They are in the street's order.
    [[nodiscard]] std::span<const Position> cornersBeside(const Doorstep& doorstep, bool towardsLast) const;
    [[nodiscard]] std::span<const Position> cornersBetween() const;

    const Streets* streets_;
    std::shared_ptr<const StreetFan> fan_;
    Doorstep root_;
    Doorstep tip_;
    StreetFan::Reach reach_;
};

} // namespace relaylab::detail
