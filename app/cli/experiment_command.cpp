#include "app/cli/trials.h"
#include "core/io/experiments/experiment_folder.h"
#include "core/io/file_error.h"
#include "core/io/text.h"

#include <QElapsedTimer>
#include <QRegularExpression>
#include <QThread>

namespace relaylab::cli {
namespace {

struct ExperimentCommand {
    Q_DECLARE_TR_FUNCTIONS(ExperimentCommand)

public:
    QString folderPath;
    Experiment experiment;
    GeneratorSettings generator{.parcels = 5};
    Shard shard;
    int threads = QThread::idealThreadCount();

    std::string key;
    std::vector<double> values;
    std::optional<double> first;
    std::optional<double> last;
    int steps = 5;
    QString scenarioPath;
    QStringList sources;

    static void finish(const ExperimentFolder& folder, const QString& path) {
        const int missing = folder.writeTables();
        printNote(
            missing > 0
                ? tr("%n trial(s) of other shards still missing. The figures are written once all are in %1.",
                     nullptr, missing)
                      .arg(path)
                : tr("The tables are in %1.").arg(path));
    }

    void run(const Experiment& chosen) const {
        ExperimentFolder folder(folderPath, chosen);
        const ExperimentResults known = folder.results();
        const std::vector<int> missing = folder.missingTrials(known, shard);
        if (!known.empty()) {
            printNote(tr("%1 of %2 trials are already there.").arg(known.size()).arg(chosen.trialCount()));
        }
        QElapsedTimer sinceStart;
        sinceStart.start();
        qint64 lastNote = 0;
        qint64 done = 0;
        runTrials(chosen, missing, threads, [&](int index, const TrialResult& result) {
            folder.record(index, result, shard);
            ++done;
            if (const qint64 elapsed = sinceStart.elapsed(); elapsed - lastNote > 5000) {
                lastNote = elapsed;
                printNote(tr("%1 of %2 trials, about %3 s left")
                              .arg(done)
                              .arg(missing.size())
                              .arg(elapsed * (std::ssize(missing) - done) / done / 1000));
            }
        });
        finish(folder, folderPath);
    }

    void runSweep() {
        if (key.empty() || values.empty() == !(first && last)) {
            throw FileError(tr("a sweep needs --parameter, and either --values or --from and --to."));
        }
        experiment.sweeps = {
            {key, values.empty() ? evenlySpaced(key, first.value(), last.value(), steps) : values}};
        if (scenarioPath.isEmpty()) {
            experiment.generator = generator;
        } else {
            experiment.base = loadWithWarnings(scenarioPath).scenario;
        }
        run(experiment);
    }

    void merge() const {
        ExperimentFolder target(folderPath, ExperimentFolder(sources.front()).experiment());
        for (const QString& source : sources) {
            target.merge(ExperimentFolder(source));
        }
        finish(target, folderPath);
    }

    void addFolder(Command& command) {
        command.addText("--out", "DIR",
                        tr("The folder for the results. A run that was interrupted goes on in it"),
                        [this](const QString& path) { folderPath = path; });
        command.require("--out");
    }

    void addCommonOptions(Command& command) {
        addFolder(command);
        command.addNumber("--repeats", Experiment::repeatRange,
                          tr("Cities or seeds for each value (default 20)"),
                          [this](double count) { experiment.repeats = static_cast<int>(count); });
        command.addSeed(experiment.seed);
        command.addText(
            "--shard", "I/N", tr("Run only part I of N, counted from 1"), [this](const QString& text) {
                const QRegularExpressionMatch match =
                    QRegularExpression(R"(^(\d{1,6})/(\d{1,6})$)").match(text);
                shard = {match.captured(1).toInt(), match.captured(2).toInt()};
                if (shard.number < 1 || shard.number > shard.count) {
                    throw FileError(tr("--shard is \"%1\": it must be I/N, with I from 1 to N.").arg(text));
                }
            });
        command.addThreads(threads);
        command.addFlows(generator.flows);
    }

    void addSweepOptions(Command& command) {
        command.addChoice("--parameter", sweepKeys(), tr("What to vary"),
                          [this](std::string_view name) { key = name; });
        command.addText("--values", "A,B,…", tr("The values to try"), [this](const QString& text) {
            for (const QString& word : text.split(u',')) {
                bool isNumber = false;
                values.push_back(word.toDouble(&isNumber));
                if (!isNumber || !std::isfinite(values.back())) {
                    throw FileError(
                        tr("--values is \"%1\": it must be numbers with commas between them.").arg(text));
                }
            }
        });
        command.addNumber("--from", limits::anySign, tr("The first of evenly spaced values"),
                          [this](double value) { first = value; });
        command.addNumber("--to", limits::anySign, tr("The last of them"),
                          [this](double value) { last = value; });
        command.addNumber("--steps", {1, Experiment::mostValues, Range::Kind::Whole},
                          tr("How many (default 5)"),
                          [this](double count) { steps = static_cast<int>(count); });
        command.addText("--planners", "A,B,…", tr("The planners to compare (default: all five)"),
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
                        tr("Plan this scenario with many seeds, instead of generated cities"),
                        [this](const QString& path) { scenarioPath = path; });
        command.addCityOptions(generator);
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

    Command sweep =
        group.addSubcommand("sweep", ExperimentCommand::tr("Vary any parameter of the model or the GA"));
    state->addCommonOptions(sweep);
    state->addSweepOptions(sweep);
    sweep.onRun([state] { state->runSweep(); });

    addRaceCommand(group);

    Command merge =
        group.addSubcommand("merge", ExperimentCommand::tr("Join shards that ran in separate folders"));
    state->addFolder(merge);
    merge.addList("DIR", ExperimentCommand::tr("The shards' folders"), state->sources);
    merge.onRun([state] {
        if (!mergeRaces(state->sources, state->folderPath)) {
            state->merge();
        }
    });
}

} // namespace relaylab::cli
