#include "core/io/plan_text.h"
#include "ui/common/step_words.h"
#include "ui/shell/menus.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/field.h"
#include "ui/toolkit/format.h"
#include "ui/toolkit/theme.h"

#include <QMenuBar>
#include <QProgressBar>
#include <QToolBar>

namespace relaylab::ui {
namespace {

QAction* describe(QAction* action, const QString& help) {
    action->setToolTip(literalToolTip(
        QStringLiteral("%1 (%2)").arg(help, action->shortcut().toString(QKeySequence::NativeText))));
    return action;
}

QToolButton* addButton(QToolBar& bar, QAction* action, const QString& help) {
    bar.addAction(describe(action, help));
    auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action));
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

void addStages(QToolBar& bar, const BarActions& shared) {
    auto* group = new QFrame;
    group->setObjectName("stages");
    group->setLayout(makeRow({}));
    group->layout()->setSpacing(0);
    for (QAction* action : shared.stages) {
        auto* button = new QToolButton;
        action->setToolTip(action->shortcut().toString(QKeySequence::NativeText));
        button->setDefaultAction(action);
        button->setObjectName(action->objectName() + "Button");
        button->setFocusPolicy(Qt::TabFocus);
        group->layout()->addWidget(button);
    }
    bar.addWidget(group);
}

/// `widget` is on the bar only in that view. Hiding an action itself would take it from its menu too.
void addFor(Stage stage, MainWindow& window, QToolBar& bar, QWidget* widget) {
    QAction* place = bar.addWidget(widget);
    window.registry().keepUpdated(
        place, [place, stage, &window] { place->setVisible(window.workspace().view->stage == stage); });
}

void addTools(MainWindow& window, QToolBar& bar, const BarActions& shared) {
    const auto addTool = [&](Tool tool, const QString& help) {
        auto* button = new QToolButton;
        button->setDefaultAction(describe(shared.tools.at(tool), help));
        button->setFocusPolicy(Qt::TabFocus);
        addFor(Stage::Explore, window, bar, button);
    };
    addTool(Tool::Select, Menus::tr("Drag points, zones and the parcel's ends. Shift+drag selects an area."));
    auto* things = new QMenu(&bar);
    for (const Tool tool : {Tool::Point, Tool::Parcel, Tool::Storm, Tool::Jam, Tool::NoFly}) {
        things->addAction(shared.tools.at(tool));
    }
    QToolButton* add = makeMenuButton("addButton", Menus::tr("+ Add"), things);
    add->setCheckable(true);
    addFor(Stage::Explore, window, bar, add);
    window.registry().keepUpdated(
        add, [add, things] { add->setChecked(std::ranges::any_of(things->actions(), &QAction::isChecked)); });
    addTool(Tool::MyRoute, Menus::tr("Click a route together, and see it priced"));
}

/// What is going on, and how far it is, from 0 to 1.
std::pair<QString, double> progressOf(const Workspace& workspace) {
    const Results& results = workspace.results();
    const LiveRun& run = workspace.planning.run();
    const Playback& playback = workspace.playback;
    const int generations = run.lastStep();
    const double throughRun = (playback.generation() + 1.0) / (generations + 1);
    const auto parcels = static_cast<int>(results.scenario->parcels.size());
    const auto planned = static_cast<int>(results.parcelPlans.size());
    if (workspace.planning.isHeld() || parcels == 0) {
        return {{}, 0};
    }
    if (results.scriptError) {
        return {Menus::tr("The script failed"), 0};
    }
    if (workspace.shelf.isBusy()) {
        const auto done = static_cast<int>(workspace.shelf.seeds().size());
        return {Menus::tr("Seed %1").arg(std::min(done + 1, RunShelf::seedCount)),
                1.0 * done / RunShelf::seedCount};
    }
    const RunPlace place = placeInRun(run, playback.generation());
    switch (playback.state()) {
    case Playback::State::Running:
        return {playback.generation() < 0 ? Menus::tr("Planning…")
                                          : Menus::tr("%1 of %2").arg(place.now, place.end),
                throughRun};
    case Playback::State::Paused:
        return {Menus::tr("Paused"), throughRun};
    case Playback::State::Stopped:
        return {Menus::tr("Stopped"), throughRun};
    case Playback::State::Finished:
        break;
    }
    const bool isCapped =
        !run.generations.empty() && run.generations.back().evaluations == results.options.ga.evaluations;
    if (planned == parcels && run.isGa() && !isCapped && generations < results.options.ga.generations) {
        return {Menus::tr("Stalled"), 1};
    }
    return {planned < parcels ? Menus::tr("Parcel %1").arg(planned + 1) : Menus::tr("Done"),
            1.0 * planned / parcels};
}

void addProgress(MainWindow& window, QToolBar& bar) {
    auto* status = new ElidedLabel("muted");
    status->setObjectName("status");
    auto* progress = new QProgressBar;
    progress->setObjectName("progress");
    progress->setAccessibleName(Menus::tr("Progress"));
    progress->setTextVisible(false);
    progress->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* holder = new QWidget;
    holder->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    holder->setMaximumWidth(theme().px(190));
    QVBoxLayout* column = makeColumn(holder);
    column->setContentsMargins(theme().px(6), 1, 2, 2);
    column->setSpacing(1);
    column->addWidget(status);
    column->addWidget(progress);
    bar.addWidget(holder);
    const auto update = [status, progress, &window] {
        const auto [text, share] = progressOf(window.workspace());
        status->setText(text);
        progress->setValue(qRound(100 * share));
    };
    QObject::connect(&window.workspace().playback, &Playback::changed, holder, update);
    QObject::connect(&window.workspace().shelf, &RunShelf::changed, holder, update);
    update();
}

void addRunControls(MainWindow& window, QToolBar& bar, const BarActions& shared) {
    Workspace& workspace = window.workspace();
    std::vector<Planner> order;
    std::ranges::transform(plannerTable(), std::back_inserter(order), &PlannerEntry::planner);
    QStringList names;
    std::ranges::transform(order, std::back_inserter(names), [](Planner each) { return plannerText(each); });
    QComboBox* planner =
        makeChoice("plannerChoice", Menus::tr("Planner"), names, [&workspace, order](int index) {
            workspace.conductor.choosePlanner(index < std::ssize(order) ? order[index] : Planner::Script);
        });
    bar.addWidget(planner);

    QToolButton* run = addButton(bar, shared.run, Menus::tr("Watch the run from its start, or pause it"));
    run->setProperty("role", "primary");
    run->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    run->setFixedWidth(theme().px(94));
    addButton(bar, shared.stop, Menus::tr("Stop planning, and keep the best route so far"));
    addButton(bar, shared.step, Menus::tr("Watch the GA breed, one step at a time"));

    auto* seed = Field::forNumber(
        "seed", Menus::tr("Seed"), {0, 1e12, Range::Kind::Whole}, 1,
        [&workspace](double value) { workspace.planning.setSeed(static_cast<Seed>(value)); });
    seed->setToolTip(Menus::tr("One seed always gives the same run."));
    seed->setFixedWidth(theme().px(58));
    bar.addWidget(makeLabel(u' ' + Menus::tr("Seed"), "muted"));
    bar.addWidget(seed);
    planner->setFocusPolicy(Qt::TabFocus);
    window.registry().keepUpdated(&bar, [=, &workspace] {
        const auto& script = workspace.results().options.script;
        const auto builtIn = static_cast<int>(order.size());
        if (!script || !script->isSearch()) {
            planner->removeItem(builtIn);
        } else if (planner->count() == builtIn) {
            planner->addItem(plannerText(Planner::Script));
        }
        planner->setCurrentIndex(
            static_cast<int>(std::ranges::find(order, workspace.planning.planner()) - order.begin()));
        seed->display(QString::number(workspace.planning.seed()));
    });
}

} // namespace

QToolBar* makeToolBar(MainWindow& window, const BarActions& shared) {
    auto* bar = new QToolBar(Menus::tr("Tools"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextOnly);
    bar->setIconSize(QSize(theme().px(14), theme().px(14)));
    addStages(*bar, shared);
    addRunControls(window, *bar, shared);
    addTools(window, *bar, shared);
    addFor(Stage::Inspect, window, *bar,
           makeMenuButton("compareButton", Menus::tr("+ Compare with"), shared.compare));
    addProgress(window, *bar);
    return bar;
}

} // namespace relaylab::ui
