#pragma once

#include "ui/common/exporting.h"
#include "ui/explore/commands/edit_commands.h"

namespace relaylab::ui {

/// The map, the other pictures on show, the plans and the points.
std::vector<Exportable> scenarioExports(const MapCommandParts& parts);

void exportMap(const MapCommandParts& parts);

/// The release, planner, seed and settings, for a figure's metadata.
QString describeRun(const Workspace& workspace);

} // namespace relaylab::ui
