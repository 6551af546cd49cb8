#include "app/cli/batch_options.h"
#include "core/io/files.h"
#include "core/io/race/entrant_text.h"
#include "core/io/race/race_folder.h"
#include "core/io/race/race_text.h"
#include "core/io/scripts/python_script.h"
#include "core/io/setting_text.h"
#include "core/io/text.h"

#include <QFileInfo>

namespace relaylab::cli {
namespace {

struct RaceCommand {
    Q_DECLARE_TR_FUNCTIONS(RaceCommand)

public:
    Race race;
    QStringList entrants;
    QStringList scenarioPaths;
    QStringList assignments;
    BatchOptions batch;
    ScriptOptions scripts;

    static void finish(const RaceFolder& folder, const BatchOptions& options) {
        const RaceAnalysis analysis = folder.writeTables();
        const int missing = folder.race().heatCount() - analysis.heats;
        if (missing == 0) {
            printResult(raceReport(folder.race(), analysis).toUtf8());
        }
        options.noteTables(missing);
    }

    [[nodiscard]] Scenario withAssignments(Scenario scenario) const {
        for (const QString& assignment : assignments) {
            const std::string_view key =
                naming("--set", [&] { return applyToScenario(scenario, assignment); });
            if (isDecidedByRace(key)) {
                throw FileError(tr("--set cannot fix %1. A race takes --evaluations.").arg(toQString(key)));
            }
        }
        return scenario;
    }

    void loadCities() {
        const auto shapeOf = [](const Race& each) {
            const GeneratorSettings& city = each.generator;
            return std::tuple(each.cities, city.points, city.parcels, city.deadlineHours, city.flows);
        };
        if (!scenarioPaths.isEmpty() && shapeOf(race) != shapeOf(Race())) {
            throw FileError(tr("--scenario cannot go with the options for generated cities."));
        }
        for (const QString& path : scenarioPaths) {
            race.givenCities.push_back(
                {QFileInfo(path).completeBaseName().toStdString(),
                 std::make_shared<const Scenario>(withAssignments(loadWithWarnings(path).scenario))});
        }
    }

    void loadEntrants(const GaSettings& shared) {
        // All are read before any script runs.
        std::vector<EntrantChoice> choices;
        std::ranges::transform(entrants, std::back_inserter(choices),
                               [&](const QString& text) { return parseEntrantWith(shared, text); });
        for (const EntrantChoice& choice : choices) {
            race.entrants.push_back(entrantOf(
                choice, choice.scriptPath.isEmpty() ? nullptr : loadScript(choice.scriptPath, scripts)));
        }
    }

    void run() {
        const Scenario shared = withAssignments({});
        race.parameters = shared.parameters;
        loadCities();
        loadEntrants(shared.ga);
        RaceFolder folder(batch.folderPath(), race);
        printNote(folder.checkResults());
        batch.runMissing(folder);
        finish(folder, batch);
    }

    void addOptions(Command& command) {
        command.addList(
            "ENTRANT",
            tr("A planner or a Python script, perhaps with settings and a name: annealing, mine.py, "
               "memetic:script=mine.py, paper:tournament=1,elites=0,name=blind"),
            entrants);
        batch.addAllTo(command);
        command.addNumber("--evaluations", {1, rangeOf("evaluations").highest, Range::Kind::Whole},
                          tr("Chromosomes that each run may evaluate (default %1)").arg(race.budget),
                          race.budget);
        command.addNumber("--seeds", Race::seedRange, tr("Runs on each parcel (default %1)").arg(race.seeds),
                          race.seeds);
        command.addSeed(race.seed);
        command.addNumber("--cities", Race::cityRange, tr("Generated cities (default %1)").arg(race.cities),
                          race.cities);
        command.addCityOptions(race.generator);
        command.addFlows(race.generator.flows);
        command.addList("--scenario",
                        tr("Race on this file's parcels instead. It may be given several times"),
                        scenarioPaths);
        command.addScriptOptions(scripts);
        command.addAssignments(
            tr("Parameters of the model, and settings that all entrants start from, such as timing=best"),
            assignments);
    }
};

} // namespace

void addRaceCommand(Command& experiments) {
    const auto state = std::make_shared<RaceCommand>();
    Command command =
        experiments.addSubcommand("race", RaceCommand::tr("Race planners and scripts at equal evaluations"));
    state->addOptions(command);
    command.onRun([state] { state->run(); });
}

bool mergeRaces(const QStringList& sources, const BatchOptions& target) {
    if (!RaceFolder::holdsRace(sources.front())) {
        return false;
    }
    for (const QString& source : sources) {
        const RaceFolder folder(source);
        printNote(folder.checkResults());
        folder.mergeInto(target.folderPath());
    }
    RaceCommand::finish(RaceFolder(target.folderPath()), target);
    return true;
}

} // namespace relaylab::cli
