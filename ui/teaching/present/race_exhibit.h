#pragma once

#include "ui/compare/race/race_cursor.h"
#include "ui/teaching/lessons/lesson_player.h"

#include <QWidget>

namespace relaylab::ui {

/// The race in Present: that of the lesson's step, or else the usual entrants. It has no way to load a
/// script.
class RaceExhibit : public QWidget {
    Q_OBJECT

public:
    RaceExhibit(const PlanParts& parts, const LessonPlayer& lessons);
    ~RaceExhibit() override;

private:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void followField();
    void begin();

    const Planning& planning_;
    const LessonPlayer& lessons_;
    RaceLaps laps_;
    RaceCursor cursor_;
    QWidget* view_;
};

} // namespace relaylab::ui
