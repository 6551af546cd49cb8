#include "ui/explore/journey/summary_panel.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/wording.h"
#include "ui/explore/journey/policy_cards.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/table.h"

#include <QListView>

namespace relaylab::ui {

SummaryPanel::SummaryPanel(const PlanParts& parts)
    : Panel(parts.planning), parts_(parts),
      chooser_(makeChoice("parcelChooser", tr("The parcel whose plan is shown"), {},
                          [parts](int index) {
                              if (index < std::ssize(parts.planning.results().scenario->parcels)) {
                                  parts.selection.showParcel(index);
                              }
                          })),
      policyCards_(new PolicyCards(parts.view, parts.planning)), reason_(makeParagraph({}, "alert")),
      tryMemetic_(makeButton("tryMemetic", tr("Try it"),
                             [parts] { parts.conductor.choosePlanner(Planner::Memetic); })),
      moreTime_(makeButton("moreTime", tr("More time"), [this] { allowMoreTime(); })) {
    chooser_->setModel(new TableModel({{}}, chooser_));
    chooser_->setPlaceholderText(tr("No parcels yet"));
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    qobject_cast<QListView*>(chooser_->view())->setUniformItemSizes(true);
    reason_->setObjectName("reason");
    moreTime_->setToolTip(tr("Move the deadline to just after the fastest route arrives"));

    const std::array<std::tuple<const char*, QString, QString>, 4> cards{
        {{"cost", tr("Cost"), tr("What all legs cost together, in the unit of the prices (Eq. 7).")},
         {"gap", tr("Above optimum"),
          tr("How much more this plan costs than the proven cheapest one that is on time.")},
         {"arrival", tr("Arrives"),
          tr("When the parcel is ready at its destination. Hours past 24 are on a later day.")},
         {"droneLegs", tr("Drone legs"), tr("How many of the legs a drone flies.")}}};
    QHBoxLayout* row = makeRow({});
    for (std::size_t index = 0; index < cards.size(); ++index) {
        const auto& [name, caption, toolTip] = cards.at(index);
        auto* card = new QFrame;
        card->setProperty("role", "card");
        card->setToolTip(literalToolTip(toolTip));
        auto* title = new ElidedLabel("muted");
        title->setText(caption);
        QLabel* figure = figures_.at(index) = new ElidedLabel("figure");
        figure->setObjectName(name);
        figure->setAccessibleName(caption);
        QVBoxLayout* inside = makeColumn(card, 6);
        inside->setContentsMargins(theme().px(9), theme().px(6), 2, theme().px(5));
        inside->setSpacing(0);
        inside->addWidget(title);
        inside->addWidget(figure);
        row->addWidget(card, index == 1 ? 6 : 5);
    }
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(chooser_);
    cards_->setLayout(row);
    column->addWidget(cards_);
    causes_->setObjectName("gapCauses");
    causes_->setIndent(theme().px(2));
    causes_->setToolTip(
        literalToolTip(tr("Other timing is what the best modes and waits would save on this route's own "
                          "stops. The rest of the gap comes from stopping at other points than the optimum "
                          "does. The day strip shows when each of the two travels.")));
    column->addWidget(causes_);
    column->addWidget(policyCards_);
    policyCards_->hide();
    QHBoxLayout* failure = makeRow({reason_, tryMemetic_, moreTime_}, reason_);
    column->addLayout(failure);
    watch(parts.playback, &Playback::changed);
}

void SummaryPanel::refreshChooser() {
    if (listed_ != results().scenario) {
        listed_ = results().scenario;
        qobject_cast<TableModel*>(chooser_->model())
            ->setRows(static_cast<int>(listed_->parcels.size()), [listed = listed_](int row) {
                const Parcel& parcel = listed->parcels[row];
                return std::vector<Cell>{{tr("%1: %2 → %3, due %4")
                                              .arg(oneLine(parcel.id), endText(*listed, parcel.from),
                                                   endText(*listed, parcel.to), clockText(parcel.deadline))}};
            });
    }
    chooser_->setCurrentIndex(results().parcelIndex.value_or(-1));
}

std::optional<Minute> SummaryPanel::laterDeadline() const {
    const Plan* exact = results().planOf(Planner::Exact);
    if (exact == nullptr || exact->status != Status::Late) {
        return std::nullopt;
    }
    constexpr Minute grain = 30;
    Parcel parcel = *results().parcel();
    const Minute ready = exact->route.readyAt(parcel.release);
    edits::setDeadline(parcel, (ready / grain + 1) * grain);
    return parcel.deadline >= ready ? std::optional(parcel.deadline) : std::nullopt;
}

void SummaryPanel::allowMoreTime() {
    parts_.document.cancelGesture();
    if (const auto deadline = laterDeadline()) {
        parts_.document.edit(tr("Move the deadline"), [&](Scenario& edited) {
            edited.parcels[results().parcelIndex.value()].deadline = deadline.value();
        });
    }
}

QString SummaryPanel::gapCauses(const Route& route, const Route& optimum) {
    const double gap = percentAbove(route.cost(), optimum.cost());
    if (gap < leastShownGap) {
        return gap > 0 ? tr("This route costs almost as little as the optimum.")
                       : tr("No cheaper route is on time.");
    }
    if (assign(explained_, std::pair(results().scenario, std::vector{route, optimum}))) {
        stall_ = explainStall(*results().network, results().trip.value(), route, optimum);
    }
    // The gap is rounded first, so that its parts add up to the figure on the card.
    const int decimals = gapDecimals(gap);
    const auto asShown = [decimals](double value) {
        return QString::number(value, 'f', decimals).toDouble();
    };
    const double stops = asShown(asShown(gap) * stall_.wrongPoints / (route.cost() - optimum.cost()));
    return tr("The gap is %1 % from other stops and %2 % from other timing.")
        .arg(fixed(stops, decimals), fixed(asShown(gap) - stops, decimals));
}

void SummaryPanel::refresh() {
    refreshChooser();
    (results().isSurprising ? cards_ : policyCards_)->hide();
    (results().isSurprising ? policyCards_ : cards_)->show();
    const Parcel* parcel = results().parcel();
    const auto shown = parcel != nullptr ? parts_.playback.shown() : std::nullopt;
    const bool isPending = parcel != nullptr && (!shown || shown->isStandIn);
    const QString waiting = parts_.planning.isBusy() ? pendingText() : absentText();
    const QString unknown = parts_.planning.isHeld() ? QStringLiteral("?") : waiting;
    std::array<QString, 4> texts;
    texts.fill(isPending ? unknown : absentText());
    QString reason;
    QString causes;
    const bool couldDoBetter = shown && shown->plan.reason == Reason::NoValidChromosome &&
                               results().optimum() &&
                               timingOf(Planner::Memetic, results().options.ga) == Timing::Best;
    if (shown && !isPending) {
        const Plan& plan = shown->plan;
        reason = reasonText(scenario(), *parcel, plan);
        if (couldDoBetter) {
            reason = tr("%1 The memetic GA can start from late routes.").arg(reason);
        }
        const auto optimum = results().optimum();
        const bool hasGap = optimum && plan.status == Status::Delivered;
        if (plan.hasRoute()) {
            texts = {fixed(plan.route.cost()),
                     hasGap ? gapText(plan.route.cost(), *optimum) : statusText(plan.status),
                     clockText(plan.route.readyAt(parcel->release)),
                     tr("%1 of %2").arg(plan.route.droneLegs()).arg(plan.route.legs.size())};
        }
        if (hasGap && !results().isSurprising) {
            causes = gapCauses(plan.route, results().planOf(Planner::Exact)->route);
        }
    } else if (shown) {
        // If even the optimum fails, the GA will: there is no need to wait for it to say so.
        reason = reasonText(scenario(), *parcel, shown->plan);
    }
    if (const auto& error = results().scriptError; error && !run().hasLanded()) {
        reason = error->message().left(200);
    }
    for (std::size_t index = 0; index < texts.size(); ++index) {
        figures_.at(index)->setText(texts.at(index));
    }
    // The line keeps its room while it is empty, so that the plot holds still during a drag.
    causes_->setText(causes);
    causes_->setVisible(!results().isSurprising && reason.isEmpty());
    reason_->setText(reason);
    reason_->setVisible(!reason.isEmpty());
    tryMemetic_->setVisible(couldDoBetter);
    moreTime_->setVisible(!reason.isEmpty() && laterDeadline());
}

} // namespace relaylab::ui
