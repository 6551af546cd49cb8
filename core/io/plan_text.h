#pragma once

#include "core/planners/planner.h"

#include <QString>

namespace relaylab {

/// The translated words for plans, shared by the window and the command line.
/// A title or a line of pseudocode from the table of planners.
QString tableText(const char* english);
QString plannerText(Planner planner);
/// Also names the script, if one runs: "Two-stage GA with mine.py".
QString plannerText(const PlanOptions& options);
QString modeText(Mode mode);
QString statusText(Status status);

/// The name of the point that serves this end, or the place's coordinates.
QString endText(const Scenario& scenario, const ParcelEnd& end);

/// Why the parcel is not delivered, and how the fastest route would do. Empty for a delivered parcel.
QString reasonText(const Scenario& scenario, const Parcel& parcel, const Plan& plan);

/// Explains settings that are allowed, but leave the paper's GA nothing to do. Empty for all others.
QString settingsWarning(const GaSettings& settings);

} // namespace relaylab
