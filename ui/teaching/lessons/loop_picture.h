#pragma once

#include "core/course/lessons/screen.h"

#include <QPainter>

namespace relaylab::ui {

/// The loop that every GA runs, as a flow chart.
void paintLoop(QPainter& painter, QSizeF size, std::optional<LoopPhase> lit);

} // namespace relaylab::ui
