#pragma once

#include "ui/toolkit/chart_data.h"

#include <QPainter>

#include <functional>

namespace relaylab::ui {

/// Paints a chart's arcs and marks. The labels of the marks stay within `area`, clear of the arcs and of the
/// chart's `otherLines`. A label without such a place is left out.
void paintGraph(QPainter& painter, const ChartData& chart, const QRectF& area, const QPainterPath& otherLines,
                const std::function<QPointF(QPointF)>& pixelOf);

} // namespace relaylab::ui
