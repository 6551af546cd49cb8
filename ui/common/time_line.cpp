#include "ui/common/time_line.h"

#include "core/io/text.h"
#include "ui/common/pens.h"
#include "ui/toolkit/painting.h"

namespace relaylab::ui {

void paintTimeLine(QPainter& painter, const TimeAxis& axis, double top, double bottom, const Route& route,
                   Minute release) {
    const double middle = (top + bottom) / 2;
    painter.save();
    painter.setClipRect(QRectF(axis.left, top, axis.width, bottom - top), Qt::IntersectClip);
    paintLine(painter, {axis.xOf(release), middle, axis.xOf(route.readyAt(release)), middle},
              QPen(theme().muted, theme().lineWidth(1.5), Qt::SolidLine, Qt::FlatCap));
    for (const Leg& leg : route.legs) {
        const double left = axis.xOf(leg.depart);
        const QRectF bar(left, top, std::max(3.0, axis.xOf(leg.arrive) - left), bottom - top);
        painter.fillRect(bar.adjusted(0, 0, -0.7, 0), colourOf(leg.mode));
        if (leg.mode == Mode::Drone) {
            for (const double y : {top + bar.height() / 3, bottom - bar.height() / 3}) {
                paintLine(painter, {bar.left(), y, bar.right(), y}, QPen(theme().window, 1));
            }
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
    for (Minute time = (axis.start + step - 1) / step * step;
         axis.xOf(time) + room / 4 < axis.left + axis.width; time += step) {
        paintText(painter, QRectF(axis.xOf(time) - room / 2, top, room, theme().px(16)), Qt::AlignCenter,
                  clockText(time), theme().font(11), theme().muted);
    }
}

} // namespace relaylab::ui
