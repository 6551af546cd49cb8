#include "ui/experiments/experiment_window.h"

#include "core/io/experiments/experiment_folder.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/experiments/experiment_charts.h"
#include "ui/toolkit/figure_dialog.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"
#include "ui/toolkit/theme.h"

#include <QGridLayout>
#include <QTabWidget>
#include <QThread>

namespace relaylab::ui {
namespace {

constexpr std::array costMetrics{Metric::MeanCost, Metric::CommonCost, Metric::CommonGap};

} // namespace

ExperimentWindow::ExperimentWindow(QWidget* parent, const QString& folderPath)
    : QDialog(parent), folderPath_(folderPath),
      costMetric_(makeChoice(
          "costMetric", tr("Eq. 16 divides by all parcels, so it flatters a planner that delivers few."),
          {metricTitle(costMetrics[0]), metricTitle(costMetrics[1]), metricTitle(costMetrics[2])},
          [this](int /*index*/) { refresh(); })),
      shape_(makeChoice("shape", tr("How to draw the repeats"),
                        {tr("Means with 95 % intervals"), tr("Box plots")},
                        [this](int /*index*/) { refresh(); })),
      status_(new ElidedLabel("muted")), progress_(new QProgressBar),
      toggle_(makeButton("toggleExperiment", {},
                         [this] {
                             if (worker_.isBusy()) {
                                 cancel();
                             } else {
                                 start();
                             }
                         })),
      tests_(
          new Table("pairedTests", tr("Paired tests"),
                    {{tr("At"), Column::Kind::Stretch},
                     {tr("On"), Column::Kind::Words, 100},
                     {tr("First"), Column::Kind::Words, 130},
                     {tr("Second"), Column::Kind::Words, 130},
                     {tr("Repeats"), Column::Kind::Number, 70},
                     {tr("First − second"), Column::Kind::Number, 110},
                     {tr("p, Holm"), Column::Kind::Number, 90,
                      tr("Wilcoxon's signed-rank test, two-sided, corrected over the tests of one sweep and "
                         "metric. Blank where the two never differ")},
                     {tr("Effect size"), Column::Kind::Number, 90,
                      tr("Rank-biserial: −1 if the first is always lower, and 1 if it is always higher")}})),
      tester_(reporter(tr("The paired tests failed."))), worker_(reporter(tr("The experiment stopped."))) {
    const ExperimentFolder folder(folderPath);
    experiment_ = folder.experiment();
    results_ = folder.results();
    setWindowTitle(experiment_.isPaper ? tr("The paper's Figures 6 to 9")
                                       : tr("Sweep: %1").arg(sweepTitle(experiment_.sweeps.front().key)));
    resize(theme().px(1120), experiment_.sweeps.size() > 1 ? 700 : 480);
    status_->setObjectName("experimentStatus");
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    progress_->setRange(0, experiment_.trialCount());
    tests_->setSortingEnabled(true);
    tests_->setEmptyText(tr("The tests appear when the run ends."));

    auto* tabs = new QTabWidget;
    tabs->addTab(makeCharts(), tr("Figures"));
    tabs->addTab(tests_, tr("Paired tests"));
    QHBoxLayout* footer =
        makeRow({status_, toggle_, makeButton("saveTables", tr("Save the tables…"), [this] { saveTables(); }),
                 makeButton("saveFigures", tr("Export the figures…"), [this] { saveFigures(); })});
    footer->setStretchFactor(status_, 1);
    QVBoxLayout* column = makeColumn(this, 12);
    column->addWidget(tabs, 1);
    column->addWidget(progress_);
    column->addLayout(footer);
    offerFigureExport(*this, [this] { return description(); });

    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &ExperimentWindow::refresh);
    connect(&worker_, &Worker::delivered, this, [this] {
        if (!worker_.isBusy()) {
            testPairs();
            refresh();
        } else if (!soon_.isActive()) {
            soon_.start(300);
        }
    });
    testPairs();
    refresh();
}

