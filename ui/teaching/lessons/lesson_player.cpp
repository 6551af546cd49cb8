#include "ui/teaching/lessons/lesson_player.h"

#include "core/io/scenario_file.h"
#include "ui/teaching/lessons/course.h"

#include <QScopeGuard>
#include <QScopedValueRollback>

namespace relaylab::ui {

LessonPlayer::LessonPlayer(Workspace& workspace, Use use)
    : workspace_(workspace), use_(use), worker_(workspace.jobs.reporter()) {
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
    connect(&answers_, &LessonAnswers::changed, this, &LessonPlayer::changed);
    connect(&answers_.progress(), &HomeworkProgress::failedToKeep, &workspace.notices, &Notices::say);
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
        return step.showsBreeding(); // it is still being looked for
    }
    return step.showsBreeding() && step.generation == playback.generation() &&
           playback.placeOf(step.operation, step.offset.value_or(0)) == playback.stepIndex();
}

void LessonPlayer::start(Lesson lesson, int step, const QString& student, const QString& path) {
    endWriting();
    open(std::move(lesson), step, student, std::nullopt, path);
}

void LessonPlayer::showDraft(Lesson draft, int step, Use use) {
    use_ = use;
    open(std::move(draft), step, {}, std::nullopt);
}

void LessonPlayer::reviseDraft(Lesson draft) {
    lesson_ = std::make_shared<const Lesson>(std::move(draft));
    answers_.start(lesson_, {});
    workspace_.planning.setHeld(step().hidesResults);
    needsFacts_ = true;
    findFacts();
}

void LessonPlayer::endWriting() {
    if (showsDraft()) {
        use_ = Use::Playing;
    }
}

void LessonPlayer::startCourse(int place, int step) {
    const Lesson& lesson = builtInCourse().at(place);
    endWriting();
    open(lesson, step < 0 ? step + static_cast<int>(lesson.steps.size()) : step, {}, place);
}

void LessonPlayer::open(Lesson lesson, int step, const QString& student, std::optional<int> placeInCourse,
                        const QString& path) {
    path_ = path;
    lesson_ = std::make_shared<const Lesson>(std::move(lesson));
    placeInCourse_ = placeInCourse;
    usersOwn_ =
        usersOwn_.value_or(std::pair(workspace_.planning.builtInPlanner(), workspace_.planning.seed()));
    const auto showing = qScopeGuard([&] { show(step, nullptr); });
    answers_.start(lesson_, student);
}

void LessonPlayer::stop() {
    if (lesson_) {
        lesson_.reset();
        endWriting();
        needsFacts_ = false;
        worker_.cancel();
        workspace_.planning.setHeld(false);
        workspace_.view.set(&View::showsOptimum, true);
        workspace_.view.set(&View::overlays, {});
        workspace_.view.set(&View::routes, {});
        workspace_.view.set(&View::exhibits, View().exhibits);
        workspace_.view.set(&View::measure, Measure::Cost);
        emit changed();
    }
}

void LessonPlayer::close() {
    Document& document = workspace_.document;
    if (lesson_) {
        emit closed();
    }
    const bool leavesNoCity =
        lesson_ && document.scenario().points.empty() && document.path().isEmpty() && !document.isEdited();
    stop();
    if (workspace_.aside.bringBack()) {
        restoreChoices();
    } else if (leavesNoCity && workspace_.aside.unsaved().empty()) {
        document.replace(loadScenario(QStringLiteral(":/examples/london.json")).scenario);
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

void LessonPlayer::click(int steps) {
    const int next = step_ + steps;
    const int neighbour = placeInCourse_.value_or(0) + steps;
    if (step().exercise && !lesson_->isHomework() && answers_.at(step_).isRevealed != (steps > 0)) {
        answers_.reveal(step_, steps > 0);
    } else if (next >= 0 && next < std::ssize(lesson_->steps)) {
        go(steps);
    } else if (placeInCourse_ && neighbour >= 0 && neighbour < std::ssize(builtInCourse())) {
        startCourse(neighbour, steps > 0 ? 0 : -1);
    } else if (steps > 0) {
        workspace_.notices.say(lesson_->isHomework()
                                   ? tr("That was the last question. Press Hand in when you are done.")
                                   : tr("That was the last step. Press Esc to leave."));
    }
}

void LessonPlayer::choose(int choice) {
    if (lesson_ && choice < std::ssize(step().choices)) {
        answers_.set(step_, {QString::number(choice + 1)});
    }
}

void LessonPlayer::show(int index, const LessonStep* previous) {
    const QScopedValueRollback showing(isShowing_, true);
    const bool hadScript = workspace_.script.isOn();
    workspace_.switchScriptsOff();
    const LessonStep& step = lesson_->steps[step_ = index];
    const bool setsEditsAside =
        (previous == nullptr || *previous->scenario != *step.scenario) && showScenario();
    workspace_.selection.clear();
    if (step.parcel < std::ssize(workspace_.scenario().parcels)) {
        workspace_.selection.showParcel(step.parcel);
    }
    workspace_.selection.selectLeg(step.leg);
    workspace_.ghost.clear();
    // A writer's compared runs stay on show, and the editor says that no step holds them.
    if (use_ != Use::Writing) {
        workspace_.trials.clear();
    }
    workspace_.view.reset({.stage = Stage::Present,
                           .exhibits = step.view.exhibits,
                           .measure = step.view.measure,
                           .whatIfRelease = step.view.whatIfRelease,
                           .showsOptimum = step.view.showsOptimum,
                           .overlays = step.view.overlays,
                           .routes = step.view.routes,
                           .policy = step.view.policy});
    workspace_.planning.setHeld(step.hidesResults);
    workspace_.planning.setPlanner(step.planner);
    workspace_.planning.setSeed(step.seed);
    const Parcel* parcel = workspace_.results().parcel();
    workspace_.clock.setTime(step.time.value_or(parcel != nullptr ? parcel->release : 0));
    if (step.plays) {
        workspace_.playback.run();
    } else if (step.generation && step.operation) {
        workspace_.playback.seek(*step.generation, *step.operation, step.offset.value_or(0));
    } else if (step.generation) {
        workspace_.playback.seek(*step.generation, step.offset);
    }
    emit changed();
    emit moved();
    if (setsEditsAside) {
        workspace_.notices.say(tr("This step has its own scenario. Undo brings back your changes."));
    } else if (hadScript) {
        workspace_.notices.say(tr("A lesson shows the built-in planners, so your script is switched off."));
    }
}

bool LessonPlayer::showScenario() {
    const Scenario& shown = workspace_.scenario();
    // A step that has just been written holds the user's own scenario, which stays theirs.
    if (showsDraft() && step().hasCity(shown)) {
        return false;
    }
    Scenario scenario = *step().scenario;
    scenario.name = lesson_->title.local().toStdString();
    const bool isInLesson = lesson_->hasCity(shown);
    const bool setsAside = workspace_.aside.cover(scenario, isInLesson);
    emit workspace_.view.fitRequested();
    return setsAside && !isInLesson;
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
