#include "core/io/formats/import_file.h"

#include "core/io/files.h"
#include "core/io/formats/geo_objects.h"
#include "core/io/formats/readers.h"
#include "core/io/streets/street_import.h"

#include <QDir>
#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

/// A format that is known by its content, whatever its file is called.
struct FileFormat {
    /// Which imports offer it. A table may still come from any format that is read.
    enum class Offer { Never, Places, Points, Tables, Everywhere };

    QString name;
    bool (*recognises)(Source&) = nullptr;
    Offer offer = Offer::Never;
    QString patterns; ///< as in "*.kml *.kmz"
    /// Gives a base map and, unless there is `readTable`, a table.
    void (*readFeatures)(Source&, Features&) = nullptr;
    SourceTable (*readTable)(Source&) = nullptr;
    /// Replaces both readers, for a format that does not reduce to one table.
    void (*importWhole)(Source&, Scenario&) = nullptr;
    /// For a format that is not read, where there is better advice than to convert it.
    QString refusal;

    [[nodiscard]] bool isRead() const { return offer != Offer::Never; }
};

using Offer = FileFormat::Offer;

bool startsWithAny(const Source& source, std::initializer_list<QByteArrayView> marks) {
    return std::ranges::any_of(marks, [&](QByteArrayView mark) { return source.bytes.startsWith(mark); });
}

bool zipHolds(Source& source, const char* ending) {
    return !source.entriesEndingIn(ending).isEmpty();
}

bool isGeoJson(Source& source) {
    const nlohmann::json& json = source.json();
    const nlohmann::json& first = json.is_array() && !json.empty() ? json[0] : json;
    const QString type = scalarText(memberOf(first, "type"));
    return type == u"Feature" || type == u"FeatureCollection" ||
           (json.contains("type") && (json.contains("coordinates") || json.contains("geometries")));
}

SourceTable readText(Source& source) {
    auto instance = readInstance(source.text(), source.context);
    return instance ? std::move(*instance) : readDelimited(source.text(), source.context);
}

void importSheet(Source& source, Scenario& scenario) {
    importWorkbook(scenario, source.kind, source.bytes, source.context);
}

/// The places with the usual tag. The choice of others, and the streets, are in core/io/streets.
void importExtractPlaces(Source& source, Scenario& scenario) {
    if (source.kind != ImportKind::Points) {
        throw FileError(Import::tr("this is an OpenStreetMap extract, which gives only points and streets."));
    }
    const ImportContext& context = source.context;
    const Extract extract = readExtract(source.path, {}, context.stop);
    scenario = importPlaces(std::move(scenario), extract, {}, context.options, context.report, context.stop);
}

QString extractRefusal() {
    return Import::tr("this is an OpenStreetMap extract, which is read only from a file of its own.");
}

std::vector<FileFormat> binaryFormats() {
    return {
        {.name = "OpenStreetMap",
         .recognises = [](Source& source) { return isExtract(source.path); },
         .offer = Offer::Points,
         .patterns = "*.pbf *.osm *.osm.gz *.osm.bz2",
         .importWhole = importExtractPlaces},
        {"Shapefile",
         [](Source& source) { return source.bytes.startsWith(shapefileMark) || zipHolds(source, ".shp"); },
         Offer::Places, "*.shp *.zip", readShapefile},
        {"GTFS", [](Source& source) { return zipHolds(source, "/stops.txt"); }, Offer::Places, "*.zip",
         readGtfsShapes, readGtfsStops},
        {"KMZ", [](Source& source) { return zipHolds(source, ".kml"); }, Offer::Places, "*.kmz", readKmz},
        {.recognises =
             [](Source& source) {
                 return zipHolds(source, "/content.xml") || zipHolds(source, "/workbook.bin");
             },
         .refusal = Import::tr("this is an OpenDocument or .xlsb file. Save it as .xlsx or CSV.")},
        {.name = "xlsx",
         .recognises =
             [](Source& source) { return zipHolds(source, ".rels") || zipHolds(source, "/workbook.xml"); },
         .offer = Offer::Tables,
         .patterns = "*.xlsx",
         .importWhole = importSheet},
        {.recognises = [](Source& source) { return startsWithAny(source, {"\xd0\xcf\x11\xe0"}); },
         .refusal =
             Import::tr("this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.")},
        {.recognises =
             [](Source& source) {
                 return startsWithAny(source, {"\x1f\x8b", "7z\xbc\xaf"}) ||
                        source.bytes.mid(4, 6) == "1AY&SY";
             },
         .refusal = Import::tr("this is a compressed file. Unpack it first.")},
        {.recognises =
             [](Source& source) {
                 return startsWithAny(source, {"%PDF-", "\x89PNG", "\xff\xd8\xff"});
             },
         .refusal = Import::tr("this is a picture or a PDF, not a table.")},
        {.recognises = [](Source& source) { return source.bytes.mid(6, 9) == "OSMHeader"; },
         .refusal = extractRefusal()},
        {Import::tr("a GeoPackage or SQLite database"),
         [](Source& source) { return startsWithAny(source, {"SQLite format 3"}); }},
        {"Parquet",
         [](Source& source) { return source.bytes.startsWith("PAR1") && source.bytes.endsWith("PAR1"); }},
    };
}

