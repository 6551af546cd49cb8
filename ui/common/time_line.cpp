#include "ui/common/time_line.h"

#include "core/io/text.h"
#include "ui/common/pens.h"

#include <QPainter>

namespace relaylab::ui {

void paintTimeLine(QPainter& painter, const TimeAxis& axis, double top, double bottom, const Route& route,
                   Minute release) {
    const double middle = (top + bottom) / 2;
    painter.save();
    painter.setClipRect(QRectF(axis.left, top, axis.width, bottom - top), Qt::IntersectClip);
    painter.setPen(QPen(theme().muted, theme().lineWidth(1.5), Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QLineF(axis.xOf(release), middle, axis.xOf(route.readyAt(release)), middle));
    painter.setPen(QPen(theme().window, 1));
    for (const Leg& leg : route.legs) {
        const double left = axis.xOf(leg.depart);
        const QRectF bar(left, top, std::max(3.0, axis.xOf(leg.arrive) - left), bottom - top);
        painter.fillRect(bar.adjusted(0, 0, -0.7, 0), colourOf(leg.mode));
        if (leg.mode == Mode::Drone) {
            painter.drawLine(QLineF(bar.left(), top + bar.height() / 3, bar.right(), top + bar.height() / 3));
            painter.drawLine(
                QLineF(bar.left(), bottom - bar.height() / 3, bar.right(), bottom - bar.height() / 3));
        }
    }
    painter.restore();
}

void paintTimeLabels(QPainter& painter, const TimeAxis& axis, double top) {
    const double room = theme().px(64);
    Minute step = minutesPerDay;
    for (const Minute finer : {720, 360, 180, 120, 60, 30, 15, 5}) {
        if (axis.xOf(axis.start + finer) - axis.left >= room) {
            step = finer;
        }
    }
    painter.setFont(theme().font(11));
    painter.setPen(theme().muted);
    for (Minute time = (axis.start + step - 1) / step * step;
         axis.xOf(time) + room / 4 < axis.left + axis.width; time += step) {
        painter.drawText(QRectF(axis.xOf(time) - room / 2, top, room, theme().px(16)), Qt::AlignCenter,
                         clockText(time));
    }
}

} // namespace relaylab::ui
