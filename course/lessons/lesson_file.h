#pragma once

#include "course/lessons/lesson.h"

namespace relaylab {

inline constexpr std::string_view lessonFormat = "relaylab-lesson";
inline constexpr int lessonVersion = 2;

/// Of any version. Throws FileError.
Lesson readLesson(const QByteArray& bytes);
Lesson loadLesson(const QString& path);
/// By its content, since lessons and scenarios both end in .json.
bool isLessonFile(const QString& path);

QByteArray writeLesson(const Lesson& lesson);
/// Throws FileError, also for a lesson that could not be read again.
void saveLesson(const Lesson& lesson, const QString& path);

/// "png" or "jpeg", or empty for anything else.
QString imageFormatOf(const QByteArray& bytes);

} // namespace relaylab
