#include "ui/window/file_commands.h"

#include "core/experiments/generator.h"
#include "core/io/scenario_file.h"
#include "core/io/text.h"
#include "ui/widgets/form.h"
#include "ui/window/messages.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace relaylab::ui {
namespace {

constexpr const char* recentKey = "files/recent";

} // namespace

FileCommands::FileCommands(Workspace& workspace, QWidget* window)
    : workspace_(workspace), window_(window), autosave_(workspace.document) {
    connect(&autosave_, &Autosave::failed, this, [this](const QString& message) {
        emit workspace_.notice(tr("Autosave failed: %1").arg(message));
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
    form.addNumber("seed", tr("Seed"), {}, {0, 1e9, Range::Kind::Whole}, 1, settings.seed);
    const auto check = [&] {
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
    if (const QString path = askForFileToOpen(window_, tr("Open a scenario"),
                                              tr("Scenarios (*.relaylab *.json);;All files (*)"));
        !path.isEmpty()) {
        open(path);
    }
}

bool FileCommands::open(const QString& path) {
    LoadedScenario loaded;
    const auto load = [&] {
        return attempt(window_, tr("The scenario could not be opened."),
                       [&] { loaded = loadScenario(path); });
    };
    // Read before the question, so that a bad file asks nothing, and after it, which may have saved this very
    // file.
    const bool mustAsk = workspace_.document.isModified();
    if (!load() || (mustAsk && (!mayDiscard() || !load()))) {
        return false;
    }
    const QString absolute = QFileInfo(path).absoluteFilePath();
    workspace_.document.open(std::move(loaded.scenario), {.path = absolute, .session = loaded.session});
    remember(absolute);
    if (!loaded.warnings.isEmpty()) {
        constexpr int mostShown = 4;
        QStringList lines = loaded.warnings.mid(0, mostShown).replaceInStrings(path + ": ", QString());
        if (loaded.warnings.size() > mostShown) {
            lines << tr("There are %n more.", nullptr, static_cast<int>(loaded.warnings.size()) - mostShown);
        }
        emit workspace_.notice(lines.join(u'\n'));
    }
    return true;
}

bool FileCommands::save() {
    return workspace_.document.path().isEmpty() ? saveAs() : saveTo(workspace_.document.path());
}

bool FileCommands::saveAs() {
    static const QRegularExpression unsafe(QStringLiteral(R"([/\\:*?"<>|])"));
    const QString& present = workspace_.document.path();
    const QString path =
        askForFileToSave(window_, tr("Save the scenario"), tr("Scenarios (*.relaylab *.json)"),
                         present.isEmpty() ? displayName().remove(unsafe) + ".relaylab" : present);
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    commitTyping(*window_);
    if (!attempt(window_,
                 tr("The scenario was not saved. The file is as it was, and your work is still open."),
                 [&] { workspace_.document.saveAs(path); })) {
        return false;
    }
    remember(path);
    return true;
}

bool FileCommands::mayDiscard() {
    commitTyping(*window_);
    if (!workspace_.document.isModified()) {
        return true;
    }
    QMessageBox box(QMessageBox::Question, QStringLiteral("Relay Lab"), {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("Save the changes to %1?").arg(displayName()));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::recover() {
    if (!autosave_.recover()) {
        return false;
    }
    emit workspace_.notice(tr("Relay Lab did not close properly. This is your unsaved work, recovered."));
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
