#include "ui/exchange/file_commands.h"

#include "core/course/homework/answer_sheet.h"
#include "core/course/lessons/lesson_file.h"
#include "core/experiments/generator.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/io/streets/extract.h"
#include "ui/common/saving.h"
#include "ui/exchange/street_commands.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/messages.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>

namespace relaylab::ui {
namespace {

constexpr const char* recentKey = "files/recent";

} // namespace

FileCommands::FileCommands(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window),
      keeper_(workspace.document, window, workspace.notices) {
    connect(&keeper_, &DocumentKeeper::reloaded, this,
            [this](const QStringList& warnings) { showWarnings(warnings, workspace_.document.path()); });
    connect(&workspace.document, &Document::saved, this, [this] { remember(workspace_.document.path()); });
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
    const QByteArray format = ownFormatOf(path);
    if (format == lessonFormat.data()) {
        emit lessonChosen(path);
        return false;
    }
    if (format == answersFormat.data()) {
        emit answersChosen(path);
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
    const bool mustAsk = workspace_.hasUnsavedScenario();
    if (!load() || (mustAsk && (!mayDiscard() || !load()))) {
        return false;
    }
    workspace_.document.open(std::move(loaded.scenario), {path, digest}, loaded.session);
    remember(workspace_.document.path());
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

bool FileCommands::mayDiscard() {
    return ui::mayDiscard(window_, workspace_.document) &&
           std::ranges::all_of(workspace_.aside.unsaved(),
                               [this](Document* covered) { return ui::mayDiscard(window_, *covered); });
}

bool FileCommands::recover(const QString& path) {
    if (!keeper_.recover(path)) {
        return false;
    }
    if (otherWindowOn(workspace_.document.path()) != nullptr) {
        workspace_.document.leaveFile();
    }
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
