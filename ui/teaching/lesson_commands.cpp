#include "ui/teaching/lesson_commands.h"

#include "core/course/lessons/lesson_check.h"
#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "ui/teaching/homework/homework_dialogs.h"
#include "ui/teaching/lessons/course.h"
#include "ui/teaching/present/slide_footer.h"
#include "ui/teaching/present/speaker_notes.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QFileInfo>
#include <QRandomGenerator>

namespace relaylab::ui {
namespace {

void toggleSpeakerNotes(const LessonParts& parts) {
    QWidget& window = parts.actions.window();
    auto* notes = window.findChild<SpeakerNotes*>();
    if (notes == nullptr) {
        notes = new SpeakerNotes(parts.workspace, parts.player, window);
    }
    if (notes->isVisible()) {
        notes->close();
    } else {
        notes->open();
    }
}

void editOpenLesson(const LessonPlayer& player, Authoring& authoring) {
    // The file may have changed since the lesson was opened.
    if (QFileInfo(player.path()).isFile()) {
        authoring.editFile(QString(player.path()), player.stepIndex());
    } else {
        authoring.edit(Lesson(*player.lesson()), player.stepIndex());
    }
}

} // namespace

void fillLessonsMenu(const LessonParts& parts, QMenu& menu) {
    Actions& actions = parts.actions;
    LessonPlayer* player = &parts.player;
    for (int place = 0; place < std::ssize(builtInCourse()); ++place) {
        const QString number = QString::number(place + 1);
        actions.add(menu, qPrintable("lesson" + number),
                    (place < 9 ? u'&' + number : number) + QLatin1String("  ") +
                        literalMenuText(builtInCourse()[place].title.local()),
                    {}, [parts, place] { parts.freeWindow(true).player.startCourse(place); });
    }
    actions.add(menu, "practise", Wording::tr("&Practise the exercises"), {}, [parts] {
        parts.freeWindow(true).player.start(
            exerciseLesson(Wording::tr("Practice"), {allExerciseKinds().begin(), allExerciseKinds().end()},
                           QRandomGenerator::system()->bounded(900000000)));
    });
    menu.addSeparator();
    actions.add(actions.keysOnly(), "forward", Wording::tr("Next step of the lesson"), {Qt::Key_PageDown},
                [parts] { clickOn(parts.player, parts.workspace.playback, 1); });
    actions.add(actions.keysOnly(), "back", Wording::tr("Previous step of the lesson"), {Qt::Key_PageUp},
                [parts] { clickOn(parts.player, parts.workspace.playback, -1); });
    actions.add(menu, "speakerNotes", Wording::tr("Speaker &notes"), {Qt::Key_F9},
                [parts] { toggleSpeakerNotes(parts); });
    actions.enableWhen(
        actions.add(menu, "editLesson", Wording::tr("&Edit this lesson"), {},
                    [parts] { editOpenLesson(parts.player, parts.authoring); }),
        [player] { return player->lesson() != nullptr && !player->hasStudent() && !player->showsDraft(); });
    actions.enableWhen(
        actions.add(menu, "stopLesson", Wording::tr("&Close this lesson"), {}, [player] { player->close(); }),
        [player] { return player->lesson() != nullptr; });
    menu.addSeparator();
    actions.add(menu, "writeLesson", Wording::tr("&Write a lesson"), {}, [parts] {
        Lesson lesson;
        lesson.title.setLocal(Authoring::tr("My lesson"));
        parts.authoring.edit(lesson, 0);
    });
    actions.add(menu, "setHomework", Wording::tr("&Set homework…"), {},
                [parts] { setHomework(&parts.actions.window(), parts.workspace.notices); });
    actions.add(menu, "markHomework", Wording::tr("&Mark homework…"), {},
                [&actions] { markInWindow(&actions.window()); });
}

void startLessonFile(const LessonParts& parts, const QString& path, int step) {
    QWidget* window = &parts.actions.window();
    attempt(window, Wording::tr("The lesson could not be opened."), [&] {
        CheckedLesson checked = checkLesson(readNamed(path, readDraft));
        if (!checked.problems.empty()) {
            const LessonProblem& problem = checked.problems.front();
            if (askToChoose(window,
                            Wording::tr("%1 is not finished, so it cannot be played yet.\n\n%2")
                                .arg(QFileInfo(path).fileName(), problem.text().left(300)),
                            {Wording::tr("Open it in the editor")})) {
                parts.freeWindow(false).authoring.editFile(path, problem.step.value_or(0));
            }
            return;
        }
        Lesson& lesson = checked.playable;
        const auto student = lesson.isHomework() ? askForStudent(window, lesson) : QString();
        if (!student) {
            return;
        }
        // Like any file that is opened, the lesson takes the place of a saved one.
        const LessonParts target = parts.freeWindow(false);
        HomeworkProgress& progress = target.player.answers().progress();
        if (!lesson.isHomework() || progress.isOf(lesson, *student) ||
            mayDiscard(&target.actions.window(), progress)) {
            const int last = static_cast<int>(lesson.steps.size()) - 1;
            target.player.start(std::move(lesson), std::min(step, last), *student, path);
        }
    });
}

} // namespace relaylab::ui
