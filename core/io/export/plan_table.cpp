#include "core/io/export/aligned_text.h"
#include "core/io/export/plan_report.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"

namespace relaylab {
namespace {

QString twoDecimals(double value) {
    return QString::number(value, 'f', 2);
}

QString parcelText(const Scenario& scenario, const Parcel& parcel, const Plan& plan) {
    QString text = Text::tr("%1: %2 → %3, released %4, due %5")
                       .arg(oneLine(parcel.id), endText(scenario, parcel.from), endText(scenario, parcel.to),
                            clockText(parcel.release), clockText(parcel.deadline));
    text += QLatin1String("\n  ");
    text += plan.hasRoute() ? Text::tr("%1: arrives %2, cost %3")
                                  .arg(statusText(plan.status), clockText(plan.route.readyAt(parcel.release)),
                                       twoDecimals(plan.route.cost()))
                            : statusText(plan.status);
    text += u'\n';
    if (plan.reason) {
        text += QLatin1String("  ") + reasonText(scenario, parcel, plan) + u'\n';
    }
    for (const Outlook& outlook : plan.outlooks) {
        if (outlook.isReplanned) {
            text += QLatin1String("  ") +
                    Text::tr("Replanned at %1, from %2.")
                        .arg(clockText(outlook.at), pointLabel(scenario, outlook.point)) +
                    u'\n';
        }
    }
    std::vector<QStringList> rows{{Text::tr("From"), Text::tr("To"), Text::tr("By"), Text::tr("Leaves"),
                                   Text::tr("Arrives"), Text::tr("km"), Text::tr("Cost")}};
    for (const Leg& leg : plan.route.legs) {
        rows.push_back({pointLabel(scenario, leg.from), pointLabel(scenario, leg.to), modeText(leg.mode),
                        clockText(leg.depart), clockText(leg.ready()), twoDecimals(leg.km),
                        twoDecimals(leg.cost)});
    }
    return plan.route.legs.empty() ? text : text + aligned(rows, 3);
}

} // namespace

QByteArray planToTable(const PlanReport& report) {
    const Planner planner = report.options.planner;
    QString text =
        isSearch(planner)
            ? Text::tr("%1, seed %2").arg(plannerText(report.options), QString::number(report.options.seed))
            : plannerText(planner);
    if (report.scenario.hasSurprises()) {
        text = Text::tr("%1, policy %2").arg(text, toQString(nameOf(report.options.policy)));
    }
    text += QLatin1String("\n\n");
    Score score;
    for (std::size_t index = 0; index < report.plans.size(); ++index) {
        text += parcelText(report.scenario, report.parcels[index], report.plans[index]) + u'\n';
        score.add(report.plans[index]);
    }
    text += score.parcels == 0 ? Text::tr("The scenario has no parcels.")
                               : Text::tr("Delivered %1 of %2, at a total cost of %3.")
                                     .arg(score.delivered)
                                     .arg(score.parcels)
                                     .arg(twoDecimals(score.deliveredCost));
    return (text + u'\n').toUtf8();
}

} // namespace relaylab
