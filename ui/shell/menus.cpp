#include "ui/shell/menus.h"

#include "ui/experiments/experiment_commands.h"
#include "ui/toolkit/field.h"

#include <QMenuBar>

namespace relaylab::ui {

QAction* Menus::add(QMenu& menu, const char* name, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& onTrigger) {
    QAction* action = menu.addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    QObject::connect(action, &QAction::triggered, action, [action, onTrigger] {
        for (QObject* owner = action->parent(); owner != nullptr; owner = owner->parent()) {
            if (const auto* window = qobject_cast<MainWindow*>(owner)) {
                commitTyping(*window);
            }
        }
        onTrigger();
    });
    return action;
}

QAction* Menus::addCheck(MainWindow& window, QMenu& menu, const char* name, const QString& text,
                         const QList<QKeySequence>& keys, const std::function<bool()>& isOn,
                         const std::function<void(bool)>& set) {
    QAction* action = add(menu, name, text, keys, [isOn, set] { set(!isOn()); });
    action->setCheckable(true);
    const auto update = [action, isOn] { action->setChecked(isOn()); };
    QObject::connect(action, &QAction::triggered, action, update);
    keepUpdated(window, action, update);
    return action;
}

void Menus::keepUpdated(MainWindow& window, QObject* owner, const std::function<void()>& update) {
    Workspace& workspace = window.workspace();
    QObject::connect(&workspace.document, &Document::stateChanged, owner, update);
    QObject::connect(&workspace.selection, &Selection::changed, owner, update);
    QObject::connect(&workspace.view, &ViewState::changed, owner, update);
    QObject::connect(&workspace.playback, &Playback::changed, owner, update);
    QObject::connect(&workspace.jobs, &Jobs::busyChanged, owner, update);
    QObject::connect(&window.lessons(), &LessonPlayer::changed, owner, update);
    update();
}

void Menus::enableWhen(MainWindow& window, QAction* action, const std::function<bool()>& condition) {
    keepUpdated(window, action, [action, condition] { action->setEnabled(condition()); });
}

QMenuBar* makeMenuBar(MainWindow& window) {
    auto* bar = new QMenuBar;
    Menus::fillFile(window, *bar->addMenu(Menus::tr("&File")));
    Menus::fillEdit(window, *bar->addMenu(Menus::tr("&Edit")));
    Menus::fillView(window, *bar->addMenu(Menus::tr("&View")));
    Menus::fillPlan(window, *bar->addMenu(Menus::tr("&Plan")));
    Menus::fillLessons(window, *bar->addMenu(Menus::tr("&Lessons")));
    fillExperimentsMenu(window, *bar->addMenu(Menus::tr("E&xperiments")));
    Menus::fillHelp(window, *bar->addMenu(Menus::tr("&Help")));
    return bar;
}

} // namespace relaylab::ui
