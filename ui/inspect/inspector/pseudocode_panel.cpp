#include "ui/inspect/inspector/pseudocode_panel.h"

#include "core/io/plan_text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/theme.h"

#include <QStyle>

namespace relaylab::ui {

PseudocodePanel::PseudocodePanel(const RunParts& parts)
    : Panel(parts.planning), parts_(parts), area_(new QScrollArea) {
    setObjectName("pseudocode");
    area_->setWidgetResizable(true);
    area_->setAccessibleName(tr("Pseudocode"));
    makeColumn(this)->addWidget(area_);
    watch(parts.playback, &Playback::changed);
}

QString PseudocodePanel::scriptsLine(CodeLine line, const Script& script) {
    if (line == CodeLine::Select && script.replaces(Script::Function::Select)) {
        return tr("Pick two parents, each by your select()");
    }
    if (line == CodeLine::Cross && script.replaces(Script::Function::Crossover)) {
        return tr("Cross them by your crossover()");
    }
    return line == CodeLine::Mutate && script.replaces(Script::Function::Mutate)
               ? tr("Sometimes change a child by your mutate()")
               : QString();
}

void PseudocodePanel::build(const PlanOptions& options) {
    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(page);
    column->setSpacing(0);
    lines_.clear();
    for (const auto& [line, depth, text] : pseudocodeOf(options.planner, timingOf(options))) {
        const char* described = run().isOfRoutes() ? nullptr : run().request.subject.problem->describe(line);
        const QString own = options.script ? scriptsLine(line, *options.script) : QString();
        QLabel* label =
            makeParagraph(own.isEmpty() ? tableText(described != nullptr ? described : text) : own,
                          depth == 0 ? "heading" : "code");
        label->setIndent(theme().px(2 + 16 * depth));
        column->addWidget(label);
        lines_.emplace_back(line, label);
    }
    column->addStretch();
    area_->setWidget(page);
}

void PseudocodePanel::refresh() {
    if (const PlanOptions& options = run().options();
        assign(builtFor_, std::tuple(options.planner, timingOf(options), options.script,
                                     run().request.subject.problem))) {
        build(options);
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
