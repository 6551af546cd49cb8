#include "core/io/lists.h"
#include "core/io/plan_text.h"
#include "ui/common/wording.h"
#include "ui/shell/menus.h"
#include "ui/shell/run_status.h"
#include "ui/toolkit/field.h"
#include "ui/toolkit/theme.h"

#include <QToolBar>

namespace relaylab::ui {
namespace {

constexpr std::array variations{
    Variation::BestTiming,       Variation::FitnessByCost, Variation::NoSelection, Variation::OneElite,
    Variation::LargerPopulation, Variation::MoreMutation,  Variation::Memetic,     Variation::TwoStage,
    Variation::BuiltIn,          Variation::CarriedOver,   Variation::Afresh};

QToolButton* makeActionButton(QAction* action, const QString& help) {
    action->setToolTip(toolTipWithKeys(help, action->shortcut()));
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName() + "Button");
    return button;
}

QWidget* makeStageButtons(const BarActions& shared) {
    auto* group = withName("stages", new QFrame);
    group->setLayout(makeRow(
        {makeActionButton(shared.stages.at(0), Menus::tr("Change the city, and see the route")),
         makeActionButton(shared.stages.at(1), Menus::tr("See how the search found the route")),
         makeActionButton(shared.stages.at(2), Menus::tr("Show one large picture at a time, for a class"))}));
    group->layout()->setSpacing(0);
    return group;
}

/// A row of controls that shows only in one view.
QWidget* onlyIn(Stage stage, MainWindow& window, std::initializer_list<QWidget*> controls) {
    auto* group = new QWidget;
    group->setLayout(makeRow(controls));
    // The group needs a parent first, or showing it would make it a window.
    auto* holder = new QWidget;
    holder->setLayout(makeRow({group}));
    holder->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    window.registry().keepUpdated(
        group, [group, stage, &window] { group->setVisible(window.workspace().view->stage == stage); });
    return holder;
}

QWidget* makeExploreControls(MainWindow& window, const BarActions& shared) {
    auto* things = new QMenu;
    for (const Tool tool : {Tool::Point, Tool::Parcel, Tool::Storm, Tool::Jam, Tool::NoFly}) {
        things->addAction(shared.tools.at(tool));
    }
    QToolButton* add = makeMenuButton("addButton", Menus::tr("+ Add"), things);
    add->setCheckable(true);
    window.registry().keepUpdated(
        add, [add, things] { add->setChecked(std::ranges::any_of(things->actions(), &QAction::isChecked)); });
    return onlyIn(
        Stage::Explore, window,
        {makeActionButton(shared.tools.at(Tool::Select),
                          Menus::tr("Drag points, zones and the parcel's ends. Shift+drag selects an area.")),
         add,
         makeActionButton(shared.tools.at(Tool::MyRoute),
                          Menus::tr("Click points to build a route of your own, and see what it costs"))});
}

QToolButton* makeCompareButton(MainWindow& window) {
    Actions& actions = window.registry();
    Workspace& workspace = window.workspace();
    auto* menu = new QMenu;
    for (const Variation variation : variations) {
        QString text = variationText(variation);
        text.front() = text.front().toUpper();
        const QString name = QStringLiteral("compare%1").arg(static_cast<int>(variation));
        QAction* action = actions.addCheck(
            *menu, qPrintable(name), text, {},
            [&workspace, variation] { return workspace.trials.has(variation); },
            [&workspace, variation](bool isOn) { workspace.trials.set(variation, isOn); });
        actions.keepUpdated(action, [action, &workspace, variation] {
            action->setVisible(workspace.trials.applies(variation));
            action->setEnabled(action->isVisible() && workspace.planning.run().exists);
        });
    }
    return makeMenuButton("compareButton", Menus::tr("+ Compare with"), menu);
}

QWidget* makeInspectControls(MainWindow& window, const BarActions& shared) {
    Planning& planning = window.workspace().planning;
    auto* seed = Field::forNumber("seed", Menus::tr("Seed"), {0, 1e12, Range::Kind::Whole}, 1,
                                  [&planning](double value) { planning.setSeed(static_cast<Seed>(value)); });
    seed->setToolTip(Menus::tr("The start of the random numbers. The same seed always gives the same run."));
    seed->setFixedWidth(theme().px(58));
    window.registry().keepUpdated(seed,
                                  [seed, &planning] { seed->display(QString::number(planning.seed())); });
    return onlyIn(Stage::Inspect, window,
                  {makeActionButton(shared.step, Menus::tr("Watch the GA breed, one step at a time")),
                   makeLabel(u' ' + Menus::tr("Seed"), "muted"), seed, makeCompareButton(window)});
}

QComboBox* makePlannerChoice(MainWindow& window) {
    Workspace& workspace = window.workspace();
    std::vector<Planner> order = mapped(plannerTable(), &PlannerEntry::planner);
    QStringList names = mapped(order, [](Planner each) { return plannerText(each); });
    QComboBox* planner =
        makeChoice("plannerChoice", Menus::tr("Planner"), names, [&workspace, order](int index) {
            workspace.conductor.choosePlanner(index < std::ssize(order) ? order[index] : Planner::Script);
        });
    planner->setFocusPolicy(Qt::TabFocus);
    window.registry().keepUpdated(planner, [=, &workspace] {
        const auto& script = workspace.results().options.script;
        const auto builtIn = static_cast<int>(order.size());
        if (!script || !script->isSearch()) {
            planner->removeItem(builtIn);
        } else if (planner->count() == builtIn) {
            planner->addItem(plannerText(Planner::Script));
        }
        planner->setCurrentIndex(
            static_cast<int>(std::ranges::find(order, workspace.planning.planner()) - order.begin()));
    });
    return planner;
}

} // namespace

QToolBar* addToolBar(MainWindow& window, const BarActions& shared) {
    auto* bar = withName("toolBar", new QToolBar(Menus::tr("Tools")));
    bar->setMovable(false);
    bar->setIconSize(QSize(theme().px(14), theme().px(14)));
    bar->addWidget(makeStageButtons(shared));
    bar->addWidget(makePlannerChoice(window));
    QToolButton* run = makeActionButton(shared.run, Menus::tr("Watch the run from its start, or pause it"));
    run->setProperty("role", "primary");
    run->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    run->setFixedWidth(theme().px(94));
    bar->addWidget(run);
    bar->addWidget(makeActionButton(shared.stop, Menus::tr("Stop planning, and keep the best route so far")));
    bar->addWidget(makeExploreControls(window, shared));
    bar->addWidget(makeInspectControls(window, shared));
    bar->addWidget(new RunStatus(window.workspace()));
    window.addToolBar(bar);
    return bar;
}

} // namespace relaylab::ui
