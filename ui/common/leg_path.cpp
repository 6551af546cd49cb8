#include "ui/common/leg_path.h"

#include "ui/common/pixel_line.h"
#include "ui/common/street_memory.h"

namespace relaylab::ui {

QPainterPath legPath(const Viewport& viewport, const Scenario& scenario, const Leg& leg) {
    const QPointF start = viewport.toScreen(scenario.points[leg.from].position);
    const QPointF end = viewport.toScreen(scenario.points[leg.to].position);
    QPainterPath path(start);
    if (leg.mode == Mode::Vehicle && scenario.streets) {
        path.addPolygon(
            pixelLine(viewport, rememberedPath(scenario.streets, scenario.points[leg.from].position,
                                               scenario.points[leg.to].position)));
        return path;
    }
    if (leg.mode == Mode::Vehicle) {
        path.lineTo(end);
        return path;
    }
    const QPointF way = end - start;
    const QPointF upwards = way.x() >= 0 ? QPointF(way.y(), -way.x()) : QPointF(-way.y(), way.x());
    path.quadTo((start + end) / 2 + upwards * 0.28, end);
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
