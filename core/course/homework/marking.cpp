#include "core/course/homework/marking.h"

#include "core/course/homework/handed_in_files.h"
#include "core/io/export/csv.h"
#include "core/io/files.h"
#include "core/io/text.h"
#include "core/planners/cancellation.h"

namespace relaylab {
namespace {

class Marker {
    Q_DECLARE_TR_FUNCTIONS(Marker)

public:
    explicit Marker(const Lesson& homework) : homework_(homework) {
        for (const int index : steps_) {
            const QString heading = homework.steps[index].summary();
            marks_.tasks.push_back(
                {static_cast<int>(marks_.tasks.size()) + 1,
                 heading.isEmpty() ? tr("Step %1").arg(index + 1) : oneLine(heading.toStdString())});
        }
    }

    void take(const HandedInFile& file) {
        bool looksLikeAnswers = false;
        try {
            const QByteArray bytes = file.read();
            looksLikeAnswers = QByteArray(bytes).replace('\0', "").contains(answersFormat.data());
            // Advice on mending its JSON would not help with a photo or a PDF.
            if (!looksLikeAnswers && !file.name().endsWith(QLatin1String(".json"), Qt::CaseInsensitive)) {
                throw FileError(tr("%1: this is not a file that Hand in saved.").arg(file.name()));
            }
            const AnswerSheet sheet = readChecked(file.name(), bytes);
            files_[comparableForm(sheet.student)].push_back({sheet, file.name()});
        } catch (const FileError& error) {
            if (!file.isHidden || looksLikeAnswers) {
                marks_.skipped << oneLine(error.what());
            }
        }
    }

    Marks finish(const std::stop_token& stop) {
        for (auto& [key, files] : files_) {
            for (StudentMarks& file : files) {
                throwIfCancelled(stop);
                for (const int index : steps_) {
                    file.verdicts.push_back(verdictOn(file.sheet, homework_.steps[index]));
                }
            }
            std::ranges::stable_sort(files, std::greater(),
                                     [](const StudentMarks& file) { return file.sheet.saved; });
            StudentMarks& student = marks_.students.emplace_back(files.front());
            std::for_each(files.begin() + 1, files.end(),
                          [&](const StudentMarks& older) { passOver(older, student); });
            remarkOnChangedTasks(student);
            for (std::size_t task = 0; task < steps_.size(); ++task) {
                marks_.tasks[task].right += student.verdicts[task] == Verdict::Right ? 1 : 0;
            }
        }
        return std::move(marks_);
    }

private:
    [[nodiscard]] AnswerSheet readChecked(const QString& path, const QByteArray& bytes) const {
        AnswerSheet sheet = naming(path, [&] { return readAnswers(bytes); });
        if (sheet.homework != fingerprint_) {
            throw FileError(tr("%1: %2 answered another homework, or another version of this one: \"%3\".")
                                .arg(path, sheet.student, sheet.title.left(80)));
        }
        if (!hasHadTitle(homework_, sheet.title)) {
            throw FileError(
                tr("%1: %2 answered \"%3\", and this homework has another title. If they are the same, "
                   "save it once under that title in the editor.")
                    .arg(path, sheet.student, sheet.title.left(80)));
        }
        return sheet;
    }

    void passOver(const StudentMarks& older, StudentMarks& counted) {
        const bool isSame = older.sheet.answers == counted.sheet.answers;
        marks_.skipped << oneLine(
            (isSame ? tr("%1: %2 handed in the same answers in %3.")
                    : tr("%1: %2 handed in other answers in %3, which is no older and counts instead."))
                .arg(older.path, older.sheet.student, counted.path)
                .toStdString());
        counted.remarks
            << (isSame ? tr("%1 has this name too, and the same answers.").arg(older.path)
                       : tr("%1 has this name too, and other answers, which would score %2. It is no "
                            "newer, so it does not count.")
                             .arg(older.path, QString::number(older.score())));
    }

    void remarkOnChangedTasks(StudentMarks& student) const {
        auto unmarked = static_cast<int>(student.sheet.answers.size());
        for (std::size_t task = 0; task < steps_.size(); ++task) {
            const LessonStep& step = homework_.steps[steps_[task]];
            unmarked -= student.sheet.answers.contains(step.taskId) ? 1 : 0;
            if (const QString words = student.sheet.lostChoiceOf(step); !words.isEmpty()) {
                student.remarks
                    << tr("In q%1 the student chose \"%2\", which has since been reworded or deleted.")
                           .arg(QString::number(task + 1), words);
            }
        }
        if (unmarked > 0) {
            student.remarks << tr("The file answers %n task(s) that the homework does not have.", nullptr,
                                  unmarked);
        }
    }

