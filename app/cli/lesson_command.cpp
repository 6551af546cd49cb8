#include "app/cli/command.h"
#include "core/course/homework/marking.h"
#include "core/course/lessons/facts.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "core/io/text.h"

namespace relaylab::cli {
namespace {

struct LessonCommand {
    Q_DECLARE_TR_FUNCTIONS(LessonCommand)

public:
    QStringList paths;
    QString homeworkPath;
    std::optional<QString> output;

    /// Returns false if the lesson has a fault.
    static bool checkOne(const QString& path) {
        try {
            const Lesson lesson = loadLesson(path);
            bool isSound = true;
            std::size_t claims = 0;
            for (int step = 0; step < std::ssize(lesson.steps); ++step) {
                claims += lesson.steps[step].claims.size();
                for (const QString& fault : checkStep(lesson, step)) {
                    printNote(tr("%1: step %2: %3")
                                  .arg(path, QString::number(step + 1), oneLine(fault.toStdString())));
                    isSound = false;
                }
            }
            if (isSound) {
                printResult(tr("%1: sound. Steps: %2. Claims: %3.\n")
                                .arg(path, QString::number(lesson.steps.size()), QString::number(claims))
                                .toUtf8());
            }
            return isSound;
        } catch (const FileError& error) {
            printNote(error.message());
            return false;
        }
    }

    void check() const {
        if (const auto sound = std::ranges::count_if(paths, checkOne); sound < paths.size()) {
            throw FileError(tr("lessons with faults: %1 of %2.").arg(paths.size() - sound).arg(paths.size()));
        }
    }

    void mark() const {
        const Lesson homework = loadLesson(homeworkPath);
        if (output) {
            checkMayReplace(*output, {tr("a table of marks"), {}, "student,score"},
                            paths + QStringList{homeworkPath});
        }
        const Marks marks = naming(homeworkPath, [&] {
            return markHomework(homework, paths, {homeworkPath, output.value_or(QString())});
        });
        for (const QString& line : marks.skipped) {
            printNote(tr("skipped %1").arg(line));
        }
        if (marks.students.empty()) {
            throw FileError(tr("no file holds answers to this homework."));
        }
        if (output) {
            writeFile(*output, marksCsv(marks));
        } else {
            printResult(marksCsv(marks));
        }
        printNote(tr("students marked: %1. Files skipped: %2. The hardest questions first:")
                      .arg(marks.students.size())
                      .arg(marks.skipped.size()));
        for (const Marks::Task& task : marks.hardestFirst()) {
            printNote(tr("  q%1, right for %2 of %3: %4")
                          .arg(task.number)
                          .arg(task.right)
                          .arg(marks.students.size())
                          .arg(task.title));
        }
    }
};

} // namespace

void addLessonCommand(CLI::App& program) {
    const auto lesson = std::make_shared<LessonCommand>();
    Command parent(program, "lesson", LessonCommand::tr("Check lessons, or mark homework"));
    Command check =
        parent.addSubcommand("check", LessonCommand::tr("Run each step of lessons, and test its claims"));
    check.addList("LESSON", LessonCommand::tr("The lesson files"), lesson->paths);
    check.onRun([lesson] { lesson->check(); });

    Command mark =
        parent.addSubcommand("mark", LessonCommand::tr("Mark handed-in homework, as a CSV for a grade book"));
    mark.addText("LESSON", "", LessonCommand::tr("The homework that the students were given"),
                 lesson->homeworkPath);
    mark.addList("ANSWERS", LessonCommand::tr("The students' files, or folders of them"), lesson->paths);
    mark.addOutput(lesson->output);
    mark.onRun([lesson] { lesson->mark(); });
}

} // namespace relaylab::cli
