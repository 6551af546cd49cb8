#pragma once

#include "ui/teaching/authoring/authoring.h"
#include "ui/toolkit/actions.h"

namespace relaylab::ui {

/// What the lessons' commands need of one window.
struct LessonParts {
    Actions& actions;
    Workspace& workspace;
    LessonPlayer& player;
    Authoring& authoring;
    /// Gives the parts of the window in which a lesson can open without replacing unsaved work or, with
    /// `keepsFile`, an open file.
    std::function<LessonParts(bool keepsFile)> freeWindow;
};

void fillLessonsMenu(const LessonParts& parts, QMenu& menu);

/// Plays a lesson or homework from a file. If it cannot, it tells the user why.
void startLessonFile(const LessonParts& parts, const QString& path, int step);

} // namespace relaylab::ui
