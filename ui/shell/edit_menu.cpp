#include "ui/common/wording.h"
#include "ui/exchange/clipboard.h"
#include "ui/explore/day/day_commands.h"
#include "ui/explore/map/finder.h"
#include "ui/explore/map/map_view.h"
#include "ui/shell/menus.h"

namespace relaylab::ui {
namespace {

/// While My route is open, undo and redo are its own.
void addUndo(MainWindow& window, QMenu& menu) {
    Document* document = &window.workspace().document;
    MyRoute* route = &window.workspace().myRoute;
    const auto isRouting = [document, view = &window.workspace().view] {
        return (*view)->tool == Tool::MyRoute && !document->isInGesture();
    };
    QAction* undo = window.registry().add(menu, "undo", {}, {QKeySequence::Undo}, [=] {
        if (isRouting()) {
            route->undo();
        } else {
            document->undo();
        }
    });
    QAction* redo = window.registry().add(menu, "redo", {},
                                          {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}, [=] {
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
        undo->setText(canUndo
                          ? Menus::tr("&Undo: %1").arg(isRouting() ? Menus::tr("My route") : stack.undoText())
                          : Menus::tr("&Undo"));
        redo->setText(canRedo
                          ? Menus::tr("&Redo: %1").arg(isRouting() ? Menus::tr("My route") : stack.redoText())
                          : Menus::tr("&Redo"));
    };
    window.registry().keepUpdated(undo, update);
    QObject::connect(route, &MyRoute::changed, undo, update);
}

void addTools(MainWindow& window, QMenu& menu, BarActions& shared) {
    ViewState* view = &window.workspace().view;
    const auto addTool = [&](const char* name, const QString& text, const QString& shortText, Qt::Key key,
                             Tool tool) {
        shared.tools[tool] = window.registry().addCheck(
            menu, name, text, {key}, [view, tool] { return (*view)->tool == tool; },
            [view, tool, &window](bool isOn) {
                // A tool's key always chooses it. Only My route, which opens a panel, closes again.
                view->set(&View::tool, isOn || tool != Tool::MyRoute ? tool : Tool::Select);
                if ((*view)->stage == Stage::Inspect || (*view)->tool == Tool::MyRoute) {
                    view->set(&View::stage, Stage::Explore);
                }
                window.map().setFocus();
            });
        shared.tools[tool]->setIconText(shortText);
    };
    addTool("selectTool", Menus::tr("Select and move"), Menus::tr("Select"), Qt::Key_V, Tool::Select);
    addTool("pointTool", Menus::tr("Add points"), {}, Qt::Key_P, Tool::Point);
    addTool("parcelTool", Menus::tr("Add a parcel"), {}, Qt::Key_A, Tool::Parcel);
    addTool("stormTool", Menus::tr("Add a storm"), {}, Qt::Key_S, Tool::Storm);
    addTool("jamTool", Menus::tr("Add a jam"), {}, Qt::Key_J, Tool::Jam);
    addTool("noFlyTool", Menus::tr("Add a no-fly zone"), {}, Qt::Key_N, Tool::NoFly);
    addTool("myRouteTool", Menus::tr("Build my route"), Menus::tr("My route"), Qt::Key_M, Tool::MyRoute);
}

void addParcelEnds(MainWindow& window, QMenu& menu, const std::string& pointId) {
    Workspace& workspace = window.workspace();
    for (const auto& [end, text] : {std::pair{&Parcel::from, Menus::tr("Send the parcel from here")},
                                    {&Parcel::to, Menus::tr("Send the parcel to here")}}) {
        window.registry().add(menu, end == &Parcel::from ? "sendFrom" : "sendTo", text, {},
                              [&workspace, pointId, member = end] {
                                  if (const auto index = workspace.selection.parcel();
                                      index && workspace.scenario().findPoint(pointId)) {
                                      workspace.document.edit(Menus::tr("Move parcel end"),
                                                              [&](Scenario& scenario) {
                                                                  scenario.parcels[*index].*member = pointId;
                                                              });
                                  }
                              });
    }
}

/// Of a copy from its original. It looks the same at any zoom.
Position copyOffset(const MainWindow& window) {
    const double km = 24 / window.map().viewport().pixelsPerKm();
    return {km, -km};
}

void removeSelection(Workspace& workspace, const QString& editName) {
    workspace.document.edit(
        editName, [&](Scenario& scenario) { edits::remove(scenario, workspace.selection.picked()); });
}

void findOnMap(MainWindow& window) {
    Workspace& workspace = window.workspace();
    workspace.document.cancelGesture();
    const Picked found = askToFind(&window, workspace.scenario());
    if (found.size() == 0) {
        return;
    }
    // A parcel is also what Inspect is about, so finding one stays there.
    if (workspace.view->stage == Stage::Inspect && found.parcels.empty()) {
        workspace.view.set(&View::stage, Stage::Explore);
    }
    workspace.selection.pick(found);
    window.map().reveal(found);
    if (!found.points.empty()) {
        window.map().placeCursor(found.points.front());
    }
}

void showMapMenu(MainWindow& window, const QList<QAction*>& onSelection, QPoint globalPosition,
                 Position place) {
    Workspace& workspace = window.workspace();
    const Picked& picked = workspace.selection.picked();
    auto* menu = new QMenu(&window.map());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (picked.size() > 0) {
        menu->addActions(onSelection);
        menu->addSeparator();
    }
    if (picked.size() == 1 && picked.points.size() == 1 && workspace.selection.parcel()) {
        addParcelEnds(window, *menu, picked.points.front());
    } else {
        window.registry().add(*menu, "addPointHere", Menus::tr("Add a point here"), {}, [&workspace, place] {
            workspace.editor.create(Menus::tr("Add point"),
                                    [&](Scenario& scenario) { return edits::addPoint(scenario, place); });
        });
        QMenu* zones = menu->addMenu(Menus::tr("Add a zone here"));
        for (const ZoneKind kind : {ZoneKind::Storm, ZoneKind::Jam, ZoneKind::NoFly}) {
            window.registry().add(
                *zones, "addZoneHere", zoneKindText(kind), {},
                [&workspace, place, kind, radius = usualZoneRadiusKm(window.map().viewport())] {
                    workspace.editor.create(Menus::tr("Add zone"), [&](Scenario& scenario) {
                        return edits::addZone(scenario, kind, place, radius);
                    });
                });
        }
    }
    menu->popup(globalPosition);
}

} // namespace

void Menus::fillEdit(MainWindow& window, QMenu& menu, BarActions& shared) {
    Workspace& workspace = window.workspace();
    addUndo(window, menu);
    menu.addSeparator();
    QAction* rename = window.registry().add(menu, "rename", tr("Re&name"), {Qt::Key_F2},
                                            [&workspace] { workspace.view.requestRename(); });
    QAction* properties = window.registry().add(menu, "showProperties", tr("&Properties"), {},
                                                [&workspace] { workspace.view.open(PlanPage::Properties); });
    QAction* cut = window.registry().add(menu, "cut", tr("Cu&t"), {Qt::CTRL | Qt::Key_X}, [&workspace] {
        copySelection(workspace.editor);
        removeSelection(workspace, tr("Cut"));
    });
    QAction* copy = window.registry().add(menu, "copy", tr("&Copy"), {Qt::CTRL | Qt::Key_C},
                                          [&workspace] { copySelection(workspace.editor); });
    window.registry().add(menu, "paste", tr("Past&e"), {Qt::CTRL | Qt::Key_V}, [&workspace, &window] {
        pasteSelection(workspace.editor, copyOffset(window));
        window.map().reveal(workspace.selection.picked());
    });
    QAction* duplicate = window.registry().add(
        menu, "duplicate", tr("Dup&licate"), {Qt::CTRL | Qt::Key_D}, [&workspace, &window] {
            workspace.editor.create(tr("Duplicate"), [&](Scenario& scenario) {
                return edits::duplicate(scenario, workspace.selection.picked(), copyOffset(window));
            });
        });
    QAction* remove = window.registry().add(menu, "delete", tr("&Delete"),
                                            {QKeySequence(Qt::Key_Delete), QKeySequence(Qt::Key_Backspace)},
                                            [&workspace] { removeSelection(workspace, tr("Delete")); });
    window.registry().enableWhen(rename, [&workspace] { return workspace.selection.picked().size() == 1; });
    for (QAction* action : {cut, copy, duplicate, remove}) {
        window.registry().enableWhen(action,
                                     [&workspace] { return workspace.selection.picked().size() > 0; });
    }
    window.registry().add(menu, "selectAll", tr("Select &all"), {QKeySequence::SelectAll}, [&workspace] {
        workspace.selection.pick(edits::everything(workspace.scenario()));
    });
    window.registry().add(menu, "find", tr("&Find…"), {Qt::CTRL | Qt::Key_F},
                          [&window] { findOnMap(window); });
    menu.addSeparator();
    addTools(window, menu, shared);
    menu.addSeparator();

    QMenu* day = menu.addMenu(tr("The da&y"));
    addDayPresets(*day, workspace.editor);
    day->addSeparator();
    window.registry().add(*day, "setValues", tr("Set values…"), {}, [&workspace, &window] {
        askForDayValues(workspace.editor, &window, {0, 0, workspace.scenario().parameters.slotsPerDay});
    });
    const std::vector<DayRow> rows = dayRows();
    for (int row = 0; row < std::ssize(rows); ++row) {
        window.registry().add(*day, "pasteDay", tr("Paste into %1").arg(rows[row].name), {},
                              [&workspace, row] { pasteDayValues(workspace.editor, row, std::nullopt); });
    }
    QObject::connect(
        &window.map(), &MapView::menuRequested, &menu, [=, &window](QPoint globalPosition, Position place) {
            showMapMenu(window, {rename, properties, copy, duplicate, remove}, globalPosition, place);
        });
}

} // namespace relaylab::ui
