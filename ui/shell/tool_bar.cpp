#include "core/io/plan_text.h"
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

QToolButton* addButton(QToolBar& bar, QAction* action, const QString& help) {
    action->setToolTip(literalToolTip(
        QStringLiteral("%1 (%2)").arg(help, action->shortcut().toString(QKeySequence::NativeText))));
    bar.addAction(action);
    auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action));
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

void addGap(QToolBar& bar) {
    auto* gap = new QWidget;
    gap->setFixedWidth(theme().scale > 1 ? 2 : 12);
    bar.addWidget(gap);
}

void addTools(MainWindow& window, QToolBar& bar, const BarActions& shared) {
    addButton(bar, shared.tools.at(Tool::Select),
              Menus::tr("Drag points, zones and the parcel's ends. Shift+drag selects an area."));
    addButton(bar, shared.tools.at(Tool::Point), Menus::tr("Click to add transit points"));
    addButton(bar, shared.tools.at(Tool::Parcel), Menus::tr("Click an origin, then a destination"));
    auto* zones = new QMenu(&bar);
    zones->addActions(
        {shared.tools.at(Tool::Storm), shared.tools.at(Tool::Jam), shared.tools.at(Tool::NoFly)});
    QToolButton* zone = makeMenuButton("zoneButton", Menus::tr("+ Zone"), zones);
    zone->setCheckable(true);
    bar.addWidget(zone);
    window.registry().keepUpdated(zone, [zone, zones] {
        zone->setChecked(std::ranges::any_of(zones->actions(), &QAction::isChecked));
    });
    addButton(bar, shared.tools.at(Tool::MyRoute), Menus::tr("Click a route together, and see it priced"));
}

/// What is going on, and how far it is, from 0 to 1.
std::pair<QString, double> progressOf(const Workspace& workspace) {
    const Results& results = workspace.results();
    const Playback& playback = workspace.playback;
    const int generations = results.lastStep();
    const double throughRun = (playback.generation() + 1.0) / (generations + 1);
    const auto parcels = static_cast<int>(results.scenario->parcels.size());
    const auto planned = static_cast<int>(results.parcelPlans.size());
    if (workspace.planning.isHeld() || parcels == 0) {
        return {{}, 0};
    }
    switch (playback.state()) {
    case Playback::State::Running:
        return {playback.generation() < 0
                    ? Menus::tr("Planning…")
                    : Menus::tr("Generation %1 of %2").arg(playback.generation()).arg(generations),
                throughRun};
    case Playback::State::Paused:
        return {Menus::tr("Paused"), throughRun};
    case Playback::State::Stopped:
        return {Menus::tr("Stopped"), throughRun};
    case Playback::State::Finished:
        break;
    }
    return {planned < parcels ? Menus::tr("Parcel %1 of %2").arg(planned + 1).arg(parcels)
                              : Menus::tr("Done"),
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
    update();
}

void addRunControls(MainWindow& window, QToolBar& bar, const BarActions& shared) {
    Workspace& workspace = window.workspace();
    std::vector<Planner> order;
    std::ranges::transform(plannerTable(), std::back_inserter(order), &PlannerEntry::planner);
    QStringList names;
    std::ranges::transform(order, std::back_inserter(names), plannerText);
    QComboBox* planner =
        makeChoice("plannerChoice", Menus::tr("Planner"), names,
                   [&workspace, order](int index) { workspace.conductor.choosePlanner(order.at(index)); });
    bar.addWidget(planner);

    QToolButton* run = addButton(bar, shared.run, Menus::tr("Watch the run from its start, or pause it"));
    run->setProperty("role", "primary");
    run->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    run->setFixedWidth(theme().px(88));
    addButton(bar, shared.stop, Menus::tr("Stop planning, and keep the best route so far"));
    addButton(bar, shared.step, Menus::tr("Go through the GA one operation at a time"));

    names.clear();
    std::ranges::transform(paces(), std::back_inserter(names), [](const auto& pace) { return pace.second; });
    QComboBox* pace = makeChoice("paceChoice", Menus::tr("How long a run takes to show"), names,
                                 [&workspace](int index) { choosePace(workspace, paces().at(index).first); });
    bar.addWidget(pace);

    auto* seed = Field::forNumber(
        "seed", Menus::tr("Seed"), {0, 1e12, Range::Kind::Whole}, 1,
        [&workspace](double value) { workspace.planning.setSeed(static_cast<Seed>(value)); });
    seed->setToolTip(Menus::tr("One seed always gives the same run."));
    seed->setFixedWidth(theme().px(46));
    bar.addWidget(makeLabel(u' ' + Menus::tr("Seed"), "muted"));
    bar.addWidget(seed);
    for (QComboBox* choice : {planner, pace}) {
        choice->setFocusPolicy(Qt::TabFocus);
    }
    window.registry().keepUpdated(&bar, [=, &workspace, offered = paces()] {
        planner->setCurrentIndex(
            static_cast<int>(std::ranges::find(order, workspace.planning.planner()) - order.begin()));
        const auto chosen = std::ranges::find(offered, workspace.playback.paceSeconds(),
                                              [](const auto& entry) { return entry.first; });
        pace->setCurrentIndex(static_cast<int>(chosen - offered.begin()));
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
    addTools(window, *bar, shared);
    addGap(*bar);
    addRunControls(window, *bar, shared);
    addProgress(window, *bar);
    return bar;
}

} // namespace relaylab::ui
