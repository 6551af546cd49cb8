#include "ui/inspect/scripts/scripting.h"

#include "ui/toolkit/messages.h"
#include "ui/toolkit/windows.h"

namespace relaylab::ui {

Scripting::Scripting(QMainWindow& window, Workspace& workspace) : window_(window), workspace_(workspace) {
    connect(&text_, &ScriptText::saved, this, [this] { workspace_.script.moveTo(text_.path()); });
    connect(&text_, &ScriptText::opened, this, [this] {
        workspace_.view.set(&View::stage, Stage::Explore);
        workspace_.script.moveTo(text_.path());
        rebuild();
        panel_->focusEditor();
    });
    connect(&workspace.view, &ViewState::changed, this, [this] {
        if (dock_) {
            dock_->setVisible(workspace_.view->stage == Stage::Explore);
        }
    });
}

void Scripting::fillMenu(Actions& actions, QMenu& menu) {
    for (const auto& [name, title] : {std::pair{"first_mutation", tr("A first mutation")},
                                      {"repairing_mutation", tr("A repairing mutation")},
                                      {"order_crossover", tr("Order crossover")},
                                      {"rank_selection", tr("Rank selection")},
                                      {"hill_climber", tr("A whole search: hill climber")},
                                      {"deap_search", tr("A whole search on DEAP")}}) {
        actions.add(menu, name, title, {},
                    [this, path = QStringLiteral(":/scripts/%1.py").arg(QLatin1String(name))] {
                        if (mayDiscard()) {
                            open(path);
                        }
                    });
    }
    menu.addSeparator();
    actions.add(menu, "openScript", tr("&Open and run a script…"), {}, [this] {
        if (const QString path = mayDiscard() ? askForFileToOpen(&window_, tr("Run a script that you trust"),
                                                                 tr("Python (*.py);;All files (*)"))
                                              : QString();
            !path.isEmpty()) {
            open(path);
        }
    });
    actions.add(menu, "choosePython", tr("Choose the &Python program…"), {}, [this] { choosePython(); });
}

void Scripting::choosePython() {
    const QString present = OwnScript::python();
    const auto answer =
        askToChoose(&window_,
                    present.isEmpty() ? tr("Scripts run in the Python program that RELAYLAB_PYTHON names, or "
                                           "else in the one on the PATH.")
                                      : tr("Scripts run in %1.").arg(present),
                    {tr("Choose another…"), tr("Use the usual one")});
    const QString program = answer == 0 ? askForFileToOpen(&window_, tr("Choose the Python program"),
                                                           tr("All files (*)"), Folder::Data)
                                        : QString();
    if (answer == 1 || !program.isEmpty()) {
        OwnScript::setPython(program);
        if (workspace_.script.isOn()) {
            workspace_.script.switchOn();
        }
    }
}

void Scripting::open(const QString& path) {
    if (attempt(&window_, tr("The script could not be opened."), [&] { text_.open(path); })) {
        workspace_.script.switchOn();
    }
}

void Scripting::rebuild() {
    delete dock_;
    if (!text_.isOpen()) {
        return;
    }
    const ThemeScale usual(1);
    panel_ =
        new ScriptPanel({workspace_.planning, workspace_.shelf, workspace_.trials, workspace_.script}, text_);
    dock_ = addSidePanel(window_, Qt::LeftDockWidgetArea, panel_);
    window_.resizeDocks({dock_}, {window_.width() * 38 / 100}, Qt::Horizontal);
    dock_->setVisible(workspace_.view->stage == Stage::Explore);
    connect(panel_, &ScriptPanel::saveRequested, this, &Scripting::saveAndRun);
    // Queued, since it deletes the panel.
    connect(panel_, &ScriptPanel::closeRequested, this, &Scripting::close, Qt::QueuedConnection);
}

void Scripting::saveAndRun(bool asksForName) {
    if (asksForName ? saveAs(&window_, text_) : !text_.isModified() || save(&window_, text_)) {
        workspace_.script.switchOn();
    }
}

void Scripting::close() {
    if (mayDiscard()) {
        delete dock_;
        text_.close();
        workspace_.script.close();
    }
}

} // namespace relaylab::ui
