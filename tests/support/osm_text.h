#pragma once

#include "core/model/geometry.h"

#include <QStringList>

#include <map>

namespace relaylab::test {

/// Writes an OpenStreetMap file near 0° 0°, with places given in hundredths of a degree, which is about 1.1
/// km.
class OsmText {
public:
    /// `tags` are like "highway=primary oneway=yes". Ways meet where they have the same corner.
    OsmText& way(const std::vector<Position>& corners, const QString& tags);
    OsmText& node(Position place, const QString& tags);
    /// Leaves that corner's node out of the file.
    OsmText& lose(Position corner);

    [[nodiscard]] QByteArray bytes() const;
    /// Returns `path`.
    [[nodiscard]] QString savedAs(const QString& path) const;

private:
    struct Node {
        std::size_t id = 0;
        QString tags;
        bool isLost = false;
    };

    Node& nodeAt(Position place);

    std::map<std::pair<double, double>, Node> nodes_;
    QStringList ways_;
};

/// A square of 5 × 5 streets, with three supermarkets, two convenience shops and a pond.
OsmText smallTown();

} // namespace relaylab::test
