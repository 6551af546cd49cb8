#include "ui/inspect/breeding/breeding_panel.h"

#include "core/planners/crossover_table.h"
#include "ui/common/wording.h"
#include "ui/inspect/breeding/step_text.h"

#include <QMenu>

namespace relaylab::ui {

BreedingPanel::BreedingPanel(const RunParts& parts, bool isAnimated)
    : Panel(parts.planning), parts_(parts), title_(makeLabel({}, "title")), count_(makeLabel({}, "muted")),
      text_(makeParagraph()) {
    setObjectName("operationPanel");
    title_->setObjectName("operationTitle");
    text_->setObjectName("operationText");
    QVBoxLayout* column = makeColumn(this, 12);
    column->addLayout(makeRow({title_, nullptr, count_, makeSkipButton(),
                               makeIconButton("previousOperationButton", Glyph::Previous, tr("Previous step"),
                                              [parts] { parts.playback.stepOperation(-1); }),
                               makeIconButton("nextOperationButton", Glyph::Next, tr("Next step"),
                                              [parts] { parts.playback.stepOperation(1); }),
                               makeIconButton("finishGeneration", Glyph::Close, tr("Finish this generation"),
                                              [parts] { parts.playback.stepGeneration(1); })}));
    column->addWidget(text_);
    column->addSpacing(theme().px(8));
    const ThemeScale larger(1.25); // it has the window to itself
    column->addWidget(new BreedingTable(parts, isAnimated));
    watch(parts.playback, &Playback::changed);
}

QToolButton* BreedingPanel::makeSkipButton() {
    auto* kinds = new QMenu(this);
    connect(kinds, &QMenu::aboutToShow, this, [this, kinds] {
        kinds->clear();
        for (const auto& [name, landmark] : landmarks()) {
            kinds->addAction(name, this, [this, kind = landmark, text = name] {
                if (!parts_.playback.skipTo(kind)) {
                    parts_.notices.say(tr("This generation has none: %1").arg(text));
                }
            });
        }
    });
    QToolButton* skip = makeMenuButton("skipButton", tr("Skip to"), kinds);
    skip->setProperty("role", "flat");
    return skip;
}

std::vector<std::pair<QString, Landmark>> BreedingPanel::landmarks() const {
    const auto& script = run().options().script;
    const bool hasOwnCrossover =
        !run().isOfRoutes() || (script && script->replaces(Script::Function::Crossover));
    std::vector<std::pair<QString, Landmark>> offered{{tr("Selection"), Landmark::Selection}};
    for (const CrossoverEntry& crossover : crossoverTable) {
        if (hasOwnCrossover == (crossover.kind == CrossoverKind::Own)) {
            offered.emplace_back(operatorText(crossover.tally, run()), crossover.landmark);
        }
    }
    offered.emplace_back(tr("Failed crossover"), Landmark::FailedCrossover);
    offered.emplace_back(operatorText(Operator::Mutation), Landmark::Mutation);
    if (run().usesStages()) {
        offered.emplace_back(tr("Case 1 wins"), Landmark::CaseOne);
        offered.emplace_back(tr("Case 2 wins"), Landmark::CaseTwo);
    }
    if (run().entry().reads("local_search")) {
        offered.emplace_back(operatorText(Operator::LocalSearch), Landmark::LocalSearch);
    }
    offered.emplace_back(tr("A new best"), Landmark::NewBest);
    return offered;
}

void BreedingPanel::refresh() {
    if (const auto view = stepViewOf(parts_.planning, parts_.playback)) {
        const StepText told = tell(*view);
        title_->setText(told.title);
        text_->setText(told.text);
        count_->setText(tr("Step %1 of %2").arg(view->index + 1).arg(view->breeding->steps.size()));
    }
}

} // namespace relaylab::ui
