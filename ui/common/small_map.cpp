#include "ui/common/small_map.h"

#include "ui/common/pens.h"
#include "ui/common/pixel_line.h"
#include "ui/common/wording.h"

namespace relaylab::ui {

void SmallMap::setCaption(const QString& text, const QFont& font, const QColor& colour) {
    caption_ = {.text = text, .font = font, .colour = colour};
}

void SmallMap::addShape(const QPainterPath& path, const QPen& pen, const QBrush& brush) {
    shapes_.push_back({path, pen, brush});
}

void SmallMap::addCard(const QPen& border, const QColor& fill) {
    QPainterPath card;
    card.addRoundedRect(viewport_.rect().adjusted(1, 1, -1, -1), theme().px(5), theme().px(5));
    addShape(card, border, fill);
}

void SmallMap::addZone(const Zone& zone, bool isNamed) {
    const QPointF centre = viewport_.toScreen(zone.centre);
    const double radius = zone.radiusKm * viewport_.pixelsPerKm();
    const QColor colour = colourOf(zone.kind);
    QPainterPath circle;
    circle.addEllipse(centre, radius, radius);
    addShape(circle, isNamed ? QPen(colour, theme().lineWidth(1)) : QPen(Qt::NoPen), faded(colour, 0.12));
    if (isNamed) {
        zoneLabels_.push_back(
            {zoneLabel(zone), centre, radius, theme().font(11), colour, LabelPlacer::Priority::Zone});
    }
}

void SmallMap::addLine(const std::vector<Position>& places, const QPen& pen) {
    QPainterPath line;
    line.addPolygon(pixelLine(viewport_, places));
    addShape(line, pen);
}

void SmallMap::addLinks(const std::vector<PointIndex>& points, const QPen& pen) {
    std::vector<Position> places;
    std::ranges::transform(points, std::back_inserter(places),
                           [this](PointIndex point) { return scenario_.points[point].position; });
    addLine(places, pen);
}

void SmallMap::addRoute(const Route& route, double width) {
    for (const Leg& leg : route.legs) {
        addShape(legPath(viewport_, scenario_, leg), penOf(leg.mode, width));
    }
}

void SmallMap::setDots(std::span<const Point> points, const QColor& colour, double radius) {
    dots_ = points;
    dotColour_ = colour;
    dotRadius_ = theme().lineWidth(points.size() > 150 ? 0.6 * radius : radius);
}

std::vector<SmallMap::Stop> SmallMap::fittedStops() const {
    std::vector<Stop> plain;
    std::vector<Stop> coded;
    for (Stop stop : stops_) {
        const double needed = std::max<double>(
            theme().px(7), QFontMetricsF(stop.font).horizontalAdvance(stop.code) / 2 + theme().px(2));
        const auto isInTheWay = [&](const Stop& other) {
            return QLineF(pixelOf(other), pixelOf(stop)).length() < other.radius + needed;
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

void SmallMap::paint(QPainter& painter) const {
    const QRectF area = viewport_.rect();
    LabelPlacer labels(area);
    painter.save();
    painter.setClipRect(area);
    if (backdrop_ != nullptr) {
        painter.drawPixmap(area.topLeft(),
                           backdrop_->picture(viewport_, scenario_, painter.device()->devicePixelRatioF()));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [path, pen, brush] : shapes_) {
        painter.setPen(pen);
        painter.setBrush(brush);
        painter.drawPath(path);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(dotColour_);
    for (const Point& dot : dots_) {
        if (const QPointF pixel = viewport_.toScreen(dot.position);
            area.adjusted(4, 4, -4, -4).contains(pixel)) {
            painter.drawEllipse(pixel, dotRadius_, dotRadius_);
        }
    }
    for (const Stop& stop : fittedStops()) {
        const QRectF disc(pixelOf(stop) - QPointF(1, 1) * stop.radius, QSizeF(2, 2) * stop.radius);
        painter.setPen(QPen(stop.outline, theme().lineWidth(1)));
        painter.setBrush(stop.fill);
        painter.drawEllipse(disc);
        painter.setFont(stop.font);
        painter.setPen(stop.ink);
        painter.drawText(disc, Qt::AlignCenter | Qt::TextDontClip, stop.code);
        labels.block(disc);
        if (!stop.name.isEmpty()) {
            labels.add({stop.name, disc.center(), stop.radius, stop.font, stop.ink,
                        stop.isMain ? LabelPlacer::Priority::Route : LabelPlacer::Priority::Name});
        }
    }
    QRectF captionBox;
    painter.setFont(caption_.font);
    painter.setPen(caption_.colour);
    painter.drawText(area.adjusted(theme().px(7), theme().px(3), 0, 0), Qt::TextWordWrap, caption_.text,
                     &captionBox);
    labels.block(captionBox);
    std::ranges::for_each(zoneLabels_, [&labels](const auto& label) { labels.add(label); });
    labels.paint(painter);
    if (backdrop_ != nullptr) {
        paintCredit(painter, area.adjusted(8, 0, -8, -4), scenario_);
    }
    painter.restore();
}

std::optional<PointIndex> SmallMap::stopAt(QPointF pixel) const {
    std::optional<PointIndex> nearest;
    double leastGap = qInf();
    for (const Stop& stop : stops_) {
        if (const double gap = QLineF(pixelOf(stop), pixel).length();
            stop.isClickable && gap <= 1.5 * stop.radius && gap < leastGap) {
            nearest = stop.point;
            leastGap = gap;
        }
    }
    return nearest;
}

} // namespace relaylab::ui
