#pragma once

#include "core/experiments/analysis.h"
#include "ui/compare/batch/batch_runner.h"
#include "ui/compare/experiments/experiment_figures.h"
#include "ui/compare/experiments/experiment_tests.h"
#include "ui/compare/experiments/policy_figures.h"
#include "ui/toolkit/controls.h"

#include <QDialog>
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
    [[nodiscard]] bool isBusy() const { return runner_.isBusy() || tester_.isBusy(); }
    [[nodiscard]] const ExperimentResults& results() const { return results_; }

signals:
    /// The user has clicked a point, and wants to see one of its runs.
    void runChosen(const relaylab::Scenario& scenario, relaylab::Planner planner, relaylab::Seed seed);

private:
    QWidget* makeTabs();
    void refresh();
    void showTests(const ExperimentTests& tests);
    void chooseRun(int sweep, int cell, Planner planner);
    /// Saves each plot as PNG, SVG and PDF.
    void saveFigures();
    void saveTables();
    /// Names our own assumptions on which the results depend. It may be empty.
    [[nodiscard]] QString caveats() const;
    [[nodiscard]] QString description() const;

    Experiment experiment_;
    PolicyFigures* policies_ = nullptr; ///< only with surprises
    ExperimentResults results_;
    std::map<int, int> clicks_; ///< by a point's first trial, so that each click shows another repeat

    ExperimentFigures* figures_ = nullptr;
    PlannerTestsTable* plannerTests_ = nullptr;
    ValueTestsPage* valueTests_ = nullptr;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* toggle_;
    Worker tester_;
    BatchRunner runner_;
};

} // namespace relaylab::ui
