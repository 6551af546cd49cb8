#pragma once

#include "core/io/import/context.h"

namespace relaylab::detail {

/// Guesses the code page of text that is not Unicode. It asks the user if the evidence conflicts.
QString legacyEncodingOf(const QByteArray& bytes, const ImportContext& context);

} // namespace relaylab::detail
