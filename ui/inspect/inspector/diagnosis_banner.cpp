#include "ui/inspect/inspector/diagnosis_banner.h"

#include "ui/common/wording.h"
#include "ui/inspect/inspector/diagnosis_text.h"
#include "ui/toolkit/assign.h"

namespace relaylab::ui {

DiagnosisBanner::DiagnosisBanner(const RunParts& parts)
    : Panel(parts.planning), parts_(parts), sentence_(makeParagraph()),
      test_(makeButton("testDiagnosis", {},
                       [this] {
                           if (const Finding* shown = finding()) {
                               parts_.trials.set(shown->test, true);
                           }
                       })),
      next_(makeButton("nextDiagnosis", {},
                       [this] {
                           ++place_;
                           invalidate();
                       })),
      outcome_(makeParagraph({}, "outcome")),
      seeds_(makeButton("checkSeeds", tr("Check with 30 seeds"), [parts] { parts.shelf.runSeeds(); })) {
    setAttribute(Qt::WA_StyledBackground);
    setProperty("role", "note");
    sentence_->setObjectName("diagnosis");
    sentence_->setMinimumHeight(theme().px(34)); // two lines, so that the plot holds still
    outcome_->setObjectName("trialOutcome");
    outcome_->setToolTip(tr("Each compared run gets as many evaluations as this run has spent."));
    next_->setToolTip(tr("The next finding"));
    for (QPushButton* button : {test_, next_, seeds_}) {
        button->setProperty("role", "link");
    }
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(theme().px(11), theme().px(3), theme().px(4), theme().px(3));
    column->setSpacing(0);
    for (QHBoxLayout* row : {makeRow({sentence_, test_, next_}), makeRow({outcome_, seeds_})}) {
        row->setStretch(0, 1);
        column->addLayout(row);
    }
    watch(parts.playback, &Playback::changed);
    watch(parts.shelf, &RunShelf::changed);
    watch(parts.trials, &Trials::changed);
}

void DiagnosisBanner::examine() {
    const Playback& playback = parts_.playback;
    const auto& replayed = playback.replayed();
    const GenerationRecord* record = playback.record();
    if (record == nullptr || playback.state() == Playback::State::Running) {
        findings_.clear();
        place_ = 0;
        sentence_->setText(run().exists ? tr("A diagnosis appears here when the run ends or is paused.")
                                        : noTripText());
        return;
    }
    if (!run().isGa()) {
        findings_.clear();
        sentence_->setText(rivalText(run(), playback.generation()));
        return;
    }
    if (!replayed || replayed->summary.generation != record->summary.generation) {
        return; // the last sentence stays for a moment
    }
    if (assign(explained_, record->champion)) {
        stall_ = stallOf(explained_, run());
    }
    findings_ = diagnose(run().options(), playback.revealed().first(playback.generation() + 1),
                         replayed->population, stall_);
    sentence_->setText(findingText(*finding(), run().options().ga, replayed->population));
}

void DiagnosisBanner::showOutcome() {
    const auto& trials = parts_.trials.all();
    const bool isBusy = parts_.trials.isBusy() || parts_.shelf.isBusy();
    constexpr std::size_t mostTold = 3;
    QStringList lines{trials.empty() ? ownSeedsText(run(), parts_.shelf.seeds()) : QString()};
    for (const Trials::Trial& trial : std::span(trials).last(std::min(mostTold, trials.size()))) {
        lines << trialText(trial, run(), parts_.shelf.seeds());
    }
    lines.removeAll(QString());
    setTextOrHide(outcome_, isBusy ? tr("Running…") : lines.join(u'\n'));
    seeds_->setVisible(!trials.empty() && !lines.isEmpty() && !isBusy &&
                       (std::ssize(parts_.shelf.seeds()) < RunShelf::seedCount ||
                        std::ssize(trials.back().seeds) < RunShelf::seedCount));
}

void DiagnosisBanner::refresh() {
    examine();
    const Finding* shown = finding();
    test_->setVisible(shown != nullptr && parts_.trials.applies(shown->test) &&
                      !parts_.trials.has(shown->test));
    next_->setVisible(findings_.size() > 1);
    if (shown != nullptr) {
        test_->setText(tr("Compare with\n%1").arg(variationText(shown->test)));
        next_->setText(QStringLiteral("%1/%2 ›").arg(place_ % findings_.size() + 1).arg(findings_.size()));
    }
    showOutcome();
}

} // namespace relaylab::ui
