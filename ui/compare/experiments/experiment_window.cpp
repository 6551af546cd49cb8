#include "ui/compare/experiments/experiment_window.h"

#include "core/io/experiments/experiment_folder.h"
#include "core/io/setting_text.h"
#include "ui/compare/experiments/sweep_names.h"
#include "ui/toolkit/figure_dialog.h"
#include "ui/toolkit/messages.h"

#include <QTabWidget>

namespace relaylab::ui {

ExperimentWindow::ExperimentWindow(QWidget* parent, const QString& folderPath)
    : QDialog(parent), status_(new ElidedLabel("muted")), progress_(new QProgressBar),
      toggle_(makeButton("toggleExperiment", {},
                         [this] {
                             if (runner_.isRunning()) {
                                 runner_.stop();
                             } else {
                                 start();
                             }
                         })),
      tester_([this](const QString& message) { showError(this, tr("The paired tests failed."), message); }) {
    const ExperimentFolder folder(folderPath);
    experiment_ = folder.experiment();
    results_ = folder.results();
    const Sweep& sweep = experiment_.sweeps.front();
    const QString title = sweep.isGrid()
                              ? tr("Sweep: %1 by %2").arg(sweepTitle(sweep.key), sweepTitle(sweep.secondKey))
                              : tr("Sweep: %1").arg(sweepTitle(sweep.key));
    setWindowTitle(experiment_.isPaper ? tr("The paper's Figures 6 to 9") : title);
    resize(theme().px(1120), experiment_.sweeps.size() > 1 ? 700 : 540);
    status_->setObjectName("experimentStatus");
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    progress_->setRange(0, experiment_.trialCount());

    QHBoxLayout* footer =
        makeRow({status_, toggle_, makeButton("saveTables", tr("Save the tables…"), [this] { saveTables(); }),
                 makeButton("saveFigures", tr("Export the figures…"), [this] { saveFigures(); })});
    footer->setStretchFactor(status_, 1);
    QVBoxLayout* column = makeColumn(this, 12);
    if (const QString unread = unreadSettingsText(experiment_, wordingOfWindow()); !unread.isEmpty()) {
        QLabel* warning = makeParagraph(unread, "alert");
        warning->setObjectName("unreadSettings");
        column->addWidget(warning);
    }
    column->addWidget(makeTabs(), 1);
    if (const QString text = caveats(); !text.isEmpty()) {
        QLabel* label = makeParagraph(text, "muted");
        label->setObjectName("experimentCaveats");
        column->addWidget(label);
    }
    column->addWidget(progress_);
    column->addLayout(footer);
    offerFigureExport(*this, [this] { return description(); });

    runner_.choose<ExperimentFolder>(
        folderPath,
        [folderPath](const std::stop_token& stop) {
            auto opened = std::make_unique<ExperimentFolder>(folderPath);
            opened->checkResults(stop);
            return opened;
        },
        [this](const ExperimentResults& results) { return [this, results] { results_ = results; }; });
    connect(&runner_, &BatchRunner::changed, this, &ExperimentWindow::refresh);
    connect(&runner_, &BatchRunner::failed, this,
            [this](const QString& message) { showError(this, tr("The experiment stopped."), message); });
    refresh();
}

QWidget* ExperimentWindow::makeTabs() {
    figures_ = new ExperimentFigures(experiment_, results_);
    plannerTests_ = new PlannerTestsTable;
    valueTests_ = new ValueTestsPage(experiment_);
    connect(figures_, &ExperimentFigures::cellChosen, this, &ExperimentWindow::chooseRun);
    const auto hasValuesToTest = [this](const std::string& key, const std::vector<double>& values) {
        return values.size() > 1 && std::ranges::any_of(experiment_.planners, [&](Planner planner) {
                   return isAffectedBy(planner, key);
               });
    };
    const Sweep& sweep = experiment_.sweeps.front();
    auto* tabs = new QTabWidget;
    tabs->setObjectName("experimentTabs");
    if (experiment_.hasSurprises()) {
        tabs->addTab(policies_ = new PolicyFigures(experiment_, results_), tr("Policies"));
    }
    tabs->addTab(figures_, policies_ != nullptr ? tr("Planners, replanning") : tr("Figures"));
    tabs->setTabVisible(tabs->addTab(valueTests_, tr("Tests between values")),
                        hasValuesToTest(sweep.key, sweep.values) ||
                            hasValuesToTest(sweep.secondKey, sweep.secondValues));
    tabs->setTabVisible(tabs->addTab(plannerTests_, tr("Tests between planners")),
                        experiment_.planners.size() > 1);
    return tabs;
}

void ExperimentWindow::start() {
    // Clear the tests, since they cover fewer trials than the curves are about to show.
    tester_.cancel();
    showTests({});
    runner_.resume();
}

void ExperimentWindow::refresh() {
    figures_->refresh();
    if (policies_ != nullptr) {
        policies_->refresh();
    }
    const auto done = static_cast<int>(results_.size());
    const int total = experiment_.trialCount();
    status_->setText(runner_.withTimeLeft(
        tr("%1 of %2 trials, each with %n parcel(s).", nullptr, experiment_.parcelsPerTrial())
            .arg(done)
            .arg(total)));
    progress_->setValue(done);
    toggle_->setText(runner_.isRunning() ? tr("Cancel") : tr("Resume"));
    toggle_->setVisible(done < total);
    if (!runner_.isBusy()) {
        tester_.start([this, experiment = experiment_, results = results_](Outbox& outbox) {
            outbox.post(
                [this, tests = testExperiment(experiment, results, outbox.stop())] { showTests(tests); });
        });
    }
}

void ExperimentWindow::showTests(const ExperimentTests& tests) {
    plannerTests_->present(experiment_.sweeps, tests);
    valueTests_->present(experiment_.sweeps, tests);
}

void ExperimentWindow::chooseRun(int sweep, int cell, Planner planner) {
    std::vector<int> finished;
    for (const auto& [index, result] : results_) {
        if (const Trial trial = trialAt(experiment_, index); trial.sweep == sweep && trial.value == cell) {
            finished.push_back(index);
        }
    }
    if (finished.empty()) {
        return;
    }
    const Trial trial = trialAt(experiment_, finished.at(clicks_[finished.front()]++ % finished.size()));
    Scenario scenario = scenarioOf(experiment_, trial);
    scenario.name =
        tr("%1, repeat %2")
            .arg(sweptCellName(experiment_.sweeps[sweep], cell), QString::number(trial.repeat + 1))
            .toStdString();
    emit runChosen(scenario, planner, trial.seed);
}

QString ExperimentWindow::caveats() const {
    QStringList sentences;
    if (experiment_.isPaper) {
        const Parameters& parameters = experiment_.base.parameters;
        const bool hasNormalFlows =
            experiment_.generator && experiment_.generator->flows == FlowModel::Normal;
        sentences << tr("These are our cities, not the authors' results. The weather scale is %1, a drone "
                        "uses %2 energy "
                        "a minute, and the flows %3.")
                         .arg(QString::number(parameters.weatherScale),
                              QString::number(parameters.drone.energyPerMinute),
                              hasNormalFlows ? tr("are random for each link") : tr("fall with distance"));
    }
    sentences << unlikeTimingText(experiment_, wordingOfWindow());
    return sentences.join(u' ').trimmed();
}

QString ExperimentWindow::description() const {
    const QString run = QStringLiteral("Relay Lab " RELAYLAB_VERSION " experiment seed=%1 repeats=%2")
                            .arg(experiment_.seed)
                            .arg(experiment_.repeats);
    QStringList parts{run};
    if (!experiment_.isPaper) {
        parts << "sweep=" + fileStemOf(experiment_.sweeps.front());
    }
    if (experiment_.generator && experiment_.generator->flows == FlowModel::Normal) {
        parts << "flows=normal";
    }
    for (const QString& assignment : changedAssignments(experiment_.base.parameters, experiment_.base.ga)) {
        const std::string key = assignment.section(u'=', 0, 0).toStdString();
        if (!experiment_.varies(key)) {
            parts << assignment;
        }
    }
    return parts.join(u' ');
}

void ExperimentWindow::saveFigures() {
    const QString folder = askForFolder(this, tr("A folder for the figures"));
    QMap<QString, Picture*> pictures = figures_->pictures();
    if (policies_ != nullptr) {
        pictures.insert(policies_->pictures());
    }
    QMap<QString, Picture*> figures;
    for (const auto& [name, picture] : pictures.asKeyValueRange()) {
        for (const char* ending : {".png", ".svg", ".pdf"}) {
            figures[QDir(folder).filePath(name + ending)] = picture;
        }
    }
    if (folder.isEmpty() || !mayReplace(this, figures.keys())) {
        return;
    }
    attempt(this, tr("The figures were not saved."), [&] {
        for (const auto& [path, picture] : figures.asKeyValueRange()) {
            // A figure is passed on without this window, so it takes the caveats along.
            Chart annotated("exportedExperimentChart", {});
            const auto* chart = dynamic_cast<const Chart*>(picture);
            if (chart != nullptr) {
                ChartData figure = chart->chartData();
                figure.note = (figure.note + u'\n' + caveats()).trimmed();
                annotated.resize(chart->size());
                annotated.setChartData(std::move(figure));
            }
            saveFigure(chart != nullptr ? annotated : *picture, path,
                       path.endsWith(".png") ? FigureSize{1600, 1000}
                                             : FigureSize{160, 100, FigureSize::Unit::Millimetres},
                       description());
        }
    });
}

void ExperimentWindow::saveTables() {
    if (const QString path = askForFolder(this, tr("A folder for the tables")); !path.isEmpty()) {
        attempt(this, tr("The tables were not saved."), [&] {
            ExperimentFolder target(path, experiment_);
            target.merge(ExperimentFolder(runner_.folderPath()));
            target.writeTables();
        });
    }
}

} // namespace relaylab::ui
