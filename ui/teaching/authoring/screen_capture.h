#pragma once

#include "core/course/lessons/lesson.h"
#include "ui/workspace/workspace.h"

namespace relaylab::ui {

/// `step` with its words kept, showing what the window shows now. Explore and Inspect become the one or two
/// pictures of Present that are nearest to them.
LessonStep withScreenOf(const Workspace& workspace, LessonStep step = {});
/// Whether the window shows this step, ignoring the clock and how far a run has played.
bool isOnScreen(const Workspace& workspace, const LessonStep& step);
/// Whether the window's plot has runs beside the live one, which no step can hold.
bool hasOtherRuns(const Workspace& workspace);

} // namespace relaylab::ui
