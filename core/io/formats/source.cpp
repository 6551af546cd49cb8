#include "core/io/formats/source.h"

#include "core/io/files.h"
#include "core/io/import/encodings/text_decoder.h"
#include "core/io/json_parser.h"

#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

/// The encoding in an XML declaration, unless the bytes are UTF-8. Editors convert files without updating it.
QString declaredEncoding(const QByteArray& bytes) {
    static const QRegularExpression declaration(
        QStringLiteral(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+))"));
    const QString name = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1);
    return !name.isEmpty() && !name.startsWith(u"utf", Qt::CaseInsensitive) && isKnownEncoding(name) &&
                   !decodeAs(QStringLiteral("UTF-8"), bytes)
               ? name
               : QString();
}

} // namespace

Source::Source(ImportFile file, ImportKind wanted, const ImportContext& shared)
    : bytes(std::move(file.bytes)), path(std::move(file.path)), kind(wanted), context(shared) {}

Source::~Source() = default;

QStringList Source::entriesEndingIn(const QString& ending) {
    return isZip() ? zip().endingIn(ending) : QStringList();
}

Archive& Source::zip() {
    if (!zip_) {
        zip_ = std::make_unique<Archive>(bytes);
    }
    return *zip_;
}

QByteArray Source::unpack(const QString& entry) {
    return zip().read(entry, largestFileBytes);
}

const QString& Source::text() {
    if (text_) {
        return *text_;
    }
    ImportOptions options = context.options;
    if (options.encoding.isEmpty()) {
        options.encoding = declaredEncoding(bytes);
    }
    return text_.emplace(decodeText(bytes, {options, context.report, context.stop}));
}

QString Source::markup() {
    static const QRegularExpression opening(
        QStringLiteral(R"(^\s*<(\?xml|!|(\w+:)?(kml|gpx|osm|html|table)\b))"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression root(QStringLiteral(R"(<(?:\w+:)?(kml|gpx|osm|html)\b)"),
                                         QRegularExpression::CaseInsensitiveOption);
    const QString start = text().left(16000);
    if (!start.contains(opening)) {
        return {};
    }
    const QString name = root.match(start).captured(1).toLower();
    return name.isEmpty() ? QStringLiteral("xml") : name;
}

const nlohmann::json& Source::json() {
    // A table's first heading may stand in square brackets too. JSON below a comment or a Markdown fence is
    // better refused as JSON than as a table.
    static const QRegularExpression opening(
        QStringLiteral(R"(^\s*((//|```).*\n\s*){0,20}(\{|\[\s*[\]{\[]))"));
    if (!json_) {
        json_ = std::make_unique<nlohmann::json>(text().contains(opening) ? parseJson(text().toUtf8())
                                                                          : nlohmann::json());
    }
    return *json_;
}

int Source::fitOfLayer(bool hasPoints, bool hasAreas) const {
    if (kind == ImportKind::BaseMap) {
        return hasPoints ? 0 : 1;
    }
    return (hasPoints ? 2 : 0) + (hasAreas ? 1 : 0);
}

qsizetype Source::chooseLayer(const QStringList& names, const std::vector<int>& fits) const {
    if (names.size() == 1) {
        return 0;
    }
    context.report.sheets = names;
    qsizetype index = std::ranges::max_element(fits) - fits.begin();
    if (const QString& wanted = context.options.sheet; !wanted.isEmpty()) {
        index = names.contains(wanted) ? names.indexOf(wanted) : wanted.toInt() - qsizetype{1};
        if (index < 0 || index >= names.size()) {
            context.ask("sheet",
                        tr("there is no layer \"%1\". The file has: %2.").arg(wanted, listText(names)));
        }
    }
    context.report.sheet = names[index];
    context.warn(tr("Layer: %1. Not used, unless chosen as the sheet: %2.")
                     .arg(listText({names[index]}), listText(names.first(index) + names.mid(index + 1))));
    return index;
}

} // namespace relaylab::detail
