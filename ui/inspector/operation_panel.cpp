#include "ui/inspector/operation_panel.h"

#include "ui/common/wording.h"
#include "ui/toolkit/theme.h"

#include <QMenu>

namespace relaylab::ui {

OperationPanel::OperationPanel(const Parts& parts)
    : Panel(parts.planning), parts_(parts), title_(new ElidedLabel("heading")),
      count_(makeLabel({}, "muted")), text_(new ElidedLabel("muted")), view_(new StoryView) {
    setObjectName("operationPanel");
    title_->setObjectName("operationTitle");
    auto* kinds = new QMenu(this);
    const auto offer = [&](const QString& name, Landmark landmark) {
        kinds->addAction(name, this, [parts, landmark, name] {
            if (!parts.playback.skipTo(landmark)) {
                parts.notices.say(tr("This generation has none: %1").arg(name));
            }
        });
    };
    offer(tr("Selection"), Landmark::Selection);
    offer(operatorText(Operator::CutAndSplice), Landmark::CutAndSplice);
    offer(operatorText(Operator::SingleGene), Landmark::SingleGene);
    offer(operatorText(Operator::SeveralGenes), Landmark::SeveralGenes);
    offer(operatorText(Operator::InsideSwap), Landmark::InsideSwap);
    offer(tr("Failed crossover"), Landmark::FailedCrossover);
    offer(operatorText(Operator::Mutation), Landmark::Mutation);
    offer(tr("Case 1 wins"), Landmark::CaseOne);
    offer(tr("Case 2 wins"), Landmark::CaseTwo);
    offer(operatorText(Operator::LocalSearch), Landmark::LocalSearch);
    offer(tr("A new best"), Landmark::NewBest);
    QToolButton* skip = makeMenuButton("skipButton", tr("Skip to"), kinds);
    skip->setProperty("role", "flat");

    QHBoxLayout* header =
        makeRow({title_, count_, skip,
                 makeIconButton("previousOperationButton", Glyph::Previous, tr("Previous operation"),
                                [parts] { parts.playback.stepOperation(-1); }),
                 makeIconButton("nextOperationButton", Glyph::Next, tr("Next operation"),
                                [parts] { parts.playback.stepOperation(1); }),
                 makeIconButton("finishGeneration", Glyph::Close, tr("Finish this generation"),
                                [parts] { parts.playback.stepGeneration(1); })});
    header->setStretchFactor(title_, 1);
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(theme().px(12), theme().px(4), theme().px(10), theme().px(4));
    column->setSpacing(1);
    column->addLayout(header);
    column->addWidget(text_);
    column->addWidget(view_);
    watch(parts.playback, &Playback::changed);
}

void OperationPanel::refresh() {
    const Playback& playback = parts_.playback;
    const Operation* operation = playback.operation();
    const OperationStory story =
        operation != nullptr ? tell(*operation, results()) : OperationStory{pendingText()};
    title_->setText(story.title);
    text_->setText(story.text);
    count_->setText(operation != nullptr ? tr("Generation %1, step %2 of %3")
                                               .arg(playback.generation())
                                               .arg(playback.operationIndex() + 1)
                                               .arg(playback.replayed()->operations.size())
                                         : QString());
    view_->display(story, results().scenario, results().trip.value_or(Trip()));
}

} // namespace relaylab::ui
