#include "ui/explore/journey/policy_cards.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/journey_text.h"
#include "ui/toolkit/format.h"

namespace relaylab::ui {

PolicyCards::PolicyCards(ViewState& view, const Planning& planning)
    : Panel(planning), view_(view), planning_(planning) {
    setObjectName("policyCards");
    const std::array toolTips{
        tr("The parcel follows its first plan, and waits wherever a surprise blocks a leg."),
        tr("The planner runs again after each announcement, from the next point."),
        tr("The optimum for somebody who knew every surprise in advance.")};
    QHBoxLayout* row = makeRow({});
    for (const Policy policy : policies) {
        const auto place = static_cast<std::size_t>(policy);
        const QString name = toQString(nameOf(policy));
        Card& card = cards_.at(place);
        card = {makeButton(qPrintable(name + "Card"), {},
                           [this, &view, policy] {
                               view.set(&View::policy, policy);
                               invalidate();
                           }),
                makeLabel({}, "figure"), makeLabel({}, "muted")};
        card.button->setProperty("role", "policy");
        card.button->setCheckable(true);
        card.button->setAccessibleName(policyText(policy));
        card.button->setToolTip(toolTips.at(place));
        card.button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        card.cost->setObjectName(name + "Cost");
        card.arrival->setObjectName(name + "Arrival");
        auto* inside = new QGridLayout(card.button);
        inside->setContentsMargins(theme().px(8), theme().px(6), 2, theme().px(5));
        inside->setVerticalSpacing(0);
        inside->setHorizontalSpacing(theme().px(5));
        inside->addWidget(makeLabel(policyText(policy), "muted"), 0, 0, 1, 2);
        inside->addWidget(card.cost, 1, 0);
        inside->addWidget(card.arrival, 1, 1);
        inside->setColumnStretch(1, 1);
        row->addWidget(card.button, 1);
    }
    makeColumn(this)->addLayout(row);
    setFixedHeight(theme().px(49));
    watch(view, &ViewState::changed);
    watch(planning, &Planning::changed);
}

void PolicyCards::refresh() {
    const QString waiting = planning_.isBusy() ? pendingText() : absentText();
    for (const Policy policy : policies) {
        const Card& card = cards_.at(static_cast<std::size_t>(policy));
        const auto& hindsight = results().hindsight;
        const Plan* early = policy == Policy::Hindsight && hindsight ? &*hindsight : nullptr;
        const Plan* plan = results().journeys ? &results().journeys->under(policy) : early;
        QString cost = planning_.isHeld() ? QStringLiteral("?") : waiting;
        QString arrival;
        if (plan != nullptr && plan->hasRoute()) {
            cost = fixed(plan->route.cost());
            arrival = (plan->status == Status::Late ? tr("%1, late") : tr("at %1"))
                          .arg(clockText(plan->route.readyAt(0)));
        } else if (plan != nullptr) {
            cost = absentText();
            arrival = plan->reason == Reason::Stranded ? tr("Stranded") : statusText(plan->status);
        }
        card.button->setChecked(view_->policy == policy);
        card.button->setAccessibleDescription(cost + u' ' + arrival);
        card.cost->setText(cost);
        card.arrival->setText(arrival);
        card.arrival->setStyleSheet(plan != nullptr && plan->status != Status::Delivered
                                        ? "color: " + theme().warning.name()
                                        : QString());
    }
}

} // namespace relaylab::ui
