#include "ui/inspector/pseudocode_panel.h"

#include "core/io/plan_text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/theme.h"

#include <QStyle>

namespace relaylab::ui {

PseudocodePanel::PseudocodePanel(const Parts& parts)
    : Panel(parts.planning), parts_(parts), area_(new QScrollArea) {
    setObjectName("pseudocode");
    area_->setWidgetResizable(true);
    area_->setAccessibleName(tr("Pseudocode"));
    makeColumn(this)->addWidget(area_);
    watch(parts.playback, &Playback::changed);
}

void PseudocodePanel::build(Planner planner) {
    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(page);
    column->setSpacing(0);
    lines_.clear();
    for (const auto& [line, depth, text] : entryOf(planner).pseudocode) {
        QLabel* label = makeParagraph(tableText(text), depth == 0 ? "heading" : "code");
        label->setIndent(theme().px(2 + 16 * depth));
        column->addWidget(label);
        lines_.emplace_back(line, label);
    }
    column->addStretch();
    area_->setWidget(page);
}

void PseudocodePanel::refresh() {
    const Planner planner = results().searchOptions().planner;
    if (assign(builtFor_, planner)) {
        build(planner);
    }
    const BreedingStep* step = parts_.playback.step();
    const std::vector<CodeLine> lit = step != nullptr ? linesOf(*step) : std::vector<CodeLine>();
    for (const auto& [line, label] : lines_) {
        const bool isLit = std::ranges::count(lit, line) > 0;
        if (label->property("lit").toBool() != isLit) {
            label->setProperty("lit", isLit);
            label->style()->polish(label);
        }
        if (isLit) {
            area_->ensureWidgetVisible(label, 0, 0);
        }
    }
}

} // namespace relaylab::ui
