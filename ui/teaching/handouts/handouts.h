#pragma once

#include "ui/common/exporting.h"
#include "ui/teaching/handouts/slide_camera.h"

/// A lesson's exports, as the bytes of their files. Each throws what SlideCamera::turnTo throws.
namespace relaylab::ui {

/// A PDF with a page for each step, and one more for an exercise's solution unless it is homework.
QByteArray slidesOf(SlideCamera& camera);
/// An A4 PDF of the goal and the tasks, or of all steps where there is no task.
QByteArray worksheetOf(SlideCamera& camera, bool hasAnswers);
/// One HTML file that needs no other, and checks its own tasks unless it is homework.
QByteArray webPageOf(SlideCamera& camera);

/// The handouts of the open lesson. A student who is doing homework is not offered its answers.
Exportable lessonExports(QWidget& window, Notices& notices, const LessonPlayer& player,
                         Appearance& appearance);

} // namespace relaylab::ui
