#include "ui/compare/experiments/experiment_tests.h"

#include "core/io/plan_text.h"
#include "ui/compare/experiments/sweep_names.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QHeaderView>

namespace relaylab::ui {
namespace {

Cell testedNumber(const QString& text, double value, bool isBold = false) {
    return {.text = text, .isBold = isBold, .sortValue = value};
}

} // namespace

/// A table wraps by what its first rows need, and any row may hold the longest sentence.
class ValueTestsPage::Sentences : public Table {
public:
    using Table::Table;

    void allowTwoLines() {
        setWordWrap(true);
        verticalHeader()->setDefaultSectionSize(theme().px(38));
    }

private:
    void resizeEvent(QResizeEvent* event) override {
        QTableView::resizeEvent(event); // NOLINT(bugprone-parent-virtual-call): Table would stop the wrapping
    }
};

ExperimentTests testExperiment(const Experiment& experiment, const ExperimentResults& results,
                               const std::stop_token& stop) {
    ExperimentTests tests;
    for (int sweep = 0; sweep < std::ssize(experiment.sweeps) && !results.empty(); ++sweep) {
        for (const PairedTest& test : pairedTests(experiment, results, sweep)) {
            tests.betweenPlanners.emplace_back(sweep, test);
        }
        std::vector<ValueTest> between = valueTests(experiment, results, sweep, stop);
        sortByFinding(between);
        for (const ValueTest& test : between) {
            tests.betweenValues.emplace_back(sweep, test);
        }
        // With two sweeps, it would not be clear which one the warning is about.
        if (experiment.sweeps.size() == 1) {
            tests.tooFewRepeats = tooFewRepeatsText(between);
        }
    }
    return tests;
}

PlannerTestsTable::PlannerTestsTable()
    : Table("pairedTests", tr("Paired tests"),
            {{tr("Swept value"), Column::Kind::Stretch},
             {tr("Measure"), Column::Kind::Words, 100},
             {tr("First"), Column::Kind::Words, 150},
             {tr("Second"), Column::Kind::Words, 150},
             {tr("Repeats"), Column::Kind::Number, 70},
             {tr("First − second"), Column::Kind::Number, 110},
             {tr("p-value"), Column::Kind::Number, 90,
              tr("Below 0.05, the difference is unlikely to be luck. It is blank if the two planners never "
                 "differ. Wilcoxon's two-sided signed-rank test, with Holm's correction over one sweep and "
                 "measure")},
             {tr("Effect size"), Column::Kind::Number, 90,
              tr("How consistent the difference is: −1 if the first planner is always lower, and 1 if it is "
                 "always higher (rank-biserial correlation)")}}) {
    setSortingEnabled(true);
    setEmptyText(tr("The tests appear when the run ends."));
}

void PlannerTestsTable::present(const std::vector<Sweep>& sweeps, const ExperimentTests& tests) {
    setRows(static_cast<int>(tests.betweenPlanners.size()), [sweeps, rows = tests.betweenPlanners](int row) {
        const auto& [sweep, test] = rows[row];
        std::vector<Cell> cells{{sweptCellName(sweeps[sweep], test.value)},
                                {test.isOnCost ? tr("Cost") : tr("Success rate")},
                                {plannerText(test.first)},
                                {plannerText(test.second)},
                                testedNumber(QString::number(test.repeats), test.repeats),
                                testedNumber(signedFixed(test.meanDifference, 2), test.meanDifference),
                                testedNumber(QString::number(test.adjustedPValue, 'g', 2),
                                             test.adjustedPValue, test.adjustedPValue < 0.05),
                                testedNumber(signedFixed(test.test.effectSize, 2), test.test.effectSize)};
        // A test that is undefined leaves its last cells blank.
        constexpr std::size_t cellsBeforeDifference = 5;
        cells.resize(test.isDefined() ? cells.size() : cellsBeforeDifference + (test.repeats > 0 ? 1 : 0));
        return cells;
    });
}

ValueTestsPage::ValueTestsPage(const Experiment& experiment)
    : warning_(makeParagraph({}, "alert")),
      table_(new Sentences("valueTests", tr("Tests between values"),
                           {{tr("Finding"), Column::Kind::Stretch},
                            {tr("Repeats"), Column::Kind::Number, 70},
                            {tr("Effect size"), Column::Kind::Number, 90,
                             tr("How consistent the difference is: 1 if the same value wins whenever the two "
                                "differ (rank-biserial correlation, without its sign)")}})) {
    QString method = tr("Wilcoxon's signed-rank test, paired by repeat, with p after Holm's correction. "
                        "Costs are of the parcels that were delivered at both values.");
    if (std::ranges::any_of(experiment.sweeps, [](const Sweep& sweep) {
            return std::max(std::ssize(sweep.values), std::ssize(sweep.secondValues)) >
                   ValueTest::mostValuesInAllPairs;
        })) {
        method += u' ' + tr("Where a parameter has more than %1 values, each is compared with the first.")
                             .arg(ValueTest::mostValuesInAllPairs);
    }
    warning_->setObjectName("tooFewRepeats");
    table_->setSortingEnabled(true);
    table_->setEmptyText(tr("The tests appear when the run ends."));
    QVBoxLayout* column = makeColumn(this, 4);
    column->addWidget(makeParagraph(method, "muted"));
    column->addWidget(warning_);
    column->addWidget(table_, 1);
    warning_->hide();
}

void ValueTestsPage::present(const std::vector<Sweep>& sweeps, const ExperimentTests& tests) {
    warning_->setText(tests.tooFewRepeats);
    warning_->setVisible(!tests.tooFewRepeats.isEmpty());
    table_->setRows(
        static_cast<int>(tests.betweenValues.size()), [sweeps, rows = tests.betweenValues](int row) {
            const auto& [sweep, test] = rows[row];
            const double effect = std::abs(test.test.effectSize);
            return std::vector<Cell>{
                {.text = findingText(sweeps[sweep], test, wordingOfWindow()), .isBold = test.isSignificant()},
                testedNumber(QString::number(test.repeats), test.repeats),
                test.isDefined() ? testedNumber(fixed(effect, 2), effect) : Cell()};
        });
    table_->allowTwoLines();
}

} // namespace relaylab::ui
