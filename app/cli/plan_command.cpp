#include "app/cli/command.h"
#include "core/io/export/plan_report.h"
#include "core/io/files.h"
#include "core/io/lists.h"
#include "core/io/plan_text.h"
#include "core/io/scripts/python_script.h"
#include "core/io/setting_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"

#include <QThread>

namespace relaylab::cli {
namespace {

struct PlanCommand {
    Q_DECLARE_TR_FUNCTIONS(PlanCommand)

public:
    QString path;
    PlanOptions options;
    std::map<std::string, double> flaggedSettings; ///< from flags such as --population, by key
    QStringList assignments;
    bool isPlannerGiven = false;
    std::optional<QString> scriptPath;
    ScriptOptions scriptOptions;
    std::optional<QString> parcelId;
    int threads = QThread::idealThreadCount();
    std::string format = "table";

    void takeScript(const QString& file) {
        if (!isGenetic(options.planner)) {
            throw FileError(PlanCommand::tr("--script goes with --planner paper or memetic, not with %1.")
                                .arg(toQString(nameOf(options.planner))));
        }
        options = withScript(options, loadScript(file, scriptOptions));
        if (isPlannerGiven && options.script->isSearch()) {
            printNote(PlanCommand::tr("warning: the script is a whole search, so --planner has no effect."));
        }
    }

    void run() {
        const Network network(std::make_shared<const Scenario>(loadWithWarnings(path).scenario));
        const Scenario& scenario = network.scenario();

        if (scriptPath) {
            takeScript(*scriptPath);
        }
        options.ga = scenario.ga;
        for (const auto& [key, value] : flaggedSettings) {
            settingNamed(key)->set(options.ga, value);
        }
        for (const QString& assignment : assignments) {
            const Setting* setting = naming("--set", [&] { return &applySetting(options.ga, assignment); });
            if (!entryOf(options.planner).reads(setting->key)) {
                printNote(PlanCommand::tr("warning: %1 has no effect on %2.")
                              .arg(toQString(setting->key), toQString(nameOf(options.planner))));
            }
        }
        if (entryOf(options.planner).reads("elites")) {
            printWarning(settingsWarning(options.ga));
        }

        std::span<const Parcel> parcels = scenario.parcels;
        if (parcelId) {
            const auto index = scenario.findParcel(parcelId->toStdString());
            if (!index) {
                throw FileError(
                    PlanCommand::tr("%1: --parcel is \"%2\": no parcel has this id.").arg(path, *parcelId));
            }
            parcels = parcels.subspan(*index, 1);
        }
        const std::vector<Plan> plans = planParcels(network, parcels, options, threads);
        const PlanReport report{scenario, options, parcels, plans};
        const std::map<std::string, QByteArray (*)(const PlanReport&)> writers{{"table", planToTable},
                                                                               {"json", planToJson},
                                                                               {"csv", planToCsv},
                                                                               {"geojson", planToGeoJson},
                                                                               {"history", historyToCsv}};
        printResult(naming(path, [&] { return writers.at(format)(report); }));
    }
};

} // namespace

void addPlanCommand(CLI::App& program) {
    const auto plan = std::make_shared<PlanCommand>();
    Command command(program, "plan", PlanCommand::tr("Plan the parcels of a scenario file"));
    command.addText("FILE", "", PlanCommand::tr("The scenario"), plan->path);
    const auto planners = mapped(allPlanners(), [](Planner planner) { return nameOf(planner); });
    command.addChoice("--planner", planners, PlanCommand::tr("The planner (default paper, the two-stage GA)"),
                      [plan](std::string_view name) {
                          plan->options.planner = plannerNamed(name).value();
                          plan->isPlannerGiven = true;
                      });
    command.addChoice("--policy", {nameOf(Policy::Replan), nameOf(Policy::Keep), nameOf(Policy::Hindsight)},
                      PlanCommand::tr("How a parcel meets surprises (default replan)"),
                      [plan](std::string_view name) {
                          plan->options.policy =
                              *std::ranges::find(policies, name, [](Policy each) { return nameOf(each); });
                      });
    command.addText(
        "--script", "FILE",
        PlanCommand::tr("A Python file with operators or a whole search. It runs with your rights"),
        [plan](const QString& path) { plan->scriptPath = path; });
    command.addScriptOptions(plan->scriptOptions);
    command.addSeed(plan->options.seed);
    const auto addSetting = [&](const std::string& key, const Range& range, const QString& help) {
        command.addNumber("--" + key, range, help,
                          [plan, key](double value) { plan->flaggedSettings[key] = value; });
    };
    addSetting("population", rangeOf("population"),
               PlanCommand::tr("Chromosomes in the GA's population (default: the file's, or 100)"));
    addSetting("generations", rangeOf("generations"),
               PlanCommand::tr("Generations after the first (default: the file's, or 200)"));
    addSetting("patience", rangeOf("patience"),
               PlanCommand::tr("Stop after this many generations without a cheaper route (default: the "
                               "file's, or 0 for never)"));
    addSetting("evaluations", {1, rangeOf("evaluations").highest, Range::Kind::Whole},
               PlanCommand::tr("The most chromosomes to evaluate (default: the file's, or no limit for a GA "
                               "and 20000 for others)"));
    command.addAssignments(PlanCommand::tr("Other settings of the search, such as tournament=1"),
                           plan->assignments);
    command.addChoice(
        "--fitness", {"text", "printed", "cost"},
        PlanCommand::tr("The fitness function, as a reading of Eq. 13 (default: the file's, or text)"),
        [plan](std::string_view name) {
            plan->flaggedSettings["fitness"] = parseSetting(*settingNamed("fitness"), toQString(name));
        });
    command.addText("--parcel", "ID", PlanCommand::tr("Plan this parcel only"),
                    [plan](const QString& id) { plan->parcelId = id; });
    command.addThreads(plan->threads);
    command.addChoice(
        "--format", {"table", "json", "csv", "geojson", "history"},
        PlanCommand::tr("The output format (default table). history is a search's convergence, as CSV"),
        [plan](std::string_view name) { plan->format = name; });
    command.onRun([plan] { plan->run(); });

    Command points(program, "points", PlanCommand::tr("Print a scenario's points as CSV"));
    points.addText("FILE", "", PlanCommand::tr("The scenario"), plan->path);
    points.onRun([plan] { printResult(pointsToCsv(loadWithWarnings(plan->path).scenario)); });
}

} // namespace relaylab::cli
