#pragma once

#include "core/io/scripts/python_session.h"
#include "core/planners/script.h"

namespace relaylab::detail {

std::unique_ptr<ScriptRun> startPythonRun(const PythonSource& source, const Network& network,
                                          const Trip& trip, Seed seed, const std::stop_token& stop);

} // namespace relaylab::detail
