#pragma once

#include "ui/explore/map/map_layers.h"

#include <memory>

namespace relaylab::ui {

struct Pointer {
    QPointF pixel;
    Position place;
    Qt::KeyboardModifiers modifiers;
};

/// What happens between a press on the map and its release. A drag that is dropped before either end has
/// been cancelled, and the document takes back what it previewed.
class Drag {
public:
    virtual ~Drag() = default;

    virtual void move(const Pointer& pointer) = 0;
    /// After the last move.
    virtual void finish() {}
    /// Instead of both, when the pointer has stayed where it was pressed.
    virtual void click() {}
    virtual void paint(MapCanvas& /*canvas*/) const {}
};

/// The point under the pointer or within `snap_km` of `place`, or else the place itself.
ParcelEnd endAt(const Scenario& scenario, const Viewport& viewport, Position place, QPointF pointer);

/// The ring around each point within which a parcel's end snaps to it.
void paintSnapRings(MapCanvas& canvas);

std::unique_ptr<Drag> panDrag(Viewport& viewport, const Pointer& start, std::function<void()> onClick = {});
std::unique_ptr<Drag> bandDrag(Workspace& workspace, const Pointer& start);
/// Moves the selection. A click narrows it to `grabbed`.
std::unique_ptr<Drag> moveDrag(Workspace& workspace, const Pointer& start, Picked grabbed);
std::unique_ptr<Drag> resizeDrag(Workspace& workspace, const Pointer& start, int zone);
std::unique_ptr<Drag> newZoneDrag(Workspace& workspace, const Pointer& start, ZoneKind kind,
                                  double clickRadiusKm);
std::unique_ptr<Drag> parcelEndDrag(Workspace& workspace, const Viewport& viewport, const Pointer& start,
                                    int parcel, ParcelEnd Parcel::*end);

} // namespace relaylab::ui
