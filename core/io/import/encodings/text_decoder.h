#pragma once

#include <QString>

#include <optional>

namespace relaylab::detail {

struct DecodedText {
    QString text; ///< with U+FFFD for what is not valid
    bool isDamaged = false;
};

/// Returns nothing if the encoding is unknown.
std::optional<DecodedText> decodeLeniently(const QString& encoding, QByteArrayView bytes);
/// The fallback of decodeLeniently, since a Qt without ICU knows only Unicode and Latin-1.
std::optional<DecodedText> decodeWithIconv(const QString& encoding, QByteArrayView bytes);

bool isKnownEncoding(const QString& encoding);
/// Returns nothing if the bytes are not valid in that encoding.
std::optional<QString> decodeAs(const QString& encoding, QByteArrayView bytes);

} // namespace relaylab::detail
