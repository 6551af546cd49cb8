#include "ui/teaching/present/race_exhibit.h"

#include "core/course/lessons/lesson_race.h"
#include "ui/compare/race/race_view.h"

#include <QShowEvent>

namespace relaylab::ui {

RaceExhibit::RaceExhibit(const PlanParts& parts, const LessonPlayer& lessons)
    : planning_(parts.planning), lessons_(lessons), laps_(parts), cursor_(laps_, parts.playback),
      view_(new RaceView(parts.planning, cursor_,
                         lessons.use() == LessonPlayer::Use::Printing ? RaceView::Form::Print
                                                                      : RaceView::Form::Slide)) {
    setObjectName("raceExhibit");
    setAccessibleName(view_->accessibleName());
    setFocusProxy(view_);
    makeColumn(this)->addWidget(view_);
    connect(&planning_, &Planning::restarted, this, &RaceExhibit::followField);
    connect(&lessons, &LessonPlayer::changed, this, &RaceExhibit::followField);
    connect(&lessons, &LessonPlayer::moved, this, &RaceExhibit::begin);
    // Without a lesson, the clicker steps through the run, which stands for the race here.
    connect(&parts.playback, &Playback::changed, this, [this, parts, before = -1]() mutable {
        const int generation = parts.playback.generation();
        if (std::exchange(before, generation) != generation && lessons_.lesson() == nullptr &&
            parts.playback.state() == Playback::State::Paused) {
            cursor_.seek(1.0 * generation / std::max(1, planning_.run().lastStep()));
        }
    });
}

RaceExhibit::~RaceExhibit() {
    delete view_; // it uses the cursor, which as a member would go before it
}

void RaceExhibit::showEvent(QShowEvent* event) {
    if (!event->spontaneous()) {
        begin();
    }
}

void RaceExhibit::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        cursor_.pause();
        laps_.setField({});
    }
}

void RaceExhibit::followField() {
    if (!isVisible()) {
        return;
    }
    std::vector<Starter> field;
    try {
        const Scenario& scenario = *planning_.results().scenario;
        for (const EntrantChoice& choice : lessons_.lesson() != nullptr
                                               ? entrantsOf(lessons_.step(), scenario)
                                               : usualEntrants(scenario.ga)) {
            field.push_back({choice});
        }
    } catch (const FileError&) {
        return; // a draft's entrant is still being typed, and the editor says what it lacks
    }
    laps_.setField(field);
}

void RaceExhibit::begin() {
    if (!isVisible()) {
        return;
    }
    laps_.setTimed(false); // a lesson's words are about evaluations
    followField();
    laps_.resume();
    if (lessons_.lesson() == nullptr || lessons_.step().plays) {
        cursor_.run();
    } else {
        cursor_.seek(1);
    }
}

} // namespace relaylab::ui
