#include "ui/exchange/clipboard.h"

#include "core/io/export/plan_report.h"
#include "core/io/scenario_file.h"
#include "ui/exchange/import_commands.h"
#include "ui/explore/day/day_commands.h"
#include "ui/toolkit/figures.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace relaylab::ui {
namespace {

// A scenario that holds the copied things, and the points that the copied parcels need.
constexpr const char* scenarioType = "application/x-relaylab-scenario";
// How many of that scenario's points were selected. They come first.
constexpr const char* countType = "application/x-relaylab-points";

/// Another window of ours can paste all of it. Other programs get the points as a table.
void copySelection(const Editor& editor) {
    const Scenario& scenario = editor.document.scenario();
    const Picked& picked = editor.selection.picked();
    Scenario excerpt = scenario;
    excerpt.points.clear();
    excerpt.zones.clear();
    excerpt.parcels.clear();
    excerpt.links.clear();
    excerpt.baseMap.reset();
    excerpt.streets.reset();
    for (const std::string& id : picked.points) {
        excerpt.points.push_back(scenario.points[scenario.findPoint(id).value()]);
    }
    auto* contents = new QMimeData;
    contents->setText(QString::fromUtf8(pointsToCsv(excerpt)));
    contents->setData(countType, QByteArray::number(static_cast<int>(picked.points.size())));
    for (const int zone : picked.zones) {
        excerpt.zones.push_back(scenario.zones[zone]);
    }
    for (const std::string& id : picked.parcels) {
        const Parcel& parcel =
            excerpt.parcels.emplace_back(scenario.parcels[scenario.findParcel(id).value()]);
        for (const ParcelEnd* end : {&parcel.from, &parcel.to}) {
            if (const auto* point = std::get_if<std::string>(end);
                point != nullptr && !excerpt.findPoint(*point)) {
                excerpt.points.push_back(scenario.points[scenario.findPoint(*point).value()]);
            }
        }
    }
    contents->setData(scenarioType, writeScenario(excerpt));
    QApplication::clipboard()->setMimeData(contents);
}

/// The copies keep their places, or move on by `offset` until they hide nothing.
void pasteSelection(Editor& editor, const QMimeData& contents, Position offset) {
    try {
        const Scenario source = readScenario(contents.data(scenarioType)).scenario;
        Picked picked = edits::everything(source);
        picked.points.resize(std::min<std::size_t>(picked.points.size(), contents.data(countType).toUInt()));
        const Scenario& here = editor.document.scenario();
        const auto isTaken = [&](Position shift) {
            const auto hides = [shift](const auto& copied, const auto& present, auto place) {
                return std::ranges::count(present, edits::tidied(copied.front().*place + shift), place) > 0;
            };
            return (!picked.points.empty() && hides(source.points, here.points, &Point::position)) ||
                   (!picked.zones.empty() && hides(source.zones, here.zones, &Zone::centre));
        };
        Position shift;
        for (int tries = 0; tries < 100 && isTaken(shift); ++tries) {
            shift = shift + offset;
        }
        editor.create(Wording::tr("Paste"),
                      [&](Scenario& scenario) { return edits::paste(scenario, source, picked, shift); });
    } catch (const FileError& error) {
        editor.notices.say(Wording::tr("Nothing was pasted: %1").arg(error.message()));
    }
}

void pasteAnything(const MapCommandParts& parts) {
    Workspace& workspace = parts.workspace;
    const QMimeData* contents = QApplication::clipboard()->mimeData();
    const QString text = QApplication::clipboard()->text();
    if (contents != nullptr && contents->hasFormat(scenarioType)) {
        pasteSelection(workspace.editor, *contents, parts.copyOffset());
        parts.map().reveal(workspace.selection.picked());
    } else if (text.trimmed().isEmpty()) {
        workspace.notices.say(
            Wording::tr("There is nothing to paste. Copy something from a map, or a table, first."));
    } else if (holdsDayValues(text)) {
        askToPasteDayValues(workspace.editor, &parts.actions.window());
    } else {
        importTable(workspace, &parts.actions.window(), Wording::tr("the clipboard"), {text.toUtf8()});
    }
}

} // namespace

QAction* addClipboardCommands(const MapCommandParts& parts, QMenu& menu) {
    Actions& actions = parts.actions;
    Workspace& workspace = parts.workspace;
    QAction* cut = actions.add(menu, "cut", Wording::tr("Cu&t"), {Qt::CTRL | Qt::Key_X}, [&workspace] {
        copySelection(workspace.editor);
        workspace.document.edit(Wording::tr("Cut"), [&](Scenario& scenario) {
            edits::remove(scenario, workspace.selection.picked());
        });
    });
    QAction* copy = actions.add(menu, "copy", Wording::tr("&Copy"), {Qt::CTRL | Qt::Key_C},
                                [&workspace] { copySelection(workspace.editor); });
    for (QAction* action : {cut, copy}) {
        actions.enableWhen(action, [&workspace] { return workspace.selection.picked().size() > 0; });
    }
    actions.add(menu, "copyMap", Wording::tr("Copy the &map as a picture"),
                {Qt::CTRL | Qt::SHIFT | Qt::Key_C}, [parts] {
                    copyFigure(parts.map());
                    parts.workspace.notices.say(Wording::tr("The map is on the clipboard."));
                });
    actions.add(menu, "paste", Wording::tr("&Paste"),
                {Qt::CTRL | Qt::Key_V, Qt::CTRL | Qt::SHIFT | Qt::Key_V}, [parts] { pasteAnything(parts); });
    return copy;
}

} // namespace relaylab::ui