std::vector<FileFormat> textFormats() {
    return {
        {"KML", [](Source& source) { return source.markup() == u"kml"; }, Offer::Places, "*.kml", readKml},
        {"GPX", [](Source& source) { return source.markup() == u"gpx"; }, Offer::Places, "*.gpx", readGpx},
        {.recognises = [](Source& source) { return source.markup() == u"osm"; }, .refusal = extractRefusal()},
        {"HTML", [](Source& source) { return source.markup() == u"html"; }},
        {"XML", [](Source& source) { return !source.markup().isEmpty(); }},
        {"GeoJSON", isGeoJson, Offer::Everywhere, "*.geojson *.json", readGeoJson},
        {"TopoJSON", [](Source& source) { return memberOf(source.json(), "type") == "Topology"; },
         Offer::Places, "*.topojson *.json", readTopoJson},
        {.recognises =
             [](Source& source) {
                 return scalarText(memberOf(source.json(), "format")).startsWith(u"relaylab");
             },
         .refusal = Import::tr("this is not GeoJSON. To use a Relay Lab scenario, open it instead.")},
        {"Overpass JSON",
         [](Source& source) {
             const nlohmann::json& elements = memberOf(source.json(), "elements");
             return elements.is_array() && (elements.empty() || source.json().contains("osm3s") ||
                                            QStringList{"node", "way", "relation"}.contains(
                                                scalarText(memberOf(elements[0], "type"))));
         },
         Offer::Places, "*.json", readOverpass},
        {"Esri JSON",
         [](Source& source) {
             return scalarText(memberOf(source.json(), "geometryType")).startsWith(u"esri");
         }},
        {Import::tr("JSON list"), [](Source& source) { return holdsJsonList(source.json()); }, Offer::Tables,
         "*.json", nullptr, readJsonList},
        {Import::tr("JSON without a list of places"),
         [](Source& source) { return !source.json().is_null(); }},
        {"CSV, TSV", [](Source& /*source*/) { return true; }, Offer::Tables, "*.csv *.tsv *.txt", nullptr,
         readText},
        // readText tells these apart from tables, so this row only lists them.
        {"TSPLIB, VRPLIB, Solomon", [](Source& /*source*/) { return false; }, Offer::Points,
         "*.tsp *.vrp *.txt", nullptr, readText},
    };
}

/// In the order in which they are tried. Any text that is nothing else is a table.
std::vector<FileFormat> fileFormats() {
    std::vector<FileFormat> formats = binaryFormats();
    std::ranges::move(textFormats(), std::back_inserter(formats));
    return formats;
}

/// Throws FileError for a format that is not read, or not as the source's kind, and says what would be.
FileFormat recogniseFormat(Source& source) {
    const std::vector<FileFormat> formats = source.isZip() ? binaryFormats() : fileFormats();
    const auto format =
        std::ranges::find_if(formats, [&](const FileFormat& each) { return each.recognises(source); });
    if (format == formats.end()) {
        throw FileError(
            Import::tr("this is a zip file, but not an xlsx workbook, a KMZ, a GTFS feed or a shapefile. "
                       "It holds: %1. Unpack it, and import one of: %2.")
                .arg(listText(source.zip().entries()), formatNames(source.kind)));
    }
    if (!format->refusal.isEmpty()) {
        throw FileError(format->refusal);
    }
    if (!format->isRead()) {
        throw FileError(Import::tr("this is %1, which is not read. Convert it to one of: %2.")
                            .arg(format->name, formatNames(source.kind)));
    }
    if (source.kind == ImportKind::BaseMap && format->readFeatures == nullptr) {
        throw FileError(
            Import::tr("this file gives no base map. One of these would: %1.").arg(formatNames(source.kind)));
    }
    // The preview already shows a plain table, so only other formats are named.
    if (format->readFeatures != nullptr || format->readTable == readJsonList) {
        source.context.note(Import::tr("Format: %1.").arg(format->name));
    }
    return *format;
}

