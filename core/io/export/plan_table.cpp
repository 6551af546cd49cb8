#include "core/io/export/plan_report.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"

#include <QCoreApplication>
#include <QStringList>

namespace relaylab {
namespace {

struct PlanTable {
    Q_DECLARE_TR_FUNCTIONS(PlanTable)
};

/// Columns in a terminal, where a Chinese, Japanese or Korean character takes two.
int displayWidth(const QString& text) {
    int width = 0;
    for (const char32_t code : text.toUcs4()) {
        const bool isWide = (code >= 0x2e80 && code <= 0xa4cf) || (code >= 0xac00 && code <= 0xd7a3) ||
                            (code >= 0xf900 && code <= 0xfaff) || (code >= 0xff00 && code <= 0xff60) ||
                            (code >= 0x1f300 && code <= 0x3fffd);
        width += (isWide ? 2 : 1) - (QChar::isMark(code) ? 1 : 0);
    }
    return width;
}

/// Words go to the left and, from column `firstNumber` on, numbers to the right.
QString aligned(const std::vector<QStringList>& rows, int firstNumber) {
    std::vector<int> widths(rows.front().size());
    for (const QStringList& row : rows) {
        for (int column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], displayWidth(row[column]));
        }
    }
    QString text;
    for (const QStringList& row : rows) {
        for (int column = 0; column < row.size(); ++column) {
            const QString padding(widths[column] - displayWidth(row[column]), u' ');
            text +=
                QLatin1String("  ") + (column < firstNumber ? row[column] + padding : padding + row[column]);
        }
        text += u'\n';
    }
    return text;
}

QString twoDecimals(double value) {
    return QString::number(value, 'f', 2);
}

QString parcelText(const Scenario& scenario, const Parcel& parcel, const Plan& plan) {
    QString text = PlanTable::tr("%1: %2 → %3, released %4, due %5")
                       .arg(oneLine(parcel.id), endText(scenario, parcel.from), endText(scenario, parcel.to),
                            clockText(parcel.release), clockText(parcel.deadline));
    text += QLatin1String("\n  ");
    text += plan.hasRoute() ? PlanTable::tr("%1: arrives %2, cost %3")
                                  .arg(statusText(plan.status), clockText(plan.route.readyAt(parcel.release)),
                                       twoDecimals(plan.route.cost()))
                            : statusText(plan.status);
    text += u'\n';
    if (plan.reason) {
        text += QLatin1String("  ") + reasonText(scenario, parcel, plan) + u'\n';
    }
    std::vector<QStringList> rows{{PlanTable::tr("From"), PlanTable::tr("To"), PlanTable::tr("By"),
                                   PlanTable::tr("Leaves"), PlanTable::tr("Arrives"), PlanTable::tr("km"),
                                   PlanTable::tr("Cost")}};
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
    QString text = isSearch(planner)
                       ? PlanTable::tr("%1, seed %2")
                             .arg(plannerText(report.options), QString::number(report.options.seed))
                       : plannerText(planner);
    text += QLatin1String("\n\n");
    Score score;
    for (std::size_t index = 0; index < report.plans.size(); ++index) {
        text += parcelText(report.scenario, report.parcels[index], report.plans[index]) + u'\n';
        score.add(report.plans[index]);
    }
    text += score.parcels == 0 ? PlanTable::tr("The scenario has no parcels.")
                               : PlanTable::tr("Delivered %1 of %2, at a total cost of %3.")
                                     .arg(score.delivered)
                                     .arg(score.parcels)
                                     .arg(twoDecimals(score.deliveredCost));
    return (text + u'\n').toUtf8();
}

} // namespace relaylab
