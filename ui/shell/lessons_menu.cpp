#include "ui/present/slide_footer.h"
#include "ui/shell/menus.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

namespace relaylab::ui {
namespace {

struct Entry {
    QString path;
    LessonText title;
};

/// Read once, since the menu is built anew for each window, theme and language.
const std::vector<Entry>& builtInEntries() {
    static const std::vector<Entry> entries = [] {
        std::vector<Entry> read;
        for (const QString& path : builtInLessons()) {
            read.push_back({path, loadLesson(path).title});
        }
        return read;
    }();
    return entries;
}

} // namespace

void Menus::fillLessons(MainWindow& window, QMenu& menu) {
    int number = 0;
    for (const Entry& entry : builtInEntries()) {
        const QString digit = QString::number(++number);
        window.registry().add(menu, qPrintable("lesson" + digit),
                              u'&' + digit + QLatin1String("  ") + literalMenuText(entry.title.local()), {},
                              [&window, &entry] { window.startLesson(entry.path); });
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
