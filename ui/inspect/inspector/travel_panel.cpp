#include "ui/inspect/inspector/travel_panel.h"

#include "core/io/plan_text.h"

namespace relaylab::ui {

TravelPanel::TravelPanel(const RunParts& parts, QWidget* corner)
    : Panel(parts.planning), heading_(makeLabel({}, "heading")), caption_(makeParagraph({}, "muted")) {
    caption_->setObjectName("travelCaption");
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(2);
    column->addLayout(makeRow({heading_, nullptr, corner}));
    column->addWidget(caption_);
    column->addWidget(new PopulationMap(parts), 1);
    watch(parts.planning, &Planning::changed);
}

void TravelPanel::refresh() {
    if (run().isGa()) {
        heading_->setText(tr("Where the population travels"));
        caption_->setText(tr("Width is the share of members on a leg. The green band is the optimum."));
    } else {
        const PictureTexts& texts = entryOf(run().options().planner).picture;
        heading_->setText(tableText(texts.legend));
        caption_->setText(tr("%1 The green band is the optimum.").arg(tableText(texts.links)));
    }
}

} // namespace relaylab::ui
