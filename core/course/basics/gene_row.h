#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace relaylab {

/// A chromosome as a row of tiles, with its origin and its destination.
struct GeneRow {
    /// A tile's colour: from the first parent, from the second, highlighted, neutral, or at fault.
    enum class Tint { First, Second, Marked, Plain, Faulty };

    struct Tile {
        QString name;
        Tint tint = Tint::Plain;
    };

    QString label;
    std::vector<Tile> tiles;
    QString note;
    std::optional<int> cut; ///< how many tiles lie before it
};

} // namespace relaylab
