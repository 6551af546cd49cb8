#include "app/cli/trials.h"
#include "core/io/file_error.h"
#include "core/io/race/entrant_text.h"
#include "core/io/race/race_folder.h"
#include "core/io/race/race_text.h"
#include "core/io/scripts/python_script.h"

#include <QFileInfo>
#include <QThread>

#include <iostream>

namespace relaylab::cli {
namespace {

struct RaceCommand {
    Q_DECLARE_TR_FUNCTIONS(RaceCommand)

public:
    Race race;
    QStringList entrants;
    QStringList scenarioPaths;
    QString folderPath;
    Shard shard;
    int threads = QThread::idealThreadCount();
    ScriptOptions scripts{.print = [](const QString& text) { std::cerr << text.toStdString(); }};

    static void finish(const RaceFolder& folder, const QString& path) {
        const RaceAnalysis analysis = folder.writeTables();
        const int missing = folder.race().heatCount() - analysis.heats;
        if (missing == 0) {
            printResult(raceReport(folder.race(), analysis).toUtf8());
        }
        noteTables(missing, path);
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
            race.givenCities.push_back({QFileInfo(path).completeBaseName().toStdString(),
                                        std::make_shared<const Scenario>(loadWithWarnings(path).scenario)});
        }
    }

    void loadEntrants() {
        // All are read before any script runs.
        std::vector<EntrantChoice> choices;
        std::ranges::transform(entrants, std::back_inserter(choices), parseEntrant);
        for (const EntrantChoice& choice : choices) {
            race.entrants.push_back(entrantOf(
                choice, choice.scriptPath.isEmpty() ? nullptr : loadScript(choice.scriptPath, scripts)));
        }
    }

    void run() {
        loadCities();
        loadEntrants();
        RaceFolder folder(folderPath, race);
        printNotes({folder.checkResults()});
        const RaceResults known = folder.results();
        const std::vector<int> missing = shard.missingFrom(known, race.heatCount());
        TrialProgress progress(known.size(), missing.size(), race.heatCount());
        runHeats(race, missing, threads, [&](int index, const HeatResult& result) {
            folder.record(index, result, shard);
            progress.countOne();
        });
        finish(folder, folderPath);
    }

    void addOptions(Command& command) {
        command.addList(
            "ENTRANT",
            tr("A planner or a Python script, perhaps with settings and a name: annealing, mine.py, "
               "memetic:script=mine.py, paper:tournament=1,elites=0,name=blind"),
            entrants);
        addFolderOption(command, folderPath);
        command.addNumber("--evaluations", {1, rangeOf("evaluations").highest, Range::Kind::Whole},
                          tr("Chromosomes that each run may price (default %1)").arg(race.budget),
                          [this](double count) { race.budget = static_cast<int>(count); });
        command.addNumber("--seeds", Race::seedRange, tr("Runs on each parcel (default %1)").arg(race.seeds),
                          [this](double count) { race.seeds = static_cast<int>(count); });
        command.addSeed(race.seed);
        command.addNumber("--cities", Race::cityRange, tr("Generated cities (default %1)").arg(race.cities),
                          [this](double count) { race.cities = static_cast<int>(count); });
        command.addCityOptions(race.generator);
        command.addFlows(race.generator.flows);
        command.addList("--scenario",
                        tr("Race on this file's parcels instead. It may be given several times"),
                        scenarioPaths);
        command.addNumber("--script-timeout", {0.01, 86400},
                          tr("Seconds that a script may stay silent (default 10)"),
                          [this](double seconds) { scripts.timeoutSeconds = seconds; });
        addShardOption(command, shard);
        command.addThreads(threads);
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

bool mergeRaces(const QStringList& sources, const QString& path) {
    if (!RaceFolder::holdsRace(sources.front())) {
        return false;
    }
    for (const QString& source : sources) {
        const RaceFolder folder(source);
        printNotes({folder.checkResults()});
        folder.mergeInto(path);
    }
    RaceCommand::finish(RaceFolder(path), path);
    return true;
}

} // namespace relaylab::cli
