#pragma once

#include "core/course/lessons/lesson.h"

namespace relaylab {

inline constexpr std::string_view lessonFormat = "relaylab-lesson";
inline constexpr int lessonVersion = 3;

/// Of any version, and perhaps unfinished: checkLesson has not seen it. Throws FileError.
Lesson readDraft(const QByteArray& bytes);
/// A lesson that can be played. Throws FileError, also for an unfinished one.
Lesson readLesson(const QByteArray& bytes);
Lesson loadLesson(const QString& path);
/// By its content, since lessons and scenarios both end in .json.
bool isLessonFile(const QString& path);

QByteArray writeLesson(const Lesson& lesson);
/// Takes an unfinished lesson too. Throws FileError.
void saveLesson(const Lesson& lesson, const QString& path);

/// "png" or "jpeg", or empty for anything else.
QString imageFormatOf(const QByteArray& bytes);

} // namespace relaylab
