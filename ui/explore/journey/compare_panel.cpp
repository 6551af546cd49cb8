#include "ui/explore/journey/compare_panel.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/parameter_text.h"
#include "ui/common/pens.h"
#include "ui/common/wording.h"

namespace relaylab::ui {

ComparePanel::ComparePanel(const PlanParts& parts)
    : Panel(parts.planning), parts_(parts),
      parcel_(new Table(
          "compare", tr("Planners on this parcel"),
          {{tr("Show on the map"), Column::Kind::Stretch},
           {tr("Cost"), Column::Kind::Number, 54},
           {tr("Gap"), Column::Kind::Number, 68, tr("How much more the plan costs than the proven optimum")},
           {tr("Arrives"), Column::Kind::Number, 54},
           {tr("Legs"), Column::Kind::Number, 40, {}, true},
           {tr("Run time"), Column::Kind::Number, 68, {}, true}})),
      all_(new Table("compareAll", tr("Planners over all parcels"),
                     {{tr("Planner"), Column::Kind::Stretch},
                      {tr("Cost where all deliver"), Column::Kind::Number, 140,
                       tr("The mean cost of the parcels that every planner delivers (Eq. 16)")},
                      {tr("Success rate"), Column::Kind::Number, 140,
                       tr("The share of parcels that arrive by their deadline (Eq. 17)")}})),
      unlike_(makeParagraph(tr("The searches time their routes in different ways."), "muted")) {
    unlike_->setObjectName("compareTimings");
    unlike_->setToolTip(toolTipOf(parameterText("timing")));
    QComboBox* scope = makeChoice("compareScope", tr("What to compare on"),
                                  {tr("This parcel"), tr("All parcels")}, [this](int index) {
                                      parcel_->setVisible(index == 0);
                                      all_->setVisible(index == 1);
                                  });
    QVBoxLayout* column = makeColumn(this);
    QHBoxLayout* header = makeRow({scope, unlike_, nullptr});
    header->setStretchFactor(unlike_, 100);
    column->addLayout(header);
    column->addWidget(parcel_);
    column->addWidget(all_);
    all_->hide();
    connect(parcel_, &Table::rowChecked, this, [this, parts](int row, bool checked) {
        const auto planners = comparedPlanners(results());
        if (row >= std::ssize(planners)) {
            return;
        }
        if (planners.at(row) == Planner::Exact) {
            parts.view.set(&View::showsOptimum, checked);
        }
        std::set<Planner> overlays = parts.view->overlays;
        if (checked) {
            overlays.insert(planners.at(row));
        } else {
            overlays.erase(planners.at(row));
        }
        parts.view.set(&View::overlays, overlays);
    });
    watch(parts.planning, &Planning::changed);
    watch(parts.comparison, &Comparison::changed);
    watch(parts.view, &ViewState::changed);
}

void ComparePanel::refresh() {
    const Cell pending{parts_.comparison.isBusy() ? pendingText() : absentText(), theme().muted};
    std::vector<std::vector<Cell>> parcelRows;
    std::vector<std::vector<Cell>> allRows;
    std::set<Timing> timings;
    for (const Planner planner : comparedPlanners(results())) {
        const Comparison::Entry& entry = parts_.comparison.of(planner);
        Cell name{plannerText(comparedOptions(results().options, planner)), penOf(planner, 1).color(),
                  planner == (runsScript(results().options) ? Planner::Script : results().options.planner)};
        if (isSearch(planner)) {
            const Timing timing = timingOf(comparedOptions(results().options, planner));
            timings.insert(timing);
            name.toolTip = timingRemark(timing);
        }
        std::vector<Cell>& row = parcelRows.emplace_back(6, pending);
        row[0] = name;
        row[0].isChecked = parts_.view->overlays.contains(planner) ||
                           (planner == Planner::Exact && parts_.view->showsOptimum);
        if (entry.plan) {
            const Plan& plan = *entry.plan;
            const auto optimum = results().bound();
            const auto ifRouted = [&](const QString& text) {
                return Cell{plan.hasRoute() ? text : absentText()};
            };
            if (!isSearch(planner)) {
                row[0].text = planTitle(planner, plan);
            }
            row[1] = ifRouted(fixed(plan.route.cost()));
            row[2] = plan.status == Status::Delivered && optimum
                         ? Cell{gapText(plan.route.cost(), *optimum)}
                         : Cell{.text = statusText(plan.status),
                                .colour = theme().warning,
                                .toolTip = reasonText(scenario(), *results().parcel(), plan)};
            row[3] = ifRouted(clockText(plan.route.readyAt(results().parcel()->release)));
            row[4] = ifRouted(QString::number(plan.route.legs.size()));
        }
        if (entry.milliseconds > 0) {
            row[5] = {tr("%1 ms").arg(fixed(entry.milliseconds, entry.milliseconds < 10 ? 2 : 0)),
                      theme().muted};
        }
        allRows.push_back({name, pending, pending});
        if (const auto& score = entry.score) {
            const auto cost = parts_.comparison.commonCost(planner);
            allRows.back() = {name,
                              cost ? Cell{fixed(*cost)} : pending,
                              {tr("%1 (%2 of %3)")
                                   .arg(shareText(score->successRate()))
                                   .arg(score->delivered)
                                   .arg(score->parcels)}};
        }
    }
    unlike_->setVisible(timings.size() > 1);
    parcel_->setRows(std::move(parcelRows));
    all_->setRows(std::move(allRows));
}

} // namespace relaylab::ui
