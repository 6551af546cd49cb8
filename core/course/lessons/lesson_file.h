#pragma once

#include "core/course/lessons/lesson.h"

namespace relaylab {

inline constexpr std::string_view lessonFormat = "relaylab-lesson";
inline constexpr int lessonVersion = 3;

/// Reads a lesson of any version, without running checkLesson, so it may be unfinished. Throws FileError.
Lesson readDraft(const QByteArray& bytes);
/// A lesson that can be played. Throws FileError, also for an unfinished one.
Lesson readLesson(const QByteArray& bytes);
Lesson loadLesson(const QString& path);
/// Judges by the content, since lessons and scenarios both end in .json.
bool isLessonFile(const QString& path);

QByteArray writeLesson(const Lesson& lesson);
/// Also saves an unfinished lesson. Throws FileError.
void saveLesson(const Lesson& lesson, const QString& path);

/// "png" or "jpeg", or empty for anything else.
QString imageFormatOf(const QByteArray& bytes);

} // namespace relaylab
