#include "core/io/import/context.h"
#include "core/io/import/headings.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <uchardet.h>

namespace relaylab::detail {
namespace {

struct Decoding {
    Q_DECLARE_TR_FUNCTIONS(Decoding)
};

constexpr qsizetype sampleBytes = 100000;

/// Nothing where the bytes are not valid in that encoding.
std::optional<QString> decodeAs(const QString& encoding, QByteArrayView bytes) {
    // Stateless, or a character that is cut off at the end would be dropped without a word.
    QStringDecoder decoder(qPrintable(encoding), QStringConverter::Flag::Stateless);
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    QString text = decoder(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
}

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

/// The share of two-byte characters that lie in the code page's block of everyday ones.
double everydayShare(QByteArrayView bytes, const std::function<bool(uchar, uchar)>& isEveryday) {
    int all = 0;
    int everyday = 0;
    for (qsizetype index = 0; index + 1 < bytes.size(); ++index) {
        if (const auto lead = static_cast<uchar>(bytes[index]); lead >= 0x80) {
            ++all;
            everyday += isEveryday(lead, static_cast<uchar>(bytes[++index])) ? 1 : 0;
        }
    }
    return 1.0 * everyday / std::max(1, all);
}

/// In a western text an accent stands among plain letters, and a degree sign beside a digit or a unit.
double westernShare(const QString& text) {
    static const QRegularExpression word(QStringLiteral(R"([^\s,;|"]*[^\x00-\x7f][^\s,;|"]*)"));
    static const QRegularExpression odd(QStringLiteral(
        R"([^\x00-\x7f\p{Ll}\p{Lu}°²³µ€–—‘’“”„·]|[^\x00-\x7f]{3}|[^\x00-\x7f].?[^\x00-\x7f].?[^\x00-\x7f])"));
    int all = 0;
    int western = 0;
    for (const QRegularExpressionMatch& match : word.globalMatch(text.left(4000))) {
        const QStringView found = match.capturedView();
        const auto plain =
            std::ranges::count_if(found, [](QChar character) { return character.unicode() < 0x80; });
        ++all;
        western += plain * 2 > found.size() && !odd.match(found).hasMatch() ? 1 : 0;
    }
    return 1.0 * western / std::max(1, all);
}

QString uchardetGuess(QByteArrayView bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), static_cast<std::size_t>(bytes.size()));
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get())).toUpper();
}

/// uchardet alone misses on short files, so it has one vote beside the headings and the everyday characters.
QString legacyEncodingOf(const QByteArray& bytes, const ImportContext& context) {
    const qsizetype firstHigh =
        std::ranges::find_if(bytes, [](char byte) { return static_cast<uchar>(byte) >= 0x80; }) -
        bytes.begin();
    const QByteArray sample = bytes.mid(bytes.lastIndexOf('\n', firstHigh) + 1, sampleBytes);
    const QString vote = uchardetGuess(sample);
    const auto isEverydayGbk = [](uchar lead, uchar trail) {
        return trail >= 0xa1 && ((lead >= 0xb0 && lead <= 0xd7) || lead == 0xa1 || lead == 0xa3);
    };
    const auto isEverydayBig5 = [](uchar lead, uchar /*trail*/) {
        return (lead >= 0xa4 && lead <= 0xc6) || lead == 0xa1;
    };
    const double western = westernShare(decodeAs(QStringLiteral("windows-1252"), sample).value_or(QString()));

    std::vector<std::pair<double, QString>> scores;
    for (const auto& [name, share, hasVote] :
         {std::tuple{"GB18030", everydayShare(sample, isEverydayGbk), vote.startsWith("GB")},
          {"Big5", everydayShare(sample, isEverydayBig5), vote == "BIG5"},
          {"windows-1252", 1.3 * western, vote.startsWith("ISO-8859-1") || vote == "WINDOWS-1252"}}) {
        if (const auto text = decodeAs(QString::fromLatin1(name), bytes)) {
            scores.emplace_back(share + (hasVote ? 0.15 : 0) +
                                    (foreignHeadingsIn(text->left(4000)) > 0 ? 1 : 0),
                                QString::fromLatin1(name));
        }
    }
    std::ranges::sort(scores, std::greater<>());
    // Kana and Cyrillic pass as Chinese byte for byte, and there uchardet knows better.
    const bool isOtherScript = vote.contains(QRegularExpression(QStringLiteral("JIS|EUC-|1251|KOI8|UHC"))) &&
                               (scores.empty() || scores[0].first < 1);
    if (isOtherScript || scores.empty() || scores[0].first < 0.6 ||
        (scores.size() > 1 && scores[0].first - scores[1].first < 0.1)) {
        context.ask("encoding", Decoding::tr("row %1 is not UTF-8, and its encoding is not clear. Choose "
                                             "one, such as GB18030, Big5 or windows-1252.")
                                    .arg(bytes.left(firstHigh).count('\n') + 1));
    }
    return scores[0].second;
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
    if (!QStringDecoder(qPrintable(encoding)).isValid()) {
        context.ask("encoding", Decoding::tr("the encoding \"%1\" is unknown.").arg(encoding));
    }
    context.report.encoding = encoding;
    auto text = decodeAs(encoding, bytes);
    if (!text || text->contains(QChar::Null)) {
        const QString lenient =
            QStringDecoder(qPrintable(encoding), QStringConverter::Flag::Stateless)(bytes);
        context.ask(
            "encoding",
            Decoding::tr("row %1 is not valid %2 text. The file is damaged, or has another encoding.")
                .arg(QString::number(
                         lenient.left(lenient.indexOf(text ? QChar::Null : QChar::ReplacementCharacter))
                             .count(u'\n') +
                         1),
                     encoding));
    }
    while (text->startsWith(QChar::ByteOrderMark)) {
        text->remove(0, 1);
    }
    context.note(Decoding::tr("Encoding: %1.").arg(encoding));
    return std::move(*text);
}

} // namespace relaylab::detail
