#include "ui/toolkit/chart_graph.h"

#include "ui/toolkit/label_placer.h"
#include "ui/toolkit/painting.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

void paintGraph(QPainter& painter, const ChartData& chart, const QRectF& area, const QPainterPath& otherLines,
                const std::function<QPointF(QPointF)>& pixelOf) {
    LabelPlacer labels(area);
    labels.avoid(otherLines);
    for (const Arc& arc : chart.arcs) {
        const QPainterPath path = curveBetween(pixelOf(arc.from), pixelOf(arc.to));
        painter.strokePath(path, arc.pen);
        labels.avoid(path);
    }
    for (const Mark& mark : chart.marks) {
        const QPointF pixel = pixelOf(mark.at);
        const double radius = theme().lineWidth(mark.isFilled || mark.isLit ? 5 : 3.5);
        if (mark.isLit) {
            paintShape(painter, circleAt(pixel, radius * 1.8), QPen(theme().mine, theme().lineWidth(2)),
                       faded(theme().mine, 0.25));
        }
        const QPainterPath disc = circleAt(pixel, radius);
        paintShape(painter, disc, QPen(mark.colour, theme().lineWidth(1.3)),
                   mark.isFilled ? mark.colour : theme().window);
        labels.block(disc.boundingRect());
        if (!mark.label.isEmpty()) {
            labels.add({mark.label, pixel, radius * (mark.isLit ? 1.8 : 1), theme().font(11, QFont::DemiBold),
                        mark.isLit ? theme().mine : mark.colour, LabelPlacer::Priority::Mark});
        }
    }
    labels.paint(painter);
}

} // namespace relaylab::ui
