#include "tests/support/map_files.h"

#include "core/io/files.h"

#include <QBuffer>
#include <QTemporaryDir>
#include <quazip.h>
#include <quazipfile.h>
#include <shapefil.h>

namespace relaylab::test {

FileSet shapefileOf(const QString& stem, ShapeType type, const std::vector<NamedShape>& shapes,
                    const QByteArray& system) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("layer");
    SHPHandle geometry = SHPCreate(qPrintable(path), static_cast<int>(type));
    DBFHandle records = DBFCreate(qPrintable(path));
    DBFAddField(records, "NAME", FTString, 40, 0);
    for (const NamedShape& shape : shapes) {
        std::vector<int> starts;
        std::vector<double> x;
        std::vector<double> y;
        for (const auto& part : shape.parts) {
            starts.push_back(static_cast<int>(x.size()));
            std::ranges::transform(part, std::back_inserter(x), &Position::x);
            std::ranges::transform(part, std::back_inserter(y), &Position::y);
        }
        SHPObject* object =
            SHPCreateObject(static_cast<int>(type), -1, static_cast<int>(starts.size()), starts.data(),
                            nullptr, static_cast<int>(x.size()), x.data(), y.data(), nullptr, nullptr);
        DBFWriteStringAttribute(records, SHPWriteObject(geometry, -1, object), 0, shape.name.constData());
        SHPDestroyObject(object);
    }
    SHPClose(geometry);
    DBFClose(records);
    FileSet files;
    for (const char* ending : {".shp", ".shx", ".dbf"}) {
        files[stem + ending] = readFile(path + ending);
    }
    if (!system.isEmpty()) {
        files[stem + ".prj"] = system;
    }
    return files;
}

QByteArray zipOf(const FileSet& files) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (const auto& [name, content] : files) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(name));
        file.write(content);
    }
    zip.close();
    return buffer.data();
}

QByteArray degreesSystem() {
    return R"(GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],)"
           R"(PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]])";
}

QByteArray transverseSystem(double meridian, double falseNorthing, double scale, const QByteArray& unit) {
    const auto parameter = [](const QByteArray& name, double value) -> QByteArray {
        return "PARAMETER[\"" + name + "\"," + QByteArray::number(value, 'f', 4) + "],";
    };
    return R"(PROJCS["Town_Grid",)" + degreesSystem() + R"(,PROJECTION["Transverse_Mercator"],)" +
           parameter("False_Easting", 500000) + parameter("False_Northing", falseNorthing) +
           parameter("Central_Meridian", meridian) + parameter("Scale_Factor", scale) +
           parameter("Latitude_Of_Origin", 0) + "UNIT[" + unit + "]]";
}

} // namespace relaylab::test
