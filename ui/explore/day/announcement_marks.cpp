#include "ui/explore/day/announcement_marks.h"

#include "ui/common/pens.h"
#include "ui/toolkit/painting.h"

namespace relaylab::ui {
namespace {

std::optional<double> placeOfMark(const TimeAxis& axis, const Zone& zone, Minute latest) {
    return zone.announced && *zone.announced >= axis.start && *zone.announced <= std::min(axis.end, latest)
               ? std::optional(axis.xOf(*zone.announced))
               : std::nullopt;
}

} // namespace

void paintAnnouncements(QPainter& painter, const TimeAxis& axis, const QRectF& row, const Scenario& scenario,
                        Minute latest) {
    const double radius = theme().px(6);
    for (const Zone& zone : scenario.zones) {
        if (const auto x = placeOfMark(axis, zone, latest)) {
            const QPointF centre(*x, row.center().y());
            paintShape(painter, circleAt(centre, radius + 1), QPen(theme().window, 1.5), colourOf(zone.kind));
            painter.setPen(QPen(Qt::white, theme().lineWidth(1.8), Qt::SolidLine, Qt::RoundCap));
            painter.drawLine(centre - QPointF(0, 0.55 * radius), centre + QPointF(0, 0.05 * radius));
            painter.drawPoint(centre + QPointF(0, 0.55 * radius));
        }
    }
}

std::optional<int> announcementAt(const TimeAxis& axis, const QRectF& row, const Scenario& scenario,
                                  Minute latest, QPointF pixel) {
    std::optional<int> nearest;
    double reach = theme().px(7);
    for (int index = 0; index < std::ssize(scenario.zones) && row.contains(pixel); ++index) {
        if (const auto x = placeOfMark(axis, scenario.zones[index], latest);
            x && std::abs(*x - pixel.x()) <= reach) {
            reach = std::abs(*x - pixel.x());
            nearest = index;
        }
    }
    return nearest;
}

} // namespace relaylab::ui
