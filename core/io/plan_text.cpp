#include "core/io/plan_text.h"

#include "core/io/text.h"
#include "core/planners/journey.h"
#include "core/planners/planner_table.h"

#include <QCoreApplication>

namespace relaylab {
namespace {

QString causeText(const Scenario& scenario, const Parcel& parcel, const Plan& plan, Reason reason) {
    switch (reason) {
    case Reason::OriginUnserved:
        return Text::tr("No transit point lies within %1 km of the origin.").arg(scenario.parameters.snapKm);
    case Reason::DestinationUnserved:
        return Text::tr("No transit point lies within %1 km of the destination.")
            .arg(scenario.parameters.snapKm);
    case Reason::NothingOnTime:
        return Text::tr("No route meets the deadline of %1.").arg(clockText(parcel.deadline));
    case Reason::GreedyTooSlow: {
        const Minute ready = plan.route.readyAt(parcel.release);
        return Text::tr("This route arrives at %1, %2 late.")
            .arg(clockText(ready), durationText(ready - parcel.deadline));
    }
    case Reason::DeadEnd:
        return Text::tr("No leg leads closer from %1, and this planner never waits or turns back.")
            .arg(pointLabel(scenario, plan.deadEnd.value_or(0)));
    case Reason::NoValidChromosome:
        return Text::tr("Stage 1 tries vehicles only, and found no route that is on time.");
    case Reason::NothingFound:
        return Text::tr("The search found no route that is on time.");
    case Reason::Surprised: {
        const Minute ready = plan.route.readyAt(parcel.release);
        return Text::tr("After a surprise it arrives at %1, %2 late.")
            .arg(clockText(ready), durationText(ready - parcel.deadline));
    }
    case Reason::Stranded:
        return Text::tr("A surprise strands it at %1.").arg(pointLabel(scenario, plan.deadEnd.value_or(0)));
    }
    return {};
}

QString fastestText(const Parcel& parcel, const std::optional<Minute>& ready) {
    if (!ready) {
        return Text::tr("Nothing arrives within %1 of the deadline: the links are too slow or closed.")
            .arg(durationText(lateHorizon));
    }
    if (*ready <= parcel.deadline) {
        return Text::tr("The fastest route of all would be on time, at %1.").arg(clockText(*ready));
    }
    return Text::tr("The fastest route arrives at %1, %2 late.")
        .arg(clockText(*ready), durationText(*ready - parcel.deadline));
}

} // namespace

QString tableText(const char* english) {
    return QCoreApplication::translate("PlannerTable", english);
}

QString plannerText(Planner planner) {
    return tableText(entryOf(planner).title);
}

QString plannerText(const PlanOptions& options) {
    if (!runsScript(options)) {
        return plannerText(options.planner);
    }
    const QString script = oneLine(options.script->name());
    return options.script->isSearch() ? script
                                      : Text::tr("%1 with %2").arg(plannerText(options.planner), script);
}

QString modeText(Mode mode) {
    return mode == Mode::Vehicle ? Text::tr("Vehicle") : Text::tr("Drone");
}

QString statusText(Status status) {
    return std::array{Text::tr("Delivered"), Text::tr("Late"), Text::tr("No route"), Text::tr("Unserved")}.at(
        static_cast<std::size_t>(status));
}

QString endText(const Scenario& scenario, const ParcelEnd& end) {
    if (const auto point = scenario.pointOf(end)) {
        return pointLabel(scenario, *point);
    }
    if (const auto* place = std::get_if<Position>(&end)) {
        return Text::tr("(%1, %2) km").arg(place->x, 0, 'f', 1).arg(place->y, 0, 'f', 1);
    }
    return oneLine(std::get<std::string>(end));
}

QString reasonText(const Scenario& scenario, const Parcel& parcel, const Plan& plan) {
    if (!plan.reason) {
        return {};
    }
    QString cause = causeText(scenario, parcel, plan, *plan.reason);
    if (plan.status == Status::Unserved) {
        return cause;
    }
    const auto trip = tripOf(scenario, parcel);
    const QString fastest =
        plan.fastestReady && trip && canBeSurprised(scenario, *trip)
            ? Text::tr("In hindsight, it could have arrived at %1.").arg(clockText(*plan.fastestReady))
            : fastestText(parcel, plan.fastestReady);
    //: Joins two sentences.
    return Text::tr("%1 %2").arg(cause, fastest);
}

QString settingsWarning(const GaSettings& settings) {
    if (settings.elites < settings.population) {
        return {};
    }
    return Text::tr("The elites (%1) fill the whole population (%2), so the paper's GA has no place left "
                    "for a child. Use fewer elites.")
        .arg(settings.elites)
        .arg(settings.population);
}

} // namespace relaylab
