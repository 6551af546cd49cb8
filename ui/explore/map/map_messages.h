#pragma once

#include "ui/workspace/workspace.h"

#include <QPainter>

namespace relaylab::ui {

/// What the latest edit did to the costs. Empty where there is nothing to compare with.
QString changeText(const Workspace& workspace);

/// At the top of the map, clear of its legend. `corner` is the bottom right of their room.
void paintMessages(QPainter& painter, const QStringList& lines, const QRectF& legend, QPointF corner);

} // namespace relaylab::ui
