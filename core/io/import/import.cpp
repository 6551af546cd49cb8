#include "core/io/import/import.h"

#include "core/io/import/context.h"
#include "core/io/text.h"

namespace relaylab {
namespace {

struct Import {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

} // namespace

void detail::checkTableSize(qsizetype rows, qsizetype cells) {
    if (rows > mostTableRows || cells > mostTableCells) {
        throw FileError(Import::tr("the table is too large. The limit is %1 rows and %2 cells.")
                            .arg(mostTableRows)
                            .arg(mostTableCells));
    }
}

QString detail::listText(const QStringList& texts) {
    constexpr qsizetype mostShown = 30;
    QStringList shown;
    for (const QString& text : texts.mid(0, mostShown)) {
        shown << oneLine(text.left(40).toStdString());
    }
    const QString list = shown.join(QLatin1String(", "));
    return texts.size() > mostShown
               ? Import::tr("%1 and %2 more").arg(list, QString::number(texts.size() - mostShown))
               : list;
}

detail::SourceTable detail::readTable(const QByteArray& bytes, const ImportContext& context) {
    if (bytes.startsWith("PK\x03\x04")) {
        return readSheet(bytes, context);
    }
    refuseOtherBinary(bytes);
    const QString text = decodeText(bytes, context);
    refuseOtherText(text);
    if (QStringView(text).trimmed().startsWith(u'{')) {
        return readFeatures(text, context);
    }
    auto instance = readInstance(text, context);
    return instance ? std::move(*instance) : readDelimited(text, context);
}

Scenario importInto(Scenario scenario, ImportKind kind, const QByteArray& bytes, const ImportOptions& options,
                    ImportReport& report, const std::stop_token& stop) {
    const detail::ImportContext context{options, report, stop};
    if (kind == ImportKind::BaseMap) {
        if (bytes.startsWith("PK\x03\x04")) {
            throw FileError(Import::tr(
                "this is a zip file, such as a KMZ or a zipped shapefile. A base map must be GeoJSON."));
        }
        detail::refuseOtherBinary(bytes);
        const QString text = detail::decodeText(bytes, context);
        detail::refuseOtherText(text);
        detail::importBaseMap(scenario, text, context);
        return scenario;
    }
    const detail::SourceTable table = detail::readTable(bytes, context);
    if (table.rows.empty()) {
        throw FileError(Import::tr("the file has no rows."));
    }
    const std::array importers{detail::importPoints, detail::importParcels, detail::importRoads,
                               detail::importWeather, detail::importTraffic};
    importers.at(static_cast<std::size_t>(kind))(scenario, table, context);
    return scenario;
}

} // namespace relaylab
