// libFuzzer's entry. RELAYLAB_FUZZ picks the reader: scenario, table, instance, map, shapefile, gtfs, kmz,
// lesson, answers or replies. "map" takes KML, GPX and the JSON formats. A reader may refuse its input with a
// FileError. Anything else that it throws is a finding, and so is a result that cannot be saved, opened again
// and planned.

#include "core/course/homework/answer_sheet.h"
#include "core/course/lessons/lesson_file.h"
#include "core/experiments/generator.h"
#include "core/io/file_error.h"
#include "core/io/files.h"
#include "core/io/import/archive.h"
#include "core/io/import/import.h"
#include "core/io/scenario_file.h"
#include "core/io/scripts/python_script.h"
#include "core/planners/planner.h"

#include <QFile>
#include <QTemporaryDir>

#include <stdexcept>

namespace {

using namespace relaylab;

void check(const Scenario& scenario) {
    const QByteArray saved = writeScenario(scenario);
    try {
        if (writeScenario(readScenario(saved).scenario) != saved) {
            throw std::logic_error("a save changes the scenario");
        }
    } catch (const FileError& error) {
        throw std::logic_error(error.what());
    }
    if (scenario.points.size() > 6 || scenario.parcels.empty() ||
        scenario.parameters.slotsPerDay * scenario.parameters.maxLegSlots > 2000) {
        return;
    }
    const Network network(std::make_shared<const Scenario>(scenario));
    for (const Planner planner : allPlanners()) {
        if (!std::isfinite(planParcel(network, scenario.parcels.front(),
                                      {planner, 1, {.population = 3, .generations = 1}})
                               .route.cost())) {
            throw std::logic_error("a cost is not finite");
        }
    }
}

/// The input's length picks the kind of table and the options, so that a sample file is a seed as it stands.
void importTable(const QByteArray& bytes, bool isInstance) {
    static const Scenario base{.geoOrigin = GeoOrigin{121.4, 31.2},
                               .points = {{.id = "A"}, {.id = "B", .position = {6, 0}}}};
    ImportOptions options{.skipBadRows = bytes.size() / 6 % 2 == 1};
    if (bytes.size() / 12 % 2 == 1) {
        options = {.order = "lonlat",
                   .keep = 2,
                   .randomParcels = 1,
                   .units = {{"wind", "mph"}, {"rain", "mm"}, {"distance", "m"}},
                   .slotMeans = true};
    }
    ImportReport report;
    check(importInto(base, isInstance ? ImportKind::Points : static_cast<ImportKind>(bytes.size() % 6), bytes,
                     options, report));
}

/// A base map is the quick way through a parser. Guessing columns and code pages is slow, and is the job of
/// "table", so only some lengths do that here.
void importMap(const QByteArray& bytes) {
    const ImportOptions options{.encoding = bytes.size() % 16 == 0 ? "" : "UTF-8",
                                .skipBadRows = bytes.size() % 8 == 0};
    ImportReport report;
    check(importInto({}, bytes.size() % 4 == 0 ? ImportKind::Points : ImportKind::BaseMap, bytes, options,
                     report));
}

/// A checksum would stop every mutation of a zip file, so its files come loose, with "<next>" between them.
QByteArray zipped(QByteArray bytes, const QStringList& names) {
    const QByteArray mark = "<next>";
    std::map<QString, QByteArray> files;
    for (const QString& name : names) {
        if (!bytes.isEmpty()) {
            files[name] = bytes.left(bytes.contains(mark) ? bytes.indexOf(mark) : bytes.size());
            bytes.remove(0, files[name].size() + mark.size());
        }
    }
    return detail::Archive::pack(files);
}

/// Each line is a message from a script. A stand-in for Python plays them back, so no input is ever run.
void runScript(const QByteArray& replies) {
    static const QTemporaryDir folder;
    static const QString player = [] {
        QString path = folder.filePath("player");
        writeFile(path, "#!/bin/sh\nexec cat \"$0.txt\"\n");
        QFile::setPermissions(path, QFile::ReadOwner | QFile::ExeOwner);
        return path;
    }();
    static const Network network(
        std::make_shared<const Scenario>(generateScenario({.points = 6, .parcels = 1})));
    QFile played(player + ".txt");
    if (!played.open(QFile::WriteOnly)) {
        throw std::runtime_error("the replies cannot be written");
    }
    played.write(QByteArray("\n{}\n").append(replies).replace('\n', "\n\x1e\x1frelaylab") + '\n');
    played.close();
    planParcel(network, network.scenario().parcels.front(),
               withScript({.planner = replies.size() % 2 == 0 ? Planner::Paper : Planner::Memetic,
                           .ga = {.population = 3, .generations = 2, .evaluations = 12}},
                          loadScript(player, {.python = player})));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const QByteArray reader = qgetenv("RELAYLAB_FUZZ");
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    try {
        if (reader == "lesson") {
            readLesson(bytes);
        } else if (reader == "answers") {
            readAnswers(bytes);
        } else if (reader == "replies") {
            runScript(bytes);
        } else if (reader == "map") {
            importMap(bytes);
        } else if (reader == "shapefile") {
            importMap(zipped(bytes, {"a.shp", "a.shx", "a.dbf", "a.prj", "a.cpg"}));
        } else if (reader == "gtfs") {
            importMap(zipped(bytes, {"stops.txt", "shapes.txt"}));
        } else if (reader == "kmz") {
            importMap(zipped(bytes, {"doc.kml", "files/more.kml"}));
        } else if (reader == "table" || reader == "instance") {
            importTable(bytes, reader == "instance");
        } else {
            const LoadedScenario loaded = readScenario(bytes);
            check(loaded.scenario);
            if (readScenario(writeScenario(loaded.scenario, loaded.session)).session != loaded.session) {
                throw std::logic_error("a save changes the session");
            }
        }
    } catch (const FileError&) {
        return 0;
    }
    return 0;
}
