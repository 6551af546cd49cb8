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

void startLesson(MainWindow& window, const QString& path) {
    attempt(&window, Menus::tr("The lesson could not be opened."), [&] {
        Lesson lesson = loadLesson(path);
        window.freeWindow().lessons().start(std::move(lesson));
    });
}

/// A clicker's two buttons: through the lesson if there is one, and otherwise through the run.
void click(MainWindow& window, int steps) {
    Playback& playback = window.workspace().playback;
    if (window.lessons().lesson() != nullptr) {
        window.lessons().go(steps);
    } else if (playback.isInsideGeneration()) {
        playback.stepOperation(steps);
    } else if (steps > 0 && playback.state() == Playback::State::Finished) {
        playback.seek(0);
    } else {
        playback.stepGeneration(steps);
    }
}

} // namespace

void Menus::fillLessons(MainWindow& window, QMenu& menu) {
    int number = 0;
    for (const Entry& entry : builtInEntries()) {
        const QString digit = QString::number(++number);
        window.registry().add(menu, qPrintable("lesson" + digit),
                              u'&' + digit + QLatin1String("  ") + literalMenuText(entry.title.local()), {},
                              [&window, &entry] { startLesson(window, entry.path); });
    }
    menu.addSeparator();
    window.registry().add(menu, "openLesson", tr("&Open a lesson file…"), {}, [&window] {
        if (const QString path =
                askForFileToOpen(&window, tr("Open a lesson"), tr("Lessons (*.json);;All files (*)"));
            !path.isEmpty()) {
            startLesson(window, path);
        }
    });
    menu.addSeparator();
    window.registry().add(menu, "forward", tr("Step forward"), {Qt::Key_PageDown},
                          [&window] { click(window, 1); });
    window.registry().add(menu, "back", tr("Step back"), {Qt::Key_PageUp}, [&window] { click(window, -1); });
    window.registry().enableWhen(window.registry().add(menu, "stopLesson", tr("&Close the lesson"), {},
                                                       [&window] { window.lessons().stop(); }),
                                 [&window] { return window.lessons().lesson() != nullptr; });
}

} // namespace relaylab::ui
