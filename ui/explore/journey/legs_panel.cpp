#include "ui/explore/journey/legs_panel.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/journey_text.h"
#include "ui/common/pens.h"
#include "ui/explore/journey/leg_detail.h"
#include "ui/explore/journey/leg_text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/format.h"

namespace relaylab::ui {

LegsPanel::LegsPanel(const PlanParts& parts)
    : Panel(parts.planning), parts_(parts), pages_(new QStackedLayout(this)),
      table_(new Table(
          "legs", tr("Legs"),
          {{tr("From", "a point"), Column::Kind::Stretch},
           {tr("Waits"), Column::Kind::Number, 62, tr("How long the parcel waits at this stop")},
           {tr("Leaves"), Column::Kind::Number, 52, tr("When the parcel leaves this stop")},
           {tr("By"), Column::Kind::Number, 62},
           {tr("km"), Column::Kind::Number, 42, {}, true},
           {tr("Cost"), Column::Kind::Number, 46},
           {tr("Other mode"), Column::Kind::Number, 94,
            tr("How much more this leg would cost by the other mode, or why that mode cannot go"), true}})),
      surprises_(makeParagraph({}, "outcome")), caption_(makeParagraph({}, "muted")) {
    auto* list = new QWidget;
    QVBoxLayout* column = makeColumn(list);
    column->setSpacing(2);
    column->addWidget(table_);
    surprises_->setObjectName("surprises");
    surprises_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    caption_->setObjectName("legsCaption");
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    column->addWidget(caption_);
    column->addWidget(surprises_);
    pages_->addWidget(list);

    pages_->addWidget(new LegDetail(parts, makeIconButton("allLegs", Glyph::Close, tr("Back to all legs"),
                                                          [parts] { parts.selection.selectLeg({}); })));

    connect(table_, &Table::rowOpened, this, [parts](int row) { parts.selection.selectLeg(row); });
    watch(parts.playback, &Playback::changed);
    watch(parts.selection, &Selection::changed);
    watch(parts.view, &ViewState::changed);
    connect(&parts.clock, &Clock::changed, this, &LegsPanel::markLegUnderWay);
}

void LegsPanel::markLegUnderWay() {
    const auto legs = parts_.playback.shownRoute().legs;
    const double time = parts_.clock.time();
    const auto leg = std::ranges::find_if(
        legs, [time](const Leg& each) { return time > each.depart && time < each.arrive; });
    table_->mark(leg == legs.end() ? std::nullopt : std::optional(static_cast<int>(leg - legs.begin())));
}

QString LegsPanel::emptyText(const std::optional<ShownPlan>& shown) const {
    if (results().parcel() == nullptr) {
        return tr("Add a parcel to see its route here.");
    }
    if (parts_.planning.isHeld()) {
        return tr("Make your prediction first.");
    }
    if (!shown) {
        return parts_.planning.isBusy() ? tr("Planning…") : tr("Stopped. Press Run to plan again.");
    }
    if (shown->plan.status == Status::Delivered) {
        return tr("The parcel is already at its destination.");
    }
    return shown->plan.reason ? tr("There is no route to show.") : tr("No chromosome has been valid so far.");
}

std::span<const Outlook> LegsPanel::pastOutlooks() const {
    return results().outlook > 0
               ? std::span(results().journeys->under(results().policy).outlooks).subspan(1, results().outlook)
               : std::span<const Outlook>();
}

QString LegsPanel::surprisesText() const {
    if (!results().journeys || results().policy == Policy::Hindsight) {
        return {};
    }
    const QString tooLate = lateSurpriseText(results());
    if (pastOutlooks().empty()) {
        const bool meetsOne = results().journeys->under(results().policy).outlooks.size() > 1;
        return meetsOne ? tr("This is the plan made at the release. Play the day to meet the surprises.")
                        : tooLate;
    }
    // The tooltips of the marked legs describe the earlier replannings.
    const Outlook& latest = pastOutlooks().back();
    const QString met = (latest.isReplanned ? tr("↻ %1 at %2: %3") : tr("%1 at %2: %3"))
                            .arg(clockText(latest.at), pointLabel(scenario(), latest.point),
                                 outlookText(results(), results().outlook));
    return (met + u'\n' + tooLate).trimmed();
}

QString LegsPanel::captionText(const ShownPlan& shown) const {
    if (shown.isStandIn) {
        return tr("These are the optimum's legs, until the GA has a route.");
    }
    if (parts_.view->tool == Tool::MyRoute) {
        return tr("This is the route to beat (%1). The map draws it as a thin line.")
            .arg(plannerText(shown.planner));
    }
    const Leg& last = shown.plan.route.legs.back();
    return tr("The parcel reaches %1 at %2. Click a leg to explain its cost.")
        .arg(pointLabel(scenario(), last.to), clockText(last.ready()));
}

void LegsPanel::refresh() {
    const auto shown = parts_.playback.shown();
    const Route route = shown ? shown->plan.route : Route();
    std::vector<std::vector<Cell>> rows;
    for (int index = 0; index < std::ssize(route.legs); ++index) {
        const Leg& leg = route.legs[index];
        const LegExplanation explanation =
            explainLeg(results().shownNetwork(), results().wholeTrip.value(), route, index);
        rows.push_back(
            {{pointLabel(scenario(), leg.from)},
             {explanation.wait > 0 ? tr("%1 min").arg(explanation.wait) : QString(), theme().muted},
             {clockText(leg.depart)},
             {modeText(leg.mode), textColourOf(leg.mode), true},
             {fixed(leg.km)},
             {fixed(leg.cost)},
             {otherModeText(explanation), theme().muted}});
    }
    int place = 0;
    for (const Outlook& outlook : pastOutlooks()) {
        ++place;
        if (outlook.isReplanned && outlook.legsBehind < std::ssize(rows)) {
            Cell& name = rows[outlook.legsBehind].front();
            name.text = QStringLiteral("↻ ") + pointLabel(scenario(), outlook.point);
            name.isBold = true;
            name.toolTip =
                (name.toolTip + u'\n' +
                 tr("%1: %2").arg(planningTitle(scenario(), outlook), outlookText(results(), place)))
                    .trimmed();
        }
    }
    setTextOrHide(surprises_, surprisesText());
    table_->setRows(std::move(rows));
    // Marking the row at every refresh would undo a choice made with the keyboard.
    if (assign(listed_, route)) {
        markLegUnderWay();
    }
    table_->setEmptyText(emptyText(shown));
    caption_->setText(shown && !route.legs.empty() ? captionText(*shown) : QString());
    caption_->setVisible(!route.legs.empty());
    const int page = parts_.selection.leg() && parts_.selection.leg() < std::ssize(route.legs) ? 1 : 0;
    const bool hadFocus = pages_->currentWidget()->isAncestorOf(window()->focusWidget());
    if (page != pages_->currentIndex()) {
        pages_->setCurrentIndex(page);
        if (hadFocus) {
            (page == 0 ? table_ : pages_->currentWidget())->setFocus();
        }
    }
}

} // namespace relaylab::ui
