#include "ui/explore/commands/edit_commands.h"

#include "ui/common/wording.h"
#include "ui/explore/map/finder.h"

namespace relaylab::ui {
namespace {

void addParcelEnds(const MapCommandParts& parts, QMenu& menu, const std::string& pointId) {
    Workspace& workspace = parts.workspace;
    for (const auto& [end, text] : {std::pair{&Parcel::from, Wording::tr("Send the parcel from here")},
                                    {&Parcel::to, Wording::tr("Send the parcel to here")}}) {
        const auto send = [&workspace, pointId, member = end] {
            if (const auto index = workspace.selection.parcel();
                index && workspace.scenario().findPoint(pointId)) {
                workspace.document.edit(Wording::tr("Move parcel end"), [&](Scenario& scenario) {
                    scenario.parcels[*index].*member = pointId;
                });
            }
        };
        parts.actions.add(menu, end == &Parcel::from ? "sendFrom" : "sendTo", text, {}, send);
    }
}

void findOnMap(const MapCommandParts& parts) {
    Workspace& workspace = parts.workspace;
    workspace.document.cancelGesture();
    const Picked found = askToFind(&parts.actions.window(), workspace.scenario());
    if (found.size() == 0) {
        return;
    }
    // A parcel is also what Inspect is about, so finding one stays there.
    if (workspace.view->stage == Stage::Inspect && found.parcels.empty()) {
        workspace.view.set(&View::stage, Stage::Explore);
    }
    workspace.selection.pick(found);
    parts.map().reveal(found);
    if (!found.points.empty()) {
        parts.map().placeCursor(found.points.front());
    }
}

void showMapMenu(const MapCommandParts& parts, const QList<QAction*>& onSelection, QPoint globalPosition,
                 Position place) {
    Workspace& workspace = parts.workspace;
    const Picked& picked = workspace.selection.picked();
    auto* menu = new QMenu(&parts.map());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (picked.size() > 0) {
        menu->addActions(onSelection);
        menu->addSeparator();
    }
    if (picked.size() == 1 && picked.points.size() == 1 && workspace.selection.parcel()) {
        addParcelEnds(parts, *menu, picked.points.front());
    } else {
        parts.actions.add(*menu, "addPointHere", Wording::tr("Add a point here"), {}, [&workspace, place] {
            workspace.editor.create(Wording::tr("Add point"),
                                    [&](Scenario& scenario) { return edits::addPoint(scenario, place); });
        });
        QMenu* zones = menu->addMenu(Wording::tr("Add a zone here"));
        for (const ZoneKind kind : {ZoneKind::Storm, ZoneKind::Jam, ZoneKind::NoFly}) {
            parts.actions.add(*zones, "addZoneHere", zoneKindText(kind), {},
                              [&workspace, place, kind, radius = usualZoneRadiusKm(parts.map().viewport())] {
                                  workspace.editor.create(Wording::tr("Add zone"), [&](Scenario& scenario) {
                                      return edits::addZone(scenario, kind, place, radius);
                                  });
                              });
        }
    }
    menu->popup(globalPosition);
}

} // namespace

Position MapCommandParts::copyOffset() const {
    const double km = 24 / map().viewport().pixelsPerKm();
    return {km, -km};
}

/// While My route is open, Undo and Redo act on that route instead of the scenario.
void addUndoCommands(const MapCommandParts& parts, QMenu& menu) {
    Document* document = &parts.workspace.document;
    MyRoute* route = &parts.workspace.myRoute;
    const auto isRouting = [document, view = &parts.workspace.view] {
        return (*view)->tool == Tool::MyRoute && !document->isInGesture();
    };
    QAction* undo = parts.actions.add(menu, "undo", {}, {QKeySequence::Undo}, [=] {
        if (isRouting()) {
            route->undo();
        } else {
            document->undo();
        }
    });
    QAction* redo =
        parts.actions.add(menu, "redo", {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}, [=] {
            if (isRouting()) {
                route->redo();
            } else {
                document->redo();
            }
        });
    const auto update = [=] {
        const QUndoStack& stack = document->undoStack();
        const bool canUndo = isRouting() ? route->canUndo() : stack.canUndo();
        const bool canRedo = isRouting() ? route->canRedo() : stack.canRedo();
        undo->setEnabled(canUndo || document->isInGesture());
        redo->setEnabled(canRedo);
        undo->setText(
            canUndo ? Wording::tr("&Undo: %1").arg(isRouting() ? Wording::tr("My route") : stack.undoText())
                    : Wording::tr("&Undo"));
        redo->setText(
            canRedo ? Wording::tr("&Redo: %1").arg(isRouting() ? Wording::tr("My route") : stack.redoText())
                    : Wording::tr("&Redo"));
    };
    parts.actions.keepUpdated(undo, update);
    QObject::connect(route, &MyRoute::changed, undo, update);
}

void addSelectionCommands(const MapCommandParts& parts, QMenu& menu, QAction* copy) {
    Actions& actions = parts.actions;
    Workspace& workspace = parts.workspace;
    QAction* duplicate = actions.add(
        menu, "duplicate", Wording::tr("Dup&licate"), {Qt::CTRL | Qt::Key_D}, [&workspace, parts] {
            workspace.editor.create(Wording::tr("Duplicate"), [&](Scenario& scenario) {
                return edits::duplicate(scenario, workspace.selection.picked(), parts.copyOffset());
            });
        });
    QAction* remove =
        actions.add(menu, "delete", Wording::tr("&Delete"),
                    {QKeySequence(Qt::Key_Delete), QKeySequence(Qt::Key_Backspace)}, [&workspace] {
                        workspace.document.edit(Wording::tr("Delete"), [&](Scenario& scenario) {
                            edits::remove(scenario, workspace.selection.picked());
                        });
                    });
    QAction* rename = actions.add(menu, "rename", Wording::tr("Re&name"), {Qt::Key_F2},
                                  [&workspace] { workspace.view.requestRename(); });
    QAction* properties = actions.add(actions.keysOnly(), "showProperties", Wording::tr("&Properties"), {},
                                      [&workspace] { workspace.view.open(PlanPage::Properties); });
    actions.enableWhen(rename, [&workspace] { return workspace.selection.picked().size() == 1; });
    for (QAction* action : {duplicate, remove}) {
        actions.enableWhen(action, [&workspace] { return workspace.selection.picked().size() > 0; });
    }
    menu.addSeparator();
    actions.add(menu, "selectAll", Wording::tr("Select &all"), {QKeySequence::SelectAll},
                [&workspace] { workspace.selection.pick(edits::everything(workspace.scenario())); });
    actions.add(menu, "find", Wording::tr("&Find…"), {Qt::CTRL | Qt::Key_F}, [parts] { findOnMap(parts); });
    menu.addSeparator();
    const auto addRemoval = [&](const char* name, const QString& text, auto member) {
        QAction* action = actions.add(menu, name, text, {}, [&workspace, text, member] {
            workspace.document.edit(text, [member](Scenario& scenario) { (scenario.*member).reset(); });
        });
        actions.enableWhen(action, [&workspace, member] { return workspace.scenario().*member != nullptr; });
    };
    addRemoval("removeBaseMap", Wording::tr("Remove the base map"), &Scenario::baseMap);
    addRemoval("removeStreets", Wording::tr("Remove the streets"), &Scenario::streets);
    QObject::connect(
        &parts.map(), &MapView::menuRequested, &menu, [=](QPoint globalPosition, Position place) {
            showMapMenu(parts, {rename, properties, copy, duplicate, remove}, globalPosition, place);
        });
}

std::map<Tool, QAction*> addToolCommands(const MapCommandParts& parts) {
    std::map<Tool, QAction*> tools;
    ViewState* view = &parts.workspace.view;
    const auto addTool = [&](const char* name, const QString& text, const QString& shortText, Qt::Key key,
                             Tool tool) {
        tools[tool] = parts.actions.addCheck(
            parts.actions.keysOnly(), name, text, {key}, [view, tool] { return (*view)->tool == tool; },
            [view, tool, parts](bool isOn) {
                // A tool's key always chooses it. Only My route, which opens a panel, closes again.
                view->set(&View::tool, isOn || tool != Tool::MyRoute ? tool : Tool::Select);
                if ((*view)->stage == Stage::Inspect || (*view)->tool == Tool::MyRoute) {
                    view->set(&View::stage, Stage::Explore);
                }
                parts.map().setFocus();
            });
        tools[tool]->setIconText(shortText);
    };
    addTool("selectTool", Wording::tr("Select and move"), Wording::tr("Select"), Qt::Key_V, Tool::Select);
    addTool("pointTool", Wording::tr("Add points"), {}, Qt::Key_P, Tool::Point);
    addTool("parcelTool", Wording::tr("Add a parcel"), {}, Qt::Key_A, Tool::Parcel);
    addTool("stormTool", Wording::tr("Add a storm"), {}, Qt::Key_S, Tool::Storm);
    addTool("jamTool", Wording::tr("Add a jam"), {}, Qt::Key_J, Tool::Jam);
    addTool("noFlyTool", Wording::tr("Add a no-fly zone"), {}, Qt::Key_N, Tool::NoFly);
    addTool("myRouteTool", Wording::tr("Build my route"), Wording::tr("My route"), Qt::Key_M, Tool::MyRoute);
    return tools;
}

} // namespace relaylab::ui
