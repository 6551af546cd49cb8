#include "ui/inspect/inspector/convergence_panel.h"

#include "ui/common/journey_text.h"
#include "ui/toolkit/format.h"

namespace relaylab::ui {

ConvergencePanel::ConvergencePanel(const RunParts& parts, Form form, QWidget* corner)
    : Panel(parts.planning), parts_(parts), form_(form),
      measure_(
          makeChoice("measure", tr("What to plot"),
                     {tr("Cost"), tr("Gap"), tr("Fitness"), tr("Diversity"), tr("Operators")},
                     [parts](int index) { parts.view.set(&View::measure, static_cast<Measure>(index)); })),
      axis_(makeChoice("xAxis", tr("What to plot against"), {tr("by generation"), tr("by evaluations")},
                       [parts](int index) { parts.view.set(&View::byEvaluations, index == 1); })),
      log_(makeButton("logButton", tr("Log"), [parts] { parts.view.set(&View::isLog, !parts.view->isLog); })),
      pin_(makeButton("pinButton", tr("Pin"), [parts] { parts.shelf.pin(); })),
      seeds_(makeButton("seedsButton", tr("30 seeds"), [parts] { parts.shelf.runSeeds(); })),
      clear_(makeIconButton("unpinButton", Glyph::Close, tr("Remove the other runs"),
                            [parts] {
                                parts.shelf.clear();
                                parts.trials.clear();
                            })),
      chart_(new Chart("convergenceChart", tr("Convergence"))) {
    pin_->setToolTip(literalToolTip(tr("Keep this run on the plot, then change a setting to compare.")));
    seeds_->setToolTip(literalToolTip(
        tr("Run seeds 1 to 30, and plot their median with a band from the 10th to the 90th percentile.")));
    for (QWidget* control : std::initializer_list<QWidget*>{measure_, axis_, log_, pin_, seeds_}) {
        control->setProperty("role", "flat");
    }
    log_->setCheckable(true);
    log_->setToolTip(tr("A logarithmic axis, for the cost and the gap"));
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(0);
    auto* controls = new QWidget(this);
    controls->setLayout(makeRow({measure_, axis_, nullptr, clear_, log_, pin_, seeds_}));
    controls->setVisible(form == Form::Full);
    if (corner != nullptr && form == Form::Full) {
        column->addLayout(makeRow({controls, corner}));
    } else if (corner != nullptr) {
        heading_ = new ElidedLabel("heading");
        heading_->setObjectName("runHeading");
        QHBoxLayout* header = makeRow({heading_, clear_, corner});
        header->setStretch(0, 1);
        column->addLayout(header);
    }
    column->addWidget(chart_);
    connect(chart_, &Chart::clicked, this, [this, parts](QPointF value) {
        const auto& records = run().generations;
        const auto nearest = std::ranges::min_element(records, {}, [&](const auto& record) {
            return std::abs(convergenceX(parts, record) - value.x());
        });
        if (nearest != records.end()) {
            parts.playback.seek(nearest->summary.generation);
        }
    });
    watch(parts.playback, &Playback::changed);
    watch(parts.shelf, &RunShelf::changed);
    watch(parts.trials, &Trials::changed);
    watch(parts.selection, &Selection::changed);
    watch(parts.view, &ViewState::changed);
}

void ConvergencePanel::refresh() {
    if (heading_ != nullptr) {
        // With surprises the cards give whole journeys, so the plot must say which planning it shows.
        const auto& journeys = results().journeys;
        heading_->setText(journeys && results().planning < std::ssize(journeys->replan.outlooks)
                              ? planningTitle(scenario(), journeys->replan.outlooks[results().planning])
                              : tr("Convergence"));
    }

    measure_->setCurrentIndex(static_cast<int>(parts_.view->measure));
    axis_->setEnabled(sharesGenerations(parts_));
    axis_->setCurrentIndex(parts_.view->byEvaluations || !axis_->isEnabled() ? 1 : 0);
    pin_->setEnabled(run().exists);
    seeds_->setEnabled(run().exists && !parts_.shelf.isBusy());
    clear_->setVisible(!parts_.shelf.pinned().empty() || !parts_.shelf.seeds().empty() ||
                       !parts_.trials.all().empty());
    log_->setChecked(parts_.view->isLog);
    log_->setEnabled(parts_.view->measure <= Measure::Gap);

    ChartData chart = convergenceChart(parts_, form_ == Form::Full);
    if (run().isReplanning && parts_.view->measure == Measure::Cost) {
        chart.yTitle = tr("Cost of the rest");
    }
    // Until the GA lands after an edit, the axis keeps its range, or it would jump with each move of a drag.
    if (const ChartData& old = chart_->chartData();
        parts_.playback.generation() < 0 && parts_.document.isInGesture() && old.yTitle == chart.yTitle) {
        chart.roomOnY = old.roomOnY;
    }
    chart_->setChartData(std::move(chart));
    const GenerationRecord* record = parts_.playback.record();
    const bool isAtFront = parts_.playback.state() != Playback::State::Paused;
    chart_->setCursorAt(record != nullptr && !isAtFront ? std::optional(convergenceX(parts_, *record))
                                                        : std::nullopt);
}

} // namespace relaylab::ui
