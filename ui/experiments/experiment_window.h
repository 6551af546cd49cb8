#pragma once

#include "core/experiments/analysis.h"
#include "ui/toolkit/chart.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/table.h"
#include "ui/toolkit/worker.h"

#include <QDialog>
#include <QElapsedTimer>
#include <QProgressBar>

namespace relaylab::ui {

/// An experiment's curves, filling in while it runs. Its trials go into a folder as they finish, so
/// cancelling or closing loses none.
class ExperimentWindow : public QDialog {
    Q_OBJECT

public:
    /// Throws FileError if the folder holds no experiment.
    ExperimentWindow(QWidget* parent, const QString& folderPath);

    /// Runs the trials that are missing.
    void start();
    [[nodiscard]] bool isBusy() const { return worker_.isBusy() || tester_.isBusy(); }
    [[nodiscard]] const ExperimentResults& results() const { return results_; }

signals:
    /// The user has clicked a point, and wants to see one of its runs.
    void runChosen(const relaylab::Scenario& scenario, relaylab::Planner planner, relaylab::Seed seed);

private:
    Worker::OnFailure reporter(const QString& headline);
    QWidget* makeCharts();
    void cancel();
    void refresh();
    void testPairs();
    void chooseRun(std::size_t chart, QPointF value);
    /// Each plot as PNG, SVG and PDF.
    void saveFigures();
    void saveTables();
    [[nodiscard]] Metric metricOf(std::size_t chart) const;
    [[nodiscard]] QString description() const;

    QString folderPath_;
    Experiment experiment_;
    ExperimentResults results_;
    std::size_t doneAtStart_ = 0;
    QElapsedTimer sinceStart_;
    std::map<int, int> clicks_; ///< by a point's first trial, so that each click shows another repeat

    std::vector<Chart*> charts_; ///< cost and success, for each sweep
    QComboBox* costMetric_;
    QComboBox* shape_;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* toggle_;
    Table* tests_;
    QTimer soon_;
    Worker tester_;
    Worker worker_;
};

} // namespace relaylab::ui
