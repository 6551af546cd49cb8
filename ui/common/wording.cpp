#include "ui/common/wording.h"

#include "core/io/lists.h"
#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"

namespace relaylab::ui {

int gapDecimals(double percent) {
    return percent < 100 ? 1 : 0;
}

QString gapText(double cost, double optimum) {
    const double gap = percentAbove(cost, optimum);
    if (gap > 0 && gap < leastShownGap) {
        return Wording::tr("< 0.1 %");
    }
    return Wording::tr("%1 %").arg(gap > 0 ? signedFixed(gap, gapDecimals(gap)) : fixed(0, 0));
}

QString planTitle(Planner planner, const Plan& plan) {
    const bool isProof = entryOf(planner).kind == PlannerEntry::Kind::Proof;
    if (isProof && !plan.outlooks.empty()) {
        return Wording::tr("Exact, replanning");
    }
    return isProof && plan.status == Status::Late ? Wording::tr("Fastest route") : plannerText(planner);
}

QString obstacleText(Obstacle obstacle) {
    return std::array{Wording::tr("out of range"), Wording::tr("too heavy"), Wording::tr("no-fly zone"),
                      Wording::tr("too slow")}
        .at(static_cast<std::size_t>(obstacle));
}

QString zoneKindText(ZoneKind kind) {
    return std::array{Wording::tr("Storm"), Wording::tr("Jam"), Wording::tr("No-fly")}.at(
        static_cast<std::size_t>(kind));
}

QString zoneLabel(const Zone& zone) {
    QString text = zone.name.empty() ? zoneKindText(zone.kind) : oneLine(zone.name).left(30);
    if (zone.kind == ZoneKind::Storm) {
        text = Wording::tr("%1, level %2").arg(text, plainNumber(zone.level));
    } else if (zone.kind == ZoneKind::Jam) {
        text = Wording::tr("%1, speed ×%2").arg(text, plainNumber(zone.speedFactor));
    }
    if (zone.duration() != minutesPerDay) {
        text = QStringLiteral("%1 · %2–%3").arg(text, clockText(zone.from), clockText(zone.to));
    }
    return zone.announced ? Wording::tr("%1 · surprise at %2").arg(text, clockText(*zone.announced)) : text;
}

QString timingRemark(Timing timing) {
    return timing == Timing::TwoStage
               ? Wording::tr("This search times its routes by the paper's two stages, which never wait for a "
                             "cheaper slot. To compare "
                             "the searches alone, set Timing in Inspect's Settings tab.")
               : Wording::tr("This search gives each route its best modes and waits.");
}

QString fitnessText(Fitness fitness) {
    return std::array{Wording::tr("As described"), Wording::tr("As in our copy"), Wording::tr("1 / cost")}.at(
        static_cast<std::size_t>(fitness));
}

QString operatorText(Operator kind) {
    return std::array{Wording::tr("Cut and splice"), Wording::tr("Single gene"), Wording::tr("Several genes"),
                      Wording::tr("Inside swap"),    Wording::tr("Mutation"),    Wording::tr("Local search"),
                      Wording::tr("Random draw"),    Wording::tr("Brought in"),  Wording::tr("My crossover")}
        .at(static_cast<std::size_t>(kind));
}

QString genesText(const Problem& problem, const Genes& genes) {
    QStringList names = mapped(genes, [&](const Gene gene) { return oneLine(problem.nameOf(gene)); });
    return genes.empty() ? Wording::tr("direct") : names.join(QStringLiteral(" › "));
}

QString variationText(Variation variation) {
    return std::array{Wording::tr("fitness by cost"),
                      Wording::tr("no selection"),
                      Wording::tr("one elite"),
                      Wording::tr("twice the population"),
                      Wording::tr("more mutation"),
                      Wording::tr("the memetic GA"),
                      Wording::tr("the two-stage GA"),
                      Wording::tr("the built-in GA"),
                      Wording::tr("the population carried over"),
                      Wording::tr("a fresh population"),
                      Wording::tr("the best modes and waits")}
        .at(static_cast<std::size_t>(variation));
}

QString noTripText() {
    return Wording::tr("This needs a parcel. Its two pins must stand on two different points.");
}

QString memberName(const Individual& member) {
    return u'#' + QString::number(member.id);
}

QString costText(const Individual& member) {
    return member.isLate() ? Wording::tr("late") : fixed(member.cost);
}

} // namespace relaylab::ui
