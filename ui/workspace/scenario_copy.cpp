#include "ui/workspace/scenario_copy.h"

#include "ui/workspace/recoverable_document.h"

namespace relaylab::ui {
namespace {

/// The path of the file that holds edits made after the full copy. Its name ties it to that copy, so a crash
/// between two writes cannot pair streets with another city's points.
QString editsPathOf(const QString& stem) {
    return stem + u'.' + QString::fromLatin1(digestOfFile(scenarioCopies.pathOf(stem)).toHex().left(16)) +
           ".edits";
}

void removeEdits(const QString& stem) {
    const QFileInfo place(stem);
    for (const QString& name : place.dir().entryList({place.fileName() + ".*.edits"}, QDir::Files)) {
        place.dir().remove(name);
    }
}

} // namespace

void ScenarioCopyWriter::write(const QString& stem, Scenario scenario, const Session& session) {
    if (scenario.streets && scenario.streets == written_.lock() && stem == stem_ &&
        QFile::exists(scenarioCopies.pathOf(stem))) {
        scenario.streets.reset();
        saveScenario(scenario, editsPath_, session);
        return;
    }
    written_.reset();
    saveScenario(scenario, scenarioCopies.pathOf(stem), session);
    removeEdits(stem);
    stem_ = stem;
    editsPath_ = scenario.streets ? editsPathOf(stem) : QString();
    written_ = scenario.streets;
}

LoadedScenario loadScenarioCopy(const QString& stem) {
    LoadedScenario whole = loadScenario(scenarioCopies.pathOf(stem));
    const QString editsPath = editsPathOf(stem);
    if (!QFile::exists(editsPath)) {
        return whole;
    }
    LoadedScenario edited = loadScenario(editsPath);
    edited.scenario.streets = whole.scenario.streets;
    return edited;
}

} // namespace relaylab::ui
