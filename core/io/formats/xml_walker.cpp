#include "core/io/formats/xml_walker.h"

#include "core/model/cancellation.h"

namespace relaylab::detail {

XmlWalker::XmlWalker(const QString& text, std::stop_token stop) : stop_(std::move(stop)) {
    // Refuse these before parsing, since a few such lines can expand to gigabytes or name other files.
    if (text.contains(u"<!ENTITY") || text.contains(u"<!ATTLIST")) {
        throw FileError(tr("the file declares XML entities or attributes of its own, which are not read."));
    }
    // Generated files often have blank lines above their declaration, and prefixes that they never declare.
    const qsizetype start = std::max<qsizetype>(text.indexOf(u'<'), 0);
    linesBefore_ = QStringView(text).first(start).count(u'\n');
    xml_.addData(text.mid(start));
    xml_.setNamespaceProcessing(false);
}

void XmlWalker::advance() {
    constexpr int deepest = 64;
    throwIfCancelled(stop_);
    xml_.readNext();
    if (xml_.error() == QXmlStreamReader::PrematureEndOfDocumentError) {
        refuse(tr("the file is cut off"));
    }
    if (xml_.hasError()) {
        refuse(tr("this is not valid XML (%1)").arg(xml_.errorString().left(160).simplified()));
    }
    depth_ += (xml_.isStartElement() ? 1 : 0) - (xml_.isEndElement() ? 1 : 0);
    if (depth_ > deepest) {
        refuse(tr("the nesting is too deep. The limit is %1 levels").arg(deepest));
    }
}

void XmlWalker::walk(const Visit& visit) {
    while (!xml_.atEnd()) {
        advance();
        if (xml_.isStartElement()) {
            forEachChild(visit);
        }
    }
}

void XmlWalker::forEachChild(const Visit& visit) {
    const int parent = depth_;
    while (depth_ >= parent) {
        advance();
        if (xml_.isStartElement() && depth_ == parent + 1) {
            const QStringView name = xml_.qualifiedName();
            visit(name.mid(name.indexOf(u':') + 1).toString());
        }
    }
}

QString XmlWalker::attribute(const char* name) const {
    return xml_.attributes().value(QLatin1String(name)).trimmed().toString();
}

QString XmlWalker::text() {
    QString text;
    const int own = depth_;
    while (depth_ >= own) {
        advance();
        if (xml_.isCharacters() && depth_ == own) {
            text += xml_.text();
        }
    }
    return text.trimmed();
}

double XmlWalker::number(QStringView text) const {
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value)) {
        refuse(tr("the coordinate \"%1\" is not a number").arg(listText({text.toString()})));
    }
    return value;
}

void XmlWalker::refuse(const QString& cause) const {
    throw FileError(tr("line %1: %2.").arg(QString::number(linesBefore_ + xml_.lineNumber()), cause));
}

} // namespace relaylab::detail
