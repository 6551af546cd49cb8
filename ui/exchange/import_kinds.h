#pragma once

#include "core/io/formats/import_file.h"

namespace relaylab::ui {

/// What a file may hold, found by trying to import it as each kind. Several kinds mean that the user must
/// choose, and none that no kind finds its columns. Throws Cancelled.
std::vector<ImportKind> likelyKinds(const Scenario& base, const ImportFile& file,
                                    const ImportOptions& options, const std::stop_token& stop = {});

} // namespace relaylab::ui
