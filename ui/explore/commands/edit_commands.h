#pragma once

#include "ui/explore/map/map_view.h"
#include "ui/toolkit/actions.h"

namespace relaylab::ui {

/// What the commands that act on the map need of their window.
struct MapCommandParts {
    Actions& actions;
    Workspace& workspace;
    std::function<MapView&()> map; ///< gives the map of the view on show

    /// How far a copy lies from its original. It looks the same at any zoom.
    [[nodiscard]] Position copyOffset() const;
};

void addUndoCommands(const MapCommandParts& parts, QMenu& menu);
/// Also gives the map its context menu, which offers `copy` too.
void addSelectionCommands(const MapCommandParts& parts, QMenu& menu, QAction* copy);
/// The actions that choose a tool. They have keys and buttons, but no menu entries.
std::map<Tool, QAction*> addToolCommands(const MapCommandParts& parts);

} // namespace relaylab::ui
