#include "ui/teaching/present_view.h"

#include "ui/explore/day/day_strip.h"
#include "ui/explore/journey/compare_bars.h"
#include "ui/explore/journey/leg_detail.h"
#include "ui/explore/journey/policy_cards.h"
#include "ui/explore/journey/what_if_panel.h"
#include "ui/inspect/breeding/breeding_table.h"
#include "ui/inspect/inspector/convergence_panel.h"
#include "ui/inspect/inspector/family_panel.h"
#include "ui/inspect/inspector/fitness_panel.h"
#include "ui/inspect/inspector/pseudocode_panel.h"
#include "ui/inspect/inspector/search_picture.h"
#include "ui/inspect/inspector/settings_panel.h"
#include "ui/inspect/inspector/stall_panel.h"
#include "ui/teaching/exercises/exercise_panel.h"
#include "ui/teaching/lessons/lesson_pictures.h"
#include "ui/teaching/present/race_exhibit.h"
#include "ui/teaching/present/slide_caption.h"
#include "ui/teaching/present/slide_footer.h"
#include "ui/toolkit/assign.h"

namespace relaylab::ui {

double PresentView::scaleFor(int height, const Appearance& appearance) {
    constexpr double bodyPixels = 13;
    return std::max(bodyPixels, std::ceil(height / 32.0 * appearance.typeSize())) / bodyPixels;
}

PresentView::PresentView(Workspace& workspace, LessonPlayer& lessons, Appearance& appearance)
    : workspace_(workspace), lessons_(lessons), pictures_(makeRow({})), map_(new MapView(workspace)),
      table_(new BreedingTable(workspace,
                               appearance.isAnimated() && lessons.use() != LessonPlayer::Use::Printing)) {
    setObjectName("present");
    setStyleSheet(scaledStyleSheet());
    setFocusPolicy(Qt::ClickFocus);
    made_[Exhibit::Map] = map_;
    pictures_->setSpacing(theme().px(12));
    pictures_->addWidget(table_, 1);
    pictures_->addWidget(map_);
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(theme().px(16), theme().px(10), theme().px(16), theme().px(3));
    // Its type follows the window's size, so the window's size must not follow its type.
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->addWidget(new SlideCaption({workspace.view, workspace.planning, workspace.playback, lessons}));
    column->addSpacing(theme().px(2));
    column->addLayout(pictures_, 1);
    column->addWidget(cards_ = new PolicyCards(workspace.view, workspace.planning));
    cards_->hide();
    column->addWidget(new SlideFooter(
        {workspace.view, workspace.planning, workspace.playback, lessons, appearance, workspace.notices}));
    connect(&workspace.view, &ViewState::changed, this, &PresentView::follow);
    connect(&workspace.playback, &Playback::changed, this, &PresentView::follow);
    connect(&lessons, &LessonPlayer::moved, this, &PresentView::giveFocus);
    follow();
}

QWidget* PresentView::make(Exhibit exhibit) {
    Workspace& workspace = workspace_;
    switch (exhibit) {
    case Exhibit::Plot:
        return new ConvergencePanel(workspace, ConvergencePanel::Form::Glance, nullptr);
    case Exhibit::Population:
        return new SearchPicture(workspace);
    case Exhibit::Fitness:
        return new FitnessPanel(workspace);
    case Exhibit::FamilyTree:
        return new FamilyPanel(workspace);
    case Exhibit::Stall:
        return new StallPanel(workspace);
    case Exhibit::Pseudocode:
        return new PseudocodePanel(workspace);
    case Exhibit::Settings:
        return new SettingsPanel(workspace);
    case Exhibit::Compare:
        return new CompareBars(workspace.planning, workspace.comparison);
    case Exhibit::Leg:
        return new LegDetail(workspace, nullptr);
    case Exhibit::WhatIf:
        return new WhatIfPanel(workspace);
    case Exhibit::Day:
        return new DayStrip(workspace, false);
    case Exhibit::Race:
        return new RaceExhibit(workspace, lessons_);
    case Exhibit::Exercise:
        return new ExercisePanel(workspace.planning, lessons_);
    default:
        return makeLessonPicture(exhibit, workspace.planning, lessons_);
    }
}

void PresentView::follow() {
    // Not before the surprise, which they would give away, nor while that would move the map under the
    // pointer.
    if (const Results& results = workspace_.results();
        !workspace_.document.isInGesture() &&
        (results.journeys || !results.isSurprising || workspace_.planning.isHeld())) {
        cards_->setVisible(results.journeys && (results.outlook > 0 || results.policy != Policy::Replan) &&
                           workspace_.view->presents(Exhibit::Map) &&
                           !workspace_.playback.isInsideGeneration());
    }
    const std::vector<Exhibit> wanted =
        workspace_.playback.isInsideGeneration() ? std::vector<Exhibit>() : workspace_.view->exhibits;
    if (!assign(shown_, wanted)) {
        return;
    }
    const ThemeScale scaled = ownScale();
    const bool hadFocus = isAncestorOf(window()->focusWidget());
    if (hadFocus) {
        setFocus(); // or hiding a picture would pass the focus on as Tab does, with a frame
    }
    for (const auto& [exhibit, picture] : made_) {
        picture->setHidden(std::ranges::count(wanted, exhibit) == 0);
    }
    table_->setVisible(wanted.empty());
    const bool hasDay = std::ranges::count(wanted, Exhibit::Day) > 0;
    const bool hasLeg = std::ranges::count(wanted, Exhibit::Leg) > 0;
    pictures_->setDirection(hasDay ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    for (const Exhibit exhibit : wanted) {
        QWidget*& picture = made_[exhibit];
        if (picture == nullptr) {
            picture = make(exhibit);
        }
        picture->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        pictures_->removeWidget(picture);
        // The day is low, and a leg's sums are wide.
        const int mapShare = hasLeg ? 28 : 60;
        const int otherShare = hasDay ? 30 : 55;
        pictures_->addWidget(picture, exhibit == Exhibit::Map ? mapShare : otherShare);
        picture->show();
    }
    if (hadFocus) {
        giveFocus();
    }
    emit madePicture();
}

QWidgetList PresentView::pictures() const {
    QWidgetList found = table_->isHidden() ? QWidgetList() : QWidgetList{table_};
    for (const Exhibit exhibit : shown_.value_or(std::vector<Exhibit>())) {
        if (exhibit != Exhibit::Text && exhibit != Exhibit::Course && exhibit != Exhibit::Exercise) {
            found << made_.at(exhibit);
        }
    }
    return found;
}

void PresentView::giveFocus() {
    for (const Exhibit exhibit : {Exhibit::Exercise, Exhibit::Race, Exhibit::Map}) {
        if (made_.contains(exhibit) && !made_[exhibit]->isHidden()) {
            made_[exhibit]->setFocus();
            return;
        }
    }
    setFocus();
}

} // namespace relaylab::ui
