#pragma once

#include "core/io/import/context.h"

namespace relaylab::detail {

/// The code page of text that is not Unicode. It asks where the signs disagree.
QString legacyEncodingOf(const QByteArray& bytes, const ImportContext& context);

} // namespace relaylab::detail
