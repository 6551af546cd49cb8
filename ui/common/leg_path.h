#pragma once

#include "core/model/route.h"
#include "ui/common/viewport.h"

namespace relaylab::ui {

/// A vehicle's leg follows the streets, or is straight in a city without any. A drone's leg is an arc.
QPainterPath legPath(const Viewport& viewport, const Scenario& scenario, const Leg& leg);
QPainterPath routePath(const Viewport& viewport, const Scenario& scenario, const Route& route);

} // namespace relaylab::ui
