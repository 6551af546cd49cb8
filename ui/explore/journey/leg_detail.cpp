#include "ui/explore/journey/leg_detail.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/explore/journey/leg_text.h"
#include "ui/toolkit/assign.h"

namespace relaylab::ui {

LegDetail::LegDetail(const PlanParts& parts, QWidget* corner)
    : Panel(parts.planning), parts_(parts), title_(makeParagraph({}, "heading")),
      explanation_(new QTextBrowser) {
    QHBoxLayout* header = makeRow(
        {title_, makeIconButton("previousLeg", Glyph::Previous, tr("Previous leg"), [this] { stepLeg(-1); }),
         makeIconButton("nextLeg", Glyph::Next, tr("Next leg"), [this] { stepLeg(1); })});
    if (corner != nullptr) {
        header->addWidget(corner);
    }
    header->setStretchFactor(title_, 1);
    header->setContentsMargins(2, 4, 0, 0);
    explanation_->setObjectName("explanation");
    explanation_->setAccessibleName(tr("The leg's cost, explained"));
    explanation_->document()->setDocumentMargin(0);
    explanation_->setMinimumHeight(theme().px(40));
    setFocusProxy(explanation_);
    makeColumn(this, 0, {header, explanation_});
    watch(parts.playback, &Playback::changed);
    watch(parts.selection, &Selection::changed);
}

void LegDetail::stepLeg(int steps) {
    if (const auto count = static_cast<int>(parts_.playback.shownRoute().legs.size()); count > 0) {
        parts_.selection.selectLeg((parts_.selection.leg().value_or(0) + steps + count) % count);
    }
}

void LegDetail::refresh() {
    const Route route = parts_.playback.shownRoute();
    QString html;
    title_->setText(tr("There is no route to show."));
    if (!route.legs.empty()) {
        const int index =
            std::min(parts_.selection.leg().value_or(0), static_cast<int>(route.legs.size()) - 1);
        const Leg& leg = route.legs[index];
        title_->setText(tr("%1 → %2 · %3 · %4–%5")
                            .arg(pointLabel(scenario(), leg.from), pointLabel(scenario(), leg.to),
                                 modeText(leg.mode), clockText(leg.depart), clockText(leg.ready())));
        html = explanationHtml(
            scenario(), explainLeg(results().shownNetwork(), results().wholeTrip.value(), route, index));
    }
    if (assign(html_, html)) {
        explanation_->setHtml(html);
    }
}

} // namespace relaylab::ui
