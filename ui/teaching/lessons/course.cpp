#include "ui/teaching/lessons/course.h"

#include "core/course/lessons/lesson_file.h"

#include <QDir>

namespace relaylab::ui {

const std::vector<Lesson>& builtInCourse() {
    static const std::vector<Lesson> course = [] {
        std::vector<Lesson> lessons;
        for (const QFileInfo& file :
             QDir(QStringLiteral(":/lessons")).entryInfoList(QDir::Files, QDir::Name)) {
            lessons.push_back(loadLesson(file.filePath()));
        }
        return lessons;
    }();
    return course;
}

} // namespace relaylab::ui
