#include "core/io/formats/import_file.h"

#include "core/io/files.h"
#include "core/io/formats/format_table.h"
#include "core/io/streets/extract.h"

#include <QDir>

namespace relaylab {
namespace {

std::vector<detail::FileFormat> formatsFor(ImportKind kind) {
    using Offer = detail::FileFormat::Offer;
    std::vector<detail::FileFormat> formats = detail::fileFormats();
    std::erase_if(formats, [kind](const detail::FileFormat& format) {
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

QString formatNames(ImportKind kind) {
    QStringList names;
    std::ranges::transform(formatsFor(kind), std::back_inserter(names), &detail::FileFormat::name);
    return names.join(QLatin1String(", "));
}

QString formatFilters(ImportKind kind) {
    QStringList patterns;
    QStringList filters;
    for (const detail::FileFormat& format : formatsFor(kind)) {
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
