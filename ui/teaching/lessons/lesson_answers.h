#pragma once

#include "ui/teaching/lessons/homework_progress.h"

namespace relaylab::ui {

/// What has been answered in the open lesson. A student's homework goes to disk with every change.
class LessonAnswers : public QObject {
    Q_OBJECT

public:
    struct Attempt {
        Seed variant = 1;
        Answer answer;
        bool isRevealed = false; ///< never in homework
    };

    LessonAnswers();

    /// Homework without a student is a teacher's preview, and is not kept. Throws FileError where saved
    /// progress cannot be read, and then starts empty with that file set aside.
    void start(std::shared_ptr<const Lesson> lesson, const QString& student);

    [[nodiscard]] const Attempt& at(int step) const { return attempts_.at(step); }
    /// What was predicted at a step with choices, if anything.
    [[nodiscard]] std::optional<int> choiceAt(int step) const;
    [[nodiscard]] const QString& student() const { return student_; }
    /// The numbers of the steps whose task still has an empty blank.
    [[nodiscard]] QStringList openSteps() const;
    /// The progress of the last homework that a student opened here. It is kept after that lesson closes.
    [[nodiscard]] HomeworkProgress& progress() { return progress_; }

    void set(int step, const Answer& answer);
    void reveal(int step, bool isRevealed = true);
    /// Another variant of the step's exercise, with nothing filled in.
    void drawAnother(int step);

signals:
    void changed();

private:
    void takeProgress();

    std::shared_ptr<const Lesson> lesson_;
    QString student_;
    std::vector<Attempt> attempts_; ///< by step
    HomeworkProgress progress_;
};

} // namespace relaylab::ui
