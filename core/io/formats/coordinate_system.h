#pragma once

#include "core/io/projection.h"

#include <QCoreApplication>

namespace relaylab::detail {

/// What the two numbers of a place in a map file mean. East always comes first.
struct CoordinateSystem {
    Q_DECLARE_TR_FUNCTIONS(CoordinateSystem)

public:
    enum class Kind {
        Degrees,
        Utm,
        WebMercator,
        Planar,
        Unknown ///< degrees or planar, as the numbers show
    };

    Kind kind = Kind::Degrees;
    QString name;               ///< as the file gives it
    bool isOtherDatum = false;  ///< the datum is more than a few metres from WGS 84
    double centralMeridian = 0; ///< of UTM
    bool isSouth = false;       ///< of UTM
    std::optional<double> metresPerUnit;

    /// From a name such as "urn:ogc:def:crs:EPSG::32633".
    static CoordinateSystem named(const QString& name);
    /// From the well-known text of a .prj file.
    static CoordinateSystem described(const QString& text);

    /// Returns nothing for a place that the system does not have, and for any planar one.
    [[nodiscard]] std::optional<LonLat> toDegrees(Position place) const;
};

} // namespace relaylab::detail
