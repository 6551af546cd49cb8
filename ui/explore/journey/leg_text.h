#pragma once

#include "core/model/leg_explanation.h"

#include <QString>

namespace relaylab::ui {

/// "drone +3.1" or "no-fly zone": the mode that the leg did not take, in a few words.
QString otherModeText(const LegExplanation& explanation);

/// The leg's cost with the numbers put into the paper's equations, as HTML without any text of the user's.
QString explanationHtml(const Scenario& scenario, const LegExplanation& explanation);

} // namespace relaylab::ui
