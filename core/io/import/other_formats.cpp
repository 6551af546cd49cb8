#include "core/io/import/context.h"

#include <QRegularExpression>

namespace relaylab::detail {
namespace {

struct OtherFormats {
    Q_DECLARE_TR_FUNCTIONS(OtherFormats)
};

[[noreturn]] void refuseFormat(const QString& name) {
    throw FileError(
        OtherFormats::tr("this is %1, which is not read. Convert it to GeoJSON or CSV.").arg(name));
}

} // namespace

void refuseOtherBinary(const QByteArray& bytes) {
    if (bytes.startsWith("\xd0\xcf\x11\xe0")) {
        throw FileError(OtherFormats::tr(
            "this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV."));
    }
    if (bytes.startsWith("\x1f\x8b") || bytes.startsWith("7z\xbc\xaf") || bytes.mid(4).startsWith("1AY&SY")) {
        throw FileError(OtherFormats::tr("this is a compressed file. Unpack it first."));
    }
    if (bytes.startsWith("%PDF-") || bytes.startsWith("\x89PNG") || bytes.startsWith("\xff\xd8\xff")) {
        throw FileError(OtherFormats::tr("this is a picture or a PDF, not a table."));
    }
    for (const auto& [isIt, name] :
         {std::pair{bytes.startsWith(QByteArrayView("\0\0\x27\x0a", 4)), OtherFormats::tr("a shapefile")},
          {bytes.mid(6).startsWith("OSMHeader"), OtherFormats::tr("an OpenStreetMap extract")},
          {bytes.startsWith("SQLite format 3"), OtherFormats::tr("a GeoPackage or SQLite database")},
          {bytes.startsWith("PAR1") && bytes.endsWith("PAR1"), QStringLiteral("Parquet")}}) {
        if (isIt) {
            refuseFormat(name);
        }
    }
}

void refuseOtherText(const QString& text) {
    static const QRegularExpression markup(
        QStringLiteral(R"(^\s*<(\?xml|!|(\w+:)?(kml|gpx|osm|html|table)\b))"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression root(QStringLiteral(R"(<(?:\w+:)?(kml|gpx|osm|html)\b)"),
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression list(QStringLiteral(R"(^\s*\[\s*[{\[])"));
    static const QRegularExpression geoJson(QStringLiteral(R"("type"\s*:\s*"Feature)"));
    const QString start = text.left(4000);
    if (start.contains(markup)) {
        const QString name = root.match(start).captured(1).toUpper();
        refuseFormat(name == u"OSM"   ? OtherFormats::tr("an OpenStreetMap extract")
                     : name.isEmpty() ? QStringLiteral("XML")
                                      : name);
    }
    if (start.contains(list)) {
        refuseFormat(OtherFormats::tr("a plain JSON list"));
    }
    if (!QStringView(start).trimmed().startsWith(u'{') || start.contains(geoJson)) {
        return;
    }
    for (const auto& [pattern, name] : {std::pair{R"("elements"\s*:\s*\[)", "Overpass JSON"},
                                        {R"("type"\s*:\s*"Topology")", "TopoJSON"},
                                        {R"("geometryType"\s*:\s*"esri)", "Esri JSON"}}) {
        if (start.contains(QRegularExpression(QString::fromLatin1(pattern)))) {
            refuseFormat(QString::fromLatin1(name));
        }
    }
}

void refuseOtherZip(const QStringList& entries) {
    const auto has = [&](const char* ending) {
        return std::ranges::any_of(entries, [&](const QString& entry) {
            return entry.endsWith(QLatin1String(ending), Qt::CaseInsensitive);
        });
    };
    if (has("stops.txt")) {
        throw FileError(OtherFormats::tr("this is a GTFS feed. Unpack it, and import its stops.txt."));
    }
    if (has("content.xml") || has("workbook.bin")) {
        throw FileError(OtherFormats::tr("this is an OpenDocument or .xlsb file. Save it as .xlsx or CSV."));
    }
    if (has(".kml") || has(".shp")) {
        refuseFormat(has(".kml") ? QStringLiteral("KMZ") : OtherFormats::tr("a shapefile"));
    }
    throw FileError(OtherFormats::tr("this is a zip file, but not an xlsx workbook. It holds: %1.")
                        .arg(listText(entries)));
}

} // namespace relaylab::detail
