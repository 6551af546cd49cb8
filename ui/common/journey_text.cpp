#include "ui/common/journey_text.h"

#include "core/io/text.h"
#include "ui/common/wording.h"

namespace relaylab::ui {
namespace {

bool arrives(const Route& route, const Trip& trip) {
    return !route.legs.empty() && route.legs.back().to == trip.destination;
}

QString savingText(const Outlook& outlook, const Trip& trip) {
    if (outlook.expected == outlook.ifKept) {
        return Wording::tr("The old plan goes on.");
    }
    if (!arrives(outlook.ifKept, trip)) {
        return Wording::tr("The old plan would never have arrived.");
    }
    const double saved = shownDifference(outlook.ifKept.cost(), outlook.expected.cost());
    const QString cost = (saved >= 0 ? Wording::tr("Replanning saved %1")
                                     : Wording::tr("Replanning cost %1 more than the old plan"))
                             .arg(fixed(std::abs(saved)));
    const Minute spared = trip.minutesLate(outlook.ifKept) - trip.minutesLate(outlook.expected);
    return spared > 0 ? Wording::tr("%1, and spared %2 of lateness.").arg(cost, durationText(spared))
                      : Wording::tr("%1.").arg(cost);
}

QString damageText(const Outlook& before, const Outlook& outlook, const Trip& trip) {
    if (outlook.ifKept == before.expected) {
        return arrives(before.expected, trip) ? Wording::tr("The surprise missed the route.")
                                              : Wording::tr("The parcel is stranded already.");
    }
    if (!arrives(before.expected, trip) || !arrives(outlook.expected, trip)) {
        return {};
    }
    const double extra = shownDifference(outlook.expected.cost(), before.expected.cost());
    if (extra < 0) {
        return Wording::tr("By luck, this search even beats the plan from before the surprise by %1.")
            .arg(fixed(-extra));
    }
    return extra > 0 ? Wording::tr("The surprise cost %1.").arg(fixed(extra))
                     : Wording::tr("The surprise cost nothing in the end.");
}

} // namespace

QString policyText(Policy policy) {
    return std::array{Wording::tr("Keep the plan"), Wording::tr("Replan"), Wording::tr("Best in hindsight")}
        .at(static_cast<std::size_t>(policy));
}

QString planningTitle(const Scenario& scenario, const Outlook& outlook) {
    return (outlook.isReplanned ? Wording::tr("Replanning at %1, from %2")
                                : Wording::tr("Planning at %1, from %2"))
        .arg(clockText(outlook.at), pointLabel(scenario, outlook.point));
}

QString outlookText(const Results& results, int outlook) {
    const std::vector<Outlook>& outlooks = results.journeys->under(results.policy).outlooks;
    const Outlook& now = outlooks.at(outlook);
    const Trip trip = results.wholeTrip.value();
    const QString damage = damageText(outlooks.at(outlook - 1), now, trip);
    return (now.isReplanned ? Wording::tr("%1 %2").arg(savingText(now, trip), damage) : damage).trimmed();
}

QString lateSurpriseText(const Results& results) {
    const Plan& journey = results.journeys->under(results.policy);
    const Trip trip = results.wholeTrip.value();
    if (results.outlook + 1 != std::ssize(journey.outlooks) || !arrives(journey.route, trip)) {
        return {};
    }
    const Leg& last = journey.route.legs.back();
    const std::vector<Minute> announcements = announcementsFor(results.wholeNetwork->zones(), trip);
    const auto late = std::ranges::upper_bound(announcements, last.depart);
    if (late == announcements.end()) {
        return {};
    }
    return *late < last.ready()
               ? Wording::tr("The surprise at %1 comes too late: the last leg leaves at %2, and a leg "
                             "under way never changes.")
                     .arg(clockText(*late), clockText(last.depart))
               : Wording::tr("The surprise at %1 comes too late: the parcel arrives at %2.")
                     .arg(clockText(*late), clockText(last.ready()));
}

} // namespace relaylab::ui
