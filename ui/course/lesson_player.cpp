#include "ui/course/lesson_player.h"

#include <QScopedValueRollback>

namespace relaylab::ui {

LessonPlayer::LessonPlayer(Workspace& workspace) : workspace_(workspace), worker_(workspace.jobs.reporter()) {
    connect(&workspace.document, &Document::replaced, this, [this] {
        if (!isShowing_) {
            stop();
            restoreChoices();
        }
    });
    connect(&workspace.planning, &Planning::restarted, this, [this] {
        worker_.cancel();
        facts_.clear();
        needsFacts_ = lesson_ != nullptr;
    });
    connect(&workspace.planning, &Planning::changed, this, &LessonPlayer::findFacts);
    connect(&worker_, &Worker::delivered, this, &LessonPlayer::changed);
}

std::optional<int> LessonPlayer::choiceAt(int step) const {
    const auto found = choices_.find(step);
    return found == choices_.end() ? std::nullopt : std::optional(found->second);
}

bool LessonPlayer::claimsHold() const {
    return !lesson_ || isBusy() ||
           std::ranges::all_of(lesson_->steps[step_].claims,
                               [this](const Claim& claim) { return holds(claim, facts_); });
}

bool LessonPlayer::isOnItsSubject() const {
    const Playback& playback = workspace_.playback;
    if (!lesson_ || !playback.isInsideGeneration()) {
        return lesson_ != nullptr;
    }
    const LessonStep& step = lesson_->steps[step_];
    if (playback.step() == nullptr) {
        return step.operation.has_value(); // it is still being looked for
    }
    return step.operation && step.generation == playback.generation() &&
           playback.find(*step.operation, 0).value_or(0) == playback.stepIndex();
}

void LessonPlayer::start(Lesson lesson) {
    lesson_ = std::make_shared<const Lesson>(std::move(lesson));
    choices_.clear();
    usersOwn_ = usersOwn_.value_or(std::pair(workspace_.planning.planner(), workspace_.planning.seed()));
    show(0, nullptr);
}

void LessonPlayer::stop() {
    if (lesson_) {
        lesson_.reset();
        needsFacts_ = false;
        worker_.cancel();
        workspace_.planning.setHeld(false);
        workspace_.view.set(&View::showsOptimum, true);
        workspace_.view.set(&View::overlays, {});
        workspace_.view.set(&View::exhibits, View().exhibits);
        workspace_.view.set(&View::measure, Measure::Cost);
        emit changed();
    }
}

void LessonPlayer::restoreChoices() {
    if (const auto own = std::exchange(usersOwn_, std::nullopt)) {
        workspace_.planning.setSeed(own->second);
        workspace_.conductor.choosePlanner(own->first);
    }
}

void LessonPlayer::go(int steps) {
    if (lesson_ && step_ + steps >= 0 && step_ + steps < std::ssize(lesson_->steps)) {
        show(step_ + steps, &lesson_->steps[step_]);
    }
}

void LessonPlayer::choose(int choice) {
    if (lesson_ && choice < std::ssize(lesson_->steps[step_].choices)) {
        choices_[step_] = choice;
        emit changed();
    }
}

void LessonPlayer::show(int index, const LessonStep* previous) {
    const QScopedValueRollback showing(isShowing_, true);
    const LessonStep& step = lesson_->steps[step_ = index];
    Document& document = workspace_.document;
    if (previous == nullptr || *previous->scenario != *step.scenario) {
        Scenario scenario = *step.scenario;
        scenario.name = lesson_->title.local().toStdString();
        if (document.isEdited() || document.isInGesture()) {
            // What the user has tried out stays one undo away.
            document.edit(
                tr("Lesson step"), [&](Scenario& edited) { edited = scenario; }, Document::Step::LeaveFile);
            emit workspace_.view.fitRequested();
            workspace_.notices.say(tr("This step has its own scenario. Undo brings back your changes."));
        } else {
            document.replace(std::move(scenario));
        }
    }
    workspace_.selection.clear();
    if (step.parcel < std::ssize(workspace_.scenario().parcels)) {
        workspace_.selection.showParcel(step.parcel);
    }
    workspace_.selection.selectLeg(step.leg);
    workspace_.ghost.clear();
    workspace_.trials.clear();
    workspace_.view.reset({.stage = Stage::Present,
                           .exhibits = step.view.exhibits,
                           .measure = step.view.measure,
                           .whatIfRelease = step.view.whatIfRelease,
                           .showsOptimum = step.view.showsOptimum,
                           .overlays = step.view.overlays});
    workspace_.planning.setHeld(step.hidesResults);
    workspace_.planning.setPlanner(step.planner);
    workspace_.planning.setSeed(step.seed);
    const Parcel* parcel = workspace_.results().parcel();
    workspace_.clock.setTime(step.time.value_or(parcel != nullptr ? parcel->release : 0));
    if (step.plays) {
        workspace_.playback.run();
    } else if (step.generation && step.operation) {
        workspace_.playback.seek(*step.generation, *step.operation);
    } else if (step.generation) {
        workspace_.playback.seek(*step.generation);
    }
    emit changed();
}

void LessonPlayer::findFacts() {
    if (!std::exchange(needsFacts_, false) || !lesson_) {
        return;
    }
    worker_.start([this, lesson = lesson_, step = step_, live = workspace_.document.snapshot(),
                   seed = workspace_.planning.seed()](Outbox& outbox) {
        outbox.post(
            [this, values = evaluateFacts(*lesson, step, live, seed, outbox.stop())] { facts_ = values; });
    });
    emit changed();
}

} // namespace relaylab::ui
