#include "tests/window_support/monkey_files.h"

#include "core/course/homework/answer_sheet.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "tests/support/osm_text.h"
#include "tests/support/scenarios.h"

#include <QFileDialog>

namespace relaylab::test {
namespace {

void copyFiles(const QString& from, const QDir& to) {
    to.mkpath(".");
    for (const QFileInfo& file : QDir(sourcePath(from)).entryInfoList(QDir::Files)) {
        writeFile(to.filePath(file.fileName()), readFile(file.filePath()));
    }
}

} // namespace

MonkeyFiles::MonkeyFiles() : folders_{"experiment-version-1", "experiment-version-2", "race-version-1"} {
    for (const QString& name : folders_) {
        copyFiles("tests/data/" + name, path(name));
    }
    for (const char* from : {"tests/data", "tests/data/inputs", "resources/scripts"}) {
        copyFiles(from, folder_.path());
    }
    writeFile(path("town.osm"), smallTown().bytes());
    writeFile(path("picture.gif"), readFile(sourcePath("docs/images/route.gif")));

    Lesson homework = exerciseLesson("Homework", {allExerciseKinds().begin(), allExerciseKinds().end()}, 1);
    homework.homeworkId = "monkey";
    saveLesson(homework, path("homework.json"));
    folders_ << "answers"
             << "saved";
    QDir(folder_.path()).mkdir("answers");
    QDir(folder_.path()).mkdir("saved");
    for (const QString student : {"1", "2"}) {
        writeFile(path("answers/" + student + ".json"),
                  writeAnswers({.homework = fingerprintOf(homework),
                                .title = "Homework",
                                .student = student,
                                .saved = QDateTime::currentDateTimeUtc(),
                                .answers = {{1, {"3", "4"}}}}));
    }
    files_ = QDir(folder_.path()).entryList(QDir::Files);
}

QString MonkeyFiles::anyFile(Random& random) const {
    return path(files_[random.below(static_cast<int>(files_.size()))]);
}

QString MonkeyFiles::choiceFor(const QFileDialog& dialog, Random& random) const {
    if (dialog.fileMode() == QFileDialog::Directory) {
        return path(folders_[random.below(static_cast<int>(folders_.size()))]);
    }
    if (dialog.acceptMode() == QFileDialog::AcceptSave) {
        return path("saved/" + QString::number(random.below(3)));
    }
    const QStringList patterns = dialog.selectedNameFilter().section(u'(', -1).chopped(1).split(u' ');
    QStringList suitable = files_;
    suitable.removeIf([&](const QString& name) { return !QDir::match(patterns, name); });
    // Nothing but a script is ever run as one.
    if (suitable.isEmpty() || (!patterns.contains(u"*.py") && random.chance(0.1))) {
        return anyFile(random);
    }
    return path(suitable[random.below(static_cast<int>(suitable.size()))]);
}

} // namespace relaylab::test
