#include "ui/explore/map/drags.h"

#include "ui/toolkit/theme.h"

namespace relaylab::ui {
namespace {

Picked pickedInside(const Scenario& scenario, Position corner, Position opposite) {
    const QRectF band = QRectF(QPointF(corner.x, corner.y), QPointF(opposite.x, opposite.y)).normalized();
    Picked inside;
    for (const Point& point : scenario.points) {
        if (band.contains(point.position.x, point.position.y)) {
            inside.points.push_back(point.id);
        }
    }
    for (int index = 0; index < std::ssize(scenario.zones); ++index) {
        if (band.contains(scenario.zones[index].centre.x, scenario.zones[index].centre.y)) {
            inside.zones.push_back(index);
        }
    }
    return inside;
}

/// Previews `edit` at each move, and ends as one undo step with this name.
Drag editDrag(Document& document, const QString& name,
              const std::function<void(Scenario&, const Pointer&)>& edit) {
    const auto preview = [&document, edit](const Pointer& pointer) {
        document.preview([&](Scenario& scenario) { edit(scenario, pointer); });
    };
    return {.move = preview, .finish = [&document, name] { document.commitGesture(name); }};
}

} // namespace

ParcelEnd endAt(const Scenario& scenario, const Viewport& viewport, Position place, QPointF pointer) {
    // When zoomed out, the snap distance is smaller than a marker, so touching the marker counts too.
    for (const auto point : {scenario.snap(place), pointAt(scenario, viewport, viewport.toScreen(place)),
                             pointAt(scenario, viewport, pointer)}) {
        if (point) {
            return scenario.points[*point].id;
        }
    }
    return edits::tidied(place);
}

void paintSnapRings(MapCanvas& canvas) {
    for (const Point& point : canvas.scenario.points) {
        canvas.paintCircle(point.position, canvas.scenario.parameters.snapKm,
                           QPen(faded(theme().accentText, 0.7), 1), faded(theme().accent, 0.08));
    }
}

Drag panDrag(Viewport& viewport, const Pointer& start, const std::function<void()>& onClick) {
    return {.move = [&viewport, start](const Pointer& pointer) { viewport.pin(start.place, pointer.pixel); },
            .click = onClick};
}

Drag bandDrag(Workspace& workspace, const Pointer& start) {
    const auto end = std::make_shared<Position>(start.place);
    Drag drag{.move = [end](const Pointer& pointer) { *end = pointer.place; }};
    drag.finish = [&workspace, start, end] {
        Picked picked =
            start.modifiers.testFlag(Qt::ControlModifier) ? workspace.selection.picked() : Picked();
        picked.add(pickedInside(workspace.scenario(), start.place, *end));
        workspace.selection.pick(picked);
    };
    drag.paint = [start, end](MapCanvas& canvas) {
        canvas.painter.setPen(QPen(theme().accentText, 1));
        canvas.painter.setBrush(faded(theme().accent, 0.1));
        canvas.painter.drawRect(
            QRectF(canvas.viewport.toScreen(start.place), canvas.viewport.toScreen(*end)));
    };
    return drag;
}

Drag moveDrag(Workspace& workspace, const Pointer& start, const Picked& grabbed) {
    const auto droppedRoads = std::make_shared<int>(0);
    Drag drag =
        editDrag(workspace.document, Editor::tr("Move"),
                 [=, moved = workspace.selection.picked()](Scenario& scenario, const Pointer& pointer) {
                     *droppedRoads = edits::move(scenario, moved, pointer.place - start.place);
                 });
    drag.finish = [&workspace, droppedRoads, commit = drag.finish] {
        commit();
        workspace.editor.reportDroppedRoads(*droppedRoads);
    };
    drag.click = [&workspace, grabbed] { workspace.selection.pick(grabbed); };
    return drag;
}

Drag resizeDrag(Workspace& workspace, const Pointer& start, int zone) {
    return editDrag(workspace.document, Editor::tr("Resize zone"),
                    [=](Scenario& scenario, const Pointer& pointer) {
                        Zone& resized = scenario.zones[zone];
                        resized.radiusKm =
                            edits::tidiedRadius(resized.radiusKm + distance(resized.centre, pointer.place) -
                                                distance(resized.centre, start.place));
                    });
}

Drag newZoneDrag(Workspace& workspace, const Pointer& start, ZoneKind kind, double clickRadiusKm) {
    const auto announced =
        workspace.view->drawsSurprises ? workspace.replanning.possibleAnnouncement() : std::nullopt;
    if (announced) {
        workspace.view.set(&View::policy, Policy::Replan);
        workspace.replanning.beginSurprise(*announced);
    }
    const auto preview = [=, &workspace](double radiusKm) {
        workspace.document.preview([&](Scenario& scenario) {
            edits::addZone(scenario, kind, start.place, radiusKm);
            scenario.zones.back().announced = announced;
        });
    };
    const auto endSurprise = [&workspace, announced](bool isMade) {
        if (announced) {
            workspace.replanning.endSurprise(isMade);
        }
    };
    Drag drag{.move = [=](const Pointer& pointer) { preview(distance(start.place, pointer.place)); },
              .cancel = [=] { endSurprise(false); }};
    drag.finish = [=, &workspace] {
        const bool isMade = workspace.document.isInGesture();
        if (isMade) {
            workspace.document.commitGesture(announced ? Editor::tr("Add surprise") : Editor::tr("Add zone"));
            workspace.selection.pick({.zones = {static_cast<int>(workspace.scenario().zones.size()) - 1}});
        }
        endSurprise(isMade);
        workspace.view.set(&View::tool, Tool::Select);
    };
    drag.click = [=, finish = drag.finish] {
        preview(clickRadiusKm);
        finish();
    };
    return drag;
}

Drag parcelEndDrag(Workspace& workspace, const Viewport& viewport, const Pointer& start, int parcel,
                   ParcelEnd Parcel::*end) {
    const Position grabOffset =
        placeOf(workspace.scenario(), workspace.scenario().parcels[parcel].*end) - start.place;
    Drag drag = editDrag(workspace.document, Editor::tr("Move parcel end"),
                         [=, &viewport](Scenario& scenario, const Pointer& pointer) {
                             scenario.parcels[parcel].*end =
                                 endAt(scenario, viewport, pointer.place + grabOffset, pointer.pixel);
                         });
    drag.paint = paintSnapRings;
    return drag;
}

} // namespace relaylab::ui
