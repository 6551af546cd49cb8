#pragma once

#include "ui/toolkit/actions.h"

#include <QString>

namespace relaylab::ui {

class MapView;
class Workspace;

struct ExportParts {
    Actions& actions;
    Workspace& workspace;
    std::function<MapView&()> map; ///< of the view on show
};

void fillExportMenu(const ExportParts& parts, QMenu& menu);

/// The release, planner, seed and settings, for a figure's metadata.
QString describeRun(const Workspace& workspace);

} // namespace relaylab::ui
