#include "ui/inspect/inspector/planning_choice.h"

#include "ui/common/journey_text.h"
#include "ui/toolkit/assign.h"
#include "ui/toolkit/controls.h"
#include "ui/toolkit/theme.h"

namespace relaylab::ui {

PlanningChoice::PlanningChoice(ViewState& view, Clock& clock, const Planning& planning)
    : Panel(planning), choice_(makeChoice("planningChoice", tr("Which of this parcel's runs is shown"), {},
                                          [this, &view, &clock](int index) {
                                              if (const auto journeys = results().journeys;
                                                  journeys && index < std::ssize(journeys->replan.outlooks)) {
                                                  view.set(&View::policy, Policy::Replan);
                                                  clock.setTime(journeys->replan.outlooks[index].since);
                                              }
                                          })) {
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    choice_->setMaximumWidth(theme().px(340));
    makeColumn(this)->addWidget(choice_);
    choice_->hide();
    watch(planning, &Planning::changed);
}

void PlanningChoice::refresh() {
    QStringList titles;
    for (std::size_t place = 0; results().journeys && place < results().journeys->replan.outlooks.size();
         ++place) {
        const Outlook& outlook = results().journeys->replan.outlooks[place];
        if (outlook.at < results().parcel()->deadline) {
            titles << planningTitle(scenario(), outlook);
        }
    }
    if (assign(titles_, titles)) {
        choice_->clear();
        choice_->addItems(titles);
    }
    choice_->setCurrentIndex(results().planning);
    choice_->setVisible(titles.size() > 1);
    layout()->setContentsMargins(titles.size() > 1 ? QMargins(10, 4, 0, 4) : QMargins());
}

} // namespace relaylab::ui
