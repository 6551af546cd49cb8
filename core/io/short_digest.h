#pragma once

#include <QCryptographicHash>
#include <QString>

namespace relaylab::detail {

/// The first 16 hexadecimal digits of the SHA-256. Students' files and the names of kept results hold these,
/// so it must never change.
inline QString shortDigestOf(const QByteArray& bytes) {
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(16));
}

} // namespace relaylab::detail
