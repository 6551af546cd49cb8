// libFuzzer's entry. RELAYLAB_FUZZ picks the reader: scenario, table, instance, lesson or answers. A reader
// may refuse its input with a FileError. Anything else that it throws is a finding, and so is a result that
// cannot be saved, opened again and planned.

#include "core/io/file_error.h"
#include "core/io/import/import.h"
#include "core/io/scenario_file.h"
#include "core/planners/planner.h"
#include "course/homework/answer_sheet.h"
#include "course/lessons/lesson_file.h"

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

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const QByteArray reader = qgetenv("RELAYLAB_FUZZ");
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    try {
        if (reader == "lesson") {
            readLesson(bytes);
        } else if (reader == "answers") {
            readAnswers(bytes);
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
