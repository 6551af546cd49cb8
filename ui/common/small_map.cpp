#include "ui/common/small_map.h"

#include "ui/common/pens.h"
#include "ui/common/wording.h"
#include "ui/toolkit/label_placer.h"
#include "ui/toolkit/painting.h"

namespace relaylab::ui {
namespace {

/// The stops in the order of painting. A code that has no room on its disc becomes the stop's name.
std::vector<SmallMap::Stop> fittedStops(const SmallMap& map) {
    using Stop = SmallMap::Stop;
    std::vector<Stop> plain;
    std::vector<Stop> coded;
    for (Stop stop : map.stops) {
        const double needed = std::max<double>(
            theme().px(7), QFontMetricsF(stop.font).horizontalAdvance(stop.code) / 2 + theme().px(2));
        const auto isInTheWay = [&](const Stop& other) {
            return QLineF(map.pixelOf(other.point), map.pixelOf(stop.point)).length() < other.radius + needed;
        };
        if (stop.code.isEmpty()) {
            plain.push_back(stop);
        } else if (stop.radius < needed && std::ranges::any_of(coded, isInTheWay)) {
            stop.name = std::exchange(stop.code, {});
            plain.push_back(stop);
        } else {
            stop.radius = std::max(stop.radius, needed);
            coded.push_back(stop);
        }
    }
    plain.insert(plain.end(), coded.begin(), coded.end());
    return plain;
}

} // namespace

void SmallMap::addCard(const QPen& border, const QColor& fill) {
    shapes.push_back({roundedBox(viewport.rect().adjusted(1, 1, -1, -1), theme().px(5)), border, fill});
}

void SmallMap::addLinks(const std::vector<PointIndex>& points, const QPen& pen) {
    QPolygonF corners;
    std::ranges::for_each(points, [&](PointIndex point) { corners << pixelOf(point); });
    shapes.emplace_back(Shape{.pen = pen}).path.addPolygon(corners);
}

void SmallMap::addRoute(const Route& route, double width) {
    for (const Leg& leg : route.legs) {
        shapes.push_back({legPath(viewport, scenario, leg), penOf(leg.mode, width)});
    }
}

void SmallMap::paint(QPainter& painter) const {
    const QRectF area = viewport.rect();
    LabelPlacer labels(area);
    painter.save();
    painter.setClipRect(area);
    painter.setRenderHint(QPainter::Antialiasing);
    if (backdrop != nullptr) {
        painter.drawPixmap(0, 0,
                           backdrop->picture(viewport, scenario, painter.device()->devicePixelRatioF()));
    }
    for (const auto& [path, pen, brush] : shapes) {
        paintShape(painter, path, pen, brush);
    }
    for (const Zone& zone : zones) {
        const QPointF centre = viewport.toScreen(zone.centre);
        const double radius = zone.radiusKm * viewport.pixelsPerKm();
        const QColor colour = colourOf(zone.kind);
        paintShape(painter, circleAt(centre, radius), namesZones ? solidPen(colour, 1) : Qt::NoPen,
                   faded(colour, 0.12));
        if (namesZones) {
            labels.add(
                {zoneLabel(zone), centre, radius, theme().font(11), colour, LabelPlacer::Priority::Zone});
        }
    }
    const QRectF captionBox = paintText(painter, area.adjusted(theme().px(7), theme().px(3), 0, 0),
                                        Qt::TextWordWrap, caption, captionFont, captionColour);
    labels.block(captionBox);
    const double dotRadius = dotPen.widthF() * (dots.size() > 150 ? 0.3 : 0.5);
    for (const Point& dot : dots) {
        if (const QPointF pixel = viewport.toScreen(dot.position);
            area.adjusted(4, 4, -4, -4).contains(pixel) && !captionBox.contains(pixel)) {
            painter.fillPath(circleAt(pixel, dotRadius), dotPen.color());
        }
    }
    for (const Stop& stop : fittedStops(*this)) {
        const QPainterPath disc = circleAt(pixelOf(stop.point), stop.radius);
        paintShape(painter, disc, solidPen(stop.outline, 1), stop.fill);
        paintText(painter, disc.boundingRect(), Qt::AlignCenter, stop.code, stop.font, stop.ink);
        labels.block(disc.boundingRect());
        if (!stop.name.isEmpty()) {
            labels.add({stop.name, pixelOf(stop.point), stop.radius, stop.font, stop.ink,
                        stop.isMain ? LabelPlacer::Priority::Route : LabelPlacer::Priority::Name});
        }
    }
    labels.paint(painter);
    if (backdrop != nullptr) {
        paintCredit(painter, area.adjusted(8, 0, -8, -4), scenario);
    }
    painter.restore();
}

std::optional<PointIndex> SmallMap::stopAt(QPointF pixel) const {
    std::optional<PointIndex> nearest;
    double leastGap = qInf();
    for (const Stop& stop : stops) {
        if (const double gap = QLineF(pixelOf(stop.point), pixel).length();
            stop.isClickable && gap <= 1.5 * stop.radius && gap < leastGap) {
            nearest = stop.point;
            leastGap = gap;
        }
    }
    return nearest;
}

} // namespace relaylab::ui
