#pragma once

#include "core/experiments/analysis.h"
#include "ui/toolkit/table.h"

#include <QLabel>

namespace relaylab::ui {

/// All tests of an experiment, each with the place of its sweep.
struct ExperimentTests {
    std::vector<std::pair<int, PairedTest>> betweenPlanners;
    std::vector<std::pair<int, ValueTest>> betweenValues;
    QString tooFewRepeats; ///< for those between values
};

/// Throws Cancelled.
ExperimentTests testExperiment(const Experiment& experiment, const ExperimentResults& results,
                               const std::stop_token& stop);

class PlannerTestsTable : public Table {
    Q_OBJECT

public:
    PlannerTestsTable();

    void present(const std::vector<Sweep>& sweeps, const ExperimentTests& tests);
};

/// A sentence for each test between the values of one planner.
class ValueTestsPage : public QWidget {
    Q_OBJECT

public:
    explicit ValueTestsPage(const Experiment& experiment);

    void present(const std::vector<Sweep>& sweeps, const ExperimentTests& tests);

private:
    class Sentences;

    QLabel* warning_;
    Sentences* table_;
};

} // namespace relaylab::ui
