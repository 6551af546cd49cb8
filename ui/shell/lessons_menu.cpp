#include "ui/course/course.h"
#include "ui/present/slide_footer.h"
#include "ui/shell/menus.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

namespace relaylab::ui {

void Menus::fillLessons(MainWindow& window, QMenu& menu) {
    for (int place = 0; place < std::ssize(builtInCourse()); ++place) {
        const QString number = QString::number(place + 1);
        window.registry().add(menu, qPrintable("lesson" + number),
                              (place < 9 ? u'&' + number : number) + QLatin1String("  ") +
                                  literalMenuText(builtInCourse()[place].title.local()),
                              {}, [&window, place] { window.freeWindow().lessons().startCourse(place); });
    }
    menu.addSeparator();
    window.registry().add(menu, "openLesson", tr("&Open a lesson file…"), {}, [&window] {
        if (const QString path =
                askForFileToOpen(&window, tr("Open a lesson"), tr("Lessons (*.json);;All files (*)"));
            !path.isEmpty()) {
            window.startLesson(path);
        }
    });
    menu.addSeparator();
    window.registry().add(menu, "forward", tr("Step forward"), {Qt::Key_PageDown},
                          [&window] { clickOn(window.lessons(), window.workspace().playback, 1); });
    window.registry().add(menu, "back", tr("Step back"), {Qt::Key_PageUp},
                          [&window] { clickOn(window.lessons(), window.workspace().playback, -1); });
    window.registry().enableWhen(window.registry().add(menu, "stopLesson", tr("&Close the lesson"), {},
                                                       [&window] { window.lessons().stop(); }),
                                 [&window] { return window.lessons().lesson() != nullptr; });
}

} // namespace relaylab::ui
