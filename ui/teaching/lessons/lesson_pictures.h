#pragma once

#include "ui/teaching/lessons/lesson_player.h"

#include <QWidget>

namespace relaylab::ui {

/// The pictures that draw what a step says, rather than the run: its text, the course, its routes as
/// chromosomes, its bars, or the GA's loop.
QWidget* makeLessonPicture(Exhibit exhibit, const Planning& planning, const LessonPlayer& player);

} // namespace relaylab::ui
