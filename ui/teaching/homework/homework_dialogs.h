#pragma once

#include "ui/teaching/lessons/lesson_player.h"

class QWidget;

namespace relaylab::ui {

/// Asks for exercises, and saves them as one file for the class.
void setHomework(QWidget* parent, Notices& notices);
/// Asks for a homework and a folder of answers, and shows the marks.
void markInWindow(QWidget* parent);

/// Nothing after Cancel.
std::optional<QString> askForStudent(QWidget* parent, const Lesson& homework);
/// Takes the answers of a handed-in file into the open homework, or says which homework to open first.
void goOnFromAnswers(QWidget* parent, const QString& path, LessonPlayer& player, Notices& notices);
/// Saves a student's answers as the file for the teacher.
void handIn(QWidget* parent, LessonAnswers& answers, Notices& notices);

} // namespace relaylab::ui
