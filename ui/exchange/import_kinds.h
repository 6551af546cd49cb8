#pragma once

#include "core/io/formats/import_file.h"

namespace relaylab::ui {

/// What a file may hold, found by trying to import it as each kind. Several kinds mean that the user must
/// choose, and none that no kind finds its columns. `sample` gets the file's first rows, which help to
/// choose. Throws Cancelled.
std::vector<ImportKind> likelyKinds(const Scenario& base, const ImportFile& file,
                                    const ImportOptions& options, ImportReport& sample,
                                    const std::stop_token& stop = {});

} // namespace relaylab::ui
