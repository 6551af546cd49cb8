#include "core/io/text.h"
#include "core/planners/cancellation.h"
#include "ui/common/exporting.h"
#include "ui/shell/menus.h"
#include "ui/shell/slide_camera.h"
#include "ui/teaching/handouts/handouts.h"
#include "ui/teaching/homework/homework_dialogs.h"
#include "ui/teaching/homework/marks_dialog.h"
#include "ui/teaching/lessons/course.h"
#include "ui/teaching/present/slide_footer.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QFileInfo>
#include <QRandomGenerator>

namespace relaylab::ui {
namespace {

void fillPractice(MainWindow& window, QMenu& menu) {
    const auto offer = [&](const QString& name, const QString& title,
                           const std::vector<ExerciseKind>& kinds) {
        window.registry().add(menu, qPrintable("practise:" + name), title, {}, [&window, kinds] {
            window.freeWindow().lessons().start(
                exerciseLesson(Menus::tr("Practice"), kinds, QRandomGenerator::system()->bounded(900000000)));
        });
    };
    offer(QStringLiteral("all"), Menus::tr("All exercises"),
          {allExerciseKinds().begin(), allExerciseKinds().end()});
    menu.addSeparator();
    for (const ExerciseKind kind : allExerciseKinds()) {
        offer(toQString(nameOf(kind)), exerciseTitle(kind), {kind});
    }
}

void exportLesson(MainWindow& window, const QString& fileName,
                  const std::function<QByteArray(SlideCamera&)>& make) {
    const Lesson lesson = *window.lessons().lesson();
    const QString ending = fileName.section(u'.', -1);
    exportBytes(window, window.workspace().notices, QStringLiteral("%1 (*.%2)").arg(ending.toUpper(), ending),
                fileName.arg(asFileName(lesson.title.local())), [&](const GoOn& goOn) {
                    try {
                        SlideCamera camera(lesson, window.appearance(), goOn);
                        return make(camera);
                    } catch (const Cancelled&) {
                        return QByteArray();
                    }
                });
}

void fillHandouts(MainWindow& window, QMenu& menu) {
    const auto offer = [&](const char* name, const QString& text, const QString& fileName,
                           const std::function<QByteArray(SlideCamera&)>& make, bool isForStudents = true) {
        window.registry().enableWhen(
            window.registry().add(menu, name, text, {},
                                  [=, &window] { exportLesson(window, fileName, make); }),
            [=, &window] {
                return window.lessons().lesson() != nullptr &&
                       (isForStudents || !window.lessons().hasStudent());
            });
    };
    offer("exportSlides", Menus::tr("&Slides, as PDF…"), Menus::tr("%1 - slides") + ".pdf", slidesOf);
    offer("exportWorksheet", Menus::tr("&Worksheet, as PDF…"), Menus::tr("%1 - worksheet") + ".pdf",
          [](SlideCamera& camera) { return worksheetOf(camera, false); });
    offer(
        "exportAnswers", Menus::tr("Worksheet with &answers, as PDF…"), Menus::tr("%1 - answers") + ".pdf",
        [](SlideCamera& camera) { return worksheetOf(camera, true); }, false);
    offer("exportWebPage", Menus::tr("One web &page, as HTML…"), QStringLiteral("%1.html"), webPageOf);
}

void addCourse(MainWindow& window, QMenu& menu) {
    for (int place = 0; place < std::ssize(builtInCourse()); ++place) {
        const QString number = QString::number(place + 1);
        window.registry().add(menu, qPrintable("lesson" + number),
                              (place < 9 ? u'&' + number : number) + QLatin1String("  ") +
                                  literalMenuText(builtInCourse()[place].title.local()),
                              {}, [&window, place] { window.freeWindow().lessons().startCourse(place); });
    }
}

} // namespace

void Menus::fillLessons(MainWindow& window, QMenu& menu) {
    Actions& actions = window.registry();
    LessonPlayer* player = &window.lessons();
    addCourse(window, menu);
    menu.addSeparator();
    fillPractice(window, *menu.addMenu(tr("&Practise")));
    actions.add(menu, "openLesson", tr("&Open a lesson or homework…"), {}, [&window] {
        if (const QString path =
                askForFileToOpen(&window, tr("Open a lesson"), tr("Lessons (*.json);;All files (*)"));
            !path.isEmpty()) {
            window.startLesson(path);
        }
    });
    QMenu* open = menu.addMenu(tr("&This lesson"));
    actions.add(*open, "forward", tr("Step forward"), {Qt::Key_PageDown},
                [&window, player] { clickOn(*player, window.workspace().playback, 1); });
    actions.add(*open, "back", tr("Step back"), {Qt::Key_PageUp},
                [&window, player] { clickOn(*player, window.workspace().playback, -1); });
    actions.add(*open, "speakerNotes", tr("Speaker &notes"), {Qt::Key_F9},
                [&window] { window.toggleSpeakerNotes(); });
    actions.enableWhen(
        actions.add(*open, "editLesson", tr("&Edit"), {},
                    [&window, player] {
                        // The file may have changed since the lesson was opened.
                        if (QFileInfo(player->path()).isFile()) {
                            window.authoring().editFile(QString(player->path()), player->stepIndex());
                        } else {
                            window.authoring().edit(Lesson(*player->lesson()), player->stepIndex());
                        }
                    }),
        [player] { return player->lesson() != nullptr && !player->hasStudent() && !player->showsDraft(); });
    fillHandouts(window, *open->addMenu(tr("E&xport")));
    actions.enableWhen(actions.add(*open, "stopLesson", tr("&Close"), {}, [player] { player->close(); }),
                       [player] { return player->lesson() != nullptr; });
    menu.addSeparator();
    actions.add(menu, "writeLesson", tr("&Write a lesson"), {}, [&window] { window.authoring().startNew(); });
    actions.add(menu, "setHomework", tr("&Set homework…"), {},
                [&window] { setHomework(&window, window.workspace().notices); });
    actions.add(menu, "markHomework", tr("&Mark homework…"), {}, [&window] { markInWindow(&window); });
}

} // namespace relaylab::ui
