#include "ui/teaching/exercises/exercise_map.h"

#include "core/course/basics/routes.h"
#include "core/io/number_text.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/leg_path.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"
#include "ui/toolkit/label_placer.h"

#include <QMouseEvent>

namespace relaylab::ui {
namespace {

double stopRadius() {
    return theme().px(10);
}

} // namespace

ExerciseMap::ExerciseMap() : Drawing("exerciseMap", tr("The exercise's map")) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMouseTracking(true);
}

void ExerciseMap::display(const Snapshot& map, Blank::Kind kind, const QString& answer, bool isOpen) {
    map_ = map;
    kind_ = kind;
    answer_ = answer;
    isOpen_ = isOpen;
    isDragging_ = isDragging_ && isOpen && kind == Blank::Kind::Place;
    shown_ = kind == Blank::Kind::Route
                 ? mapWithRoute(map, answer)
                 : mapWithPlace(map, placeNamed(answer).value_or(map->points.back().position));
    setFocusPolicy(kind == Blank::Kind::Place ? Qt::StrongFocus : Qt::NoFocus);
    update();
}

Viewport ExerciseMap::viewportFor(QSizeF size) const {
    const ThemeScale scaled = ownScale();
    Scenario framed{.points = map_->points};
    for (const Zone& zone : map_->zones) {
        framed.points.push_back({.position = zone.centre + Position{zone.radiusKm, zone.radiusKm}});
        framed.points.push_back({.position = zone.centre - Position{zone.radiusKm, zone.radiusKm}});
    }
    std::set<PointIndex> all;
    std::generate_n(std::inserter(all, all.end()), framed.points.size(),
                    [next = 0]() mutable { return next++; });
    Viewport viewport;
    viewport.resize(size);
    viewport.fit(framed, all, QSizeF(theme().px(40), theme().px(64)));
    return viewport;
}

QString ExerciseMap::reading() const {
    if (kind_ == Blank::Kind::Route) {
        if (shown_.route.legs.empty()) {
            return {};
        }
        return (shown_.isDelivery ? tr("Cost %1") : tr("Cost so far %1")).arg(fixed(shown_.route.cost()));
    }
    const Network network(shown_.scenario);
    const Trip trip = tripOf(*shown_.scenario, shown_.scenario->parcels.front()).value();
    QStringList prices;
    for (const Mode mode : modes) {
        const auto route = routeThrough(network, trip, {trip.origin, trip.destination}, mode);
        prices << modeText(mode) + u' ' + (route ? fixed(route->cost()) : tr("cannot go"));
    }
    return prices.join(QStringLiteral("  ·  "));
}

void ExerciseMap::paint(QPainter& painter, QSizeF size) const {
    if (!map_) {
        return;
    }
    const Scenario& scenario = *shown_.scenario;
    const Viewport viewport = viewportFor(size);
    painter.setPen(theme().border);
    painter.setBrush(theme().land);
    painter.drawRoundedRect(viewport.rect().adjusted(1, 1, -1, -1), theme().px(5), theme().px(5));
    LabelPlacer labels(viewport.rect());
    for (const Zone& zone : scenario.zones) {
        const double radius = zone.radiusKm * viewport.pixelsPerKm();
        painter.setPen(QPen(colourOf(zone.kind), theme().lineWidth(1)));
        painter.setBrush(faded(colourOf(zone.kind), 0.15));
        painter.drawEllipse(viewport.toScreen(zone.centre), radius, radius);
        labels.add({zoneLabel(zone), viewport.toScreen(zone.centre), radius, theme().font(11),
                    colourOf(zone.kind), LabelPlacer::Priority::Zone});
    }
    for (const Leg& leg : shown_.route.legs) {
        painter.strokePath(legPath(viewport, scenario, leg), penOf(leg.mode, 3));
    }
    painter.setFont(theme().font(12, QFont::DemiBold));
    for (const Point& point : scenario.points) {
        const QString letter = toQString(point.id);
        const bool isLit = kind_ == Blank::Kind::Route ? stopLettersOf(answer_).contains(letter)
                                                       : &point == &scenario.points.back();
        const QRectF disc(viewport.toScreen(point.position) - QPointF(1, 1) * stopRadius(),
                          QSizeF(2, 2) * stopRadius());
        painter.setPen(QPen(isLit ? theme().accent : theme().muted, theme().lineWidth(1.3)));
        painter.setBrush(isLit ? theme().accent : theme().land);
        painter.drawEllipse(disc);
        painter.setPen(isLit ? QColor(Qt::white) : theme().text);
        painter.drawText(disc, Qt::AlignCenter, letter);
        labels.block(disc);
    }
    QRectF used;
    painter.setPen(theme().text);
    painter.drawText(viewport.rect().adjusted(theme().px(7), theme().px(4), 0, 0), Qt::AlignLeft, reading(),
                     &used);
    labels.block(used);
    labels.paint(painter);
}

std::optional<PointIndex> ExerciseMap::pointUnder(QPointF pixel) const {
    const std::vector<Point>& points = shown_.scenario->points;
    const auto away = [&](const Point& point) { return QLineF(pixelOf(point.position), pixel).length(); };
    const auto nearest = std::ranges::min_element(
        kind_ == Blank::Kind::Route ? points.begin() : points.end() - 1, points.end(), {}, away);
    return isOpen_ && away(*nearest) < 1.5 * stopRadius()
               ? std::optional(static_cast<PointIndex>(nearest - points.begin()))
               : std::nullopt;
}

Position ExerciseMap::within(QPointF pixel) const {
    const double edge = stopRadius();
    return viewportFor(size()).toMap({std::max(edge, std::min(pixel.x(), width() - edge)),
                                      std::max(edge, std::min(pixel.y(), height() - edge))});
}

void ExerciseMap::mousePressEvent(QMouseEvent* event) {
    const auto point = event->button() == Qt::LeftButton ? pointUnder(event->position()) : std::nullopt;
    isDragging_ = point && kind_ == Blank::Kind::Place;
    if (point && kind_ == Blank::Kind::Route) {
        // A point that is on the route already cuts it back to there.
        const QString letter = pointLabel(*map_, *point);
        const QString origin = pointLabel(*map_, 0);
        const QString route = stopLettersOf(answer_).startsWith(origin) ? stopLettersOf(answer_) : origin;
        emit answered(route.contains(letter) ? route.left(route.indexOf(letter) + 1) : route + letter);
    }
}

void ExerciseMap::mouseMoveEvent(QMouseEvent* event) {
    if (isDragging_) {
        display(map_, kind_, placeText(within(event->position())), isOpen_);
    }
    setCursor(isDragging_ || pointUnder(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void ExerciseMap::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(isDragging_, false)) {
        emit answered(placeText(within(event->position())));
    }
}

void ExerciseMap::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, Position> nudges{{Qt::Key_Left, {-0.5, 0}},
                                                {Qt::Key_Right, {0.5, 0}},
                                                {Qt::Key_Up, {0, 0.5}},
                                                {Qt::Key_Down, {0, -0.5}}};
    if (!isOpen_ || kind_ != Blank::Kind::Place || !nudges.contains(event->key())) {
        Drawing::keyPressEvent(event);
        return;
    }
    const Position place = within(pixelOf(shown_.scenario->points.back().position + nudges.at(event->key())));
    display(map_, kind_, placeText(place), isOpen_);
    emit answered(placeText(place));
}

} // namespace relaylab::ui
