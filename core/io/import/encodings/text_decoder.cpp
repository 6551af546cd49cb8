#include "core/io/import/encodings/text_decoder.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QStringDecoder>
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>

namespace relaylab::detail {
namespace {

/// Where ICU means Windows' variant of a code page, iconv must be told so.
QByteArray iconvNameOf(const QString& encoding) {
    return encoding.toUpper().replace("WINDOWS-", "CP").replace("SHIFT_JIS", "CP932").toLatin1();
}

} // namespace

std::optional<DecodedText> decodeWithIconv(const QString& encoding, QByteArrayView bytes) {
    // To iconv, an empty name means the locale's, and a suffix such as //IGNORE hides damage.
    static const QRegularExpression plainName(
        QRegularExpression::anchoredPattern(QStringLiteral(R"([\w.-]+)")));
    if (!plainName.match(encoding).hasMatch()) {
        return std::nullopt;
    }
    iconv_t converter = iconv_open("UTF-8", iconvNameOf(encoding).constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    const auto close = qScopeGuard([converter] { iconv_close(converter); });
    QByteArray utf8;
    bool isDamaged = false;
    char* next = const_cast<char*>(bytes.data()); // iconv only reads it
    auto left = static_cast<std::size_t>(bytes.size());
    for (bool isFlushed = false; !isFlushed;) {
        std::array<char, 4096> chunk{};
        char* end = chunk.data();
        std::size_t room = chunk.size();
        isFlushed = left == 0; // some code pages hold a letter back, in case an accent follows
        const bool isStuck = iconv(converter, isFlushed ? nullptr : &next, &left, &end, &room) ==
                                 static_cast<std::size_t>(-1) &&
                             errno != E2BIG;
        utf8.append(chunk.data(), end - chunk.data());
        if (isStuck) {
            isDamaged = true;
            utf8 += "\xEF\xBF\xBD";
            if (left > 0) {
                ++next;
                --left;
            }
        }
    }
    return DecodedText{QString::fromUtf8(utf8), isDamaged};
}

std::optional<DecodedText> decodeLeniently(const QString& encoding, QByteArrayView bytes) {
    // Stateless, or a character that is cut off at the end would be dropped without a word.
    QStringDecoder decoder(qPrintable(encoding), QStringConverter::Flag::Stateless);
    if (!decoder.isValid()) {
        return decodeWithIconv(encoding, bytes);
    }
    QString text = decoder(bytes);
    return DecodedText{std::move(text), decoder.hasError()};
}

bool isKnownEncoding(const QString& encoding) {
    return decodeLeniently(encoding, {}).has_value();
}

std::optional<QString> decodeAs(const QString& encoding, QByteArrayView bytes) {
    auto decoded = decodeLeniently(encoding, bytes);
    return decoded && !decoded->isDamaged ? std::optional(std::move(decoded->text)) : std::nullopt;
}

} // namespace relaylab::detail
