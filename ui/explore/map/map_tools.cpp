#include "ui/explore/map/map_tools.h"

#include "core/io/text.h"
#include "ui/toolkit/theme.h"

#include <utility>

namespace relaylab::ui {

std::vector<PointIndex> MapTools::stackUnder(QPointF pixel) const {
    constexpr std::size_t most = 20; // with more, the user had better zoom in
    const std::vector<Point>& points = workspace_.scenario().points;
    const Hit hit = hitAt(workspace_, viewport_, pixel);
    std::vector<PointIndex> stack;
    for (PointIndex point = 0; hit.kind == Hit::Kind::Point && point < std::ssize(points); ++point) {
        const double pixels =
            distance(points[point].position, points[hit.index].position) * viewport_.pixelsPerKm();
        if (pixels <= theme().px(3) && (stack.size() < most || point == hit.index)) {
            stack.push_back(point);
        }
    }
    return stack;
}

Hit MapTools::hitUnder(QPointF pixel) const {
    for (const PointIndex point : stackUnder(pixel)) {
        if (const Hit hit{Hit::Kind::Point, point};
            workspace_.selection.picked().contains(hit.picked(workspace_.scenario()))) {
            return hit;
        }
    }
    return hitAt(workspace_, viewport_, pixel);
}

Drag MapTools::press(const Pointer& pointer) {
    const Hit hit = hitUnder(pointer.pixel);
    const double radiusKm = usualZoneRadiusKm(viewport_);
    switch (workspace_.view->tool) {
    case Tool::Select:
        return pressToSelect(pointer, hit);
    case Tool::Point:
        if (hit.kind == Hit::Kind::Point) {
            return pressToSelect(pointer, hit);
        }
        return panDrag(viewport_, pointer, [this, pointer] {
            workspace_.editor.create(tr("Add point"), [&](Scenario& scenario) {
                return edits::addPoint(scenario, pointer.place);
            });
        });
    case Tool::Parcel:
        return panDrag(viewport_, pointer, [this, pointer] {
            chooseParcelEnd(endAt(workspace_.scenario(), viewport_, pointer.place, pointer.pixel));
        });
    case Tool::Storm:
        return newZoneDrag(workspace_, pointer, ZoneKind::Storm, radiusKm);
    case Tool::Jam:
        return newZoneDrag(workspace_, pointer, ZoneKind::Jam, radiusKm);
    case Tool::NoFly:
        return newZoneDrag(workspace_, pointer, ZoneKind::NoFly, radiusKm);
    case Tool::MyRoute:
        return panDrag(viewport_, pointer, [this, pointer, hit] {
            const auto& trip = workspace_.results().trip;
            if (const auto point = pointAt(workspace_.scenario(), viewport_, pointer.pixel)) {
                workspace_.myRoute.visit(*point);
            } else if (hit.kind == Hit::Kind::Destination && trip) {
                workspace_.myRoute.visit(trip->destination);
            }
        });
    }
    return panDrag(viewport_, pointer);
}

Drag MapTools::pressToSelect(const Pointer& pointer, const Hit& hit) {
    Selection& selection = workspace_.selection;
    const Picked grabbed = hit.picked(workspace_.scenario());
    if (pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
        if (grabbed.size() == 0 ||
            (hit.kind == Hit::Kind::Zone && pointer.modifiers.testFlag(Qt::ShiftModifier))) {
            return bandDrag(workspace_, pointer);
        }
        return panDrag(viewport_, pointer, [&selection, grabbed] {
            Picked picked = selection.picked();
            if (picked.contains(grabbed)) {
                picked.remove(grabbed);
            } else {
                picked.add(grabbed);
            }
            selection.pick(picked);
        });
    }
    switch (hit.kind) {
    case Hit::Kind::Origin:
    case Hit::Kind::Destination:
        selection.pick(grabbed);
        return parcelEndDrag(workspace_, viewport_, pointer, hit.index,
                             hit.kind == Hit::Kind::Origin ? &Parcel::from : &Parcel::to);
    case Hit::Kind::ZoneEdge:
        selection.pick(grabbed);
        return resizeDrag(workspace_, pointer, hit.index);
    case Hit::Kind::Point:
    case Hit::Kind::Zone:
        if (!selection.picked().contains(grabbed)) {
            selection.pick(grabbed);
        }
        return moveDrag(workspace_, pointer, grabbed);
    case Hit::Kind::Carrier:
        return panDrag(viewport_, pointer, [&selection, grabbed] { selection.pick(grabbed); });
    case Hit::Kind::Leg:
        return panDrag(viewport_, pointer, [this, hit] {
            workspace_.selection.pick({});
            workspace_.selection.selectLeg(hit.index);
            if (workspace_.view->planPage != PlanPage::Properties) {
                workspace_.view.set(&View::planPage, PlanPage::Legs);
            }
        });
    case Hit::Kind::Nothing:
        break;
    }
    return panDrag(viewport_, pointer, [&selection] { selection.clear(); });
}

void MapTools::choose(PointIndex point, bool addsToSelection) {
    const std::string id = workspace_.scenario().points[point].id;
    if (workspace_.view->tool == Tool::MyRoute) {
        workspace_.myRoute.visit(point);
    } else if (workspace_.view->tool == Tool::Parcel) {
        chooseParcelEnd(id);
    } else {
        Picked picked = addsToSelection ? workspace_.selection.picked() : Picked();
        picked.add({.points = {id}});
        workspace_.selection.pick(picked);
    }
}

void MapTools::chooseParcelEnd(const ParcelEnd& end) {
    const auto origin = std::exchange(origin_, std::nullopt);
    if (!origin) {
        origin_ = end;
        return;
    }
    const Minute release = workspace_.clock.minute() / 5 * 5;
    workspace_.editor.create(tr("Add parcel"), [&](Scenario& scenario) {
        return edits::addParcel(scenario, *origin, end, release);
    });
    workspace_.view.set(&View::tool, Tool::Select);
}

bool MapTools::abort() {
    return std::exchange(origin_, std::nullopt).has_value();
}

Qt::CursorShape MapTools::cursorAt(QPointF pixel) const {
    const Hit::Kind kind = hitAt(workspace_, viewport_, pixel).kind;
    if (workspace_.view->tool == Tool::MyRoute) {
        return kind == Hit::Kind::Point ? Qt::PointingHandCursor : Qt::ArrowCursor;
    }
    if (workspace_.view->tool != Tool::Select) {
        return Qt::CrossCursor;
    }
    if (kind == Hit::Kind::Leg || kind == Hit::Kind::Carrier) {
        return Qt::PointingHandCursor;
    }
    if (kind == Hit::Kind::ZoneEdge) {
        return Qt::SizeHorCursor;
    }
    return kind == Hit::Kind::Nothing ? Qt::ArrowCursor : Qt::SizeAllCursor;
}

QString MapTools::hint() const {
    const Scenario& scenario = workspace_.scenario();
    switch (workspace_.view->tool) {
    case Tool::Select:
        if (scenario.points.empty()) {
            return tr("Press P or choose + Add, then click to place transit points");
        }
        return scenario.parcels.empty() ? tr("Press A or choose + Add to send a parcel across the map")
                                        : QString();
    case Tool::Point:
        return tr("Click to place points. Esc ends.");
    case Tool::Parcel:
        return origin_ ? tr("Now click the destination") : tr("Click the parcel's origin");
    case Tool::Storm:
    case Tool::Jam:
    case Tool::NoFly:
        if (const auto announced = workspace_.replanning.possibleAnnouncement()) {
            return workspace_.view->drawsSurprises
                       ? tr("A surprise at %1: drag from its centre to its edge").arg(clockText(*announced))
                       : tr("Known in advance: drag from its centre to its edge");
        }
        return tr("Drag from the zone's centre to its edge");
    case Tool::MyRoute:
        break;
    }
    return {};
}

void MapTools::paint(MapCanvas& canvas, QPointF pointer) const {
    if (workspace_.view->tool != Tool::Parcel) {
        return;
    }
    paintSnapRings(canvas);
    if (origin_) {
        canvas.painter.setPen(QPen(theme().text, theme().lineWidth(1.5), Qt::DashLine));
        canvas.painter.drawLine(viewport_.toScreen(placeOf(canvas.scenario, *origin_)), pointer);
    }
}

} // namespace relaylab::ui
