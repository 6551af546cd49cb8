#include "ui/race_results/race_results_panel.h"

namespace relaylab::ui {

RaceResultsPanel::RaceResultsPanel(std::function<std::vector<Entrant>()> entrants,
                                   std::function<int()> budget, QWidget* parent)
    : QWidget(parent), entrants_(std::move(entrants)), budget_(std::move(budget)) {}

bool RaceResultsPanel::isBusy() const {
    return false;
}

void RaceResultsPanel::stop() {}

} // namespace relaylab::ui
