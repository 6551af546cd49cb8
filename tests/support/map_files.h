#pragma once

#include "core/model/geometry.h"

#include <QString>

#include <map>
#include <vector>

namespace relaylab::test {

/// Contents by name.
using FileSet = std::map<QString, QByteArray>;

struct NamedShape {
    QByteArray name;
    std::vector<std::vector<Position>> parts;
};

enum class ShapeType { Point = 1, Line = 3, Polygon = 5, PointWithHeight = 11 };

/// The .shp, .shx and .dbf, and a .prj unless `system` is empty.
FileSet shapefileOf(const QString& stem, ShapeType type, const std::vector<NamedShape>& shapes,
                    const QByteArray& system);

/// Compressed.
QByteArray zipOf(const FileSet& files);

/// Texts of .prj files. With no arguments, the second is UTM zone 33 north.
QByteArray degreesSystem();
QByteArray transverseSystem(double meridian = 15, double falseNorthing = 0, double scale = 0.9996,
                            const QByteArray& unit = R"("Meter",1.0)");

} // namespace relaylab::test
