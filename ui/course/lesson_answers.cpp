#include "ui/course/lesson_answers.h"

#include "core/io/files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace relaylab::ui {

void LessonAnswers::start(std::shared_ptr<const Lesson> lesson, const QString& student) {
    lesson_ = std::move(lesson);
    student_ = lesson_->isHomework() ? student : QString();
    attempts_.clear();
    for (const LessonStep& step : lesson_->steps) {
        attempts_.push_back({step.variant});
    }
    if (!student_.isEmpty()) {
        restore();
    }
}

QString LessonAnswers::progressPath() const {
    // A name may hold characters that no file's name can.
    const QByteArray who =
        QCryptographicHash::hash(comparableForm(student_).toUtf8(), QCryptographicHash::Sha256);
    return QStringLiteral("%1/homework/%2-%3.json")
        .arg(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation), fingerprintOf(*lesson_),
             QString::fromLatin1(who.toHex().left(16)));
}

void LessonAnswers::restore() {
    const std::vector<int> steps = taskSteps(*lesson_);
    for (int task = 0; task < std::ssize(steps); ++task) {
        attempts_[steps[task]].variant = variantFor(*lesson_, student_, lesson_->steps[steps[task]]);
    }
    const QString path = progressPath();
    try {
        AnswerSheet kept = QFileInfo::exists(path) ? readNamed(path, readAnswers) : AnswerSheet();
        for (int task = 0; task < std::ssize(steps); ++task) {
            attempts_[steps[task]].answer = kept.answerTo(lesson_->steps[steps[task]]);
        }
    } catch (const FileError& error) {
        const QString aside =
            path + QDateTime::currentDateTimeUtc().toString(QStringLiteral(".yyyyMMdd-HHmmss"));
        QFile::rename(path, aside);
        throw FileError(tr("%1\n\nThat file is now called %2, and the homework starts afresh.")
                            .arg(error.message(), QFileInfo(aside).fileName()));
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

AnswerSheet LessonAnswers::sheet() const {
    AnswerSheet sheet{fingerprintOf(*lesson_), lesson_->title.local(), student_,
                      QDateTime::currentDateTimeUtc()};
    for (const int step : taskSteps(*lesson_)) {
        sheet.setAnswer(lesson_->steps[step], at(step).answer);
    }
    return sheet;
}

void LessonAnswers::set(int step, const Answer& answer) {
    attempts_.at(step).answer = answer;
    if (!student_.isEmpty()) {
        try {
            QDir().mkpath(QFileInfo(progressPath()).path());
            writeFile(progressPath(), writeAnswers(sheet()));
        } catch (const FileError& error) {
            emit failedToKeep(
                tr("Your progress could not be kept, so hand in before you close: %1").arg(error.message()));
        }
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
