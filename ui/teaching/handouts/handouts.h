#pragma once

#include "ui/teaching/handouts/slide_camera.h"

/// A lesson's exports, as the bytes of their files. All throw as the camera does.
namespace relaylab::ui {

/// A PDF with a page for each step, and one more for an exercise's solution unless it is homework.
QByteArray slidesOf(SlideCamera& camera);
/// An A4 PDF of the goal and the tasks, or of all steps where there is no task.
QByteArray worksheetOf(SlideCamera& camera, bool hasAnswers);
/// One HTML file that needs no other, and checks its own tasks unless it is homework.
QByteArray webPageOf(SlideCamera& camera);

} // namespace relaylab::ui