Worker::OnFailure ExperimentWindow::reporter(const QString& headline) {
    // Later, so that the window shows how far the work got behind the message.
    return [this, headline](const QString& message) {
        QTimer::singleShot(0, this, [this, headline, message] { showError(this, headline, message); });
    };
}

QWidget* ExperimentWindow::makeCharts() {
    auto* page = new QWidget;
    auto* grid = new QGridLayout;
    for (int place = 0; place < 2 * std::ssize(experiment_.sweeps); ++place) {
        Chart* chart = charts_.emplace_back(
            new Chart("experimentChart", place % 2 == 0 ? tr("Cost") : tr("Success rate")));
        if (experiment_.isPaper) {
            grid->addWidget(makeLabel(tr("Figure %1").arg(6 + place), "heading"), place / 2 * 2, place % 2);
        }
        grid->addWidget(chart, place / 2 * 2 + 1, place % 2);
        connect(chart, &Chart::clicked, this, [this, place](QPointF value) { chooseRun(place, value); });
    }
    QVBoxLayout* column = makeColumn(page, 4);
    column->addLayout(makeRow({costMetric_, shape_, nullptr,
                               makeLabel(tr("Click a point to open one of its runs on the map"), "muted")}));
    column->addLayout(grid, 1);
    return page;
}

void ExperimentWindow::cancel() {
    worker_.cancel();
    testPairs();
    refresh();
}

void ExperimentWindow::start() {
    // The tests so far are of fewer trials than the curves are about to show.
    tester_.cancel();
    tests_->setRows({});
    doneAtStart_ = results_.size();
    sinceStart_.start();
    worker_.start([this, path = folderPath_](Outbox& outbox) {
        ExperimentFolder folder(path);
        const ExperimentResults known = folder.results();
        outbox.post([this, known] { results_ = known; });
        runTrials(
            folder.experiment(), folder.missingTrials(known), QThread::idealThreadCount(),
            [&](int index, const TrialResult& result) {
                folder.record(index, result);
                outbox.post([this, index, result] { results_[index] = result; });
            },
            outbox.stop());
        folder.writeTables();
    });
    refresh();
}

Metric ExperimentWindow::metricOf(std::size_t chart) const {
    return chart % 2 == 0 ? costMetrics.at(costMetric_->currentIndex()) : Metric::SuccessRate;
}

void ExperimentWindow::refresh() {
    for (std::size_t place = 0; place < charts_.size(); ++place) {
        charts_[place]->setChartData(experimentChart(experiment_, results_, static_cast<int>(place / 2),
                                                     metricOf(place), shape_->currentIndex() == 1));
    }
    const auto done = static_cast<int>(results_.size());
    const int left = experiment_.trialCount() - done;
    QString text = tr("%1 of %2 trials, each with %n parcel(s).", nullptr, experiment_.parcelsPerTrial())
                       .arg(done)
                       .arg(experiment_.trialCount());
    if (worker_.isBusy() && results_.size() > doneAtStart_) {
        const auto seconds = static_cast<int>(sinceStart_.elapsed() * left /
                                              static_cast<qint64>(results_.size() - doneAtStart_) / 1000);
        text = tr("%1 About %2 left.")
                   .arg(text, seconds < 100 ? tr("%1 s").arg(seconds) : durationText((seconds + 30) / 60));
    }
    status_->setText(text);
    progress_->setValue(done);
    toggle_->setText(worker_.isBusy() ? tr("Cancel") : tr("Resume"));
    toggle_->setVisible(left > 0);
}

