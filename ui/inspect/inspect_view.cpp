#include "ui/inspect/inspect_view.h"

#include "ui/common/page_names.h"
#include "ui/common/page_tabs.h"
#include "ui/inspect/breeding/breeding_panel.h"
#include "ui/inspect/inspector/convergence_panel.h"
#include "ui/inspect/inspector/diagnosis_banner.h"
#include "ui/inspect/inspector/family_panel.h"
#include "ui/inspect/inspector/fitness_panel.h"
#include "ui/inspect/inspector/generation_bar.h"
#include "ui/inspect/inspector/planning_choice.h"
#include "ui/inspect/inspector/pseudocode_panel.h"
#include "ui/inspect/inspector/search_picture.h"
#include "ui/inspect/inspector/settings_panel.h"
#include "ui/inspect/inspector/stall_panel.h"
#include "ui/inspect/inspector/travel_panel.h"
#include "ui/toolkit/assign.h"

namespace relaylab::ui {

InspectView::InspectView(Workspace& workspace, bool isAnimated)
    : workspace_(workspace), pages_(new QStackedLayout) {
    setObjectName("inspect");
    setFocusPolicy(Qt::ClickFocus);
    auto* rule = new QFrame;
    rule->setProperty("role", "rule");
    rule->setFixedHeight(1);
    auto* bar = new GenerationBar(workspace);
    bar->setContentsMargins(14, 6, 10, 6);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(0);
    column->addLayout(pages_, 1);
    column->addWidget(rule);
    QHBoxLayout* foot =
        makeRow({new PlanningChoice(workspace.view, workspace.clock, workspace.planning), bar});
    foot->setSpacing(0);
    foot->setStretch(1, 1);
    column->addLayout(foot);
    pages_->addWidget(makePictures());
    pages_->addWidget(makeBreeding(isAnimated));
    connect(&workspace.view, &ViewState::changed, this, &InspectView::follow);
    connect(&workspace.playback, &Playback::changed, this, &InspectView::follow);
    follow();
}

QToolButton* InspectView::makeEnlarger(Pane pane) {
    static constexpr std::array names{"enlargePlot", "enlargeMap", "enlargePopulation", "enlargePages"};
    return enlargers_.emplace_back(makeIconButton(
        names.at(static_cast<std::size_t>(pane)), Glyph::Enlarge,
        tr("Enlarge this picture, or go back to all four"), [this, pane] {
            workspace_.view.set(&View::enlarged, enlarged_ ? std::nullopt : std::optional(pane));
        }));
}

void InspectView::addPane(Pane pane, std::initializer_list<QWidget*> widgets) {
    auto* frame = new QFrame;
    frame->setProperty("role", "pane");
    // The grid alone sets the sizes, so no picture jumps when another's words change.
    frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QVBoxLayout* column = makeColumn(frame);
    column->setContentsMargins(13, 6, 10, 4);
    column->setSpacing(2);
    for (QWidget* widget : widgets) {
        column->addWidget(widget, widget == *std::rbegin(widgets) ? 1 : 0);
    }
    panes_[pane] = frame;
    grid_->addWidget(frame, static_cast<int>(pane) / 2, static_cast<int>(pane) % 2);
}

QWidget* InspectView::makePictures() {
    Workspace& workspace = workspace_;
    const RunParts run = workspace;
    auto* pictures = new QFrame;
    pictures->setProperty("role", "rule");
    grid_ = new QGridLayout(pictures);
    grid_->setContentsMargins({});
    grid_->setSpacing(1);

    addPane(Pane::Plot,
            {new DiagnosisBanner(workspace),
             new ConvergencePanel(workspace, ConvergencePanel::Form::Full, makeEnlarger(Pane::Plot))});
    addPane(Pane::Map, {new TravelPanel(run, makeEnlarger(Pane::Map))});
    addPane(Pane::Population,
            {new SearchPicture(run, makeEnlarger(Pane::Population), makeEnlarger(Pane::Population))});
    tabs_ = makeTabs("runTabs", workspace.view, &View::runPage, runPageNames(),
                     {new FamilyPanel(run), new StallPanel(run), new FitnessPanel(run),
                      new PseudocodePanel(workspace), new SettingsPanel(workspace)});
    tabs_->setCornerWidget(makeEnlarger(Pane::Pages));
    addPane(Pane::Pages, {tabs_});
    return pictures;
}

QWidget* InspectView::makeBreeding(bool isAnimated) {
    code_ = new PseudocodePanel(workspace_);
    code_->setFixedWidth(theme().px(270));
    code_->setContentsMargins(6, 14, 10, 0);
    auto* page = new QWidget;
    page->setLayout(makeRow({new BreedingPanel(workspace_, isAnimated), code_}));
    return page;
}

void InspectView::followPlanner() {
    const LiveRun& run = workspace_.planning.run();
    for (const RunPage page : {RunPage::FamilyTree, RunPage::Stall, RunPage::Fitness}) {
        const bool exists = run.isGa() && (page != RunPage::Stall || run.isOfRoutes());
        if (!exists && workspace_.view->runPage == page) {
            workspace_.view.set(&View::runPage, RunPage::Pseudocode);
        }
        if (tabs_->isTabVisible(static_cast<int>(page)) != exists) {
            tabs_->setTabVisible(static_cast<int>(page), exists);
        }
    }
}

void InspectView::follow() {
    followPlanner();
    pages_->setCurrentIndex(workspace_.playback.isInsideGeneration() ? 1 : 0);
    const bool hasNewSize = assign(enlarged_, workspace_.view->enlarged);
    if (!assign(hasMap_, workspace_.planning.run().isOfRoutes()) && !hasNewSize) {
        return;
    }
    // Without a map, the plot takes the whole top row.
    grid_->removeWidget(panes_.at(Pane::Plot));
    grid_->addWidget(panes_.at(Pane::Plot), 0, 0, 1, hasMap_.value() ? 1 : 2);
    for (const auto& [pane, frame] : panes_) {
        frame->setVisible(enlarged_.value_or(pane) == pane && (pane != Pane::Map || hasMap_.value()));
    }
    for (QToolButton* enlarger : enlargers_) {
        enlarger->setIcon(iconOf(enlarged_ ? Glyph::Close : Glyph::Enlarge));
    }
    for (const int line : {0, 1}) {
        const int place = static_cast<int>(enlarged_.value_or(Pane::Plot));
        const int share = line == 0 ? 58 : 42;
        grid_->setRowStretch(line, !enlarged_ || place / 2 == line ? share : 0);
        grid_->setColumnStretch(line, !enlarged_ || place % 2 == line ? share : 0);
    }
}

void InspectView::resizeEvent(QResizeEvent* /*event*/) {
    // In a narrow window the table needs the room. The code then has only its tab.
    code_->setVisible(width() >= theme().px(1200));
}

} // namespace relaylab::ui
