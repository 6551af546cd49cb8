#include "ui/common/journey_text.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "ui/toolkit/format.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct JourneyText {
    Q_DECLARE_TR_FUNCTIONS(JourneyText)

public:
    static bool arrives(const Route& route, const Trip& trip) {
        return !route.legs.empty() && route.legs.back().to == trip.destination;
    }

    static QString saving(const Outlook& outlook, const Trip& trip) {
        if (outlook.expected == outlook.ifKept) {
            return tr("The old plan goes on.");
        }
        if (!arrives(outlook.ifKept, trip)) {
            return tr("The old plan would never have arrived.");
        }
        const double saved = shownDifference(outlook.ifKept.cost(), outlook.expected.cost());
        const QString cost =
            (saved >= 0 ? tr("Replanning saved %1") : tr("Replanning cost %1 more than the old plan"))
                .arg(fixed(std::abs(saved)));
        const Minute spared = trip.minutesLate(outlook.ifKept) - trip.minutesLate(outlook.expected);
        return spared > 0 ? tr("%1, and spared %2 of lateness.").arg(cost, durationText(spared))
                          : tr("%1.").arg(cost);
    }

    static QString damage(const Outlook& before, const Outlook& outlook, const Trip& trip) {
        if (outlook.ifKept == before.expected) {
            return arrives(before.expected, trip) ? tr("The surprise missed the route.")
                                                  : tr("The parcel is stranded already.");
        }
        if (!arrives(before.expected, trip) || !arrives(outlook.expected, trip)) {
            return {};
        }
        const double extra = shownDifference(outlook.expected.cost(), before.expected.cost());
        if (extra < 0) {
            return tr("By luck, this search even beats the plan from before the surprise by %1.")
                .arg(fixed(-extra));
        }
        return extra > 0 ? tr("The surprise cost %1.").arg(fixed(extra))
                         : tr("The surprise cost nothing in the end.");
    }
};

} // namespace

QString policyText(Policy policy) {
    return std::array{JourneyText::tr("Keep the plan"), JourneyText::tr("Replan"),
                      JourneyText::tr("Best in hindsight")}
        .at(static_cast<std::size_t>(policy));
}

QString planningTitle(const Scenario& scenario, const Outlook& outlook) {
    return (outlook.isReplanned ? JourneyText::tr("Replanning at %1, from %2")
                                : JourneyText::tr("Planning at %1, from %2"))
        .arg(clockText(outlook.at), pointLabel(scenario, outlook.point));
}

QString outlookText(const Results& results, int outlook) {
    const std::vector<Outlook>& outlooks = results.journeys->under(results.policy).outlooks;
    const Outlook& now = outlooks.at(outlook);
    const Trip trip = results.wholeTrip.value();
    const QString damage = JourneyText::damage(outlooks.at(outlook - 1), now, trip);
    return (now.isReplanned ? JourneyText::tr("%1 %2").arg(JourneyText::saving(now, trip), damage) : damage)
        .trimmed();
}

QString lateSurpriseText(const Results& results) {
    const Plan& journey = results.journeys->under(results.policy);
    const Trip trip = results.wholeTrip.value();
    if (results.outlook + 1 != std::ssize(journey.outlooks) || !JourneyText::arrives(journey.route, trip)) {
        return {};
    }
    const Leg& last = journey.route.legs.back();
    const std::vector<Minute> announcements = announcementsFor(results.wholeNetwork->zones(), trip);
    const auto late = std::ranges::upper_bound(announcements, last.depart);
    if (late == announcements.end()) {
        return {};
    }
    return *late < last.ready()
               ? JourneyText::tr("The surprise at %1 comes too late: the last leg leaves at %2, and a leg "
                                 "under way never changes.")
                     .arg(clockText(*late), clockText(last.depart))
               : JourneyText::tr("The surprise at %1 comes too late: the parcel arrives at %2.")
                     .arg(clockText(*late), clockText(last.ready()));
}

} // namespace relaylab::ui
