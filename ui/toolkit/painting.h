#pragma once

#include <QPainter>
#include <QPainterPath>

namespace relaylab::ui {

/// Text that is larger than its box is not clipped. Returns the box that the text takes.
inline QRectF paintText(QPainter& painter, const QRectF& box, int flags, const QString& text,
                        const QFont& font, const QColor& colour) {
    QRectF used;
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(box, flags | Qt::TextDontClip, text, &used);
    return used;
}

inline void paintLine(QPainter& painter, const QLineF& line, const QPen& pen) {
    painter.setPen(pen);
    painter.drawLine(line);
}

inline void paintShape(QPainter& painter, const QPainterPath& path, const QPen& pen,
                       const QBrush& brush = {}) {
    painter.setPen(pen);
    painter.setBrush(brush);
    painter.drawPath(path);
}

inline QPainterPath roundedBox(const QRectF& box, double radius) {
    QPainterPath path;
    path.addRoundedRect(box, radius, radius);
    return path;
}

inline QPainterPath circleAt(QPointF centre, double radius) {
    QPainterPath path;
    path.addEllipse(centre, radius, radius);
    return path;
}

/// A curve that leaves `from` and reaches `to` horizontally.
inline QPainterPath curveBetween(QPointF from, QPointF to) {
    QPainterPath path(from);
    path.cubicTo({(from.x() + to.x()) / 2, from.y()}, {(from.x() + to.x()) / 2, to.y()}, to);
    return path;
}

/// The height of `text` when it wraps at `width`. An empty text has none.
inline double textHeight(const QString& text, const QFont& font, double width) {
    return text.isEmpty()
               ? 0
               : QFontMetricsF(font).boundingRect({0, 0, width, 0}, Qt::TextWordWrap, text).height();
}

} // namespace relaylab::ui
