#include "ui/experiments/experiment_commands.h"

#include "core/io/experiments/experiment_folder.h"
#include "core/io/plan_text.h"
#include "ui/experiments/experiment_charts.h"
#include "ui/experiments/experiment_window.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/messages.h"

#include <QCryptographicHash>
#include <QStandardPaths>
#include <planner_digest.h>

namespace relaylab::ui {
namespace {

struct ExperimentCommands {
    Q_DECLARE_TR_FUNCTIONS(ExperimentCommands)
};

ExperimentWindow* showExperiment(const ExperimentParts& parts, const QString& folderPath) {
    auto* experiment = new ExperimentWindow(&parts.actions.window(), folderPath);
    experiment->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(experiment, &ExperimentWindow::runChosen, &parts.actions.window(),
                     [parts](const Scenario& scenario, Planner planner, Seed seed) {
                         // In a window of its own, which neither hides behind the figures nor replaces the
                         // user's scenario.
                         Workspace& workspace = parts.openAnother();
                         workspace.planning.setSeed(seed);
                         workspace.planning.setPlanner(planner);
                         workspace.document.replace(scenario);
                     });
    experiment->show();
    return experiment;
}

/// The folder is named after the settings and the planners' code, so asking for the same experiment again
/// resumes it.
void runExperiment(const ExperimentParts& parts, const Experiment& experiment) {
    attempt(&parts.actions.window(), ExperimentCommands::tr("The experiment could not be started."), [&] {
        const QString name = QString::fromLatin1(
            QCryptographicHash::hash(writeExperiment(experiment), QCryptographicHash::Sha256)
                .toHex()
                .left(16));
        const QString path = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                             "/experiments/" + QStringLiteral(RELAYLAB_PLANNER_DIGEST).left(16) + u'/' + name;
        const ExperimentFolder folder(path, experiment);
        showExperiment(parts, path)->start();
    });
}

void addRepeats(Form& form, Experiment& experiment) {
    form.addNumber("repeats", ExperimentCommands::tr("Repeats"), ExperimentCommands::tr("for each value"),
                   Experiment::repeatRange, 5, experiment.repeats);
    form.addNumber("seed", ExperimentCommands::tr("Seed"), {}, {0, 1e9, Range::Kind::Whole}, 1,
                   experiment.seed);
}

void askForPaper(const ExperimentParts& parts) {
    Experiment chosen;
    int flows = 0;
    FormDialog dialog(&parts.actions.window(), ExperimentCommands::tr("The paper's Figures 6 to 9"));
    dialog.form().addWide(
        makeParagraph(ExperimentCommands::tr("All five planners on the same generated cities: 15 to 40 "
                                             "points at 4 h, and 2 to 9 h at 20 points."),
                      "muted"));
    dialog.form().addChoice(
        "flows", ExperimentCommands::tr("Flows"),
        {ExperimentCommands::tr("Fall with distance"), ExperimentCommands::tr("Random for each link")},
        [&] { return flows; }, [&](int index) { flows = index; });
    addRepeats(dialog.form(), chosen);
    if (dialog.ask()) {
        runExperiment(parts, paperExperiment(static_cast<FlowModel>(flows), chosen.repeats, chosen.seed));
    }
}

/// A range that shows something: around the present value, or all of a small one.
std::pair<double, double> suggestedRange(std::string_view key, const Scenario& scenario) {
    if (key == "points" || key == "deadline_hours") {
        return key == "points" ? std::pair(15.0, 40.0) : std::pair(2.0, 8.0);
    }
    if (key == "patience") {
        return {10, 90};
    }
    const Range range = sweepRange(key);
    const auto setting = std::ranges::find(gaFields(), key, &NumberField<GaSettings>::key);
    if (range.highest <= 1) {
        return {range.lowest, range.highest};
    }
    const double present = setting != gaFields().end()
                               ? setting->get(scenario.ga)
                               : std::ranges::find(parameterFields(), key, &NumberField<Parameters>::key)
                                     ->get(scenario.parameters);
    const auto [low, high] = std::minmax({present / 2, present * 2});
    return {std::max(range.lowest, range.kind == Range::Kind::Whole ? std::floor(low) : low),
            std::min(range.highest, high)};
}

void askForSweep(const ExperimentParts& parts) {
    const Scenario open = *parts.document.committed();
    const std::vector<std::string_view> keys = sweepKeys();
    auto key = static_cast<int>(std::ranges::find(keys, "mutation") - keys.begin());
    std::pair range = suggestedRange(keys[key], open);
    int steps = 5;
    int source = open.parcels.empty() ? 1 : 0;
    std::set<Planner> planners{Planner::Paper, Planner::Exact};
    Experiment experiment{.repeats = 10};

    FormDialog dialog(&parts.actions.window(), ExperimentCommands::tr("Sweep a parameter"));
    Form& form = dialog.form();
    form.grid().setColumnMinimumWidth(1, 260);
    QStringList titles;
    std::ranges::transform(keys, std::back_inserter(titles), sweepTitle);
    form.addChoice(
        "parameter", ExperimentCommands::tr("Parameter"), titles, [&] { return key; },
        [&](int index) {
            key = index;
            range = suggestedRange(keys[key], open);
            form.refresh();
        });
    form.addNumber("first", ExperimentCommands::tr("First value"), {}, limits::anySign, 1, range.first);
    form.addNumber("last", ExperimentCommands::tr("Last value"), {}, limits::anySign, 1, range.second);
    form.addNumber("steps", ExperimentCommands::tr("Values"), {},
                   {1, Experiment::mostValues, Range::Kind::Whole}, 1, steps);
    form.addChoice(
        "source", ExperimentCommands::tr("On"),
        {ExperimentCommands::tr("The open scenario"), ExperimentCommands::tr("Generated cities"),
         ExperimentCommands::tr("Generated, with random flows")},
        [&] { return source; }, [&](int index) { source = index; });
    addRepeats(form, experiment);
    for (const Planner planner : allPlanners()) {
        form.addSwitch(
            nameOf(planner).data(), plannerText(planner), [&, planner] { return planners.contains(planner); },
            [&, planner](bool isOn) {
                if (isOn) {
                    planners.insert(planner);
                } else {
                    planners.erase(planner);
                }
            });
    }
    const bool isAccepted = dialog.ask([&] {
        experiment.sweeps = {
            {std::string(keys[key]), evenlySpaced(keys[key], range.first, range.second, steps)}};
        experiment.planners.assign(planners.begin(), planners.end());
        experiment.base = source == 0 ? open : Scenario{.parameters = open.parameters, .ga = open.ga};
        experiment.generator =
            source == 0
                ? std::nullopt
                : std::optional(GeneratorSettings{.parcels = 5, .flows = static_cast<FlowModel>(source - 1)});
        return faultOf(experiment);
    });
    if (isAccepted) {
        runExperiment(parts, experiment);
    }
}

} // namespace

void fillExperimentsMenu(const ExperimentParts& parts, QMenu& menu) {
    parts.actions.add(menu, "paperExperiment", ExperimentCommands::tr("Rerun the &paper's Figures 6 to 9…"),
                      {}, [parts] { askForPaper(parts); });
    parts.actions.add(menu, "sweep", ExperimentCommands::tr("&Sweep a parameter…"), {},
                      [parts] { askForSweep(parts); });
    parts.actions.add(
        menu, "openExperiment", ExperimentCommands::tr("&Open a folder of results…"), {}, [parts] {
            if (const QString path =
                    askForFolder(&parts.actions.window(), ExperimentCommands::tr("Open a folder of results"));
                !path.isEmpty()) {
                attempt(&parts.actions.window(), ExperimentCommands::tr("The results could not be opened."),
                        [&] { showExperiment(parts, path); });
            }
        });
}

} // namespace relaylab::ui
