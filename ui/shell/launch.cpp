#include "ui/shell/launch.h"

#include "core/course/lessons/lesson_file.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "ui/exchange/animations.h"
#include "ui/exchange/export_commands.h"
#include "ui/exchange/street_dialog.h"
#include "ui/shell/main_window.h"
#include "ui/toolkit/figures.h"

#include <QApplication>
#include <QBuffer>
#include <QDeadlineTimer>
#include <QDebug>
#include <QScreen>
#include <QSettings>
#include <QTemporaryDir>

namespace relaylab::ui {
namespace {

void waitFor(const std::function<bool()>& condition) {
    QTimer heartbeat;
    heartbeat.start(20);
    while (!condition()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

/// Runs before the planning, so that a mistake such as "--screenshot city.json" is refused at once.
void checkPicturePaths(const LaunchOptions& options) {
    const QString picture = QCoreApplication::translate("Launch", "a picture");
    checkMayReplace(options.screenshotPath, {picture, {"png"}, "\x89PNG"}, {options.path});
    checkMayReplace(options.exportPath, {picture, {"png", "svg", "pdf", "gif"}, "\x89PNG"}, {options.path});
}

/// Runs before the window opens, so that a bad lesson or step is an error on the command line.
std::optional<Lesson> lessonOf(const LaunchOptions& options, bool mayBeUnfinished) {
    if (!isLessonFile(options.path)) {
        return std::nullopt;
    }
    Lesson lesson = readNamed(options.path, mayBeUnfinished ? readDraft : readLesson);
    if (options.step > std::ssize(lesson.steps)) {
        throw FileError(QCoreApplication::translate("Launch", "--step is %1: the lesson has %2 steps.")
                            .arg(options.step.value_or(0))
                            .arg(lesson.steps.size()));
    }
    return lesson;
}

void goToStart(MainWindow& window, const LaunchOptions& options, const std::optional<Lesson>& lesson) {
    Workspace& workspace = window.workspace();
    if (!lesson && options.step) {
        workspace.view.set(&View::stage, Stage::Inspect);
        workspace.playback.seek(std::min(1, workspace.scenario().ga.generations), *options.step - 1);
    }
    workspace.view.set(&View::stage, options.stage.value_or(workspace.view->stage));
}

LoadedScenario loadForPictures(const QString& path) {
    if (!isExtract(path)) {
        return loadScenario(path.isEmpty() ? QStringLiteral(":/examples/london.json") : path);
    }
    ImportReport report;
    LoadedScenario loaded{usualCityOf(path, report)};
    loaded.warnings = report.notes;
    return loaded;
}

void openForPictures(Workspace& workspace, const LaunchOptions& options) {
    LoadedScenario loaded = loadForPictures(options.path);
    for (const QString& warning : loaded.warnings) {
        qWarning().noquote() << warning;
    }
    workspace.document.open(std::move(loaded.scenario), {options.path, digestOfFile(options.path)},
                            loaded.session);
    workspace.planning.restart(); // at full speed
}

void savePictures(MainWindow& window, const LaunchOptions& options, const std::optional<Lesson>& lesson) {
    Workspace& workspace = window.workspace();
    workspace.playback.setPaceSeconds(0);
    if (lesson) {
        window.lessons().start(*lesson, options.step.value_or(1) - 1);
    } else {
        openForPictures(workspace, options);
    }
    goToStart(window, options, lesson);
    waitFor([&] {
        return workspace.playback.isAtRest() && !workspace.comparison.isBusy() && !window.lessons().isBusy();
    });
    if (const auto legs = workspace.playback.shownRoute().legs; !legs.empty() && !lesson) {
        // Only its end shows a surprised journey as it happened.
        workspace.clock.setTime(workspace.results().isSurprising
                                    ? workspace.playback.arrival()
                                    : legs.front().depart + legs.front().minutes() / 2);
    }
    const QDeadlineTimer painted(150);
    waitFor([&] { return painted.hasExpired() && !workspace.jobs.isBusy(); });
    if (!options.screenshotPath.isEmpty()) {
        QBuffer picture;
        window.grab().save(&picture, "PNG");
        writeFile(options.screenshotPath, picture.data());
    }
    if (options.exportPath.endsWith(QLatin1String(".gif"), Qt::CaseInsensitive)) {
        if (!canAnimate(workspace, Animation::Route)) {
            throw FileError(
                QCoreApplication::translate("Launch", "the first parcel has no route to animate."));
        }
        writeFile(options.exportPath, renderAnimation(workspace, window.map(), Animation::Route,
                                                      [](double /*share*/) { return true; }));
    } else if (!options.exportPath.isEmpty()) {
        if (!workspace.results().isSurprising) {
            workspace.clock.setTime(workspace.results().trip.value_or(Trip()).release);
        }
        saveFigure(window.map(), options.exportPath, {2 * window.map().width(), 2 * window.map().height()},
                   describeRun(workspace));
    }
}

/// Recovers an unsaved script or lesson, and returns false if there is none. With a path, only a lesson of
/// that file is taken. A lesson would cover the user's own city or script, so it waits for a window that has
/// neither.
bool recoverEditors(MainWindow& window, const QString& lessonPath) {
    const bool hasOwnCity = window.workspace().document.hasFile() || window.workspace().hasUnsavedScenario();
    const bool hasScript = window.scripting().recover();
    return (!hasOwnCity && !hasScript && window.authoring().recover(lessonPath)) || hasScript;
}

bool fitsItsScreen(const QWidget& window) {
    constexpr int titleBarHeight = 30;
    const QSize room = window.screen()->availableSize();
    return window.width() <= room.width() && window.height() + titleBarHeight <= room.height();
}

} // namespace

void openFirstScenario(MainWindow& window, const QString& path) {
    const bool isLesson = isLessonFile(path);
    const QString cityPath = isLesson ? QString() : path;
    if (!window.files().recover(cityPath)) {
        window.files().openExample(QStringLiteral("london"));
        if (!cityPath.isEmpty()) {
            window.files().open(cityPath);
        }
    }
    recoverEditors(window, isLesson ? path : QString());
    while (Autosave::hasAnythingToRecover()) {
        MainWindow& other = window.openAnother();
        const bool hasCity = other.files().recover();
        if (!hasCity) {
            other.files().openExample(QStringLiteral("london"));
        }
        if (!recoverEditors(other, {}) && !hasCity) {
            other.close();
            break;
        }
    }
}

int launch(const LaunchOptions& options) {
    const bool isScreenshot = !options.screenshotPath.isEmpty() || !options.exportPath.isEmpty();
    // A screenshot neither depends on the user's settings nor changes them.
    std::optional<QTemporaryDir> noSettings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    if (isScreenshot) {
        checkPicturePaths(options);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, noSettings.emplace().path());
    }
    Appearance appearance(options.language);
    const std::optional<Lesson> lesson = lessonOf(options, !isScreenshot);
    if (isScreenshot) {
        appearance.setAnimated(false);
    }
    auto* window = new MainWindow(appearance);
    window->setAttribute(Qt::WA_DeleteOnClose);
    if (options.size) {
        window->setWindowState(Qt::WindowNoState);
        window->resize(*options.size);
    } else if (!isScreenshot && !fitsItsScreen(*window)) {
        window->setWindowState(Qt::WindowMaximized);
    }
    window->show();
    if (isScreenshot) {
        savePictures(*std::unique_ptr<MainWindow>(window), options, lesson);
        return EXIT_SUCCESS;
    }
    QTimer::singleShot(0, window, [window, &options, &lesson] {
        openFirstScenario(*window, options.path);
        if (const LessonDraft* recovered = window->authoring().draft();
            recovered != nullptr && isSameFile(recovered->path(), options.path)) {
            return; // it is newer than the file
        }
        MainWindow& shown = lesson ? window->freeWindow() : *window;
        if (lesson) {
            shown.startLesson(options.path, options.step.value_or(1) - 1);
        }
        goToStart(shown, options, lesson);
    });
    const int status = QApplication::exec();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return status;
}

} // namespace relaylab::ui
