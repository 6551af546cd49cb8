#include "ui/toolkit/chart_graph.h"

#include "ui/toolkit/label_placer.h"
#include "ui/toolkit/theme.h"

#include <QPainterPath>

namespace relaylab::ui {

void paintGraph(QPainter& painter, const ChartData& chart, const QRectF& area, const QPainterPath& otherLines,
                const std::function<QPointF(QPointF)>& pixelOf) {
    LabelPlacer labels(area);
    labels.avoid(otherLines);
    for (const Arc& arc : chart.arcs) {
        const QPointF from = pixelOf(arc.from);
        const QPointF to = pixelOf(arc.to);
        QPainterPath path(from);
        path.cubicTo({(from.x() + to.x()) / 2, from.y()}, {(from.x() + to.x()) / 2, to.y()}, to);
        painter.strokePath(path, arc.pen);
        labels.avoid(path);
    }
    for (const Mark& mark : chart.marks) {
        const QPointF pixel = pixelOf(mark.at);
        const double radius = theme().lineWidth(mark.isFilled || mark.isLit ? 5 : 3.5);
        if (mark.isLit) {
            painter.setPen(QPen(theme().mine, theme().lineWidth(2)));
            painter.setBrush(faded(theme().mine, 0.25));
            painter.drawEllipse(pixel, radius * 1.8, radius * 1.8);
        }
        painter.setPen(QPen(mark.colour, theme().lineWidth(1.3)));
        painter.setBrush(mark.isFilled ? mark.colour : theme().window);
        painter.drawEllipse(pixel, radius, radius);
        labels.block(QRectF(pixel - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
        if (!mark.label.isEmpty()) {
            labels.add({mark.label, pixel, radius * (mark.isLit ? 1.8 : 1), theme().font(11, QFont::DemiBold),
                        mark.isLit ? theme().mine : mark.colour, LabelPlacer::Priority::Mark});
        }
    }
    labels.paint(painter);
}

} // namespace relaylab::ui
