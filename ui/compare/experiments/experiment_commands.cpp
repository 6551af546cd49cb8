#include "ui/compare/experiments/experiment_commands.h"

#include "core/io/experiments/experiment_folder.h"
#include "ui/common/parameter_text.h"
#include "ui/common/setting_input.h"
#include "ui/compare/experiments/experiment_window.h"
#include "ui/compare/experiments/sweep_dialog.h"
#include "ui/toolkit/messages.h"

namespace relaylab::ui {
namespace {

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
    attempt(&parts.actions.window(), Wording::tr("The experiment could not be started."), [&] {
        const QString path = keptFolderFor(writeExperiment(experiment));
        const ExperimentFolder folder(path, experiment);
        showExperiment(parts, path)->start();
    });
}

void askForPaper(const ExperimentParts& parts) {
    Experiment chosen;
    int flows = 0;
    FormDialog dialog(&parts.actions.window(), Wording::tr("The paper's Figures 6 to 9"));
    dialog.form().addWide(makeParagraph(
        Wording::tr(
            "Five planners run on the same generated cities. One series has 15 to 40 points and a deadline "
            "of 4 h. The other has 20 points and deadlines from 2 to 9 h. The first four values below are "
            "our choices. The paper's formulas have a weather scale of 1, and it draws its flows at random."),
        "muted"));
    dialog.form().addChoice(
        "flows", Wording::tr("Flows"),
        {Wording::tr("Fall with distance"), Wording::tr("Random for each link")}, [&] { return flows; },
        [&](int index) { flows = index; });
    // With the flows, these are the choices on which the verdicts on the paper's claims depend.
    Scenario& base = chosen.base;
    const Setting& timing = *settingNamed("timing");
    addSetting(
        dialog.form(), timing, [&] { return timing.get(base.ga); },
        [&](double value) { timing.set(base.ga, value); });
    for (const auto& [key, value] : {std::pair{"weather_scale", &base.parameters.weatherScale},
                                     {"drone.energy_per_min", &base.parameters.drone.energyPerMinute}}) {
        const ParameterText text = parameterText(key);
        dialog.form()
            .addNumber(key, text.name, text.unit, rangeOf(key), text.step, *value)
            ->setToolTip(literalToolTip(text.explanation));
    }
    addRepeats(dialog.form(), chosen);
    if (dialog.ask()) {
        Experiment experiment = paperExperiment(static_cast<FlowModel>(flows), chosen.repeats, chosen.seed);
        experiment.base = base;
        runExperiment(parts, experiment);
    }
}

void sweepAParameter(const ExperimentParts& parts) {
    const Scenario open = *parts.document.committed();
    if (const auto experiment = askForSweep(&parts.actions.window(), open)) {
        runExperiment(parts, *experiment);
    }
}

} // namespace

void fillExperimentsMenu(const ExperimentParts& parts, QMenu& menu) {
    parts.actions.add(menu, "paperExperiment", Wording::tr("Rerun the &paper's Figures 6 to 9…"), {},
                      [parts] { askForPaper(parts); });
    parts.actions.add(menu, "sweep", Wording::tr("&Sweep a parameter…"), {},
                      [parts] { sweepAParameter(parts); });
    parts.actions.add(menu, "openExperiment", Wording::tr("&Open a folder of results…"), {}, [parts] {
        if (const QString path =
                askForFolder(&parts.actions.window(), Wording::tr("Open a folder of results"));
            !path.isEmpty()) {
            attempt(&parts.actions.window(), Wording::tr("The results could not be opened."),
                    [&] { showExperiment(parts, path); });
        }
    });
}

} // namespace relaylab::ui
