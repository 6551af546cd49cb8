#include "core/io/import/xlsx/package.h"

#include "core/planners/cancellation.h"

#include <QDir>
#include <QUrl>
#include <QXmlStreamReader>

namespace relaylab::detail {
namespace {

/// The limit for each part of a workbook.
constexpr qint64 mostUnpackedMegabytes = 128;

} // namespace

Package::Package(const QByteArray& bytes, std::stop_token stop) : stop_(std::move(stop)), zip_(bytes) {}

std::vector<Package::Relationship> Package::relationshipsOf(const QString& path) {
    const QString folder = path.left(path.lastIndexOf(u'/') + 1);
    const QString list = folder + "_rels/" + path.mid(folder.size()) + ".rels";
    std::vector<Relationship> relationships;
    if (!has(list)) {
        return relationships;
    }
    forEachElement(list, [&](QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QString target = attributes.value("Target").toString().replace(u'\\', u'/');
        const QString part = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
        if (!target.isEmpty()) {
            relationships.push_back({attributes.value("Id").toString(),
                                     attributes.value("Type").toString().section(u'/', -1),
                                     has(part) ? part : QUrl::fromPercentEncoding(part.toUtf8())});
            checkTableSize(std::ssize(relationships), 0);
        }
    });
    return relationships;
}

void Package::forEachElement(const QString& path, const std::function<void(QXmlStreamReader&)>& visit) {
    if (!has(path)) {
        throw FileError(tr("the workbook is damaged: it lacks %1.").arg(listText({path})));
    }
    QXmlStreamReader xml(zip_.read(path, mostUnpackedMegabytes * 1024 * 1024));
    int depth = 0;
    while (!xml.atEnd() && depth < 64) {
        throwIfCancelled(stop_);
        if (xml.readNext() == QXmlStreamReader::DTD) {
            xml.raiseError(QStringLiteral("DTD"));
        } else if (xml.isStartElement()) {
            ++depth;
            visit(xml);
        }
        depth -= xml.isEndElement() ? 1 : 0;
    }
    if (xml.hasError() || depth > 0) {
        throw FileError(tr("the workbook is damaged, in %1.").arg(listText({path})));
    }
}

} // namespace relaylab::detail
