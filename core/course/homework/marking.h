#pragma once

#include "core/course/homework/answer_sheet.h"

#include <stop_token>

namespace relaylab {

/// A task is right only where all of its blanks are.
enum class Verdict { Unanswered, Wrong, Right };

QChar signOf(Verdict verdict);

struct StudentMarks {
    AnswerSheet sheet;
    QString path;
    std::vector<Verdict> verdicts; ///< by task
    QStringList remarks;           ///< what the teacher should know before trusting the score

    [[nodiscard]] int score() const;
};

struct Marks {
    struct Task {
        int number = 1;
        QString title;
        int right = 0;
    };

    std::vector<Task> tasks;
    std::vector<StudentMarks> students; ///< by name
    QStringList skipped;                ///< one line for each file that does not count, with the cause

    [[nodiscard]] std::vector<Task> hardestFirst() const;
};

/// `paths` are files, or folders that are searched to any depth. `ownFiles` are skipped in those folders.
/// Of a student's several files the latest counts. Throws FileError for a lesson that is not homework, and
/// Cancelled.
Marks markHomework(const Lesson& homework, const QStringList& paths, const QStringList& ownFiles = {},
                   const std::stop_token& stop = {});

/// One line for each task: the verdict, what the student gave, and what was expected of them.
QStringList explainMarks(const Lesson& homework, const StudentMarks& student);

/// One row for each student, for a grade book.
QByteArray marksCsv(const Marks& marks);

} // namespace relaylab
