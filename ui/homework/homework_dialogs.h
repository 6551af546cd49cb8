#pragma once

#include "ui/course/lesson_answers.h"
#include "ui/workspace/notices.h"

class QWidget;

namespace relaylab::ui {

/// Asks for exercises, and saves them as one file for the class.
void setHomework(QWidget* parent, Notices& notices);

/// Nothing after Cancel.
std::optional<QString> askForStudent(QWidget* parent, const Lesson& homework);
/// Saves a student's answers as the file for the teacher.
void handIn(QWidget* parent, LessonAnswers& answers, Notices& notices);

} // namespace relaylab::ui
