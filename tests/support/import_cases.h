#pragma once

#include "core/io/import/import.h"

#include <functional>

namespace relaylab::test {

/// What an import gave, through the command or through the dialog.
struct ImportOutcome {
    std::optional<Scenario> scenario; ///< absent after a refusal
    QString messages;                 ///< the notes, and the refusal
};

/// Files of tests/data/inputs that are easy to misread, with their right result.
struct ImportCase {
    /// In the order in which they are imported. The last is the one in question.
    std::vector<std::pair<ImportKind, QString>> files;
    std::function<void(const ImportOutcome&)> check;
    /// The last file's wind column and its unit, where the user has to choose them.
    std::optional<std::pair<QString, QString>> wind;
};

const std::vector<ImportCase>& importCases();

/// Adds a row for each case to a test's data, with its place as "index".
void addImportCaseRows();

} // namespace relaylab::test
