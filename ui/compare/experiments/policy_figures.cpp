#include "ui/compare/experiments/policy_figures.h"

#include "core/io/lists.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/compare/experiments/experiment_charts.h"
#include "ui/compare/experiments/sweep_names.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/figure_dialog.h"

namespace relaylab::ui {

PolicyFigures::PolicyFigures(const Experiment& experiment, const ExperimentResults& results)
    : experiment_(experiment), results_(results),
      planner_(makeChoice("policyPlanner", tr("Planner"), {}, [this](int /*index*/) { refresh(); })),
      row_(makeChoice("policyRow", tr("Second parameter"), {}, [this](int /*index*/) { refresh(); })),
      charts_{new Chart("onTimeChart", tr("The share on time")),
              new Chart("aboveHindsightChart", tr("The cost above hindsight"))} {
    const Sweep& sweep = experiment.sweeps.front();
    planner_->addItems(mapped(experiment.planners, qOverload<Planner>(plannerText)));
    for (const double value : sweep.secondValues) {
        row_->addItem(sweepTitle(sweep.secondKey) + " = " + sweptName(sweep.secondKey, value));
    }
    QVBoxLayout* column = makeColumn(this, 4);
    column->addLayout(makeRow({planner_, row_, nullptr}));
    column->addLayout(makeRow({charts_[0], charts_[1]}), 1);
    row_->setVisible(sweep.isGrid());
}

QString PolicyFigures::fileNameOf(std::size_t place) const {
    const Sweep& sweep = experiment_.sweeps.front();
    QStringList parts{fileStemOf(sweep), place == 0 ? "on-time" : "above-hindsight",
                      toQString(nameOf(experiment_.planners.at(planner_->currentIndex())))};
    if (sweep.isGrid()) {
        parts << sweptWord(sweep.secondKey, sweep.secondValues.at(row_->currentIndex()));
    }
    return parts.join(u'-');
}

void PolicyFigures::refresh() {
    for (std::size_t place = 0; place < charts_.size(); ++place) {
        charts_.at(place)->setChartData(policyChart(experiment_, results_, planner_->currentIndex(),
                                                    std::max(0, row_->currentIndex()),
                                                    place == 0 ? Metric::SuccessRate : Metric::CommonGap));
        setExportName(*charts_.at(place), fileNameOf(place));
    }
}

QMap<QString, Picture*> PolicyFigures::pictures() const {
    return {{fileNameOf(0), charts_[0]}, {fileNameOf(1), charts_[1]}};
}

} // namespace relaylab::ui
