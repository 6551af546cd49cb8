#pragma once

#include "course/lessons/lesson.h"

#include <QDateTime>

namespace relaylab {

inline constexpr std::string_view answersFormat = "relaylab-answers";

/// What a student hands in. It holds no score, since marking works every answer out again.
struct AnswerSheet {
    static constexpr int longestName = 80;
    static constexpr int longestAnswer = 60;

    QString homework; ///< its fingerprint
    QString title;
    QString student;
    QDateTime saved;
    std::map<int, Answer> answers; ///< by task, counted from 0
};

/// The steps that are marked, in order.
std::vector<int> taskSteps(const Lesson& homework);
/// Tells one homework from another by its tasks, so that mending a word does not disown the answers.
QString fingerprintOf(const Lesson& homework);
/// The same for names that differ only in case, spacing or the width of their characters.
QString studentKey(const QString& student);
/// This student's own variant of a task.
Seed variantFor(const Lesson& homework, const QString& student, int task);

/// Throws FileError.
AnswerSheet readAnswers(const QByteArray& bytes);
QByteArray writeAnswers(const AnswerSheet& sheet);

} // namespace relaylab
