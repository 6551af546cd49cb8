#include "ui/exchange/clipboard.h"

#include "core/io/export/plan_report.h"
#include "core/io/file_error.h"
#include "core/io/scenario_file.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace relaylab::ui {
namespace {

struct Clipboard {
    Q_DECLARE_TR_FUNCTIONS(Clipboard)
};

// A scenario that holds what was copied and, for its parcels' sake, the points that they use.
constexpr const char* scenarioType = "application/x-relaylab-scenario";
// How many of its points, from the first on, were copied themselves.
constexpr const char* countType = "application/x-relaylab-points";

} // namespace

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

void pasteSelection(Editor& editor, Position offset) {
    const QMimeData* contents = QApplication::clipboard()->mimeData();
    if (contents == nullptr || !contents->hasFormat(scenarioType)) {
        editor.notices.say(Clipboard::tr("Nothing was copied from a map. For a table of points, use File › "
                                         "Import › Points from the clipboard."));
        return;
    }
    try {
        const Scenario source = readScenario(contents->data(scenarioType)).scenario;
        Picked picked = edits::everything(source);
        picked.points.resize(std::min<std::size_t>(picked.points.size(), contents->data(countType).toUInt()));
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
        editor.create(Clipboard::tr("Paste"),
                      [&](Scenario& scenario) { return edits::paste(scenario, source, picked, shift); });
    } catch (const FileError& error) {
        editor.notices.say(Clipboard::tr("Nothing was pasted: %1").arg(error.message()));
    }
}

} // namespace relaylab::ui
