#include "ui/inspect/inspector/population_panel.h"

namespace relaylab::ui {

PopulationPanel::PopulationPanel(const RunParts& parts, QWidget* corner)
    : Panel(parts.planning), parts_(parts), summary_(makeParagraph({}, "muted")),
      order_(makeChoice("populationOrder", tr("How to sort the population"),
                        {tr("by cost"), tr("by fitness")},
                        [parts](int index) { parts.view.set(&View::sortsByFitness, index == 1); })) {
    summary_->setObjectName("populationSummary");
    order_->setProperty("role", "flat");
    QHBoxLayout* header = makeRow({makeLabel(tr("Population"), "heading"), summary_, order_}, summary_);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(2);
    column->addLayout(header);
    column->addWidget(new GeneStrips(parts));
    if (corner != nullptr) {
        header->addWidget(corner);
    } else {
        order_->hide();
    }
    watch(parts.playback, &Playback::changed);
    watch(parts.view, &ViewState::changed);
}

void PopulationPanel::refresh() {
    order_->setCurrentIndex(parts_.view->sortsByFitness ? 1 : 0);
    std::set<Genes> different;
    std::ranges::transform(parts_.population(), std::inserter(different, different.end()),
                           &Individual::genes);
    const auto filled = std::ssize(parts_.population());
    const QString text =
        filled < scenario().ga.population
            ? tr("%1 of %2 places filled, %3 different").arg(filled).arg(scenario().ga.population)
            : tr("%1 members, %2 different").arg(filled);
    summary_->setText(parts_.playback.replayed() ? text.arg(different.size()) : QString());
}

} // namespace relaylab::ui
