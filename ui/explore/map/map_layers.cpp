#include "ui/explore/map/map_layers.h"

#include "ui/toolkit/theme.h"

#include <QtMath>

namespace relaylab::ui {

MapCanvas::MapCanvas(QPainter& target, const Viewport& view, const Workspace& state)
    : painter(target), viewport(view), workspace(state), scenario(state.scenario()),
      shown(state.playback.shown()), time(state.clock.time()), labels(view.rect()) {
    // At rest the cloud shows only beside the population's own picture, since it would crowd the answer.
    showsCloud =
        state.view->showsCloud && state.view->tool != Tool::MyRoute && isSearch(state.planning.planner()) &&
        (state.playback.state() != Playback::State::Finished || state.view->presents(Exhibit::Population));
    if (state.view->tool == Tool::MyRoute) {
        route = state.myRoute.priced().route;
    } else if (shown) {
        route = shown->plan.route;
    } else if (state.planning.isBusy()) {
        route = state.results().meanwhile;
    }
}

const Picked& MapCanvas::picked() const {
    static const Picked nothing;
    return showsSelection ? workspace.selection.picked() : nothing;
}

void MapCanvas::showTime(double minutes) {
    time = minutes;
    shown = workspace.playback.shownAt(time);
    if (shown && workspace.view->tool != Tool::MyRoute) {
        route = shown->plan.route;
    }
}

void MapCanvas::paintCircle(Position centre, double radiusKm, const QPen& pen, const QBrush& brush) const {
    painter.setPen(pen);
    painter.setBrush(brush);
    const double radius = radiusKm * viewport.pixelsPerKm();
    const QPointF pixel = viewport.toScreen(centre);
    if (radius < 5000) {
        if (viewport.rect().adjusted(-radius, -radius, radius, radius).contains(pixel)) {
            painter.drawEllipse(pixel, radius, radius);
        }
        return;
    }
    // So large a circle is all but straight within the view.
    const QLineF outwards(pixel, viewport.rect().center());
    const double reach = viewport.rect().width() + viewport.rect().height();
    if (outwards.length() < radius - reach) {
        painter.fillRect(viewport.rect(), brush);
    } else if (outwards.length() < radius + reach) {
        QPolygonF piece;
        for (int step = -16; step <= 16; ++step) {
            piece << pixel + QLineF::fromPolar(radius, outwards.angle() +
                                                           qRadiansToDegrees(step * reach / 16 / radius))
                                 .p2();
        }
        const QPointF inwards = -2 * reach * (outwards.p2() - pixel) / std::max(1.0, outwards.length());
        painter.drawPolygon(QPolygonF(piece) << piece.back() + inwards << piece.front() + inwards);
    }
}

void MapCanvas::reserve(const QRectF& box) {
    reserved.push_back(box);
    labels.block(box);
}

QRectF MapCanvas::placeCard(QSizeF size, QPointF wish, bool sparesAll) {
    std::vector<QRectF> spared;
    if (sparesAll) {
        const QPointF roomForName(theme().px(28), theme().px(20));
        for (PointIndex point = 0; point < std::ssize(scenario.points); ++point) {
            spared.emplace_back(pixelOf(point) - roomForName, pixelOf(point) + roomForName);
        }
        for (const Leg& leg : route.legs) {
            spared.push_back(legPath(viewport, scenario, leg).boundingRect() + QMarginsF(2, 2, 2, 2));
        }
    }
    const QRectF corners = viewport.rect().adjusted(10, 10, -10 - size.width(), -10 - size.height());
    constexpr int steps = 8;
    QRectF best;
    double leastHarm = qInf();
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            const QPointF share = QPointF(column, row) / steps;
            const QRectF box(QPointF(std::round(corners.x() + share.x() * corners.width()),
                                     std::round(corners.y() + share.y() * corners.height())),
                             size);
            const auto covered = [around = box + QMarginsF(3, 3, 3, 3)](const std::vector<QRectF>& boxes) {
                return static_cast<double>(std::ranges::count_if(
                    boxes, [&](const QRectF& other) { return other.intersects(around); }));
            };
            // Among places that cover equally little, one on the map's edge wins, and then the nearest to the
            // wish.
            const bool isOnEdge = row % steps == 0 || column % steps == 0;
            const double harm = 1e4 * covered(reserved) + covered(spared) + (isOnEdge ? 0 : 2.5) +
                                (share - wish).manhattanLength() / 2;
            if (harm < leastHarm) {
                leastHarm = harm;
                best = box;
            }
        }
    }
    reserve(best);
    return cards.emplace_back(best);
}

void MapCanvas::paintCard(const QRectF& box, const QColor& border) const {
    paintShape(painter, roundedBox(box.adjusted(0.5, 0.5, -0.5, -0.5), 6), QPen(border, 1),
               faded(theme().window, 0.92));
}

std::vector<QRectF> paintMap(MapCanvas& canvas, const std::function<void()>& addCards) {
    canvas.painter.setRenderHint(QPainter::Antialiasing);
    for (const auto paint : {paintZones, paintPopulation, paintComparisons, paintAbandoned, paintReach,
                             paintChromosomes, paintRoute, paintJoins, paintPoints, paintFurniture}) {
        paint(canvas);
    }
    addCards();
    paintCarriers(canvas);
    paintParcelEnds(canvas); // on top, in case the map is too small for its cards
    return canvas.labels.paint(canvas.painter);
}

} // namespace relaylab::ui
