#include "core/course/homework/marking.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "ui/teaching/homework/homework_dialogs.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"
#include "ui/toolkit/table.h"
#include "ui/toolkit/worker.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QGridLayout>
#include <QPlainTextEdit>

namespace relaylab::ui {
namespace {

class MarksDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(MarksDialog)

public:
    MarksDialog(QWidget* parent, const Lesson& homework, const QString& homeworkPath, const QString& folder)
        : QDialog(parent), title_(homework.title.local().left(80)), folder_(folder) {
        setWindowTitle(tr("Marks"));
        resize(940, 640);
        answers_->setReadOnly(true);
        skipped_->setReadOnly(true);
        skipped_->hide();
        connect(students_, &Table::rowChosen, this, [this, homework](int row) {
            const StudentMarks& student = marks_.students.at(row);
            const QStringList lines =
                QStringList{student.sheet.student} + student.remarks + explainMarks(homework, student);
            answers_->setPlainText(lines.join(u'\n').remove(folder_ + u'/'));
        });
        save_->setEnabled(false);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        buttons->addButton(save_, QDialogButtonBox::ActionRole);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* tables = new QGridLayout;
        tables->setHorizontalSpacing(24);
        tables->addWidget(students_, 0, 0);
        tables->addWidget(tasks_, 0, 1);
        tables->addWidget(answers_, 1, 0);
        tables->addWidget(skipped_, 1, 1);
        tables->setRowStretch(0, 3);
        tables->setRowStretch(1, 2);
        makeColumn(this, 14, {makeParagraph(title_, "title"), summary_, {tables, 1}, buttons});
        worker_.start([this, homework, homeworkPath, folder](Outbox& outbox) {
            outbox.post([this, marks = markHomework(homework, {folder}, {homeworkPath}, outbox.stop())] {
                display(marks);
            });
        });
    }

private:
    static std::vector<Cell> rowOf(const StudentMarks& student) {
        QString verdicts;
        for (const Verdict verdict : student.verdicts) {
            verdicts += signOf(verdict);
        }
        return {
            {student.remarks.isEmpty() ? student.sheet.student
                                       : tr("%1 (see the remark)").arg(student.sheet.student)},
            {.text = verdicts, .toolTip = tr("%1\n✓ right, ✗ wrong, ○ not answered").arg(verdicts)},
            {tr("%1 of %2").arg(student.score()).arg(student.verdicts.size()), {}, true, student.score()}};
    }

    void display(const Marks& marks) {
        marks_ = marks;
        const auto count = static_cast<int>(marks.students.size());
        summary_->setText(
            count == 0 ? tr("No file in this folder holds answers to this homework.")
                       : tr("Students marked: %1. Files skipped: %2.").arg(count).arg(marks.skipped.size()));
        students_->setRows(count, [students = marks.students](int row) { return rowOf(students[row]); });
        tasks_->setRows(count == 0 ? 0 : static_cast<int>(marks.tasks.size()),
                        [tasks = marks.hardestFirst(), count](int row) -> std::vector<Cell> {
                            const auto& [number, title, right] = tasks[row];
                            return {{QStringLiteral("%1  %2").arg(QString::number(number), title)},
                                    {shareText(1.0 * right / count), {}, true, right}};
                        });
        skipped_->setPlainText(tr("Skipped files") + u'\n' +
                               marks.skipped.join(u'\n').remove(folder_ + u'/'));
        skipped_->setHidden(marks.skipped.isEmpty());
        save_->setEnabled(count > 0);
    }

    void save() {
        const QString path = saveUntilDone(
            this, tr("Save the marks"), QStringLiteral("CSV (*.csv)"), asFileName(title_) + ".csv",
            [this](const QString& chosen) { writeFile(chosen, marksCsv(marks_)); });
        if (!path.isEmpty()) {
            summary_->setText(tr("The marks are saved as %1.").arg(QDir::toNativeSeparators(path)));
        }
    }

    QString title_;
    QString folder_;
    Marks marks_;
    QLabel* summary_ = withName("marksSummary", makeParagraph(tr("Marking…")));
    Table* students_ = new Table("studentMarks", tr("Students"),
                                 {{tr("Student"), Column::Kind::Stretch},
                                  {tr("Questions"), Column::Kind::Words, 170},
                                  {tr("Score"), Column::Kind::Number, 80}});
    Table* tasks_ = new Table("hardestTasks", tr("Questions"),
                              {{tr("Questions, the hardest first"), Column::Kind::Stretch},
                               {tr("Got it right"), Column::Kind::Number, 90}});
    QPlainTextEdit* answers_ =
        makeInput<QPlainTextEdit>("studentAnswers", tr("Choose a student to see their answers."));
    QPlainTextEdit* skipped_ = makeInput<QPlainTextEdit>("skippedFiles", tr("Skipped files"));
    QPushButton* save_ = makeButton(
        "saveMarks", tr("Save as CSV…"), [this] { save(); }, "primary");
    Worker worker_{[this](const QString& message) { summary_->setText(message); }};
};

} // namespace

void markInWindow(QWidget* parent) {
    const QString path = askForFileToOpen(parent, MarksDialog::tr("First, choose the homework that you set"),
                                          MarksDialog::tr("Lessons (*.json);;All files (*)"));
    Lesson homework;
    if (path.isEmpty() || !attempt(parent, MarksDialog::tr("The homework could not be opened."), [&] {
            homework = loadLesson(path);
            naming(path, [&] { return markHomework(homework, {}); }); // refuses a plain lesson
        })) {
        return;
    }
    if (const QString folder =
            askForFolder(parent, MarksDialog::tr("Now choose the folder with the students' files"));
        !folder.isEmpty()) {
        MarksDialog(parent, homework, path, folder).exec();
    }
}

} // namespace relaylab::ui
