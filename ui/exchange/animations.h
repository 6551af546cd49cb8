#pragma once

#include "ui/explore/map/map_view.h"

namespace relaylab::ui {

enum class Animation { Route, Evolution };

/// Whether the workspace has what the animation needs.
bool canAnimate(const Workspace& workspace, Animation animation);

/// The map as a GIF. `goOn` gets the share that is done, must let events be processed, and returns false to
/// cancel, which gives no bytes. It restores the clock and the generation. Throws FileError.
QByteArray renderAnimation(Workspace& workspace, const MapView& map, Animation animation,
                           const std::function<bool(double)>& goOn);

} // namespace relaylab::ui
