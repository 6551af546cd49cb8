#pragma once

#include "ui/explore/map/map_layers.h"

#include <functional>

namespace relaylab::ui {

struct Pointer {
    QPointF pixel;
    Position place;
    Qt::KeyboardModifiers modifiers;
};

/// What happens between a press on the map and its release.
struct Drag {
    std::function<void(const Pointer&)> move;
    /// Called after the last move.
    std::function<void()> finish = [] {};
    /// Called instead of `move` and `finish`, when the pointer has stayed where it was pressed.
    std::function<void()> click = [] {};
    /// Called when the drag is given up. The document itself takes back what the drag previewed.
    std::function<void()> cancel = [] {};
    std::function<void(MapCanvas&)> paint = [](MapCanvas& /*canvas*/) {};
};

/// The point under the pointer or within `snap_km` of `place`, or else the place itself.
ParcelEnd endAt(const Scenario& scenario, const Viewport& viewport, Position place, QPointF pointer);

/// The ring around each point within which a parcel's end snaps to it.
void paintSnapRings(MapCanvas& canvas);

Drag panDrag(
    Viewport& viewport, const Pointer& start, const std::function<void()>& onClick = [] {});
/// Selects the points and zones inside a rectangle.
Drag bandDrag(Workspace& workspace, const Pointer& start);
/// Moves the selection. A click narrows it to `grabbed`.
Drag moveDrag(Workspace& workspace, const Pointer& start, const Picked& grabbed);
Drag resizeDrag(Workspace& workspace, const Pointer& start, int zone);
Drag newZoneDrag(Workspace& workspace, const Pointer& start, ZoneKind kind, double clickRadiusKm);
Drag parcelEndDrag(Workspace& workspace, const Viewport& viewport, const Pointer& start, int parcel,
                   ParcelEnd Parcel::*end);

} // namespace relaylab::ui
