#pragma once

#include "core/io/scripts/script_options.h"
#include "core/planners/script.h"

#include <QStringList>

namespace relaylab {

/// Reads a Python file and **runs** it, with the user's rights, to learn what it defines. Call it only for a
/// file that the user has picked. Later changes to the file do not reach the result. Throws ScriptError and
/// Cancelled.
std::shared_ptr<const Script> loadScript(const QString& path, const ScriptOptions& options = {},
                                         const std::stop_token& stop = {});

/// The same script, with another listener to what it prints. It must come from `loadScript`.
std::shared_ptr<const Script> withPrint(const Script& script, std::function<void(const QString&)> print);

/// The script's functions that Relay Lab calls, such as "crossover, mutate".
QString usedFunctionsText(const Script& script);

} // namespace relaylab
