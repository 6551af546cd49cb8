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

void MapCanvas::drawCircle(Position centre, double radiusKm) const {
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
        painter.fillRect(viewport.rect(), painter.brush());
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

std::vector<QRectF> paintMap(MapCanvas& canvas) {
    canvas.painter.setRenderHint(QPainter::Antialiasing);
    for (const auto paint :
         {paintZones, paintPopulation, paintComparisons, paintAbandoned, paintReach, paintChromosomes,
          paintRoute, paintJoins, paintPoints, paintParcelEnds, paintFurniture}) {
        canvas.painter.setBrush(Qt::NoBrush);
        paint(canvas);
    }
    std::vector<QRectF> boxes = canvas.labels.paint(canvas.painter);
    paintCarriers(canvas);
    return boxes;
}

} // namespace relaylab::ui
