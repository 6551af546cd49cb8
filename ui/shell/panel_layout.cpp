#include "ui/shell/panel_layout.h"

#include "ui/course/lesson_panel.h"
#include "ui/day/day_panel.h"
#include "ui/editors/my_route_panel.h"
#include "ui/editors/parameters_panel.h"
#include "ui/editors/parcels_panel.h"
#include "ui/editors/properties_panel.h"
#include "ui/inspector/convergence_panel.h"
#include "ui/inspector/family_panel.h"
#include "ui/inspector/generation_bar.h"
#include "ui/inspector/operation_panel.h"
#include "ui/inspector/population_panel.h"
#include "ui/inspector/pseudocode_panel.h"
#include "ui/inspector/stall_panel.h"
#include "ui/journey/compare_panel.h"
#include "ui/journey/legs_panel.h"
#include "ui/journey/summary_panel.h"
#include "ui/journey/what_if_panel.h"
#include "ui/shell/page_names.h"
#include "ui/toolkit/theme.h"

#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace relaylab::ui {
namespace {

template <class Page>
QTabWidget* makeTabs(const char* name, ViewState& view, Page View::*member, const QStringList& titles,
                     const std::vector<QWidget*>& pages) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName(name);
    tabs->tabBar()->setFocusPolicy(Qt::TabFocus);
    tabs->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    tabs->setMinimumHeight(theme().px(130));
    for (int index = 0; index < titles.size(); ++index) {
        pages[index]->setContentsMargins(0, theme().px(4), 0, 0);
        tabs->addTab(pages[index], titles[index]);
    }
    const auto follow = [tabs, &view, member] { tabs->setCurrentIndex(static_cast<int>((*view).*member)); };
    follow();
    QObject::connect(&view, &ViewState::changed, tabs, follow);
    QObject::connect(tabs, &QTabWidget::currentChanged, tabs,
                     [&view, member](int index) { view.set(member, static_cast<Page>(index)); });
    return tabs;
}

QWidget* withMargins(std::initializer_list<QWidget*> widgets, int top) {
    auto* holder = new QWidget;
    QVBoxLayout* column = makeColumn(holder);
    column->setContentsMargins(theme().px(13), theme().px(top), theme().px(11), theme().px(4));
    column->setSpacing(theme().px(3));
    for (QWidget* widget : widgets) {
        column->addWidget(widget, qobject_cast<QTabWidget*>(widget) != nullptr ? 1 : 0);
    }
    return holder;
}

} // namespace

PanelLayout::PanelLayout(Workspace& workspace, LessonPlayer& lessons)
    : map_(new MapView(workspace)), left_(new QSplitter(Qt::Vertical)), right_(new QSplitter(Qt::Vertical)) {
    addWidget(makeLeft(workspace, lessons));
    addWidget(makeRight(workspace, lessons));
    setStretchFactor(0, 1);
    left_->setStretchFactor(0, 1);
    resetSizes();
    const QVariantList states = QSettings().value(settingsKey()).toList();
    int index = 0;
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), left_, right_}) {
        splitter->restoreState(states.value(index++).toByteArray());
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(1);
    }
}

QWidget* PanelLayout::makeLeft(Workspace& workspace, LessonPlayer& lessons) {
    auto* task = new QStackedWidget;
    task->addWidget(new LessonPanel({workspace.planning}, lessons));
    task->addWidget(new MyRoutePanel({workspace.notices, workspace.selection, workspace.view,
                                      workspace.planning, workspace.playback, workspace.myRoute}));
    task->setFixedWidth(theme().px(276));
    auto* top = new QWidget;
    top->setLayout(makeRow({task, map_}));
    top->layout()->setSpacing(0);

    auto* bottom = new QStackedWidget;
    bottom->addWidget(new DayPanel({workspace.document, workspace.clock, workspace.planning,
                                    workspace.playback, workspace.editor, workspace.conductor}));
    bottom->addWidget(new OperationPanel({workspace.notices, workspace.planning, workspace.playback}));
    left_->addWidget(top);
    left_->addWidget(bottom);

    const auto follow = [task, bottom, &workspace, &lessons] {
        const bool isRouting = workspace.view->tool == Tool::MyRoute;
        task->setCurrentIndex(isRouting ? 1 : 0);
        task->setVisible(isRouting || lessons.lesson() != nullptr);
        bottom->setCurrentIndex(workspace.playback.isInsideGeneration() ? 1 : 0);
    };
    follow();
    connect(&workspace.view, &ViewState::changed, this, follow);
    connect(&workspace.playback, &Playback::changed, this, follow);
    connect(&lessons, &LessonPlayer::changed, this, follow);
    return left_;
}

