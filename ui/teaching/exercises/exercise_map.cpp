#include "ui/teaching/exercises/exercise_map.h"

#include "core/course/basics/routes.h"
#include "core/io/number_text.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"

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
    MapBox shown;
    std::ranges::for_each(map_->points, [&shown](const Point& point) { shown.include(point.position); });
    for (const Zone& zone : map_->zones) {
        const Position reach{zone.radiusKm, zone.radiusKm};
        shown.include(MapBox{zone.centre - reach, zone.centre + reach});
    }
    return {QRectF(QPointF(), size), shown, QSizeF(theme().px(40), theme().px(64))};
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

SmallMap ExerciseMap::mapFor(QSizeF size) const {
    const Scenario& scenario = *shown_.scenario;
    SmallMap map{
        .scenario = scenario, .viewport = viewportFor(size), .zones = scenario.zones, .namesZones = true};
    map.addCard(theme().border, theme().land);
    map.addRoute(shown_.route, 3);
    const bool isRoute = kind_ == Blank::Kind::Route;
    for (PointIndex point = 0; point < std::ssize(scenario.points); ++point) {
        const QString letter = toQString(scenario.points[point].id);
        const bool isLit =
            isRoute ? stopLettersOf(answer_).contains(letter) : point + 1 == std::ssize(scenario.points);
        map.stops.push_back({.point = point,
                             .radius = stopRadius(),
                             .fill = isLit ? theme().accent : theme().land,
                             .outline = isLit ? theme().accent : theme().muted,
                             .code = letter,
                             .font = theme().font(12, QFont::DemiBold),
                             .ink = isLit ? QColor(Qt::white) : theme().text,
                             .isClickable = isOpen_ && (isRoute || isLit)});
    }
    return map;
}

void ExerciseMap::paint(QPainter& painter, QSizeF size) const {
    if (map_) {
        SmallMap map = mapFor(size);
        map.caption = reading();
        map.captionFont = theme().font(12, QFont::DemiBold);
        map.captionColour = theme().text;
        map.paint(painter);
    }
}

Position ExerciseMap::within(QPointF pixel) const {
    const double edge = stopRadius();
    return viewportFor(size()).toMap({std::max(edge, std::min(pixel.x(), width() - edge)),
                                      std::max(edge, std::min(pixel.y(), height() - edge))});
}

void ExerciseMap::mousePressEvent(QMouseEvent* event) {
    const auto point =
        event->button() == Qt::LeftButton ? mapFor(size()).stopAt(event->position()) : std::nullopt;
    isDragging_ = point && kind_ == Blank::Kind::Place;
    if (point && kind_ == Blank::Kind::Route) {
        // A click on a point that is already on the route shortens the route to that point.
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
    setCursor(isDragging_ || mapFor(size()).stopAt(event->position()) ? Qt::PointingHandCursor
                                                                      : Qt::ArrowCursor);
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