    [[nodiscard]] Verdict verdictOn(const AnswerSheet& sheet, const LessonStep& step) const {
        const Answer answer = sheet.answerTo(step);
        if (isEmpty(answer)) {
            return Verdict::Unanswered;
        }
        const bool isRight =
            step.exercise
                ? makeExercise(*step.exercise, variantFor(homework_, sheet.student, step)).accepts(answer)
                : answer == Answer{QString::number(step.answer + 1)};
        return isRight ? Verdict::Right : Verdict::Wrong;
    }

    const Lesson& homework_;
    std::vector<int> steps_ = taskSteps(homework_);
    QString fingerprint_ = fingerprintOf(homework_);
    std::map<QString, std::vector<StudentMarks>> files_; ///< by student
    Marks marks_;
};

} // namespace

QChar signOf(Verdict verdict) {
    return QStringLiteral("○✗✓").at(static_cast<int>(verdict));
}

QStringList explainMarks(const Lesson& homework, const StudentMarks& student) {
    QStringList lines;
    for (const int index : taskSteps(homework)) {
        const LessonStep& step = homework.steps[index];
        const auto task = static_cast<int>(lines.size());
        const Answer answer = student.sheet.answerTo(step);
        QStringList given;
        QStringList expected;
        for (const Blank& blank :
             step.exercise
                 ? makeExercise(*step.exercise, variantFor(homework, student.sheet.student, step)).blanks
                 : std::vector{step.question()}) {
            const QString typed = answer.value(given.size());
            given << blank.choices.value(typed.toInt() - 1, typed);
            expected << (blank.kind == Blank::Kind::Place ? blank.solution : blank.solutionText());
        }
        const Verdict verdict = student.verdicts.at(task);
        const QString line = QStringLiteral("%1 %2  %3")
                                 .arg(QString::number(task + 1), signOf(verdict),
                                      isEmpty(given) ? QString() : given.join(QLatin1String("; ")));
        lines << (verdict == Verdict::Right
                      ? line
                      : Marker::tr("%1  (right would be: %2)").arg(line, expected.join(QLatin1String("; "))));
    }
    return lines;
}

int StudentMarks::score() const {
    return static_cast<int>(std::ranges::count(verdicts, Verdict::Right));
}

std::vector<Marks::Task> Marks::hardestFirst() const {
    std::vector<Task> sorted = tasks;
    std::ranges::stable_sort(sorted, {}, &Task::right);
    return sorted;
}

Marks markHomework(const Lesson& homework, const QStringList& paths, const QStringList& ownFiles,
                   const std::stop_token& stop) {
    if (!homework.isHomework()) {
        throw FileError(
            Marker::tr("this lesson is no homework. Choose the file that the students were given."));
    }
    Marker marker(homework);
    for (const HandedInFile& file : findHandedInFiles(paths, ownFiles, stop)) {
        throwIfCancelled(stop);
        marker.take(file);
    }
    return marker.finish(stop);
}

QByteArray marksCsv(const Marks& marks) {
    QStringList headings{"student", "score", "out_of", "percent"};
    for (const Marks::Task& task : marks.tasks) {
        headings << u'q' + QString::number(task.number);
    }
    Csv csv(headings << "saved"
                     << "file"
                     << "remarks");
    const auto outOf = static_cast<double>(marks.tasks.size());
    for (const StudentMarks& student : marks.students) {
        csv.text(student.sheet.student);
        csv.cells(student.score(), outOf, std::round(1000 * student.score() / outOf) / 10);
        for (const Verdict verdict : student.verdicts) {
            csv.number(verdict == Verdict::Unanswered ? std::nullopt
                                                      : std::optional(verdict == Verdict::Right ? 1.0 : 0.0));
        }
        csv.cells(student.sheet.saved.toUTC().toString(Qt::ISODate), student.path);
        csv.text(student.remarks.join(u' ')).endRow();
    }
    return csv.bytes();
}

} // namespace relaylab
