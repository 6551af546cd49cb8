#include "app/cli/batch_options.h"
#include "core/io/experiments/experiment_folder.h"
#include "core/io/experiments/sweep_text.h"
#include "core/io/files.h"
#include "core/io/lists.h"
#include "core/io/setting_text.h"
#include "core/io/text.h"

namespace relaylab::cli {
namespace {

/// The options for one parameter of a sweep.
struct SweptOptions {
    Q_DECLARE_TR_FUNCTIONS(SweptOptions)

public:
    QString suffix; ///< of the options' names
    std::string key;
    std::optional<QString> list;
    std::optional<double> first;
    std::optional<double> last;
    std::optional<int> steps;

    [[nodiscard]] bool isGiven() const { return !key.empty() || list || first || last || steps; }

    [[nodiscard]] std::vector<double> values() const {
        if (!key.empty() && list && !(first && last)) {
            return parseSweptValues(key, *list, "--values" + suffix);
        }
        if (isSweptChoice(key) && (first || last || steps)) {
            throw FileError(
                tr("%1 is a choice: name its words with --values%2, or leave that out for all of them.")
                    .arg(toQString(key), suffix));
        }
        if (!key.empty() && !list && first && last) {
            return evenlySpaced(key, *first, *last, steps.value_or(5));
        }
        if (everyValueOf(key).empty() || first || last) {
            throw FileError(
                tr("a sweep needs --parameter%1, and either --values%1 or --from%1 and --to%1.").arg(suffix));
        }
        return everyValueOf(key);
    }

    void addValuesTo(Command& command) {
        const auto named = [this](const char* name) { return name + suffix.toStdString(); };
        command.addText(named("--values"), "A,B,…",
                        tr("The values to try. A choice or a switch takes words, and all of them by default"),
                        [this](const QString& text) { list = text; });
        command.addNumber(named("--from"), limits::anySign, tr("The first of evenly spaced values"),
                          [this](double value) { first = value; });
        command.addNumber(named("--to"), limits::anySign, tr("The last of the evenly spaced values"),
                          [this](double value) { last = value; });
        command.addNumber(named("--steps"), {1, Experiment::mostValues, Range::Kind::Whole},
                          tr("How many evenly spaced values (default 5)"),
                          [this](double count) { steps = static_cast<int>(count); });
    }
};

struct ExperimentCommand {
    Q_DECLARE_TR_FUNCTIONS(ExperimentCommand)

public:
    BatchOptions batch;
    Experiment experiment;
    GeneratorSettings generator{.parcels = 5};

    SweptOptions swept;
    SweptOptions secondSwept{.suffix = "2"};
    QString scenarioPath;
    QStringList sources;
    QStringList assignments;

    static void printFindings(const ExperimentFolder& folder) {
        constexpr std::size_t mostPrinted = 10;
        const Sweep& sweep = folder.experiment().sweeps.front();
        std::vector<ValueTest> tests = valueTests(folder.experiment(), folder.results(), 0);
        if (tests.empty()) {
            return;
        }
        sortByFinding(tests);
        for (std::size_t place = 0; place < std::min(mostPrinted, tests.size()); ++place) {
            printResult(findingText(sweep, tests[place], wordingOfOptions()).toUtf8() + '\n');
        }
        if (tests.size() > mostPrinted) {
            printNote(tr("These are %1 of %2 tests between values. All are in %3.")
                          .arg(QString::number(mostPrinted), QString::number(tests.size()),
                               folder.findingsPath(sweep)));
        }
        printNote(tooFewRepeatsText(tests));
    }

    void finish(const ExperimentFolder& folder) const {
        std::ranges::for_each(folder.notes(), printNote);
        printNote(unlikeTimingText(folder.experiment(), wordingOfOptions()));
        const int missing = folder.writeTables();
        if (missing == 0 && !folder.experiment().isPaper) {
            printFindings(folder);
        }
        if (missing == 0 && folder.experiment().hasSurprises()) {
            printNote(tr("The tests and curves use the policy replan. %1-policies.csv compares all policies.")
                          .arg(fileStemOf(folder.experiment().sweeps.front())));
        }
        batch.noteTables(missing);
    }

    void applyAssignments(Experiment& chosen) const {
        for (const QString& assignment : assignments) {
            const std::string_view key =
                naming("--set", [&] { return applyToScenario(chosen.base, assignment); });
            if (chosen.varies(key)) {
                throw FileError(tr("--set cannot fix %1, which the sweep varies.").arg(toQString(key)));
            }
            if (std::ranges::none_of(chosen.planners,
                                     [&](Planner planner) { return isAffectedBy(planner, key); })) {
                printNote(
                    tr("warning: %1 has no effect on %2.").arg(toQString(key), namesOf(chosen.planners)));
            }
        }
    }

