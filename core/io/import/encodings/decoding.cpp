#include "core/io/import/context.h"
#include "core/io/import/encodings/text_decoder.h"

#include <QStringConverter>

namespace relaylab::detail {
namespace {

constexpr qsizetype sampleBytes = 100000;

/// Text never holds a zero byte, except that UTF-16 has one in each ASCII character.
QString unicodeEncodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return QString::fromLatin1(QStringConverter::nameForEncoding(*marked));
    }
    std::array<qsizetype, 2> zeros{};
    const qsizetype size = std::min(bytes.size(), sampleBytes);
    for (qsizetype index = 0; index < size; ++index) {
        zeros.at(index % 2) += bytes[index] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) * 8 < size || size == 0) {
        return {};
    }
    return zeros[1] > zeros[0] ? QStringLiteral("UTF-16LE") : QStringLiteral("UTF-16BE");
}

} // namespace

QString decodeText(const QByteArray& bytes, const ImportContext& context) {
    QString encoding = unicodeEncodingOf(bytes);
    if (encoding.isEmpty()) {
        encoding = context.options.encoding;
    }
    if (encoding.isEmpty()) {
        // One damaged byte does not turn a UTF-8 file into another encoding.
        const QString lenient = QString::fromUtf8(bytes);
        const qsizetype damaged = lenient.count(QChar::ReplacementCharacter);
        const auto foreign =
            std::ranges::count_if(lenient, [](QChar character) { return character.unicode() >= 0x80; });
        encoding = damaged * 4 <= foreign - damaged || decodeAs(QStringLiteral("UTF-8"), bytes)
                       ? QStringLiteral("UTF-8")
                       : legacyEncodingOf(bytes, context);
    }
    if (!isKnownEncoding(encoding)) {
        context.ask("encoding", Import::tr("the encoding \"%1\" is unknown.").arg(encoding));
    }
    context.report.encoding = encoding;
    auto text = decodeAs(encoding, bytes);
    if (!text || text->contains(QChar::Null)) {
        const QString lenient = decodeLeniently(encoding, bytes).value().text;
        context.ask(
            "encoding",
            Import::tr("row %1 is not valid %2 text. The file is damaged, or has another encoding.")
                .arg(QString::number(
                         lenient.left(lenient.indexOf(text ? QChar::Null : QChar::ReplacementCharacter))
                             .count(u'\n') +
                         1),
                     encoding));
    }
    while (text->startsWith(QChar::ByteOrderMark)) {
        text->remove(0, 1);
    }
    context.note(Import::tr("Encoding: %1.").arg(encoding));
    return std::move(*text);
}

} // namespace relaylab::detail
