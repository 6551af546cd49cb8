#pragma once

#include "core/course/lessons/lesson.h"

namespace relaylab::ui {

/// The lessons that ship with the program, in teaching order. They are read once.
const std::vector<Lesson>& builtInCourse();

} // namespace relaylab::ui
