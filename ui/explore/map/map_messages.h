#pragma once

#include "ui/explore/map/map_layers.h"

namespace relaylab::ui {

/// What the latest edit did to the costs. Empty where there is nothing to compare with.
QString changeText(const Workspace& workspace);

/// Paints each message on a card of its own. The change in cost fades with the ghost route.
void paintMessages(MapCanvas& canvas, const QStringList& messages);

} // namespace relaylab::ui
