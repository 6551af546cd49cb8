#include "ui/common/parameter_text.h"

#include "core/io/plan_text.h"
#include "core/io/text.h"
#include "core/planners/planner_table.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

#include <map>

namespace relaylab::ui {
namespace {

class ParameterTexts {
    Q_DECLARE_TR_FUNCTIONS(ParameterTexts)

public:
    static std::map<std::string_view, ParameterText> all() {
        const QString ours = tr("ours");
        const auto equation = [](const char* symbol, const char* number) {
            return tr("%1, Eq. %2").arg(QString::fromUtf8(symbol), number);
        };
        return {
            {"slots_per_day",
             {tr("Slots a day"), tr("slots"), QStringLiteral("K, §1.1.2"),
              tr("It must divide 1440. Changing it resamples the day.")}},
            {"snap_km",
             {tr("Snap distance"), tr("km"), QStringLiteral("§1.1.3"),
              tr("A parcel's end is served by the nearest point within this distance."), 0.1}},
            {"weather_scale",
             {tr("Weather scale"), tr("× level"), equation("w", "3, 4"),
              tr("w = scale × level. The paper prints a scale of 1, at which level 3 slows a drone to 3 "
                 "km/h."),
              0.05}},
            {"flow_reach_km",
             {tr("Flow reach"), tr("km"), ours,
              tr("A link's flow falls as exp(−distance / reach), which is why relaying pays.")}},
            {"max_leg_slots",
             {tr("Longest leg"), tr("slots"), ours, tr("A leg that would take more slots does not exist.")}},
            {"vehicle.price_per_min",
             {tr("Vehicle price"), tr("a minute"), equation("Pⱽ", "6"), tr("Cost = minutes × price."), 0.1}},
            {"vehicle.sigma",
             {tr("Vehicle flow offset"), tr("flow"), equation("σ₂", "6"),
              tr("Speed is multiplied by exp(−(flow + σ)²), so a flow of −σ is ideal."), 0.1}},
            {"vehicle.detour",
             {tr("Road detour"), tr("× straight"), ours,
              tr("Road km for each straight km, where there are no streets and no measured distance."), 0.1}},
            {"drone.speed_kmh",
             {tr("Drone speed"), tr("km/h"), equation("vᵤ", "4"), tr("Before weather and flow."), 5}},
            {"drone.energy",
             {tr("Drone energy"), tr("units"), equation("Eᵁ", "8"),
              tr("A leg needs 60 × distance / speed × energy use, and no more than this."), 10}},
            {"drone.price_per_energy",
             {tr("Energy price"), tr("a unit"), equation("Pᵁ", "5"),
              tr("Cost = minutes × energy use × price."), 0.02}},
            {"drone.energy_per_min",
             {tr("Energy use"), tr("units/min"), equation("costᵤ", "5, 8"),
              tr("It sets both the drone's cost and its range.")}},
            {"drone.payload_kg",
             {tr("Drone payload"), tr("kg"), QStringLiteral("§2.2"),
              tr("A heavier parcel goes by vehicle.")}},
            {"drone.sigma",
             {tr("Drone flow offset"), tr("flow"), equation("σ₁", "5"),
              tr("Speed is multiplied by exp(−(flow + σ)²), so a flow of −σ is ideal."), 0.1}},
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
              tr("Of n legs, some are slow and some too far for a drone.\n"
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
              tr("The paper chooses among its four kinds by ρ. Use one alone to see what it is worth.")}},
            {"carry_over",
             {tr("Carry the population over"),
              {},
              ours,
              tr("After a surprise, start from the last population, cut to the new origin, instead of "
                 "afresh.")}},
            {"tournament",
             {tr("Tournament"), tr("members"), ours,
              tr("A parent is the fittest of this many. More means stronger selection.")}},
            {"elites",
             {tr("Elites"), tr("members"), ours,
              tr("The fittest, who pass on unchanged. The memetic GA keeps its best anyway.")}},
            {"crossover",
             {tr("Crossover rate"), tr("chance"), tr("Fig. 3"),
              tr("The chance that two parents are crossed."), 0.05}},
            {"mutation",
             {tr("Mutation rate"), tr("chance"), QStringLiteral("§3.1"),
              tr("The chance that a child mutates."), 0.05}},
            {"max_genes",
             {tr("Most random genes"), tr("points"), QStringLiteral("l, §3.1"),
              tr("The most inner points of a random chromosome. The paper allows all.")}},
            {"slow_leg_min",
             {tr("Slow leg"), tr("min"), equation("count(TI)", "13"),
              tr("Fitness counts a vehicle leg as slow when it takes longer than this."), 5}},
            {"ch_threshold",
             {tr("CH threshold"), tr("0 to 1"), equation("CH", "15"),
              tr("Stage 2 also tries case 2 when CH is below this."), 0.05}},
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
              tr("No duplicates, near copies of the leaders go first, and newcomers arrive in each "
                 "generation.")}},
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
        return {ParameterTexts::tr("As usual"), ParameterTexts::tr("Two stages"),
                ParameterTexts::tr("Best timing")};
    }
    if (setting.key == "crossover_kind") {
        return {ParameterTexts::tr("By ρ"), operatorText(Operator::CutAndSplice),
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
