#include "ui/common/leg_path.h"

#include "ui/common/street_memory.h"

namespace relaylab::ui {

QPainterPath legPath(const Viewport& viewport, const Scenario& scenario, const Leg& leg) {
    const Position from = scenario.points[leg.from].position;
    const Position to = scenario.points[leg.to].position;
    const QPointF start = viewport.toScreen(from);
    const QPointF end = viewport.toScreen(to);
    QPainterPath path(start);
    if (leg.mode == Mode::Drone) {
        const QPointF way = end - start;
        const QPointF upwards = way.x() >= 0 ? QPointF(way.y(), -way.x()) : QPointF(-way.y(), way.x());
        path.quadTo((start + end) / 2 + upwards * 0.28, end);
    } else if (scenario.streets) {
        path.addPolygon(viewport.lineOnScreen(rememberedPath(scenario.streets, from, to)));
    } else {
        path.lineTo(end);
    }
    return path;
}

QPainterPath routePath(const Viewport& viewport, const Scenario& scenario, const Route& route) {
    QPainterPath path;
    for (const Leg& leg : route.legs) {
        if (path.isEmpty()) {
            path.addPath(legPath(viewport, scenario, leg));
        } else {
            path.connectPath(legPath(viewport, scenario, leg));
        }
    }
    return path;
}

} // namespace relaylab::ui
