#pragma once

#include "ui/toolkit/chart_data.h"

#include <QPainter>

#include <functional>

namespace relaylab::ui {

/// A chart's arcs and marks, and the labels of those marks that have room within `area`.
void paintGraph(QPainter& painter, const ChartData& chart, const QRectF& area,
                const std::function<QPointF(QPointF)>& pixelOf);

} // namespace relaylab::ui