/// Only for a format that has `readFeatures`.
Features featuresOf(Source& source, const FileFormat& format) {
    Features features(source.kind, source.context);
    format.readFeatures(source, features);
    features.settle();
    return features;
}

std::vector<FileFormat> formatsFor(ImportKind kind) {
    std::vector<FileFormat> formats = fileFormats();
    std::erase_if(formats, [kind](const FileFormat& format) {
        const Offer own = kind == ImportKind::BaseMap ? Offer::Places : Offer::Tables;
        return !format.isRead() ||
               (kind != ImportKind::Points && format.offer != own && format.offer != Offer::Everywhere);
    });
    std::ranges::sort(formats, [](const auto& first, const auto& second) {
        return first.name.compare(second.name, Qt::CaseInsensitive) < 0;
    });
    return formats;
}

} // namespace
} // namespace relaylab::detail

namespace relaylab {

QString formatNames(ImportKind kind) {
    return mapped(detail::formatsFor(kind), &detail::FileFormat::name).join(QLatin1String(", "));
}

QString formatFilters(ImportKind kind) {
    QStringList patterns;
    QStringList filters;
    for (const detail::FileFormat& format : detail::formatsFor(kind)) {
        patterns << format.patterns.split(u' ');
        filters << QStringLiteral("%1 (%2)").arg(format.name, format.patterns);
    }
    patterns.removeDuplicates();
    filters.prepend(detail::Import::tr("All known formats (%1)").arg(patterns.join(u' ')));
    filters << detail::Import::tr("All files (*)");
    return filters.join(QLatin1String(";;"));
}

ImportFile openImportFile(const QString& path) {
    if (isExtract(path)) {
        return {.path = path};
    }
    const QStringList endings{"shp", "shx", "dbf", "prj", "cpg"};
    const QFileInfo chosen(path);
    const QByteArray bytes = readFile(path);
    if (!endings.contains(chosen.suffix(), Qt::CaseInsensitive)) {
        return {bytes};
    }
    const auto besideIt = [&](const QString& ending) {
        const QString stem = chosen.dir().filePath(chosen.completeBaseName() + u'.');
        return QFileInfo(stem + ending).isFile() ? stem + ending : stem + ending.toUpper();
    };
    std::map<QString, QByteArray> parts;
    for (const QString& ending : endings) {
        if (const QString part = besideIt(ending); QFileInfo(part).isFile()) {
            parts[chosen.completeBaseName() + u'.' + ending] = readFile(part);
        }
    }
    const QByteArray shapes = parts[chosen.completeBaseName() + ".shp"];
    return {shapes.startsWith(detail::shapefileMark) ? detail::Archive::pack(parts) : bytes};
}

Scenario importFileInto(Scenario scenario, ImportKind kind, const ImportFile& file,
                        const ImportOptions& options, ImportReport& report, const std::stop_token& stop) {
    const detail::ImportContext context{options, report, stop};
    detail::Source source(file, kind, context);
    const detail::FileFormat format = detail::recogniseFormat(source);
    if (format.importWhole != nullptr) {
        format.importWhole(source, scenario);
    } else if (kind == ImportKind::BaseMap) {
        detail::importBaseMap(scenario, detail::featuresOf(source, format), context);
    } else if (format.readTable != nullptr) {
        detail::importTable(scenario, kind, format.readTable(source), context);
    } else {
        detail::importTable(scenario, kind,
                            detail::tableOf(detail::featuresOf(source, format), kind, context), context);
    }
    return scenario;
}

Scenario importInto(Scenario scenario, ImportKind kind, const QByteArray& bytes, const ImportOptions& options,
                    ImportReport& report, const std::stop_token& stop) {
    return importFileInto(std::move(scenario), kind, {bytes}, options, report, stop);
}

bool isImportFile(const QString& path) {
    const ImportOptions options;
    ImportReport report;
    const detail::ImportContext context{options, report, {}};
    try {
        detail::Source source(openImportFile(path), ImportKind::Points, context);
        detail::recogniseFormat(source);
        return true;
    } catch (const FileError&) {
        return false;
    }
}

} // namespace relaylab
