#pragma once

#include "ui/inspect/inspector/convergence_chart.h"
#include "ui/inspect/inspector/run_parts.h"
#include "ui/inspect/inspector/settings_panel.h"
#include "ui/workspace/workspace.h"

namespace relaylab::ui {

/// The parts for the panels that more than one view has.

inline RunParts runPartsOf(Workspace& workspace) {
    return {workspace.selection, workspace.view, workspace.planning, workspace.playback};
}

inline ConvergenceParts convergencePartsOf(Workspace& workspace) {
    return {workspace.document, workspace.selection, workspace.view,  workspace.planning,
            workspace.playback, workspace.shelf,     workspace.trials};
}

inline SettingsPanel::Parts settingsPartsOf(Workspace& workspace) {
    return {workspace.notices, workspace.document, workspace.planning};
}

} // namespace relaylab::ui
