#include "ui/explore/editors/parcels_panel.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/toolkit/format.h"

namespace relaylab::ui {
namespace {

Cell timeCell(Minute time) {
    return {.text = clockText(time), .sortValue = time};
}

/// The shown parcel's row agrees with the cards, wherever the generation cursor is.
std::vector<Cell> rowOf(const Results& results, int index, const std::optional<ShownPlan>& shown,
                        const QString& waiting) {
    const Scenario& scenario = *results.scenario;
    const Parcel& parcel = scenario.parcels[index];
    std::vector<Cell> row{{oneLine(parcel.id)},           {endText(scenario, parcel.from)},
                          {endText(scenario, parcel.to)}, timeCell(parcel.release),
                          timeCell(parcel.deadline),      {waiting, theme().muted}};
    const Plan* plan = index < std::ssize(results.parcelPlans) ? &results.parcelPlans[index] : nullptr;
    if (index == results.parcelIndex) {
        const Plan* atCursor = shown && !shown->isStandIn ? &shown->plan : nullptr;
        plan = results.isSurprising ? results.outcome() : atCursor;
    }
    if (plan != nullptr && plan->status == Status::Delivered) {
        row.back() = {.text = fixed(plan->route.cost()), .sortValue = plan->route.cost()};
    } else if (plan != nullptr) {
        row.back() = {.text = statusText(plan->status),
                      .colour = theme().warning,
                      .toolTip = reasonText(scenario, parcel, *plan)};
    }
    return row;
}

} // namespace

ParcelsPanel::ParcelsPanel(const PlanParts& parts)
    : Panel(parts.planning), parts_(parts),
      table_(new Table("parcels", tr("Parcels"),
                       {{tr("Id"), Column::Kind::Words, 44},
                        {tr("From"), Column::Kind::Stretch},
                        {tr("To"), Column::Kind::Stretch},
                        {tr("Release"), Column::Kind::Number, 58, {}, true},
                        {tr("Due"), Column::Kind::Number, 52, {}, true},
                        {tr("Cost"), Column::Kind::Number, 72}})),
      total_(new ElidedLabel("muted")) {
    table_->setSortingEnabled(true);
    table_->setEmptyText(tr("Press A, then click an origin and a destination."));
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(2);
    column->addWidget(table_);
    column->addWidget(total_);
    connect(table_, &Table::rowChosen, this, [this, parts](int row) {
        if (row < std::ssize(scenario().parcels)) {
            parts.selection.pick({.parcels = {scenario().parcels[row].id}});
        }
    });
    connect(table_, &Table::doubleClicked, this,
            [parts] { parts.view.set(&View::planPage, PlanPage::Properties); });
    watch(parts.playback, &Playback::changed);
}

void ParcelsPanel::refresh() {
    const auto count = static_cast<int>(scenario().parcels.size());
    table_->setRows(count, [shared = parts_.planning.sharedResults(), shown = parts_.playback.shown(),
                            waiting = parts_.planning.isBusy() ? pendingText() : absentText()](int row) {
        return rowOf(*shared, row, shown, waiting);
    });
    table_->mark(results().parcelIndex);
    Score score;
    std::ranges::for_each(results().parcelPlans, [&](const Plan& plan) { score.add(plan); });
    total_->setText(
        score.parcels < count
            ? tr("%1 of %2 planned").arg(score.parcels).arg(count)
            : tr("%1 of %2 delivered. Double-click a parcel to edit it.").arg(score.delivered).arg(count));
    total_->setVisible(count > 0);
}

} // namespace relaylab::ui
