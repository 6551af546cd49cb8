#pragma once

#include "core/io/import/context.h"

namespace relaylab::detail {

/// Nothing where the bytes are not valid in that encoding.
std::optional<QString> decodeAs(const QString& encoding, QByteArrayView bytes);

/// The code page of text that is not Unicode. It asks where the signs disagree.
QString legacyEncodingOf(const QByteArray& bytes, const ImportContext& context);

} // namespace relaylab::detail
