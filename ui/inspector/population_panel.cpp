#include "ui/inspector/population_panel.h"

#include "core/experiments/statistics.h"
#include "core/io/text.h"
#include "ui/common/wording.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

PopulationPanel::PopulationPanel(const Parts& parts)
    : Panel(parts.planning), parts_(parts),
      form_(makeChoice("populationForm", tr("How to show the population"),
                       {tr("Table"), tr("Fitness against cost")},
                       [parts](int index) { parts.view.set(&View::populationAsPlot, index == 1); })),
      summary_(new ElidedLabel("muted")), table_(new Table("population", tr("Population"),
                                                           {{tr("Inner points"), Column::Kind::Stretch},
                                                            {tr("No."), Column::Kind::Number, 56},
                                                            {tr("Fitness"), Column::Kind::Number, 70},
                                                            {tr("Cost"), Column::Kind::Number, 62}})),
      chart_(new Chart("fitnessChart", tr("Fitness against cost"))) {
    form_->setProperty("role", "flat");
    summary_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    table_->setSortingEnabled(true);
    table_->sortByColumn(3, Qt::AscendingOrder);
    table_->setEmptyText(tr("The population is empty."));
    QHBoxLayout* header = makeRow({form_, summary_});
    header->setStretchFactor(summary_, 1);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(table_);
    column->addWidget(chart_);
    connect(table_, &Table::rowChosen, this, [this, parts](int row) {
        if (listed_ == parts.playback.replayed()) {
            parts.selection.selectChromosome(listed_->population.at(row).genes);
        }
    });
    connect(chart_, &Chart::clicked, this, &PopulationPanel::chooseNearest);
    watch(parts.playback, &Playback::changed);
    watch(parts.view, &ViewState::changed);
}

void PopulationPanel::chooseNearest(QPointF value) {
    if (const auto& replayed = parts_.playback.replayed(); replayed && !replayed->population.empty()) {
        parts_.selection.selectChromosome(
            std::ranges::min(replayed->population, {}, [&](const Individual& member) {
                return (chart_->pixelOf({member.cost, member.fitness}) - chart_->pixelOf(value))
                    .manhattanLength();
            }).genes);
    }
}

ChartData PopulationPanel::scatter() const {
    ChartData chart{.xTitle = tr("Cost"), .yTitle = tr("Fitness"), .decimals = 4};
    Curve dots{tr("members"), QPen(faded(theme().accentText, 0.5), theme().lineWidth(7)), Curve::Shape::Dots};
    for (const Individual& member :
         listed_ ? std::span(listed_->population) : std::span<const Individual>()) {
        dots.points.emplace_back(member.cost, member.fitness);
    }
    chart.message = dots.points.empty() ? tr("The population is empty.") : QString();
    chart.curves = {dots};
    return chart;
}

void PopulationPanel::refresh() {
    const bool asPlot = parts_.view->populationAsPlot;
    form_->setCurrentIndex(asPlot ? 1 : 0);
    table_->setVisible(!asPlot);
    chart_->setVisible(asPlot);
    if (assign(listed_, parts_.playback.replayed())) {
        table_->setRows(
            listed_ ? static_cast<int>(listed_->population.size()) : 0,
            [listed = listed_, scenario = results().scenario](int row) {
                const Individual& member = listed->population[row];
                return std::vector<Cell>{
                    {genesText(*scenario, member.genes)},
                    {.text = QString::number(member.id), .colour = theme().muted, .sortValue = member.id},
                    {.text = fixed(member.fitness, 4), .sortValue = member.fitness},
                    member.isLate() ? Cell{tr("late"), theme().warning}
                                    : Cell{.text = fixed(member.cost), .sortValue = member.cost}};
            });
    }
    std::set<Genes> different;
    std::vector<double> costs;
    std::vector<double> fitnesses;
    for (const Individual& member :
         listed_ ? std::span(listed_->population) : std::span<const Individual>()) {
        different.insert(member.genes);
        costs.push_back(member.cost);
        fitnesses.push_back(member.fitness);
    }
    summary_->setText(tr("%1 members, %2 different").arg(costs.size()).arg(different.size()));
    if (asPlot) {
        const auto link = correlation(costs, fitnesses);
        summary_->setText(link ? tr("Correlation %1. At −1, fitter means cheaper.").arg(signedFixed(*link, 2))
                               : tr("Fitness does not tell them apart."));
        chart_->setChartData(scatter());
    }
}

} // namespace relaylab::ui