QWidget* PanelLayout::makeRight(Workspace& workspace, LessonPlayer& lessons) {
    QTabWidget* run = makeTabs(
        "runTabs", workspace.view, &View::runPage, runPageNames(),
        {new ConvergencePanel(
             {workspace.document, workspace.view, workspace.planning, workspace.playback, workspace.shelf}),
         new PopulationPanel({workspace.selection, workspace.view, workspace.planning, workspace.playback}),
         new FamilyPanel({workspace.selection, workspace.planning, workspace.playback}),
         new StallPanel({workspace.planning, workspace.playback}),
         new PseudocodePanel({workspace.planning, workspace.playback})});
    QTabWidget* plan = makeTabs(
        "planTabs", workspace.view, &View::planPage, planPageNames(),
        {new LegsPanel({workspace.selection, workspace.clock, workspace.planning, workspace.playback}),
         new ComparePanel({workspace.view, workspace.planning, workspace.comparison}),
         new WhatIfPanel({workspace.jobs, workspace.document, workspace.view, workspace.planning}),
         new ParcelsPanel({workspace.selection, workspace.view, workspace.planning, workspace.playback}),
         new PropertiesPanel({workspace.notices, workspace.document, workspace.selection, workspace.view,
                              workspace.clock, workspace.planning, workspace.playback, workspace.editor}),
         new ParametersPanel({workspace.notices, workspace.document, workspace.planning})});
    QWidget* runPanels = withMargins({run, new GenerationBar({workspace.planning, workspace.playback})}, 0);
    right_->addWidget(runPanels);
    right_->addWidget(withMargins({plan}, 2));

    // A lesson's step that is not about a GA gives its room to the plan.
    const auto follow = [runPanels, &workspace, &lessons] {
        runPanels->setHidden(lessons.lesson() != nullptr && !isGenetic(workspace.planning.planner()));
    };
    follow();
    connect(&workspace.playback, &Playback::changed, this, follow);
    connect(&lessons, &LessonPlayer::changed, this, follow);

    auto* side = new QWidget;
    side->setMinimumWidth(theme().px(440));
    QVBoxLayout* column = makeColumn(side);
    column->setSpacing(0);
    column->addWidget(
        withMargins({new SummaryPanel({workspace.document, workspace.selection, workspace.planning,
                                       workspace.playback, workspace.conductor})},
                    6));
    column->addWidget(right_, 1);
    return side;
}

QString PanelLayout::settingsKey() {
    return theme().scale > 1 ? QStringLiteral("layout/presenterSizes") : QStringLiteral("layout/sizes");
}

void PanelLayout::saveSizes() const {
    QSettings().setValue(settingsKey(), QVariantList{saveState(), left_->saveState(), right_->saveState()});
}

void PanelLayout::resetSizes() {
    const int side = std::max(486, theme().px(450));
    const int day = std::max(200, theme().px(172));
    setSizes({std::max(side, width() - side - 1), side});
    left_->setSizes({std::max(day, height() - day - 1), day});
    right_->setSizes(theme().scale > 1 ? QList{6100, 3900} : QList{5600, 4400});
}

} // namespace relaylab::ui
