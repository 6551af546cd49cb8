#include "ui/toolkit/glyphs.h"

#include "ui/toolkit/theme.h"

#include <QPainter>

namespace relaylab::ui {
namespace {

/// Paints within −8 to 8 on both axes.
void paintShape(QPainter& painter, Glyph glyph, const QColor& colour) {
    const auto outline = [&](double width) {
        painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(Qt::NoBrush);
    };
    if (glyph == Glyph::Previous) {
        painter.scale(-1, 1);
    }
    switch (glyph) {
    case Glyph::Play:
        painter.drawPolygon(QPolygonF({{-4.5, -6}, {6, 0}, {-4.5, 6}}));
        break;
    case Glyph::Pause:
        painter.drawRects({QRectF(-5, -5.5, 3.5, 11), QRectF(1.5, -5.5, 3.5, 11)});
        break;
    case Glyph::Previous:
    case Glyph::Next:
        outline(1.8);
        painter.drawPolyline(QPolygonF({{-2, -4.5}, {2.5, 0}, {-2, 4.5}}));
        break;
    case Glyph::Reset:
        outline(1.6);
        painter.drawArc(QRectF(-5, -5, 10, 10), 200 * 16, 310 * 16);
        painter.drawPolyline(QPolygonF({{-5.2, -6}, {-4.8, -2}, {-1, -2.4}}));
        break;
    case Glyph::Close:
        outline(1.6);
        painter.drawLines({QLineF(-4, -4, 4, 4), QLineF(-4, 4, 4, -4)});
        break;
    case Glyph::Plus:
        outline(1.6);
        painter.drawLines({QLineF(-5, 0, 5, 0), QLineF(0, -5, 0, 5)});
        break;
    case Glyph::Minus:
        outline(1.6);
        painter.drawLine(QLineF(-5, 0, 5, 0));
        break;
    case Glyph::Fit:
        outline(1.6);
        for (int corner = 0; corner < 4; ++corner) {
            painter.drawPolyline(QPolygonF({{2.5, 5.5}, {5.5, 5.5}, {5.5, 2.5}}));
            painter.rotate(90);
        }
        break;
    case Glyph::Enlarge:
        outline(1.5);
        painter.drawLine(QLineF(-5, 5, 5, -5));
        painter.drawPolyline(QPolygonF({{0.5, -5}, {5, -5}, {5, -0.5}}));
        painter.drawPolyline(QPolygonF({{-0.5, 5}, {-5, 5}, {-5, 0.5}}));
        break;
    case Glyph::Flag:
        painter.drawRect(QRectF(-5, -6.5, 2, 13));
        painter.drawPolygon(QPolygonF({{-3, -6.5}, {6.5, -6.5}, {4, -2.5}, {6.5, 1.5}, {-3, 1.5}}));
        break;
    case Glyph::Van:
        painter.drawRoundedRect(QRectF(-7.5, -5, 9.5, 7.5), 1, 1);
        painter.drawPolygon(QPolygonF({{2.8, -2.8}, {5.3, -2.8}, {7.5, 0}, {7.5, 2.5}, {2.8, 2.5}}));
        painter.drawEllipse(QPointF(-4, 4.2), 1.9, 1.9);
        painter.drawEllipse(QPointF(4.4, 4.2), 1.9, 1.9);
        break;
    case Glyph::Drone:
        painter.drawRoundedRect(QRectF(-2, -2, 4, 4), 1, 1);
        outline(1.3);
        for (const QPointF rotor :
             {QPointF(-4.3, -4.3), QPointF(4.3, -4.3), QPointF(-4.3, 4.3), QPointF(4.3, 4.3)}) {
            painter.drawLine(QPointF(), rotor);
            painter.drawEllipse(rotor, 2.7, 2.7);
        }
        break;
    case Glyph::Parcel:
        outline(1.4);
        painter.drawPolygon(QPolygonF({{0, -6.5}, {6, -3.3}, {6, 3.3}, {0, 6.5}, {-6, 3.3}, {-6, -3.3}}));
        painter.drawLines({QLineF(0, 0, 0, 6.5), QLineF(0, 0, 6, -3.3), QLineF(0, 0, -6, -3.3)});
        break;
    }
}

} // namespace

void paintGlyph(QPainter& painter, Glyph glyph, QPointF centre, double size, const QColor& colour) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.scale(size / 16, size / 16);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    paintShape(painter, glyph, colour);
    painter.restore();
}

QIcon iconOf(Glyph glyph, const QColor& colour) {
    constexpr int size = 64;
    QIcon icon;
    for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Disabled}) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        const QColor enabled = colour.isValid() ? colour : theme().text;
        paintGlyph(painter, glyph, {size / 2.0, size / 2.0}, size,
                   mode == QIcon::Normal ? enabled : theme().faint);
        painter.end();
        icon.addPixmap(pixmap, mode);
    }
    return icon;
}

} // namespace relaylab::ui
