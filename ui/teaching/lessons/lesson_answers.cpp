#include "ui/teaching/lessons/lesson_answers.h"

#include <QScopeGuard>

namespace relaylab::ui {

LessonAnswers::LessonAnswers() {
    connect(&progress_, &HomeworkProgress::changedElsewhere, this, [this] {
        takeProgress();
        emit changed();
    });
}

void LessonAnswers::start(std::shared_ptr<const Lesson> lesson, const QString& student) {
    lesson_ = std::move(lesson);
    student_ = lesson_->isHomework() ? student : QString();
    attempts_.clear();
    for (const LessonStep& step : lesson_->steps) {
        attempts_.push_back({student_.isEmpty() ? step.variant : variantFor(*lesson_, student_, step)});
    }
    if (!student_.isEmpty()) {
        const QSignalBlocker quiet(progress_); // no step of this lesson is on show yet
        const auto taking = qScopeGuard([this] { takeProgress(); });
        progress_.open(*lesson_, student_);
    }
}

void LessonAnswers::takeProgress() {
    for (const int step : student_.isEmpty() ? std::vector<int>() : taskSteps(*lesson_)) {
        attempts_[step].answer = progress_.sheet().answerTo(lesson_->steps[step]);
    }
}

std::optional<int> LessonAnswers::choiceAt(int step) const {
    const int choice = at(step).answer.value(0).toInt() - 1;
    return choice >= 0 && choice < std::ssize(lesson_->steps[step].choices) ? std::optional(choice)
                                                                            : std::nullopt;
}

QStringList LessonAnswers::openSteps() const {
    QStringList numbers;
    for (const int step : taskSteps(*lesson_)) {
        if (isEmpty(at(step).answer) || at(step).answer.contains(QString())) {
            numbers << QString::number(step + 1);
        }
    }
    return numbers;
}

void LessonAnswers::set(int step, const Answer& answer) {
    attempts_.at(step).answer = answer;
    if (!student_.isEmpty()) {
        progress_.set(lesson_->steps[step], answer);
    }
    emit changed();
}

void LessonAnswers::reveal(int step, bool isRevealed) {
    attempts_.at(step).isRevealed = isRevealed && !lesson_->isHomework();
    emit changed();
}

void LessonAnswers::drawAnother(int step) {
    if (!lesson_->isHomework()) {
        attempts_.at(step) = {at(step).variant + 1};
        emit changed();
    }
}

} // namespace relaylab::ui
