// How long it takes to mark a large class, beside only reading the same files.

#include "core/course/homework/marking.h"
#include "core/io/files.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTextStream>

int main(int argc, char** argv) {
    using namespace relaylab;
    const QCoreApplication application(argc, argv);
    Lesson homework = exerciseLesson("Bench", {allExerciseKinds().begin(), allExerciseKinds().end()}, 1);
    homework.homeworkId = "bench";
    const QTemporaryDir folder;
    QStringList paths;
    for (int student = 0; student < 300; ++student) {
        AnswerSheet sheet{fingerprintOf(homework), "Bench", QString::number(student),
                          QDateTime::currentDateTimeUtc()};
        for (const LessonStep& task : homework.steps) {
            sheet.setAnswer(
                task,
                makeExercise(task.exercise.value(), variantFor(homework, sheet.student, task)).solution());
        }
        writeFile(paths.emplace_back(folder.filePath(sheet.student + ".json")), writeAnswers(sheet));
    }
    QElapsedTimer timer;
    timer.start();
    for (const QString& path : paths) {
        readAnswers(readFile(path));
    }
    const double reading = static_cast<double>(timer.nsecsElapsed()) / 1e6;
    timer.start();
    const Marks marks = markHomework(homework, {folder.path()});
    const double marking = static_cast<double>(timer.nsecsElapsed()) / 1e6;
    QTextStream(stdout) << "Marking " << marks.students.size() << " students: " << marking << " ms, "
                        << marking / reading
                        << " times as long as reading their files. Right on the hardest task: "
                        << marks.hardestFirst().front().right << "\n";
}
