#include "ui/exchange/file_commands.h"

#include "core/course/homework/answer_sheet.h"
#include "core/course/lessons/lesson_file.h"
#include "core/experiments/generator.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/io/streets/extract.h"
#include "ui/common/saving.h"
#include "ui/exchange/import_commands.h"
#include "ui/toolkit/form.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/messages.h"

#include <QApplication>
#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace relaylab::ui {
namespace {

constexpr const char* recentKey = "files/recent";

/// Whether it is a scenario, a lesson or a student's answers. Places come as .json too, so that ending alone
/// does not tell.
bool isOwnFile(const QString& path) {
    constexpr qint64 startBytes = 65536;
    QFile file(path);
    const QByteArray start = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)
                                 ? file.read(startBytes).replace('\0', "")
                                 : QByteArray();
    return isLessonFile(path) || path.endsWith(QLatin1String(".relaylab"), Qt::CaseInsensitive) ||
           (path.endsWith(QLatin1String(".json"), Qt::CaseInsensitive) &&
            (start.contains("\"relaylab-") || (start.contains("\"points\"") && !isImportFile(path))));
}

void rememberAsRecent(const QString& path) {
    constexpr int mostRecent = 8;
    QStringList paths = QSettings().value(recentKey).toStringList();
    paths.removeAll(path);
    QSettings().setValue(recentKey, (QStringList{path} + paths).mid(0, mostRecent));
}

} // namespace

FileCommands::FileCommands(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window),
      keeper_(workspace.document, window, workspace.notices) {
    connect(&keeper_, &DocumentKeeper::reloaded, this,
            [this](const QStringList& warnings) { showWarnings(warnings, workspace_.document.path()); });
    connect(&workspace.document, &Document::saved, this,
            [this] { rememberAsRecent(workspace_.document.path()); });
}

void FileCommands::fillMenu(Actions& actions, QMenu& menu) {
    actions.add(menu, "newBlank", tr("&New"), {QKeySequence::New}, [this] {
        if (mayDiscard()) {
            workspace_.document.replace({});
            workspace_.view.set(&View::tool, Tool::Point);
        }
    });
    actions.add(menu, "generate", tr("&Generate a city…"), {Qt::CTRL | Qt::Key_G}, [this] { generate(); });
    QMenu* examples = menu.addMenu(tr("E&xamples"));
    for (const auto& [name, title] : {std::pair{"london", tr("London")},
                                      {"berlin", tr("Berlin")},
                                      {"shanghai", tr("Shanghai")},
                                      {"river-town", tr("A river town")},
                                      {"surprise", tr("A sudden storm")},
                                      {"figure-1", tr("14 points, like the paper's Fig. 1")}}) {
        actions.add(*examples, name, title, {}, [this, example = name] { openExample(example); });
    }
    actions.add(menu, "open", tr("&Open…"), {QKeySequence::Open}, [this] {
        const QString path = askForFileToOpen(window_, tr("Open a scenario, a lesson or homework"),
                                              tr("Scenarios and lessons (*.relaylab *.json);;All files (*)"));
        if (!path.isEmpty()) {
            open(path);
        }
    });
    QMenu* recent = withName("recentMenu", menu.addMenu(tr("Open &recent")));
    connect(&menu, &QMenu::aboutToShow, recent, [this, recent, &actions] {
        recent->clear();
        for (const QString& path : QSettings().value(recentKey).toStringList()) {
            actions.add(*recent, "recent", literalMenuText(QDir::toNativeSeparators(path)), {},
                        [this, path] { open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    menu.addSeparator();
    actions.add(menu, "save", tr("&Save"), {QKeySequence::Save},
                [this] { save(window_, workspace_.document); });
    actions.add(menu, "saveAs", tr("Save &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                [this] { saveAs(window_, workspace_.document); });
    menu.addSeparator();
    actions.add(menu, "import", tr("&Import…"), {Qt::CTRL | Qt::Key_I}, [this] {
        // Points can come from every format, so their filters cover all kinds.
        const QString path =
            askForFileToOpen(window_, tr("Import points, parcels, streets, a base map, weather or traffic"),
                             formatFilters(ImportKind::Points), Folder::Data);
        if (!path.isEmpty()) {
            openOrImport(path);
        }
    });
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
    form.addNumber("warning", tr("Warning time"), tr("min"), GeneratorSettings::warningRange, 15,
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

void FileCommands::openOrImport(const QString& path) {
    ImportFile file;
    // An extract comes first, because it is too large to be searched for the marks of our own files.
    if (isExtract(path)) {
        importExtract(workspace_, window_, path, true);
    } else if (isOwnFile(path)) {
        open(path);
    } else if (attempt(window_, tr("The file could not be imported."),
                       [&] { file = openImportFile(path); })) {
        importTable(workspace_, window_, QFileInfo(path).fileName(), file);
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
        importExtract(workspace_, window_, path, false);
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
    rememberAsRecent(workspace_.document.path());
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

} // namespace relaylab::ui
