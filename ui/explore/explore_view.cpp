#include "ui/explore/explore_view.h"

#include "ui/common/page_names.h"
#include "ui/common/page_tabs.h"
#include "ui/explore/day/day_panel.h"
#include "ui/explore/editors/my_route_panel.h"
#include "ui/explore/editors/parameters_panel.h"
#include "ui/explore/editors/parcels_panel.h"
#include "ui/explore/editors/properties_panel.h"
#include "ui/explore/journey/compare_panel.h"
#include "ui/explore/journey/legs_panel.h"
#include "ui/explore/journey/summary_panel.h"
#include "ui/explore/journey/what_if_panel.h"
#include "ui/inspect/inspector/convergence_panel.h"
#include "ui/inspect/inspector/generation_bar.h"

#include <QSettings>

namespace relaylab::ui {
namespace {

constexpr const char* sizesKey = "layout/sizes";

QWidget* withMargins(std::initializer_list<QWidget*> widgets, int top) {
    auto* holder = new QWidget;
    QVBoxLayout* column = makeColumn(holder);
    column->setContentsMargins(theme().px(13), theme().px(top), theme().px(11), theme().px(4));
    column->setSpacing(theme().px(3));
    for (QWidget* widget : widgets) {
        column->addWidget(widget, widget == *widgets.begin() ? 1 : 0);
    }
    return holder;
}

} // namespace

ExploreView::ExploreView(Workspace& workspace)
    : view_(workspace.view), map_(new MapView(workspace)), left_(new QSplitter(Qt::Vertical)),
      right_(new QSplitter(Qt::Vertical)) {
    addWidget(makeLeft(workspace));
    addWidget(makeRight(workspace));
    setObjectName("explore");
    setStretchFactor(0, 1);
    left_->setStretchFactor(0, 1);
    resetSizes();
    connect(&view_, &ViewState::changed, this, &ExploreView::followTool);
    followTool();
    const QVariantList states = QSettings().value(sizesKey).toList();
    int index = 0;
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), left_, right_}) {
        splitter->restoreState(states.value(index++).toByteArray());
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(1);
        connect(splitter, &QSplitter::splitterMoved, this, &ExploreView::saveSizes);
    }
}

QWidget* ExploreView::makeLeft(Workspace& workspace) {
    route_ = new MyRoutePanel(workspace);
    route_->setFixedWidth(theme().px(276));
    auto* top = new QWidget;
    top->setLayout(makeRow({route_, map_}));
    top->layout()->setSpacing(0);
    left_->addWidget(top);
    left_->addWidget(new DayPanel(workspace));
    return left_;
}

QWidget* ExploreView::makeRight(Workspace& workspace) {
    auto* run = new ConvergencePanel(
        workspace, ConvergencePanel::Form::Glance,
        makeIconButton("inspectButton", Glyph::Enlarge, tr("Inspect this run (F7)"),
                       [&workspace] { workspace.view.set(&View::stage, Stage::Inspect); }));
    QTabWidget* plan = makeTabs("planTabs", workspace.view, &View::planPage, planPageNames(),
                                {new LegsPanel(workspace), new ComparePanel(workspace),
                                 new WhatIfPanel(workspace), new ParcelsPanel(workspace),
                                 new PropertiesPanel(workspace), new ParametersPanel(workspace)});
    right_->addWidget(withMargins({run, new GenerationBar(workspace)}, 0));
    right_->addWidget(withMargins({plan}, 2));

    auto* side = new QWidget;
    side->setMinimumWidth(theme().px(440));
    QVBoxLayout* column = makeColumn(side);
    column->setSpacing(0);
    column->addWidget(withMargins({new SummaryPanel(workspace)}, 6));
    column->addWidget(right_, 1);
    return side;
}

void ExploreView::followTool() {
    const bool isMine = view_->tool == Tool::MyRoute;
    route_->setVisible(isMine);
    // A narrow window has no room for two panels beside a map whose points must be clicked.
    widget(1)->setVisible(!isMine || window()->width() >= theme().px(1200));
}

void ExploreView::saveSizes() const {
    QSettings().setValue(sizesKey, QVariantList{saveState(), left_->saveState(), right_->saveState()});
}

void ExploreView::resetSizes() {
    const int side = 470;
    const int day = std::max(200, theme().px(172));
    setSizes({std::max(side, width() - side - 1), side});
    left_->setSizes({std::max(day, height() - day - 1), day});
    right_->setSizes({4700, 5300});
}

} // namespace relaylab::ui