    void run(Experiment chosen) {
        applyAssignments(chosen);
        ExperimentFolder folder(batch.folderPath(), chosen);
        printWarning(unreadSettingsText(chosen, wordingOfOptions()));
        batch.runMissing(folder);
        finish(folder);
    }

    void runSweep() {
        experiment.sweeps = {{swept.key, swept.values(), secondSwept.key,
                              secondSwept.isGiven() ? secondSwept.values() : std::vector<double>()}};
        if (scenarioPath.isEmpty()) {
            experiment.generator = generator;
        } else if (generator.surprises > 0) {
            throw FileError(tr("--surprises goes with generated cities. A scenario brings its own."));
        } else {
            experiment.base = loadWithWarnings(scenarioPath).scenario;
        }
        run(experiment);
    }

    void merge() const {
        ExperimentFolder target(batch.folderPath(), ExperimentFolder(sources.front()).experiment());
        for (const QString& source : sources) {
            target.merge(ExperimentFolder(source));
        }
        finish(target);
    }

    void addCommonOptions(Command& command) {
        batch.addAllTo(command);
        command.addNumber("--repeats", Experiment::repeatRange,
                          tr("Cities or seeds for each value (default 20)"), experiment.repeats);
        command.addSeed(experiment.seed);
        command.addAssignments(
            tr("Parameters of the model and settings of the searches, such as weather_scale=1,timing=best"),
            assignments);
        command.addFlows(generator.flows);
    }

    static QString namesOf(std::span<const Planner> planners) {
        return mapped(planners, wordingOfOptions().planner).join(QLatin1String(", "));
    }

    void addSweepOptions(Command& command) {
        command.addChoice("--parameter", sweepKeys(), tr("What to vary"),
                          [this](std::string_view name) { swept.key = name; });
        swept.addValuesTo(command);
        command.addText("--parameter2", "KEY", tr("A second parameter, tried at each value of the first"),
                        [this](const QString& name) {
                            secondSwept.key = name.toStdString();
                            if (std::ranges::count(sweepKeys(), secondSwept.key) == 0) {
                                throw FileError(tr("--parameter2 is \"%1\": it must be one of the keys that "
                                                   "--help lists for --parameter.")
                                                    .arg(oneLine(secondSwept.key)));
                            }
                        });
        secondSwept.addValuesTo(command);
        command.addText("--planners", "A,B,…",
                        tr("The planners to compare, out of %1 (default: %2)")
                            .arg(namesOf(allPlanners()), namesOf(experiment.planners)),
                        [this](const QString& text) {
                            experiment.planners.clear();
                            for (const QString& name : text.split(u',')) {
                                const auto planner = plannerNamed(name.toStdString());
                                if (!planner) {
                                    throw FileError(
                                        tr("--planners has \"%1\": there is no such planner.").arg(name));
                                }
                                experiment.planners.push_back(*planner);
                            }
                        });
        command.addText("--scenario", "FILE",
                        tr("Plan this scenario with many seeds, instead of generated cities"), scenarioPath);
        command.addCityOptions(generator);
        command.addSurpriseOptions(generator);
    }
};

} // namespace

void addExperimentCommand(CLI::App& program) {
    const auto state = std::make_shared<ExperimentCommand>();
    Command group(program, "experiment", ExperimentCommand::tr("Compare the planners over many runs"));

    Command paper = group.addSubcommand("paper", ExperimentCommand::tr("Rerun the paper's Figures 6 to 9"));
    state->addCommonOptions(paper);
    paper.onRun([state] {
        state->run(
            paperExperiment(state->generator.flows, state->experiment.repeats, state->experiment.seed));
    });

    Command sweep = group.addSubcommand(
        "sweep", ExperimentCommand::tr("Vary one or two parameters of the model or the planners"));
    state->addCommonOptions(sweep);
    state->addSweepOptions(sweep);
    sweep.onRun([state] { state->runSweep(); });

    addRaceCommand(group);

    Command merge =
        group.addSubcommand("merge", ExperimentCommand::tr("Join shards that ran in separate folders"));
    state->batch.addFolderTo(merge);
    merge.addList("DIR", ExperimentCommand::tr("The shards' folders"), state->sources);
    merge.onRun([state] {
        if (!mergeRaces(state->sources, state->batch)) {
            state->merge();
        }
    });
}

} // namespace relaylab::cli