void ExperimentWindow::testPairs() {
    tester_.start([this, experiment = experiment_, results = results_](Outbox& outbox) {
        std::vector<std::pair<int, PairedTest>> tests;
        for (int sweep = 0; sweep < std::ssize(experiment.sweeps) && !results.empty(); ++sweep) {
            for (const PairedTest& test : pairedTests(experiment, results, sweep)) {
                tests.emplace_back(sweep, test);
            }
        }
        outbox.post([this, tests] {
            tests_->setRows(static_cast<int>(tests.size()), [tests, sweeps = experiment_.sweeps](int row) {
                const auto& [sweep, test] = tests[row];
                const auto number = [](const QString& text, double value, bool isBold = false) {
                    return Cell{.text = text, .isBold = isBold, .sortValue = value};
                };
                std::vector<Cell> cells{
                    {sweepTitle(sweeps[sweep].key) + " = " + plainNumber(sweeps[sweep].values[test.value])},
                    {test.isOnCost ? tr("Cost") : tr("Success rate")},
                    {plannerText(test.first)},
                    {plannerText(test.second)},
                    number(QString::number(test.repeats), test.repeats),
                    number(signedFixed(test.meanDifference, 2), test.meanDifference),
                    number(QString::number(test.adjustedPValue, 'g', 2), test.adjustedPValue,
                           test.adjustedPValue < 0.05),
                    number(signedFixed(test.test.effectSize, 2), test.test.effectSize)};
                // A test that is undefined leaves its last cells blank.
                constexpr std::size_t cellsBeforeDifference = 5;
                cells.resize(test.isDefined() ? cells.size()
                                              : cellsBeforeDifference + (test.repeats > 0 ? 1 : 0));
                return cells;
            });
        });
    });
}

void ExperimentWindow::chooseRun(std::size_t chart, QPointF value) {
    const std::vector<Curve>& curves = charts_[chart]->chartData().curves;
    std::optional<std::pair<Planner, double>> nearest;
    int leastGap = theme().px(24);
    for (std::size_t planner = 0; planner < curves.size(); ++planner) {
        for (const QPointF point : curves[planner].points) {
            if (const int gap =
                    (charts_[chart]->pixelOf(point) - charts_[chart]->pixelOf(value)).manhattanLength();
                gap < leastGap) {
                leastGap = gap;
                nearest = {experiment_.planners[planner], point.x()};
            }
        }
    }
    if (!nearest) {
        return;
    }
    const std::vector<double>& values = experiment_.sweeps[chart / 2].values;
    const auto place =
        std::ranges::min_element(values, {}, [&](double each) { return std::abs(each - nearest->second); }) -
        values.begin();
    std::vector<int> finished;
    for (const auto& [index, result] : results_) {
        if (const Trial trial = trialAt(experiment_, index);
            trial.sweep == static_cast<int>(chart / 2) && trial.value == place) {
            finished.push_back(index);
        }
    }
    const Trial trial = trialAt(experiment_, finished.at(clicks_[finished.at(0)]++ % finished.size()));
    Scenario scenario = scenarioOf(experiment_, trial);
    scenario.name = tr("%1 = %2, repeat %3")
                        .arg(sweepTitle(experiment_.sweeps[trial.sweep].key), plainNumber(values[place]),
                             QString::number(trial.repeat + 1))
                        .toStdString();
    emit runChosen(scenario, nearest->first, trial.seed);
}

QString ExperimentWindow::description() const {
    return QStringLiteral("Relay Lab " RELAYLAB_VERSION " experiment seed=%1 repeats=%2")
        .arg(experiment_.seed)
        .arg(experiment_.repeats);
}

void ExperimentWindow::saveFigures() {
    const QString folder = askForFolder(this, tr("A folder for the figures"));
    QMap<QString, Chart*> figures;
    for (std::size_t place = 0; place < charts_.size(); ++place) {
        const QString sweepName = place % 2 == 0 ? QStringLiteral("cost") : QStringLiteral("success");
        const QString name = experiment_.isPaper ? QStringLiteral("figure-%1").arg(6 + place) : sweepName;
        for (const char* ending : {".png", ".svg", ".pdf"}) {
            figures[QDir(folder).filePath(name + ending)] = charts_[place];
        }
    }
    if (folder.isEmpty() || !mayReplace(this, figures.keys())) {
        return;
    }
    attempt(this, tr("The figures were not saved."), [&] {
        for (const auto& [path, chart] : figures.asKeyValueRange()) {
            saveFigure(*chart, path,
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
            target.merge(ExperimentFolder(folderPath_));
            target.writeTables();
        });
    }
}

} // namespace relaylab::ui
