#include "ui/teaching/authoring/number_menu.h"

#include "core/course/lessons/lesson_race.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"

#include <QCoreApplication>
#include <QMenu>

namespace relaylab::ui {
namespace {

class NumberMenu {
    Q_DECLARE_TR_FUNCTIONS(NumberMenu)

public:
    using Fields = QList<std::pair<QString, const char*>>;

    const Fields ofPlanner{{tr("Cost"), "cost"},
                           {tr("Gap to the optimum, in %"), "gap"},
                           {tr("Route"), "route"},
                           {tr("Legs"), "legs"},
                           {tr("Drone legs"), "drone_legs"},
                           {tr("Kilometres"), "km"},
                           {tr("Arrival"), "arrives"},
                           {tr("Minutes of waiting"), "wait"},
                           {tr("Generation of the last improvement"), "last_improvement"},
                           {tr("Mean gap over 30 seeds, in %"), "mean_gap"},
                           {tr("How many of 30 seeds find the optimum"), "hits"}};
    const Fields ofEntrant = ofPlanner + Fields{{tr("Evaluation of the last improvement"), "found_at"},
                                                {tr("How many of 30 seeds it wins"), "wins"}};
    const Fields ofGeneration{{tr("Best cost so far"), "best"},
                              {tr("Mean cost"), "mean_cost"},
                              {tr("Different chromosomes"), "different"},
                              {tr("Diversity, in %"), "diversity"}};
    const Fields ofParcel{
        {tr("Release"), "release"}, {tr("Deadline"), "deadline"}, {tr("Points to choose from"), "stops"}};

    static Fields ofOperation(Landmark landmark) {
        switch (landmark) {
        case Landmark::Selection:
            return {{tr("The winner's fitness"), "winner_fitness"},
                    {tr("The loser's fitness"), "loser_fitness"}};
        case Landmark::Mutation:
            return {{tr("The removed gene"), "removed"}, {tr("The inserted gene"), "inserted"}};
        case Landmark::LocalSearch:
            return {{tr("Cost before"), "before"}, {tr("Cost after"), "after"}};
        case Landmark::CaseOne:
        case Landmark::CaseTwo:
            return {{QStringLiteral("CH"), "ch"},
                    {tr("Cost by vehicle"), "stage_1"},
                    {tr("Cost with the vehicle's departure times (case 1)"), "case_1"},
                    {tr("Cost"), "cost"}};
        case Landmark::NewBest:
            return {{tr("Cost"), "cost"}, {tr("Fitness"), "fitness"}};
        default:
            return {{tr("Similarity ρ"), "rho"}, {tr("Shared genes"), "shared"}};
        }
    }
};

} // namespace

void fillNumberMenu(QMenu& menu, const LessonStep& step,
                    const std::function<void(const QString&)>& onChosen) {
    const NumberMenu numbers;
    const auto offer = [&](const QString& title, const QString& subject, const NumberMenu::Fields& fields) {
        QMenu* group = menu.addMenu(title);
        for (const auto& [label, field] : fields) {
            if (const QString name = subject + u'.' + field; factNamed(name)) {
                group->addAction(label, group, [onChosen, name] { onChosen(name); })->setObjectName(name);
            }
        }
    };
    if (step.operation) {
        offer(NumberMenu::tr("This operation"), QStringLiteral("operation"),
              NumberMenu::ofOperation(*step.operation));
    }
    const auto entrants = step.entrants.isEmpty() ? std::ssize(usualEntrants({})) : step.entrants.size();
    for (int place = 1; step.shows(Exhibit::Race) && place <= entrants; ++place) {
        offer(NumberMenu::tr("Entrant %1").arg(place), QStringLiteral("entrant(%1)").arg(place),
              numbers.ofEntrant);
    }
    if (isGenetic(step.planner)) {
        offer(NumberMenu::tr("This generation"), QStringLiteral("generation"), numbers.ofGeneration);
    }
    offer(NumberMenu::tr("The parcel"), QStringLiteral("parcel"), numbers.ofParcel);
    menu.addSeparator();
    for (const Planner planner : allPlanners()) {
        offer(plannerText(planner), toQString(nameOf(planner)), numbers.ofPlanner);
    }
}

} // namespace relaylab::ui
