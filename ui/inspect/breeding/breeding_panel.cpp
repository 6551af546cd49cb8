#include "ui/inspect/breeding/breeding_panel.h"

#include "ui/common/wording.h"
#include "ui/inspect/breeding/step_text.h"

#include <QMenu>

namespace relaylab::ui {

BreedingPanel::BreedingPanel(const Parts& parts, bool isAnimated)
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
    column->addWidget(new BreedingTable({parts.planning, parts.playback}, isAnimated));
    watch(parts.playback, &Playback::changed);
}

QToolButton* BreedingPanel::makeSkipButton() {
    auto* kinds = new QMenu(this);
    for (const auto& [name, landmark] : {std::pair{tr("Selection"), Landmark::Selection},
                                         {operatorText(Operator::CutAndSplice), Landmark::CutAndSplice},
                                         {operatorText(Operator::SingleGene), Landmark::SingleGene},
                                         {operatorText(Operator::SeveralGenes), Landmark::SeveralGenes},
                                         {operatorText(Operator::InsideSwap), Landmark::InsideSwap},
                                         {operatorText(Operator::OwnCrossover), Landmark::OwnCrossover},
                                         {tr("Failed crossover"), Landmark::FailedCrossover},
                                         {operatorText(Operator::Mutation), Landmark::Mutation},
                                         {tr("Case 1 wins"), Landmark::CaseOne},
                                         {tr("Case 2 wins"), Landmark::CaseTwo},
                                         {operatorText(Operator::LocalSearch), Landmark::LocalSearch},
                                         {tr("A new best"), Landmark::NewBest}}) {
        QAction* entry = kinds->addAction(name, this, [this, kind = landmark, text = name] {
            if (!parts_.playback.skipTo(kind)) {
                parts_.notices.say(tr("This generation has no step of this kind: %1").arg(text));
            }
        });
        if (landmark <= Landmark::InsideSwap || landmark == Landmark::OwnCrossover) {
            connect(kinds, &QMenu::aboutToShow, entry,
                    [this, entry, isOwn = landmark == Landmark::OwnCrossover] {
                        const auto& script = results().options.script;
                        entry->setVisible(isOwn == (script && script->replaces(Script::Function::Crossover)));
                    });
        }
    }
    QToolButton* skip = makeMenuButton("skipButton", tr("Skip to"), kinds);
    skip->setProperty("role", "flat");
    return skip;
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
