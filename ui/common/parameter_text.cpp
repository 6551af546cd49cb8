#include "ui/common/parameter_text.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"
#include "ui/common/wording.h"

#include <map>

namespace relaylab::ui {
namespace {

class ParameterTexts {
    Q_DECLARE_TR_FUNCTIONS(ParameterTexts)

public:
    static std::map<std::string_view, ParameterText> all() {
        const QString ours = tr("our choice");
        const QString idealFlow = tr("Sets the flow at which a leg is fastest: an offset of −1.5 makes a "
                                     "flow of 1.5 ideal. Speed is multiplied by exp(−(flow + σ)²).");
        const auto equation = [](const char* symbol, const char* number) {
            return tr("%1, Eq. %2").arg(QString::fromUtf8(symbol), number);
        };
        return {
            {"slots_per_day",
             {tr("Slots a day"), tr("slots"), QStringLiteral("K, §1.1.2"),
              tr("The day is cut into this many slots, each with its own weather and traffic. The number "
                 "must divide the day's 1440 minutes. Changing it resamples the day.")}},
            {"snap_km",
             {tr("Snap distance"), tr("km"), QStringLiteral("§1.1.3"),
              tr("A parcel's end is served by the nearest point within this distance."), 0.1}},
            {"weather_scale",
             {tr("Weather scale"), tr("× level"), equation("w", "3, 4"),
              tr("How strongly the weather slows vehicles and drones. The paper prints a scale of 1, at "
                 "which level 3 slows a drone to 3 km/h. In the equations, w = scale × level."),
              0.05}},
            {"flow_reach_km",
             {tr("Flow reach"), tr("km"), ours,
              tr("Few carriers serve a link that is much longer than this, which is why relaying pays. A "
                 "link's flow is multiplied by exp(−distance / reach).")}},
            {"max_leg_slots",
             {tr("Longest leg"), tr("slots"), ours,
              tr("No planner may use a leg that would take more slots than this.")}},
            {"vehicle.price_per_min",
             {tr("Vehicle price"), tr("a minute"), equation("Pⱽ", "6"),
              tr("What one minute in a vehicle costs."), 0.1}},
            {"vehicle.sigma", {tr("Vehicle flow offset"), tr("flow"), equation("σ₂", "6"), idealFlow, 0.1}},
            {"vehicle.detour",
             {tr("Road detour"), tr("× straight"), ours,
              tr("Road km for each straight km, where there are no streets and no measured distance."), 0.1}},
            {"drone.speed_kmh",
             {tr("Drone speed"), tr("km/h"), equation("vᵤ", "4"),
              tr("How fast a drone flies before weather and flow slow it down."), 5}},
            {"drone.energy",
             {tr("Drone energy"), tr("units"), equation("Eᵁ", "8"),
              tr("The energy that a drone has for one leg, which limits its range. A leg needs 60 × distance "
                 "/ speed × energy use."),
              10}},
            {"drone.price_per_energy",
             {tr("Energy price"), tr("a unit"), equation("Pᵁ", "5"),
              tr("What one unit of energy costs. A drone leg costs minutes × energy use × price."), 0.02}},
            {"drone.energy_per_min",
             {tr("Energy use"), tr("units/min"), equation("costᵤ", "5, 8"),
              tr("How much energy a drone uses in a minute. It sets both the drone's cost and its range.")}},
            {"drone.payload_kg",
             {tr("Drone payload"), tr("kg"), QStringLiteral("§2.2"),
              tr("The most that a drone can carry. A heavier parcel goes by vehicle.")}},
            {"drone.sigma", {tr("Drone flow offset"), tr("flow"), equation("σ₁", "5"), idealFlow, 0.1}},
            {"population",
             {tr("Population"), tr("members"), QStringLiteral("S, §3.3"),
              tr("How many chromosomes a generation holds."), 10}},
            {"generations",
             {tr("Generations"), tr("rounds"), QStringLiteral("I, §3.3"),
              tr("How many generations follow the random first one."), 50}},
            {"patience",
             {tr("Stop when stalled"), tr("0: never"), ours,
              tr("The run ends after this many generations without a cheaper route. At 0 it never ends "
                 "early."),
              10}},
            {"evaluations",
             {tr("Most evaluations"), tr("0: default"), ours,
              tr("The search ends once it has priced this many chromosomes. At 0, a GA has no cap, and other "
                 "searches get 20,000."),
              1000}},
            {"fitness",
             {tr("Fitness"),
              {},
              tr("Fit, Eq. 13"),
              tr("The score by which the GA chooses parents. The paper counts how many of a route's n legs "
                 "are slow, and how many are too far for a drone.\n"
                 "As described: (1 − slow/(n+1)) × (1 − far/(n+1)).\n"
                 "As in our copy: slow × far / n, which rewards bad legs. Our copy of the paper is a damaged "
                 "conversion, so the fault may be ours.\n"
                 "The memetic GA always goes by cost.")}},
            {"timing",
             {tr("Timing"),
              {},
              QStringLiteral("§3.2"),
              tr("How a search turns a chromosome into modes and departures. Usually the paper's GA has the "
                 "two stages, and the others get the best modes and waits. Give all the same timing to "
                 "compare the searches alone.")}},
            {"mutated_genes",
             {tr("Mutated genes"), tr("genes"), QStringLiteral("§3.1"),
              tr("How many genes one mutation replaces. The paper says \"several\".")}},
            {"crossover_kind",
             {tr("Kind of crossover"),
              {},
              tr("Fig. 3"),
              tr("How two parents are combined. The paper chooses among four kinds by how similar the "
                 "parents are (ρ). Use one kind alone to see what it is worth.")}},
            {"carry_over",
             {tr("Carry the population over"),
              {},
              ours,
              tr("After a surprise, the GA starts from its last population instead of a random one. Each "
                 "chromosome loses the points that lie behind the parcel.")}},
            {"tournament",
             {tr("Tournament"), tr("members"), ours,
              tr("A parent is the fittest of this many. More means stronger selection.")}},
            {"elites",
             {tr("Elites"), tr("members"), ours,
              tr("This many of the fittest members pass into the next generation unchanged. The memetic GA "
                 "keeps its best anyway.")}},
            {"crossover",
             {tr("Crossover rate"), tr("chance"), tr("Fig. 3"),
              tr("The chance that two parents are crossed."), 0.05}},
            {"mutation",
             {tr("Mutation rate"), tr("chance"), QStringLiteral("§3.1"),
              tr("The chance that a child mutates."), 0.05}},
            {"max_genes",
             {tr("Most random genes"), tr("points"), QStringLiteral("l, §3.1"),
              tr("A random chromosome has at most this many stops between the origin and the destination. "
                 "The paper sets no limit.")}},
            {"slow_leg_min",
             {tr("Slow leg"), tr("min"), equation("count(TI)", "13"),
              tr("Fitness counts a vehicle leg as slow when it takes longer than this."), 5}},
            {"ch_threshold",
             {tr("CH threshold"), tr("0 to 1"), equation("CH", "15"),
              tr("The paper's second stage adds drones to a route that was timed for vehicles. If they gain "
                 "less than this, it also tries leaving each stop as early as possible (case 2). CH measures "
                 "the gain."),
              0.05}},
            {"best_timing",
             {tr("Best modes and waits"),
              {},
              ours,
              tr("Each chromosome gets its cheapest timetable, and a late one may breed. Off, it goes "
                 "through the paper's two stages. The setting Timing overrides this.")}},
            {"guided_draws",
             {tr("Guided random chromosomes"),
              {},
              ours,
              tr("Most random chromosomes follow an arc towards the destination.")}},
            {"local_search",
             {tr("Local search"), {}, ours, tr("One new chromosome in ten is improved gene by gene.")}},
            {"diversity_control",
             {tr("Diversity control"),
              {},
              ours,
              tr("Keeps the population varied: it admits no duplicates, drops near copies of the best "
                 "members first, and adds random newcomers in each generation.")}},
        };
    }
};

} // namespace

ParameterText parameterText(std::string_view key) {
    for (const PlannerEntry& entry : plannerTable()) {
        if (const auto own = std::ranges::find(entry.ownSettings, key, &OwnSetting::key);
            own != entry.ownSettings.end()) {
            return {tableText(own->name), tableText(own->unit), plannerText(entry.planner),
                    tableText(own->explanation), own->step};
        }
    }
    return ParameterTexts::all().at(key);
}

QString toolTipOf(const ParameterText& text) {
    return literalToolTip(ParameterTexts::tr("%1\nSource: %2").arg(text.explanation, text.source));
}

QString toolTipOf(const ParameterText& text, const Range& range, double usual) {
    return toolTipOf({.source = text.source,
                      .explanation = ParameterTexts::tr("%1\nIt must be %2, and by default it is %3.")
                                         .arg(text.explanation, rangeText(range), plainNumber(usual))});
}

QStringList valueNames(const Setting& setting) {
    if (setting.key == "fitness") {
        return {fitnessText(Fitness::Text), fitnessText(Fitness::Printed), fitnessText(Fitness::Cost)};
    }
    if (setting.key == "timing") {
        return {ParameterTexts::tr("By planner"), ParameterTexts::tr("Two stages"),
                ParameterTexts::tr("Best timing")};
    }
    if (setting.key == "crossover_kind") {
        return {ParameterTexts::tr("By likeness"), operatorText(Operator::CutAndSplice),
                operatorText(Operator::SingleGene), operatorText(Operator::SeveralGenes),
                operatorText(Operator::InsideSwap)};
    }
    return setting.kind == Setting::Kind::Switch
               ? QStringList{ParameterTexts::tr("Off"), ParameterTexts::tr("On")}
               : QStringList();
}

QString settingText(const Setting& setting, const GaSettings& settings) {
    const double value = setting.get(settings);
    const QString name = parameterText(setting.key).name;
    if (setting.kind == Setting::Kind::Switch) {
        return (value != 0 ? ParameterTexts::tr("on: %1") : ParameterTexts::tr("off: %1")).arg(name);
    }
    return setting.kind == Setting::Kind::Choice ? valueNames(setting).at(static_cast<int>(value))
                                                 : name + u' ' + plainNumber(value);
}

} // namespace relaylab::ui
