#include "ui/shell/file_commands.h"

#include "core/experiments/generator.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/io/streets/extract.h"
#include "core/io/text.h"
#include "course/lessons/lesson_file.h"
#include "ui/exchange/street_commands.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/messages.h"

#include <QApplication>
#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>

namespace relaylab::ui {
namespace {

constexpr const char* recentKey = "files/recent";

} // namespace

FileCommands::FileCommands(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window), autosave_(workspace.document),
      watch_(workspace.document) {
    connect(&watch_, &FileWatch::changedOutside, this, &FileCommands::followFile);
    connect(&autosave_, &Autosave::failed, this, [this](const QString& message) {
        workspace_.notices.say(tr("Autosave failed: %1").arg(message));
    });
}

QString FileCommands::displayName() const {
    if (const QString& path = workspace_.document.path(); !path.isEmpty()) {
        return QFileInfo(path).fileName();
    }
    return workspace_.scenario().name.empty() ? tr("Untitled") : oneLine(workspace_.scenario().name).left(80);
}

void FileCommands::newBlank() {
    if (mayDiscard()) {
        workspace_.document.replace({});
        workspace_.view.set(&View::tool, Tool::Point);
    }
}

void FileCommands::generate() {
    GeneratorSettings settings;
    FormDialog dialog(window_, tr("Generate a city"));
    Form& form = dialog.form();
    form.addWide(makeParagraph(
        tr("One random point in each cell of a 30 km square, as in the paper's experiments."), "muted"));
    form.addNumber("points", tr("Points"), {}, GeneratorSettings::pointRange, 5, settings.points);
    form.addNumber("parcels", tr("Parcels"), {}, GeneratorSettings::parcelRange, 1, settings.parcels);
    form.addNumber("hours", tr("Time to deliver"), tr("h"), GeneratorSettings::deadlineRange, 0.5,
                   settings.deadlineHours);
    form.addChoice(
        "flows", tr("Flows"), {tr("Fall with distance"), tr("Random for each link")},
        [&] { return static_cast<int>(settings.flows); },
        [&](int index) { settings.flows = static_cast<FlowModel>(index); });
    form.addNumber("surprises", tr("Surprises"), {}, GeneratorSettings::surpriseRange, 1, settings.surprises);
    form.addNumber("warning", tr("Their warning"), tr("min"), GeneratorSettings::warningRange, 15,
                   settings.warningMinutes);
    form.addNumber("seed", tr("Seed"), {}, {0, 1e9, Range::Kind::Whole}, 1, settings.seed);
    const auto check = [&] {
        if (settings.surprises > 0 && settings.parcels == 0) {
            return tr("A surprise needs a parcel to aim at.");
        }
        const Range range = GeneratorSettings::normalFlowPointRange;
        return settings.flows == FlowModel::Normal && !range.contains(settings.points)
                   ? tr("With random flows, the limit is %1 points.").arg(range.highest)
                   : QString();
    };
    if (dialog.ask(check) && mayDiscard()) {
        Scenario scenario = generateScenario(settings);
        scenario.name = tr("Generated city, seed %1").arg(settings.seed).toStdString();
        workspace_.document.replace(std::move(scenario));
    }
}

void FileCommands::openExample(const QString& name) {
    if (mayDiscard()) {
        workspace_.document.replace(loadScenario(":/examples/" + name + ".json").scenario);
    }
}

void FileCommands::askToOpen() {
    if (const QString path = askForFileToOpen(window_, tr("Open a scenario or a lesson"),
                                              tr("Scenarios (*.relaylab *.json);;All files (*)"));
        !path.isEmpty()) {
        open(path);
    }
}

QWidget* FileCommands::otherWindowOn(const QString& path) const {
    for (QWidget* window : QApplication::topLevelWidgets()) {
        const auto* files = window->findChild<FileCommands*>(QString(), Qt::FindDirectChildrenOnly);
        if (files != nullptr && files != this && window->isVisible() &&
            isSameFile(files->workspace_.document.path(), path)) {
            return window;
        }
    }
    return nullptr;
}

bool FileCommands::open(const QString& path) {
    if (isLessonFile(path)) {
        emit lessonChosen(path);
        return false;
    }
    if (isExtract(path)) {
        importExtract(workspace_, window_, path, ExtractUse::NewCity);
        return false;
    }
    if (QWidget* other = otherWindowOn(path)) {
        workspace_.notices.say(tr("%1 is already open in another window.").arg(QFileInfo(path).fileName()));
        other->raise();
        other->activateWindow();
        return false;
    }
    LoadedScenario loaded;
    QByteArray digest;
    const auto load = [&] {
        return attempt(window_, tr("The scenario could not be opened."), [&] {
            digest = digestOfFile(path);
            loaded = loadScenario(path);
        });
    };
    // Read before the question, so that a bad file asks nothing, and after it, which may have saved this very
    // file.
    commitTyping(*window_);
    const bool mustAsk = workspace_.document.isModified();
    if (!load() || (mustAsk && (!mayDiscard() || !load()))) {
        return false;
    }
    const QString absolute = QFileInfo(path).absoluteFilePath();
    workspace_.document.open(std::move(loaded.scenario), {absolute, digest, loaded.session});
    remember(absolute);
    showWarnings(loaded.warnings, path);
    return true;
}

void FileCommands::showWarnings(const QStringList& warnings, const QString& path) {
    constexpr int mostShown = 4;
    QStringList lines = warnings.mid(0, mostShown).replaceInStrings(path + ": ", QString());
    if (warnings.size() > mostShown) {
        lines << tr("There are %n more.", nullptr, static_cast<int>(warnings.size()) - mostShown);
    }
    if (!lines.isEmpty()) {
        workspace_.notices.say(lines.join(u'\n'));
    }
}

void FileCommands::followFile() {
    Document& document = workspace_.document;
    if (document.isInGesture() || QApplication::activeModalWidget() != nullptr) {
        watch_.postpone();
        return;
    }
    const QString path = document.path();
    const QByteArray digest = digestOfFile(path);
    LoadedScenario loaded;
    try {
        loaded = loadScenario(path);
    } catch (const FileError& error) {
        document.markUnsaved();
        workspace_.notices.say(tr("The file was changed outside Relay Lab, and cannot be reloaded. The "
                                  "window keeps its own version.") +
                               u'\n' + error.message().replace(path, displayName()));
        return;
    }
    commitTyping(*window_);
    if (document.isModified() &&
        askToChoose(
            window_,
            tr("%1 was changed outside Relay Lab, and you have unsaved changes here.").arg(displayName()),
            {tr("Reload the file"), tr("Keep my version")}) != 0) {
        return;
    }
    document.reload(loaded.scenario, {path, digest, loaded.session});
    workspace_.notices.say(
        tr("%1 was changed outside Relay Lab, and is reloaded. Undo takes that back.").arg(displayName()));
    showWarnings(loaded.warnings, path);
}

bool FileCommands::save() {
    const QString path = workspace_.document.path();
    if (path.isEmpty()) {
        return saveAs();
    }
    if (const QByteArray digest = digestOfFile(path);
        digest.isEmpty() || digest == workspace_.document.fileDigest()) {
        return saveTo(path);
    }
    const auto answer = askToChoose(
        window_, tr("%1 was changed outside Relay Lab. Saving would undo those changes.").arg(displayName()),
        {tr("Save under another name…"), tr("Overwrite")});
    return answer && (answer == 0 ? saveAs() : saveTo(path));
}

bool FileCommands::saveAs() {
    const QString& present = workspace_.document.path();
    const QString path =
        askForFileToSave(window_, tr("Save the scenario"), tr("Scenarios (*.relaylab *.json)"),
                         present.isEmpty() ? asFileName(displayName()) + ".relaylab" : present);
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    commitTyping(*window_);
    if (!attempt(
            window_, tr("The scenario was not saved. The file is as it was, and your work is still open."),
            [&] {
                if (isLessonFile(path)) {
                    throw FileError(
                        tr("%1 holds a lesson, whose steps would be lost. Choose another name.").arg(path));
                }
                workspace_.document.saveAs(path);
            })) {
        return false;
    }
    remember(path);
    return true;
}

bool FileCommands::mayDiscard() {
    commitTyping(*window_);
    return !workspace_.document.isModified() ||
           mayGoOnAfterSaving(window_, tr("Save the changes to the scenario %1?").arg(displayName()),
                              [this] { return save(); });
}

bool FileCommands::recover(const QString& path) {
    if (!autosave_.recover(path)) {
        return false;
    }
    if (otherWindowOn(workspace_.document.path()) != nullptr) {
        workspace_.document.leaveFile();
    }
    workspace_.notices.say(tr("Relay Lab did not close properly. This is your unsaved work, recovered."));
    return true;
}

QStringList FileCommands::recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void FileCommands::remember(const QString& path) {
    constexpr int mostRecent = 8;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    QSettings().setValue(recentKey, (QStringList{path} + paths).mid(0, mostRecent));
}

} // namespace relaylab::ui
