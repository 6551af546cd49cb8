#include "ui/teaching/homework/homework_dialogs.h"

#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "core/io/text.h"
#include "ui/common/saving.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QFileInfo>
#include <QSettings>

namespace relaylab::ui {
namespace {

constexpr const char* studentSetting = "homework/student";

Field* addName(Form& form, const char* name, const QString& label, QString& value) {
    Field* field = form.addText(
        name, label, [&value] { return value; },
        [&value](const QString& typed) {
            value = oneLine(typed.toStdString()).simplified();
            return QString();
        });
    field->setMaxLength(AnswerSheet::longestName);
    return field;
}

} // namespace

void setHomework(QWidget* parent, Notices& notices) {
    FormDialog dialog(parent, Wording::tr("Set homework"));
    Form& form = dialog.form();
    QString title = Wording::tr("Homework");
    addName(form, "homeworkTitle", Wording::tr("Title"), title)->setMinimumWidth(180);
    form.addWide(makeParagraph(
        Wording::tr("How many of each exercise? Every student gets them with numbers of their own."),
        "muted"));
    std::map<ExerciseKind, int> counts;
    for (const ExerciseKind kind : allExerciseKinds()) {
        form.addNumber(qPrintable(toQString(nameOf(kind))), exerciseTitle(kind), {},
                       {0, 10, Range::Kind::Whole}, 1, counts[kind] = 1);
    }
    std::vector<ExerciseKind> kinds;
    const auto check = [&] {
        kinds.clear();
        for (const auto& [kind, count] : counts) {
            kinds.insert(kinds.end(), count, kind);
        }
        if (kinds.empty()) {
            return Wording::tr("Choose at least one exercise.");
        }
        return title.isEmpty() ? Wording::tr("The homework needs a title.") : QString();
    };
    if (!dialog.ask(check)) {
        return;
    }
    Lesson homework = exerciseLesson(title, kinds, 1);
    homework.homeworkId = newHomeworkId();
    const QString path = saveUntilDone(
        parent, Wording::tr("Save the homework"), Wording::tr("Lessons (*.json)"),
        asFileName(title) + ".json", [&](const QString& chosen) { saveLesson(homework, chosen); },
        [&](const QString& chosen) { refuseOtherHomework(chosen, homework.homeworkId); });
    if (!path.isEmpty()) {
        notices.say(Wording::tr("Give %1 to your students, and keep it for marking.")
                        .arg(QFileInfo(path).fileName()));
    }
}

std::optional<QString> askForStudent(QWidget* parent, const Lesson& homework) {
    FormDialog dialog(parent, Wording::tr("Homework"));
    QString student = QSettings().value(studentSetting).toString();
    dialog.form().addWide(makeParagraph(homework.title.local().left(200), "title"));
    dialog.form().addWide(
        makeParagraph(Wording::tr("Your name or number decides which numbers you get. Type the same "
                                  "one later to go on where you stopped."),
                      "muted"));
    Field* field = addName(dialog.form(), "student", Wording::tr("Name or number"), student);
    field->setMinimumWidth(220);
    field->setFocus();
    field->selectAll();
    if (!dialog.ask([&] {
            return comparableForm(student).isEmpty()
                       ? Wording::tr("Type the name or number by which your teacher knows you.")
                       : QString();
        })) {
        return std::nullopt;
    }
    QSettings().setValue(studentSetting, student);
    return student;
}

void goOnFromAnswers(QWidget* parent, const QString& path, LessonPlayer& player, Notices& notices) {
    attempt(parent, Wording::tr("The answers could not be opened."), [&] {
        const AnswerSheet sheet = readNamed(path, readAnswers);
        const Lesson* homework = player.hasStudent() ? player.lesson() : nullptr;
        if (homework == nullptr || sheet.homework != fingerprintOf(*homework) ||
            !hasHadTitle(*homework, sheet.title) ||
            comparableForm(sheet.student) != comparableForm(player.answers().student())) {
            throw FileError(
                Wording::tr(
                    "This file holds the answers of %1 to \"%2\". To go on from them, open that homework "
                    "under that name, and then this file. To mark them, choose Lessons > Mark homework.")
                    .arg(sheet.student, sheet.title.left(80)));
        }
        notices.say(
            Wording::tr("The homework now has the answers from %1, except those that you have changed since.")
                .arg(QFileInfo(path).fileName()));
        player.answers().progress().take(sheet);
    });
}

void handIn(QWidget* parent, LessonAnswers& answers, Notices& notices) {
    if (const QStringList open = answers.openSteps();
        !open.isEmpty() &&
        !askToChoose(
            parent,
            Wording::tr("These steps are not fully answered: %1.").arg(open.join(QLatin1String(", "))),
            {Wording::tr("Hand in anyway")})) {
        return;
    }
    if (HomeworkProgress& progress = answers.progress(); saveAs(parent, progress)) {
        notices.say(Wording::tr("Now send %1 to your teacher.").arg(QFileInfo(progress.path()).fileName()));
    }
}

} // namespace relaylab::ui
