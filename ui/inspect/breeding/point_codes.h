#pragma once

#include "core/model/scenario.h"

#include <QString>

namespace relaylab::ui {

/// A short code for each point, for where a name has no room. A name that is short already is its own code.
/// The codes depend on the scenario alone, so a gene keeps its code from step to step.
std::vector<QString> pointCodes(const Scenario& scenario);

} // namespace relaylab::ui
