#include "ui/explore/map/map_cursor.h"

#include "ui/toolkit/theme.h"

namespace relaylab::ui {

void MapCursor::move(const Scenario& scenario, QPointF direction, PointIndex start) {
    const PointIndex from = pointIn(scenario).value_or(start);
    PointIndex best = from;
    double least = qInf();
    for (PointIndex point = 0; point < std::ssize(scenario.points); ++point) {
        const Position way = scenario.points[point].position - scenario.points[from].position;
        // Points at the very same place count as a row, in the order of their list.
        const double ahead = way == Position() ? 1e-9 * (point - from) * (direction.x() + direction.y())
                                               : way.x * direction.x() - way.y * direction.y();
        const double aside = std::abs(way.x * direction.y() + way.y * direction.x());
        // A point straight ahead counts as nearer, so that each arrow key reaches different neighbours.
        if (const double effort = ahead + 2 * aside; ahead > 0 && effort < least) {
            least = effort;
            best = point;
        }
    }
    id_ = scenario.points[best].id;
}

void MapCursor::paint(MapCanvas& canvas) const {
    if (const auto point = pointIn(canvas.scenario)) {
        paintShape(canvas.painter, circleAt(canvas.pixelOf(*point), theme().px(14)),
                   QPen(theme().accentText, theme().lineWidth(2), Qt::DotLine));
    }
}

} // namespace relaylab::ui
