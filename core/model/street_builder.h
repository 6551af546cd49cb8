#pragma once

#include "core/model/streets.h"

#include <stop_token>

namespace relaylab {

/// A road as a map gives it. Ways meet only where they share a node, and otherwise cross as on a bridge.
struct Way {
    StreetClass kind = StreetClass::Residential;
    bool isOneWay = false;  ///< in the order of its nodes
    std::vector<int> nodes; ///< indices into RawStreets::nodes
};

struct RawStreets {
    std::vector<Position> nodes;
    std::vector<Way> ways;
    Water water;
    std::string credit;

    /// For a town made by hand: adds a way that meets the others wherever it has exactly the same corner.
    /// It looks through all nodes for each corner.
    void addWay(std::span<const Position> corners, StreetClass kind = StreetClass::Residential,
                bool isOneWay = false);
};

struct BuiltStreets {
    std::shared_ptr<const Streets> streets; ///< null if no two places reach each other
    double droppedKm = 0;                   ///< of the ways outside the part that was kept
};

/// Keeps the largest strongly connected part, by nodes, and turns nodes that are not junctions into bends.
/// Throws std::invalid_argument for an unknown node or a place out of range, and Cancelled.
BuiltStreets buildStreets(const RawStreets& raw, const std::stop_token& stop = {});

} // namespace relaylab
