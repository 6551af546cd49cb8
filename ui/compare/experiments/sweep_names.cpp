#include "ui/compare/experiments/sweep_names.h"

#include "core/io/lists.h"
#include "core/io/number_text.h"
#include "core/io/plan_text.h"
#include "ui/common/parameter_text.h"

#include <QCoreApplication>

namespace relaylab::ui {
namespace {

struct SweepNames {
    Q_DECLARE_TR_FUNCTIONS(SweepNames)

public:
    static ParameterText textOf(std::string_view key) {
        const std::map<std::string_view, QString> ofCities{{"points", tr("Transit points")},
                                                           {"deadline_hours", tr("Mean deadline (h)")},
                                                           {"surprises", tr("Surprises")},
                                                           {"warning_min", tr("Warning time (min)")}};
        return ofCities.contains(key) ? ParameterText{ofCities.at(key)} : parameterText(key);
    }

    static QString nameOf(std::string_view key) { return textOf(key).name; }
};

} // namespace

QString sweepTitle(std::string_view key) {
    const ParameterText text = SweepNames::textOf(key);
    return text.unit.isEmpty() ? text.name : SweepNames::tr("%1 (%2)").arg(text.name, text.unit);
}

QString sweptName(std::string_view key, double value) {
    return everyValueOf(key).empty() ? plainNumber(value) : valueNames(*settingNamed(key)).at(qRound(value));
}

QString sweptCellName(const Sweep& sweep, int cell) {
    const auto textOf = [](const SweptValue& swept) {
        return SweepNames::nameOf(swept.key) + " = " + sweptName(swept.key, swept.value);
    };
    return mapped(sweep.valuesAt(cell), textOf).join(QLatin1String(", "));
}

SweepWording wordingOfWindow() {
    return {SweepNames::nameOf, sweptName, [](Planner planner) { return plannerText(planner); }};
}

} // namespace relaylab::ui
