#include "ui/teaching/present/slide_caption.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/common/journey_text.h"
#include "ui/common/step_words.h"
#include "ui/common/wording.h"
#include "ui/inspect/breeding/breeding_table.h"
#include "ui/inspect/breeding/step_text.h"

namespace relaylab::ui {

SlideCaption::SlideCaption(const Parts& parts) : Panel(parts.planning), parts_(parts) {
    text_->setAlignment(Qt::AlignTop);
    text_->setMinimumHeight(theme().px(34)); // two lines, so that the pictures hold still
    makeColumn(this, 0, {title_, text_, lesson_})->setSpacing(theme().px(2));
    watch(parts.view, &ViewState::changed);
    watch(parts.playback, &Playback::changed);
    watch(parts.lessons, &LessonPlayer::changed);
}

QString SlideCaption::runTitle() const {
    const Planner planner = results().options.planner;
    const int generation = parts_.playback.generation();
    if (results().journeys && results().policy != Policy::Replan) {
        return policyText(results().policy);
    }
    if (const Outlook* again = results().replanning()) {
        return planningTitle(scenario(), *again);
    }
    if (!isSearch(planner) || generation < 0) {
        return plannerText(results().options);
    }
    const RunPlace place = placeInRun(run(), generation);
    return (run().isGa() ? tr("%1: generation %2 of %3") : tr("%1: evaluation %2 of %3"))
        .arg(plannerText(results().options), place.now, place.end);
}

QString SlideCaption::runText() const {
    const auto shown = parts_.playback.shown();
    const auto optimum = results().optimum();
    if (results().parcel() == nullptr) {
        return tr("There is no parcel yet. Press A, then click its origin and its destination.");
    }
    if (!shown || shown->isStandIn) {
        return optimum ? tr("The optimum costs %1.").arg(fixed(*optimum)) : QString();
    }
    const Plan& plan = shown->plan;
    if (results().journeys && plan.hasRoute()) {
        const bool isSettled = results().outlook > 0 && parts_.playback.state() == Playback::State::Finished;
        const QString told = results().policy == Policy::Hindsight
                                 ? tr("This route costs %1 and arrives at %2.")
                                 : tr("As far as is known, this route costs %1 and arrives at %2.");
        const QString tooLate = results().outlook == 0 ? lateSurpriseText(results()) : QString();
        return tr("%1 %2")
            .arg(told.arg(fixed(plan.route.cost()), clockText(plan.route.readyAt(0))),
                 isSettled ? outlookText(results(), results().outlook) : tooLate)
            .trimmed();
    }
    if (plan.status != Status::Delivered || !optimum) {
        return plan.reason ? reasonText(scenario(), *results().parcel(), plan)
                           : tr("No chromosome has been valid so far.");
    }
    const QString cost = fixed(plan.route.cost());
    const QString arrival = clockText(plan.route.readyAt(results().parcel()->release));
    return isCheaper(*optimum, plan.route.cost())
               ? tr("This route costs %1 and arrives at %2. The optimum costs %3, so the gap is %4.")
                     .arg(cost, arrival, fixed(*optimum), gapText(plan.route.cost(), *optimum))
               : tr("This route costs %1 and arrives at %2. No cheaper one is on time.").arg(cost, arrival);
}

void SlideCaption::refresh() {
    const auto view = stepViewOf(parts_.planning, parts_.playback);
    const bool isLesson = parts_.lessons.isOnItsSubject();
    if (!view && parts_.playback.isInsideGeneration() && !isLesson) {
        return; // the last step's words stay while the next generation is run again
    }
    StepText told = view ? tell(*view) : StepText{runTitle(), runText()};
    if (!view && parts_.view->presents(Exhibit::Race)) {
        told = {tr("The race"), tr("Each search may price the same number of routes. Its map shows the "
                                   "cheapest that it has found so far, and the lowest curve leads.")};
    }
    title_->setText(told.title);
    text_->setText(told.text);
    title_->setHidden(isLesson);
    text_->setHidden(isLesson);
    lesson_->setVisible(isLesson);
}

} // namespace relaylab::ui
