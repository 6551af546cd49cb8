#pragma once

#include "core/course/homework/identity.h"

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
    std::map<int, Answer> answers; ///< by the task's id; the answer to a question is its choice's id
    /// The text of each chosen choice. It still finds the choice if a teacher has moved it without its id.
    std::map<int, QString> chosen;

    /// Here and in `setAnswer`, a choice is given by its current number.
    [[nodiscard]] Answer answerTo(const LessonStep& task) const;
    void setAnswer(const LessonStep& task, const Answer& answer);
    /// The words that the student chose, where no choice of the question reads so any more. Otherwise empty.
    [[nodiscard]] QString lostChoiceOf(const LessonStep& question) const;
};

/// The steps that are marked, in order.
std::vector<int> taskSteps(const Lesson& homework);
/// This student's own variant of a task.
Seed variantFor(const Lesson& homework, const QString& student, const LessonStep& task);

/// Throws FileError.
AnswerSheet readAnswers(const QByteArray& bytes);
QByteArray writeAnswers(const AnswerSheet& sheet);

} // namespace relaylab
