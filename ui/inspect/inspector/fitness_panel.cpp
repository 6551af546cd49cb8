#include "ui/inspect/inspector/fitness_panel.h"

#include "core/experiments/statistics.h"
#include "ui/common/wording.h"

namespace relaylab::ui {

void FitnessPanel::draw(ChartData& chart) {
    chart = {.xTitle = tr("Cost"), .yTitle = tr("Fitness"), .decimals = 4};
    std::set<Genes> seen;
    std::vector<double> costs;
    std::vector<double> fitnesses;
    for (const Individual& member : parts().population()) {
        costs.push_back(member.cost);
        fitnesses.push_back(member.fitness);
        if (seen.insert(member.genes).second) {
            addMember(chart, member,
                      {.at = {member.cost, member.fitness},
                       .colour = theme().accentText,
                       .toolTip = tr("Fitness %1").arg(member.fitness, 0, 'g', 4)});
        }
    }
    if (!costs.empty()) {
        const auto link = correlation(costs, fitnesses);
        chart.note = link ? tr("Correlation %1. At −1, fitter means cheaper.").arg(signedFixed(*link, 2))
                          : tr("Fitness does not tell them apart.");
    }
}

} // namespace relaylab::ui
