#include "ui/teaching/lessons/homework_progress.h"

#include "core/io/files.h"
#include "core/io/short_digest.h"
#include "ui/toolkit/messages.h"

#include <QDir>
#include <QStandardPaths>

namespace relaylab::ui {
namespace {

/// A name or a title may hold characters that no file's name can.
QString fileNamePartFor(const QString& text) {
    return detail::shortDigestOf(comparableForm(text).toUtf8());
}

template <class Value>
void copyEntry(const std::map<int, Value>& from, int key, std::map<int, Value>& to) {
    to.erase(key);
    if (from.contains(key)) {
        to[key] = from.at(key);
    }
}

} // namespace

HomeworkProgress::HomeworkProgress() : FileDocument(answersFormat) {
    connect(&watch_, &FileWatch::changedOutside, this, &HomeworkProgress::catchUp);
}

bool HomeworkProgress::isOf(const Lesson& homework, const QString& student) const {
    return sheet_.homework == fingerprintOf(homework) && hasHadTitle(homework, sheet_.title) &&
           comparableForm(sheet_.student) == comparableForm(student);
}

void HomeworkProgress::open(const Lesson& homework, const QString& student) {
    if (!isOf(homework, student)) {
        sheet_ = {fingerprintOf(homework)};
        unkept_.clear();
        setOrigin({});
    }
    sheet_.title = homework.title.local();
    sheet_.student = student;

    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/homework");
    folder.mkpath(QStringLiteral(".")); // now, so that it can be watched
    const QString start = sheet_.homework + u'-' + fileNamePartFor(student);
    progressPath_ = folder.filePath(start + u'-' + fileNamePartFor(sheet_.title) + ".json");
    QString damage;
    // The title may have been translated or corrected since, but a retitled copy is another homework.
    for (const QFileInfo& file : folder.entryInfoList({start + "*.json"}, QDir::Files, QDir::Time)) {
        try {
            if (hasHadTitle(homework, readNamed(file.filePath(), readAnswers).title)) {
                progressPath_ = file.filePath();
                break;
            }
        } catch (const FileError& error) {
            const QString aside = file.fileName() + QDateTime::currentDateTimeUtc().toString(
                                                        QStringLiteral(".yyyyMMdd-HHmmss"));
            QFile::rename(file.filePath(), folder.filePath(aside));
            damage = tr("%1\n\nThat file is now called %2, and the homework starts afresh.")
                         .arg(error.message(), aside);
        }
    }
    watch_.follow(progressPath_);
    progressDigest_.clear();
    catchUp();
    if (!damage.isEmpty()) {
        throw FileError(damage);
    }
}

void HomeworkProgress::catchUp() {
    const QByteArray digest = digestOfFile(progressPath_);
    if (std::exchange(progressDigest_, digest) == digest) {
        return;
    }
    AnswerSheet kept;
    try {
        kept = readNamed(progressPath_, readAnswers);
    } catch (const FileError&) {
        return; // this window holds the only copy, and writes it with the next answer
    }
    for (const int task : unkept_) {
        copyEntry(sheet_.answers, task, kept.answers);
        copyEntry(sheet_.chosen, task, kept.chosen);
    }
    sheet_.answers = std::move(kept.answers);
    sheet_.chosen = std::move(kept.chosen);
    sheet_.saved = std::max(sheet_.saved, kept.saved);
    emit changedElsewhere();
}

void HomeworkProgress::writeSheet(const QString& path) {
    sheet_.saved = QDateTime::currentDateTimeUtc();
    writeFile(path, writeAnswers(sheet_));
}

void HomeworkProgress::set(const LessonStep& task, const Answer& answer) {
    sheet_.setAnswer(task, answer);
    unkept_.insert(task.taskId);
    keep();
}

void HomeworkProgress::take(const AnswerSheet& handedIn) {
    catchUp();
    for (const auto& [task, answer] : handedIn.answers) {
        if (!sheet_.answers.contains(task) || handedIn.saved > sheet_.saved) {
            sheet_.answers[task] = answer;
            copyEntry(handedIn.chosen, task, sheet_.chosen);
            unkept_.insert(task);
        }
    }
    keep();
    emit changedElsewhere();
}

void HomeworkProgress::keep() {
    isHandedIn_ = false;
    catchUp();
    try {
        QDir().mkpath(QFileInfo(progressPath_).path());
        writeSheet(progressPath_);
        progressDigest_ = digestOfFile(progressPath_);
        unkept_.clear();
    } catch (const FileError& error) {
        emit failedToKeep(
            tr("Your progress could not be kept, so hand in before you close: %1").arg(error.message()));
    }
}

void HomeworkProgress::write(const QString& path) {
    catchUp();
    writeSheet(path);
}

FileDocument::Words HomeworkProgress::words() const {
    return {tr("Your latest answers to \"%1\" could not be kept on this computer. Save them as the file to "
               "hand in?")
                .arg(sheet_.title.left(80)),
            tr("Save your answers"), tr("Answers (*.json)"),
            QStringLiteral("%1 - %2.json")
                .arg(asFileName(sheet_.title.left(30)), asFileName(sheet_.student.left(40)))};
}

} // namespace relaylab::ui
