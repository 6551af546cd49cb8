#include "ui/inspect/inspector/moves_panel.h"

#include "core/experiments/statistics.h"
#include "core/io/plan_text.h"
#include "ui/common/pens.h"
#include "ui/toolkit/format.h"

namespace relaylab::ui {

MovesPanel::MovesPanel(const RunParts& parts, QWidget* corner)
    : Panel(parts.planning), parts_(parts), summary_(makeParagraph({}, "muted")),
      dots_(new Chart("movesChart", tr("What it has tried"))),
      gauge_(new Chart("gaugeChart", tr("What steers it"))), charts_(makeRow({})) {
    summary_->setObjectName("movesSummary");
    QHBoxLayout* header = makeRow({makeLabel(tr("What it has tried"), "heading"), summary_}, summary_);
    if (corner != nullptr) {
        header->addWidget(corner);
    }
    charts_->addWidget(dots_, 5);
    charts_->addWidget(gauge_, 2);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(2);
    column->addLayout(header);
    column->addLayout(charts_, 1);
    watch(parts.playback, &Playback::changed);
}

void MovesPanel::resizeEvent(QResizeEvent* /*event*/) {
    const bool isWide = width() > 2 * height();
    charts_->setDirection(isWide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    charts_->setStretchFactor(gauge_, isWide ? 2 : 5);
}

std::span<const GenerationRecord> MovesPanel::shownSteps() const {
    return std::span(run().generations).first(parts_.playback.generation() + 1);
}

ChartData MovesPanel::emptyChart(const QString& yTitle) const {
    return {.xTitle = tr("Evaluations"),
            .yTitle = yTitle,
            .xAxis = ChartData::Axis::WholeNumber,
            .roomOnX = {0, static_cast<double>(run().options().ga.budget())},
            .message = parts_.planning.isHeld() ? tr("Predict first.") : QString()};
}

ChartData MovesPanel::dotsChart(const PictureTexts& texts) const {
    constexpr std::size_t mostDots = 2000;
    constexpr std::size_t rareCount = 100;
    std::vector<double> costs;
    std::array<std::size_t, 3> counts{};
    for (const GenerationRecord& step : run().generations) {
        for (const StepPicture::Dot& dot : step.picture->dots) {
            costs.push_back(dot.cost);
            ++counts.at(static_cast<std::size_t>(dot.kind));
        }
    }
    ChartData chart = emptyChart(tr("Cost"));
    if (costs.empty()) {
        return chart;
    }
    // A few very costly routes would squeeze all others into a line.
    const double top = quantile(costs, 0.9);
    chart.roomOnY = {std::ranges::min(costs), top};
    chart.note = tr("The dots are a sample of the valid solutions. The costliest tenth is left out.");
    const std::array colours{theme().accentText, theme().droneText, theme().faint};
    for (auto kind = counts.size(); kind-- > 0;) {
        const bool isRare = counts.at(kind) < rareCount;
        const std::size_t stride = isRare ? 1 : 1 + costs.size() / mostDots;
        Curve curve{texts.dots.at(kind) != nullptr ? tableText(texts.dots.at(kind)) : QString(),
                    QPen(colours.at(kind), theme().lineWidth(isRare ? 6 : 3)), Curve::Shape::Dots};
        std::size_t seen = 0;
        for (const GenerationRecord& step : shownSteps()) {
            for (const StepPicture::Dot& dot : step.picture->dots) {
                if (static_cast<std::size_t>(dot.kind) == kind && dot.cost <= top && seen++ % stride == 0) {
                    curve.points.emplace_back(dot.evaluation, dot.cost);
                }
            }
        }
        chart.curves.push_back(std::move(curve));
    }
    return chart;
}

ChartData MovesPanel::gaugeChart(const PictureTexts& texts) const {
    ChartData chart = emptyChart(tableText(texts.gauge));
    chart.roomOnY = {0};
    Curve& curve = chart.curves.emplace_back(Curve{{}, penOf(run().options().planner, 2)});
    for (const GenerationRecord& step : shownSteps()) {
        curve.points.emplace_back(step.evaluations, step.picture->gauge.value_or(qQNaN()));
    }
    return chart;
}

void MovesPanel::refresh() {
    if (run().isGa()) {
        return; // it is about to be hidden
    }
    const PictureTexts& texts = entryOf(run().options().planner).picture;
    dots_->setChartData(dotsChart(texts));
    gauge_->setVisible(texts.gauge != nullptr);
    if (texts.gauge != nullptr) {
        gauge_->setChartData(gaugeChart(texts));
    }
    summary_->setText(
        shownSteps().empty()
            ? QString()
            : tr("%1 of the latest were on time").arg(shareText(shownSteps().back().validShare)));
}

} // namespace relaylab::ui
